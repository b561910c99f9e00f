package io.qsweep.equation;

import io.qsweep.expression.Expression;

/** A function on the grid that is computed classically, and then loaded. */
public sealed interface Coefficient {
  Encoding encoding();

  Coefficient encodedAs(Encoding other);

  /** A function of x and t, and perhaps of the fields at a known state. */
  final class Formula implements Coefficient {
    final Expression expression;
    final boolean readsFields;
    final boolean readsTime;
    private final String text;
    private final Encoding encoding;

    Formula(Expression expression, Encoding encoding) {
      this.expression = expression;
      this.readsFields =
          expression.contains(
              part -> part instanceof Expression.Field || part instanceof Expression.Reduction);
      this.readsTime = expression.uses("t");
      this.text = expression.canonicalText();
      this.encoding = encoding;
    }

    @Override
    public Encoding encoding() {
      return encoding;
    }

    @Override
    public Formula encodedAs(Encoding other) {
      return new Formula(expression, other);
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Formula that
          && text.equals(that.text)
          && encoding.equals(that.encoding);
    }

    @Override
    public int hashCode() {
      return text.hashCode();
    }
  }

  /** A derivative of a field's {@link Lift}, from order 0. */
  record LiftDerivative(int field, int order, Encoding encoding) implements Coefficient {
    @Override
    public LiftDerivative encodedAs(Encoding other) {
      return new LiftDerivative(field, order, other);
    }
  }

  /** How far a field's {@link Lift} is, at a stage's result, from that of the stage's base. */
  record LiftChange(int field, Encoding encoding) implements Coefficient {
    @Override
    public LiftChange encodedAs(Encoding other) {
      return new LiftChange(field, other);
    }
  }
}
