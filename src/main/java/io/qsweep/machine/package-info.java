/** Real quantum computers, as their data sheets describe them. */
@NullMarked
package io.qsweep.machine;

import org.jspecify.annotations.NullMarked;
