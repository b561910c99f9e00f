/** How circuits solve a stage. */
@NullMarked
package io.qsweep.algorithm;

import org.jspecify.annotations.NullMarked;
