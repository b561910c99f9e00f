package io.qsweep.equation;

import io.qsweep.boundary.Edges;
import io.qsweep.expression.Expression;
import io.qsweep.expression.Source;
import io.qsweep.space.Sides;
import org.jspecify.annotations.Nullable;

/**
 * A real field, or one part of a complex one.
 *
 * @param partner the index of the other part; a real field's own
 * @param rhs or its constraint
 */
record Component(
    String name,
    int partner,
    Source rhsSource,
    Expression rhs,
    Expression initial,
    @Nullable ExactSolution exact,
    Edges edges) {
  Sides walls() {
    return edges.sides();
  }

  boolean isConstrained() {
    return rhsSource.key().equals(Source.CONSTRAINT);
  }
}
