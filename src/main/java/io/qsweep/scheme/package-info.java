/** A time step as a list of stages, each a residual to drive to zero. */
@NullMarked
package io.qsweep.scheme;

import org.jspecify.annotations.NullMarked;
