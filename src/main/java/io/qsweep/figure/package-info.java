/** Panels, curves and colours, and their files. */
@NullMarked
package io.qsweep.figure;

import org.jspecify.annotations.NullMarked;
