/** What limits a finished run, found by comparing it with other runs. */
@NullMarked
package io.qsweep.diagnosis;

import org.jspecify.annotations.NullMarked;
