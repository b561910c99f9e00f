/** The Hadamard tests that costs are made of: what each measures, and its gates. */
@NullMarked
package io.qsweep.cost;

import org.jspecify.annotations.NullMarked;
