/** A stage's residuals, and their squared norm as a weighted sum of Hadamard tests. */
@NullMarked
package io.qsweep.terms;

import org.jspecify.annotations.NullMarked;
