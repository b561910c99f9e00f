/** The rows that a run adds to errors, fields and traces, stated without Spark. */
@NullMarked
package io.qsweep.rows;

import org.jspecify.annotations.NullMarked;
