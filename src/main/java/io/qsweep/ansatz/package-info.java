/** The truncated Fourier state: its coordinates, transforms and difference operators. */
@NullMarked
package io.qsweep.ansatz;

import org.jspecify.annotations.NullMarked;
