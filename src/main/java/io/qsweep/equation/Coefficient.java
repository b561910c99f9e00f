package io.qsweep.equation;

import io.qsweep.expression.Expression;
import io.qsweep.space.Counts;
import io.qsweep.space.Stencil;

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

  /**
   * Stands for what a field's walls add to it, under a difference or a shift. Modes hold its
   * projection on the field's own waves, and never a wider fit: on the whole grid it is a spike,
   * which least squares would bend the solution to be rid of.
   */
  sealed interface OfWalls extends Coefficient {
    int field();

    /**
     * In modes it is a smooth function less that function's waves. This says whether it is the
     * second of those, which is shifted and differenced after it is loaded, as a field is.
     */
    boolean inWaves();

    @Override
    default OfWalls encodedAs(Encoding other) {
      return this;
    }
  }

  /**
   * All that they add, where a slope is nonlinear; and else what they add to a field that is zero.
   */
  record WallTerm(int field, boolean inWaves, Encoding encoding) implements OfWalls {}

  /**
   * In modes: what they add in proportion to a source, the field or its other part. It is unknown
   * where that is.
   */
  record WallResponse(int field, int source, boolean inWaves, Encoding encoding)
      implements OfWalls {}

  /**
   * On grid values that is a sum of these, each times the source at an offset. It is zero away from
   * the walls.
   */
  record WallWeight(int field, int source, Stencil stencil, Counts offset, Encoding encoding)
      implements OfWalls {
    @Override
    public boolean inWaves() {
      return false;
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
