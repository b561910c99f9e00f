/** Circuits of real gates whose rotations follow parameters, and their amplitudes. */
@NullMarked
package io.qsweep.rotations;

import org.jspecify.annotations.NullMarked;
