/** Advances the fields in time, by finite differences or by minimising cost functions. */
@NullMarked
package io.qsweep.stepper;

import org.jspecify.annotations.NullMarked;
