/** Typed formulas: their syntax, their values, and advice where one cannot be read. */
@NullMarked
package io.qsweep.expression;

import org.jspecify.annotations.NullMarked;
