package io.qsweep.equation;

import io.qsweep.boundary.Boundaries;
import io.qsweep.boundary.Edges;
import io.qsweep.boundary.Lift;
import io.qsweep.equation.Polynomial.Monomial;
import io.qsweep.expression.Expression;
import io.qsweep.space.Counts;
import io.qsweep.space.Direction;
import io.qsweep.space.Directions;
import io.qsweep.space.Sides;
import io.qsweep.space.Space;
import io.qsweep.space.Stencil;
import io.qsweep.space.Walls;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Numbers a problem's operands: the fields, the constant 1, and then each coefficient as it turns
 * up. Between walls a field stands for itself less its {@link Lift}.
 */
final class Operands {
  private final List<Component> fields;
  private final Boundaries boundaries;
  private final Space space;

  /** Cosines hold a constant, and converge on any smooth function. */
  private final Encoding ofProducts;

  private final List<Coefficient> coefficients = new ArrayList<>();
  private final Map<Coefficient, Integer> indices = new HashMap<>();

  Operands(List<Component> fields, Space space, Boundaries boundaries) {
    this.fields = fields;
    this.space = space;
    this.boundaries = boundaries;
    Function<Direction, Walls> even =
        along -> space.line(along).walled() ? Walls.SLOPES : Walls.PERIODIC;
    ofProducts = Encoding.projection(Sides.of(space.directions(), even));
    formula(new Expression.Constant(1));
  }

  int count() {
    return fields.size() + coefficients.size();
  }

  /** Null for a field. */
  @Nullable Coefficient get(int operand) {
    return operand < fields.size() ? null : coefficients.get(operand - fields.size());
  }

  private Lift lift(int field) {
    return boundaries.lift(field);
  }

  Polynomial field(int index) {
    Polynomial itself = Polynomial.of(1, Factor.of(0, index));
    Polynomial lifted = space.walled() ? itself.plus(liftDerivative(index, 0)) : itself;
    return boundaries.addTerms(index)
        ? lifted.plus(alone(new Coefficient.WallTerm(index, false, inOwnWaves(index))))
        : lifted;
  }

  Polynomial formula(Expression expression) {
    return alone(new Coefficient.Formula(expression, ofProducts));
  }

  Polynomial liftDerivative(int field, int order) {
    return order > lift(field).degree()
        ? Polynomial.ZERO
        : alone(new Coefficient.LiftDerivative(field, order, ofProducts));
  }

  /** The coefficient as an operand of level 0. */
  Polynomial alone(Coefficient coefficient) {
    return Polynomial.of(1, Factor.of(0, indexOf(coefficient)));
  }

  private int indexOf(Coefficient coefficient) {
    return indices.computeIfAbsent(
        coefficient,
        unused -> {
          coefficients.add(coefficient);
          return count() - 1;
        });
  }

  /** A field's right-hand side as it is loaded: every term has a factor. */
  Polynomial loadable(int field, Polynomial rhs) {
    Polynomial fitted =
        space.walled()
            ? rhs.substitute(this::asLoaded).replaceTerms(term -> sourceInOwnWaves(field, term))
            : rhs;
    Polynomial constant = fitted.filter(term -> term.factors().isEmpty());
    return fitted
        .filter(term -> !term.factors().isEmpty())
        .plus(constant.times(Polynomial.of(1, Factor.of(0, fields.size()))));
  }

  private Polynomial asLoaded(Factor factor) {
    Coefficient coefficient = get(factor.operand().index());
    if (coefficient instanceof Coefficient.WallTerm wall) {
      return ofWalls(factor, wall.field());
    }
    return coefficient instanceof Coefficient.LiftDerivative lift && !space.isPlane()
        ? exactly(factor, lift)
        : Polynomial.of(1, factor);
  }

  /**
   * Only a stencil that reaches past a wall sees what they add. Linear slopes become a polynomial
   * in the field.
   */
  private Polynomial ofWalls(Factor factor, int field) {
    Stencil stencil = factor.stencil();
    if (space.directions().stream()
        .noneMatch(along -> space.line(along).walled() && stencil.moves(along))) {
      return Polynomial.ZERO;
    }
    Edges edges = boundaries.edges(field);
    List<Integer> sources = edges.readsField() && !edges.isNonlinear() ? edges.parts() : List.of();
    return boundaries.areInModes()
        ? inModes(factor, field, sources, false)
            .plus(inModes(factor, field, sources, true).times(-1))
        : onPoints(factor, field, sources);
  }

  private Polynomial inModes(Factor factor, int field, List<Integer> sources, boolean inWaves) {
    Polynomial sum =
        Polynomial.of(
            1,
            factor.withIndex(indexOf(new Coefficient.WallTerm(field, inWaves, inOwnWaves(field)))));
    for (int source : sources) {
      sum =
          sum.plus(
              Polynomial.of(
                  1,
                  factor.withIndex(
                      indexOf(
                          new Coefficient.WallResponse(
                              field, source, inWaves, inOwnWaves(field))))));
    }
    return sum;
  }

  private Polynomial onPoints(Factor factor, int field, List<Integer> sources) {
    Polynomial sum = Polynomial.of(1, factor);
    Counts reach = factor.stencil().reach();
    for (int source : sources) {
      for (Counts offset : reach.within()) {
        // A ghost point is further off than the first point, which it follows.
        if (space.directions().stream()
            .anyMatch(
                along ->
                    Math.abs(offset.along(along)) < reach.along(along)
                        && boundaries.readAcross(field, along))) {
          sum =
              sum.plus(
                  alone(
                          new Coefficient.WallWeight(
                              field, source, factor.stencil(), offset, ofProducts))
                      .times(Polynomial.of(1, Factor.of(0, source).shifted(offset))));
        }
      }
    }
    return sum;
  }

  private Encoding inOwnWaves(int field) {
    return Encoding.projection(fields.get(field).walls());
  }

  /** A quadratic's differences are its derivatives, and its shifts their Taylor series. */
  private Polynomial exactly(Factor factor, Coefficient.LiftDerivative lift) {
    double step = factor.shift() * space.line(Direction.X).spacing();
    return liftDerivative(lift.field(), factor.order())
        .plus(liftDerivative(lift.field(), factor.order() + 1).times(step))
        .plus(liftDerivative(lift.field(), factor.order() + 2).times(step * step / 2));
  }

  /** A source acts mostly by its part in the field's own waves. */
  private Polynomial sourceInOwnWaves(int field, Monomial term) {
    Polynomial itself = Polynomial.sum(List.of(term));
    Encoding own = inOwnWaves(field);
    return term.factors().size() == 1
        ? itself.substitute(factor -> reencoded(factor, unused -> List.of(own)))
        : itself;
  }

  /** A coefficient as the sum of the parts of its fit: two in each direction that has walls. */
  Polynomial inParts(Factor factor, Fit fit) {
    return reencoded(factor, coefficient -> partsOf(coefficient, fit));
  }

  List<Encoding> partsOf(Coefficient coefficient, Fit fit) {
    if (fit == Fit.WHOLE) {
      return List.of(new Encoding(ofProducts.walls(), Directions.NONE, Directions.NONE, true));
    }
    Sides walls = coefficient.encoding().walls();
    // Cosines hold what is constant along them.
    Predicate<Direction> held =
        along ->
            walls.along(along) == Walls.SLOPES
                && coefficient instanceof Coefficient.Formula formula
                && (formula.expression.isUniform()
                    || (!formula.readsFields
                        && !formula.expression.contains(new Expression.Coordinate(along)::equals)));
    Directions fitted =
        Directions.where(
            space.directions(), along -> space.line(along).walled() && !held.test(along));
    return fitted.subsets().stream()
        .map(opposite -> new Encoding(walls, fitted, opposite, fit == Fit.WIDE))
        .toList();
  }

  /** A field stays as it is, and so does a constant, which cosines hold exactly. */
  private Polynomial reencoded(Factor factor, Function<Coefficient, List<Encoding>> encodings) {
    Coefficient coefficient = get(factor.operand().index());
    if (coefficient == null
        || coefficient instanceof Coefficient.OfWalls
        || factor.operand().index() == fields.size()
        || (coefficient instanceof Coefficient.LiftDerivative lift
            && lift.order() == lift(lift.field()).degree())) {
      return Polynomial.of(1, factor);
    }
    Polynomial sum = Polynomial.ZERO;
    for (Encoding encoding : encodings.apply(coefficient)) {
      Operand operand =
          new Operand(factor.operand().level(), indexOf(coefficient.encodedAs(encoding)));
      sum = sum.plus(Polynomial.of(1, new Factor(operand, factor.stencil())));
    }
    return sum;
  }
}
