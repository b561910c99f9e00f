/** The families of states that a run can search, behind one interface. */
@NullMarked
package io.qsweep.ansatz;

import org.jspecify.annotations.NullMarked;
