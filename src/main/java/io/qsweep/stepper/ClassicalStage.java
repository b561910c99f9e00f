package io.qsweep.stepper;

import io.qsweep.equation.Factor;
import io.qsweep.equation.GridPolynomial;
import io.qsweep.equation.Polynomial;
import io.qsweep.equation.Polynomial.Monomial;
import io.qsweep.equation.Problem;
import io.qsweep.equation.Slope;
import io.qsweep.input.InvalidInputException;
import io.qsweep.linalg.Vectors;
import io.qsweep.space.Direction;
import io.qsweep.space.Line;
import io.qsweep.space.Space;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finite differences on all grid points; an implicit stage takes Newton's method. */
public final class ClassicalStage implements StageSolver {
  /** With weights up to this, one solve of a linear stage leaves only rounding. */
  private static final double WELL_CONDITIONED = 100;

  /** Past these, rounding may keep a stage from settling, though it has a solution. */
  private static final double MOST_WEIGHT = 1e21;

  private static final double MOST_THREE_POINT_WEIGHT = 1e14;

  private final FieldGroup group;
  private final double[][] change;
  private final GridDifferences known;
  private final GridDifferences unknown;

  /** Each field's residual at no change, negated: all of an explicit stage's change. */
  private final List<GridPolynomial> explicitParts = new ArrayList<>();

  private final List<GridPolynomial> varyingParts = new ArrayList<>();
  private final Map<Slope, GridPolynomial> slopes = new LinkedHashMap<>();
  private final ImplicitFunctions functions;
  private @Nullable Jacobian jacobian;
  private boolean linear = true;
  private boolean jacobianIsFixed = true;
  private double largestWeight;

  public ClassicalStage(FieldGroup group) {
    this.group = group;
    Problem problem = group.states.problem();
    change = new double[group.stage.isImplicit() ? group.count : 0][problem.points()];
    known = new GridDifferences(problem.space(), problem::walls, problem::held, group.states::get);
    unknown =
        new GridDifferences(
            problem.space(),
            problem::walls,
            problem::held,
            factor -> change[group.placeOf(factor)]);
    for (Polynomial residual : group.increments()) {
      explicitParts.add(onGrid(residual.filter(term -> term.unknowns() == 0).times(-1)));
    }
    functions = new ImplicitFunctions(group, this::onGrid);
    if (!group.stage.isImplicit()) {
      return;
    }
    for (Polynomial residual : group.increments()) {
      varyingParts.add(onGrid(residual.filter(term -> term.unknowns() > 0)));
    }
    for (Slope slope : Slope.of(group.increments())) {
      slopes.put(slope, onGrid(slope.polynomial()));
      linear &= slope.polynomial().unknowns().isEmpty();
      jacobianIsFixed &= slope.polynomial().degree() == 0;
    }

    linear &= functions.isEmpty();
    jacobianIsFixed &= linear;
  }

  @Override
  public void solve() {
    double[][] result = group.stage.isImplicit() ? findChange() : explicitChange();
    for (int field = 0; field < result.length; field++) {
      group.add(field, result[field], 0);
    }
  }

  /** In arrays that the next call reuses. */
  private double[][] explicitChange() {
    known.refresh();
    return explicitParts.stream().map(GridPolynomial::evaluate).toArray(double[][]::new);
  }

  private double[][] findChange() {
    for (double[] field : change) {
      Arrays.fill(field, 0);
    }
    functions.begin();
    functions.moveTo(change);
    double[][] explicit = explicitChange();
    unknown.refresh();
    Jacobian matrix = jacobianIsFixed && jacobian != null ? jacobian : factored();
    for (int field = 0; field < change.length; field++) {
      System.arraycopy(explicit[field], 0, change[field], 0, change[field].length);
    }
    matrix.solve(change);
    if (!linear || !(largestWeight <= WELL_CONDITIONED)) {
      double size = group.baseSize() + functions.size();
      try {
        Iteration.untilSettled("Newton's method", () -> newtonStep(matrix, explicit, size));
      } catch (DivergedException e) {
        refuseIfLostInRounding();
        throw e;
      }
    }
    functions.restoreBase();
    return change;
  }

  private void refuseIfLostInRounding() {
    Space space = group.states.problem().space();
    for (Polynomial residual : group.increments()) {
      for (Monomial term :
          residual.filter(each -> each.factors().size() == 1 && each.unknowns() == 1).monomials()) {
        Factor factor = term.factors().get(0);
        int order = factor.order();
        double most = order > 2 ? MOST_WEIGHT : MOST_THREE_POINT_WEIGHT;
        if (Math.abs(term.weight()) * space.power(Line::density, factor.stencil().orders())
            > most) {
          throw new InvalidInputException(
              "at this step and spacing, a difference of order "
                  + order
                  + " is lost in the rounding of the grid's values. Lower qubits or the time step, or use method ideal.");
        }
      }
    }
  }

  /** Returns the step's length as a fraction of the solution's. */
  private double newtonStep(Jacobian matrix, double[][] explicit, double baseSize) {
    if (!functions.isEmpty()) {
      functions.moveTo(change);
      explicitChange();
    }
    unknown.refresh();
    if (!linear) {
      factored();
    }
    double[][] step = new double[change.length][];
    for (int field = 0; field < step.length; field++) {
      step[field] = varyingParts.get(field).evaluate();
      Vectors.addScaled(step[field], -1, explicit[field]);
    }
    matrix.solve(step);
    double moved = 0;
    double size = baseSize + Double.MIN_NORMAL;
    for (int field = 0; field < step.length; field++) {
      Vectors.addScaled(change[field], -1, step[field]);
      moved += Vectors.norm(step[field]);
      size += Vectors.norm(change[field]);
    }
    return moved / size;
  }

  /** The Jacobian, brought to the latest guess. */
  private Jacobian factored() {
    List<Coupling> couplings = new ArrayList<>();
    slopes.forEach(
        (slope, onGrid) ->
            couplings.add(
                new Coupling(
                    slope.field(),
                    slope.unknown().withIndex(group.placeOf(slope.unknown())),
                    onGrid.evaluate())));
    couplings.addAll(functions.couplings());
    if (jacobian == null) {
      Space space = group.states.problem().space();
      jacobian =
          space.isPlane()
              ? new PlaneJacobian(space, group.walls(), group::baseSize)
              : new LineJacobian(space, group.walls(), Direction.X, couplings);
    }
    largestWeight = jacobian.factor(couplings);
    return jacobian;
  }

  private GridPolynomial onGrid(Polynomial polynomial) {
    return new GridPolynomial(
        polynomial,
        group.states.length(),
        factor -> (factor.isUnknown() ? unknown : known).valuesOf(factor));
  }
}
