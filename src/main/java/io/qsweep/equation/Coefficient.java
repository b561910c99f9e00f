package io.qsweep.equation;

import io.qsweep.expression.Expression;

/** A function on the grid that is computed classically, and then loaded. */
public sealed interface Coefficient {
  Loading loading();

  Coefficient loaded(Loading other);

  /** A function of x and t, and perhaps of the fields at a known state. */
  final class Formula implements Coefficient {
    final Expression expression;
    final boolean readsFields;
    final boolean readsTime;
    private final String text;
    private final Loading loading;

    Formula(Expression expression, Loading loading) {
      this.expression = expression;
      this.readsFields = expression.contains(Expression.Field.class::isInstance);
      this.readsTime = expression.uses("t");
      this.text = expression.canonicalText();
      this.loading = loading;
    }

    @Override
    public Loading loading() {
      return loading;
    }

    @Override
    public Formula loaded(Loading other) {
      return new Formula(expression, other);
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Formula that
          && text.equals(that.text)
          && loading.equals(that.loading);
    }

    @Override
    public int hashCode() {
      return text.hashCode();
    }
  }

  /** A derivative of a field's {@link Lift}, from order 0. */
  record LiftDerivative(int field, int order, Loading loading) implements Coefficient {
    @Override
    public LiftDerivative loaded(Loading other) {
      return new LiftDerivative(field, order, other);
    }
  }

  /** How far a field's {@link Lift} is, at a stage's result, from that of the stage's base. */
  record LiftChange(int field, Loading loading) implements Coefficient {
    @Override
    public LiftChange loaded(Loading other) {
      return new LiftChange(field, other);
    }
  }
}
