/** What people type: numbers, names, and the error that says how to fix them. */
@NullMarked
package io.qsweep.input;

import org.jspecify.annotations.NullMarked;
