/** The engine's side of the Python package. docs/architecture.md gives the protocol. */
@NullMarked
package io.qsweep.bridge;

import org.jspecify.annotations.NullMarked;
