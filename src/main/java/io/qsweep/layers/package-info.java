/** The size and the CNOTs of the layered ansatz, as the public API states them. */
@NullMarked
package io.qsweep.layers;

import org.jspecify.annotations.NullMarked;
