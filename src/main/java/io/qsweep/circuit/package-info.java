/** The gates of a Hadamard test, a state-vector simulator, and OpenQASM. */
@NullMarked
package io.qsweep.circuit;

import org.jspecify.annotations.NullMarked;
