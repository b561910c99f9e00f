/** Gates, their noise, their simulation on a state or a density matrix, and OpenQASM. */
@NullMarked
package io.qsweep.circuit;

import org.jspecify.annotations.NullMarked;
