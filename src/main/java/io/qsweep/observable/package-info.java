/** The numbers that a user judges a run by. */
@NullMarked
package io.qsweep.observable;

import org.jspecify.annotations.NullMarked;
