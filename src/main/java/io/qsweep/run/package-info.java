/** One run: its steps, its records, and whatever ends it. */
@NullMarked
package io.qsweep.run;

import org.jspecify.annotations.NullMarked;
