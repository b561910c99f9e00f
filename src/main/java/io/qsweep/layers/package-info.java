/** The layered ansatz: its states, and least squares over its angles. */
@NullMarked
package io.qsweep.layers;

import org.jspecify.annotations.NullMarked;
