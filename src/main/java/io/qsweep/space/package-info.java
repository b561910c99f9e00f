/** Where fields live: the interval, its points, and differences between them. */
@NullMarked
package io.qsweep.space;

import org.jspecify.annotations.NullMarked;
