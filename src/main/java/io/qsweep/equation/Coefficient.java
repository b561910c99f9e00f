package io.qsweep.equation;

import io.qsweep.boundary.Boundaries;
import io.qsweep.boundary.Edges;
import io.qsweep.expression.Expression;
import io.qsweep.expression.GridFunction;
import io.qsweep.space.Counts;
import io.qsweep.space.Stencil;
import java.util.Collections;
import java.util.List;

/** A function on the grid that is computed classically, and then loaded. */
public sealed interface Coefficient {
  Encoding encoding();

  Coefficient encodedAs(Encoding other);

  /** With t, or with the fields that it reads. */
  boolean changesInTime(Boundaries boundaries);

  /** Whether it is a function of the fields that has no circuit. */
  default boolean readsFields(Boundaries boundaries) {
    return false;
  }

  /** Whether it is a function of one of these fields. */
  default boolean reads(List<Integer> fields, Boundaries boundaries) {
    return false;
  }

  /** A function of x and t, and perhaps of the fields at a known state. */
  final class Formula implements Coefficient {
    final Expression expression;
    final boolean readsFields;
    private final boolean readsTime;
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
    public boolean changesInTime(Boundaries boundaries) {
      return readsTime || readsFields;
    }

    @Override
    public boolean readsFields(Boundaries boundaries) {
      return readsFields;
    }

    @Override
    public boolean reads(List<Integer> fields, Boundaries boundaries) {
      return fields.stream().anyMatch(expression::reads);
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

    @Override
    public boolean changesInTime(Boundaries boundaries) {
      return boundaries.lift(field).changesInTime();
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
  record WallTerm(int field, boolean inWaves, Encoding encoding) implements OfWalls {
    @Override
    public boolean changesInTime(Boundaries boundaries) {
      return readsFields(boundaries) || boundaries.anyPart(field, Edges::changesInTime);
    }

    @Override
    public boolean readsFields(Boundaries boundaries) {
      return boundaries.edges(field).isNonlinear();
    }

    @Override
    public boolean reads(List<Integer> fields, Boundaries boundaries) {
      return readsFields(boundaries)
          && !Collections.disjoint(fields, boundaries.edges(field).parts());
    }

    GridFunction.Fields values(Boundaries boundaries, double t, GridFunction.Fields held) {
      return boundaries.added(t, readsFields(boundaries) ? held : GridFunction.ZERO, inWaves);
    }
  }

  /**
   * In modes: what they add in proportion to a source, the field or its other part. It is unknown
   * where that is.
   */
  record WallResponse(int field, int source, boolean inWaves, Encoding encoding)
      implements OfWalls {
    @Override
    public boolean changesInTime(Boundaries boundaries) {
      return true;
    }

    @Override
    public boolean reads(List<Integer> fields, Boundaries boundaries) {
      return fields.contains(source);
    }

    GridFunction.Fields values(Boundaries boundaries, double t, GridFunction.Fields held) {
      return boundaries.response(
          t, (each, i, j) -> each == source ? held.at(each, i, j) : 0, inWaves);
    }
  }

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

    @Override
    public boolean changesInTime(Boundaries boundaries) {
      return boundaries.anyPart(field, Edges::gainChangesInTime);
    }
  }

  /** How far a field's {@link Lift} is, at a stage's result, from that of the stage's base. */
  record LiftChange(int field, Encoding encoding) implements Coefficient {
    @Override
    public LiftChange encodedAs(Encoding other) {
      return new LiftChange(field, other);
    }

    @Override
    public boolean changesInTime(Boundaries boundaries) {
      return true;
    }
  }
}
