/** Functions that come from rows of numbers, or from a seed. */
@NullMarked
package io.qsweep.data;

import org.jspecify.annotations.NullMarked;
