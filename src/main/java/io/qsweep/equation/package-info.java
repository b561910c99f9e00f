/** What is solved: fields, right-hand sides as polynomials, initial data and exact solutions. */
@NullMarked
package io.qsweep.equation;

import org.jspecify.annotations.NullMarked;
