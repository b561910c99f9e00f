/** The size of the layered ansatz, as the public API states it. */
@NullMarked
package io.qsweep.layers;

import org.jspecify.annotations.NullMarked;
