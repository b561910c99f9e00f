package io.qsweep.stepper;

import io.qsweep.equation.Factor;
import io.qsweep.linalg.Vectors;
import io.qsweep.space.Line;
import io.qsweep.space.Space;

/**
 * How one field's residual changes with one factor of the unknown: a weight at each point. Both
 * fields are numbered within their group.
 */
@SuppressWarnings("ArrayRecordComponent") // A carrier that is never compared.
record Coupling(int field, Factor unknown, double[] weights) {
  boolean isOfMean() {
    return unknown.operand().isMean();
  }

  int source() {
    return unknown.operand().index();
  }

  /** The largest weight of its whole stencil, which is about the condition number that it makes. */
  double stiffness(Space space) {
    return Vectors.largest(weights) * space.power(Line::density, unknown.stencil().orders());
  }

  /** Adds the weights times its factor's values to a residual that starts at {@code from}. */
  void accumulate(double[] values, double[] residual, int from) {
    for (int i = 0; i < values.length; i++) {
      residual[from + i] += weights[i] * values[i];
    }
  }
}
