/** A residual's squared norm as a weighted sum of Hadamard tests, exact or sampled, and counted. */
@NullMarked
package io.qsweep.cost;

import org.jspecify.annotations.NullMarked;
