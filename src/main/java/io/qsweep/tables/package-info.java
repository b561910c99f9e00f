/** The results folder: its schemas, its crash-safe storage, and the tables derived by Spark SQL. */
@NullMarked
package io.qsweep.tables;

import org.jspecify.annotations.NullMarked;
