/** Coordinates in waves or grid values: their transforms, differences and products. */
@NullMarked
package io.qsweep.basis;

import org.jspecify.annotations.NullMarked;
