/** Finding the least or most value of an axis that meets a target. It runs nothing itself. */
@NullMarked
package io.qsweep.search;

import org.jspecify.annotations.NullMarked;
