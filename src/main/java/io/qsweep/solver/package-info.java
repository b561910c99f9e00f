/** One run: a {@link io.qsweep.solver.RunSpec} in, a {@link io.qsweep.solver.RunResult} out. */
@NullMarked
package io.qsweep.solver;

import org.jspecify.annotations.NullMarked;
