/** The tables: their schemas, the SQL that derives them, and what a sweep changes in them. */
@NullMarked
package io.qsweep.tables;

import org.jspecify.annotations.NullMarked;
