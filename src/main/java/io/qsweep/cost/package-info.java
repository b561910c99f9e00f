/** A residual's squared norm as a weighted sum of Hadamard tests. */
@NullMarked
package io.qsweep.cost;

import org.jspecify.annotations.NullMarked;
