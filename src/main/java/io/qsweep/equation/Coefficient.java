package io.qsweep.equation;

import io.qsweep.space.Walls;

/** A function on the grid that is computed classically, and loaded in the waves of some walls. */
public sealed interface Coefficient {
  Walls walls();

  Coefficient between(Walls other);

  /** A function of x and t, and perhaps of the fields at a known state. */
  final class Formula implements Coefficient {
    final Expression expression;
    final boolean readsFields;
    final boolean readsTime;
    private final String text;
    private final Walls walls;

    Formula(Expression expression, Walls walls) {
      this.expression = expression;
      this.readsFields = expression.contains(Expression.Field.class::isInstance);
      this.readsTime = expression.uses("t");
      this.text = expression.canonicalText();
      this.walls = walls;
    }

    @Override
    public Walls walls() {
      return walls;
    }

    @Override
    public Formula between(Walls other) {
      return new Formula(expression, other);
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Formula that && text.equals(that.text) && walls == that.walls;
    }

    @Override
    public int hashCode() {
      return text.hashCode();
    }
  }

  /** A derivative of a field's {@link Lift}, from order 0. */
  record LiftDerivative(int field, int order, Walls walls) implements Coefficient {
    @Override
    public LiftDerivative between(Walls other) {
      return new LiftDerivative(field, order, other);
    }
  }

  /** How far a field's {@link Lift} is, at a stage's result, from that of the stage's base. */
  record LiftChange(int field, Walls walls) implements Coefficient {
    @Override
    public LiftChange between(Walls other) {
      return new LiftChange(field, other);
    }
  }
}
