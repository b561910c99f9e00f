/** The public API of one run: its axes, its settings and its result. */
@NullMarked
package io.qsweep.solver;

import org.jspecify.annotations.NullMarked;
