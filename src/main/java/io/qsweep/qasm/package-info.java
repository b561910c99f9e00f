/** Reads a user's ansatz from OpenQASM 3. */
@NullMarked
package io.qsweep.qasm;

import org.jspecify.annotations.NullMarked;
