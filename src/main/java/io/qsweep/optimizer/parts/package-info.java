/** Parts of the built-in optimizers that see only numbers. They are no public API. */
@NullMarked
package io.qsweep.optimizer.parts;

import org.jspecify.annotations.NullMarked;
