/** Fans a job's runs out over Spark: batching, progress and resuming. */
@NullMarked
package io.qsweep.sweep;

import org.jspecify.annotations.NullMarked;
