package io.qsweep.stepper;

import io.qsweep.equation.Factor;

/** How one field's residual changes, at each point, with one unknown factor. */
record Slope(int field, Factor unknown, GridPolynomial values) {}
