/** The fields and coefficients that a run holds at each level of a time step. */
@NullMarked
package io.qsweep.state;

import org.jspecify.annotations.NullMarked;
