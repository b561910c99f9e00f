/** Vectors and matrices, tuned for short rows. */
@NullMarked
package io.qsweep.linalg;

import org.jspecify.annotations.NullMarked;
