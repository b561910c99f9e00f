/** What is looked at before a run starts: its data, its size, its circuits and its time. */
@NullMarked
package io.qsweep.checks;

import org.jspecify.annotations.NullMarked;
