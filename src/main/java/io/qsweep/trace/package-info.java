/** Records what an optimizer sees. */
@NullMarked
package io.qsweep.trace;

import org.jspecify.annotations.NullMarked;
