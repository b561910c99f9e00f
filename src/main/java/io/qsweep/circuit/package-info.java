/** The gates of a Hadamard test, simulators with and without noise, and OpenQASM. */
@NullMarked
package io.qsweep.circuit;

import org.jspecify.annotations.NullMarked;
