/**
 * The families of states that a run can search, each behind {@link io.qsweep.ansatz.StateFamily}.
 */
@NullMarked
package io.qsweep.ansatz;

import org.jspecify.annotations.NullMarked;
