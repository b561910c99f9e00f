/** A job file as a checked list of runs. */
@NullMarked
package io.qsweep.job;

import org.jspecify.annotations.NullMarked;
