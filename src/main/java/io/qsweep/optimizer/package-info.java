/** Minimisers behind one small interface. */
@NullMarked
package io.qsweep.optimizer;

import org.jspecify.annotations.NullMarked;
