/** What the data of its walls adds to a field: at the points, and past the walls. */
@NullMarked
package io.qsweep.boundary;

import org.jspecify.annotations.NullMarked;
