/** The commands. */
@NullMarked
package io.qsweep.cli;

import org.jspecify.annotations.NullMarked;
