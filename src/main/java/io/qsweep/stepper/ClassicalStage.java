package io.qsweep.stepper;

import io.qsweep.equation.Factor;
import io.qsweep.equation.GridPolynomial;
import io.qsweep.equation.Polynomial;
import io.qsweep.equation.Polynomial.Monomial;
import io.qsweep.equation.Problem;
import io.qsweep.input.InvalidInputException;
import io.qsweep.linalg.Vectors;
import io.qsweep.space.Line;
import io.qsweep.space.Space;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finite differences on all grid points; an implicit stage takes Newton's method. */
public final class ClassicalStage implements StageSolver {
  /** With weights up to this, one solve of a linear stage leaves only rounding. */
  private static final double WELL_CONDITIONED = 100;

  /** Past these, rounding may keep a stage from settling, though it has a solution. */
  private static final double MOST_WEIGHT = 1e21;

  private static final double MOST_THREE_POINT_WEIGHT = 1e14;

  private static final int MOST_HALVINGS = 30;

  /** Of the fields' size: rounding can make a shorter step look too long. */
  private static final double TRUSTED_STEP = 1e-6;

  private final FieldGroup group;
  private final double[][] change;
  private final GridDifferences known;
  private final GridDifferences unknown;

  /** Each field's residual at no change, negated: all of an explicit stage's change. */
  private final List<GridPolynomial> explicitParts = new ArrayList<>();

  private final List<GridPolynomial> varyingParts = new ArrayList<>();
  private final ImplicitFunctions functions;
  private final @Nullable Linearisation slopes;
  private final boolean linear;
  private final boolean slopesAreFixed;

  /** What Newton's method last added to the change. Only a constraint's is kept. */
  private double[][] lastStep = {};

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
    for (Polynomial residual :
        group.stage.isImplicit() ? group.increments() : List.<Polynomial>of()) {
      varyingParts.add(onGrid(residual.filter(term -> term.unknowns() > 0)));
    }
    slopes = group.stage.isImplicit() ? new Linearisation(group, functions, this::onGrid) : null;
    linear = slopes == null || slopes.isExact();
    slopesAreFixed = slopes == null || slopes.isFixed();
  }

  @Override
  public void solve() {
    double[][] result = slopes == null ? explicitChange() : findChange(slopes);
    for (int field = 0; field < result.length; field++) {
      group.add(field, result[field], 0);
    }
  }

  /** Once an implicit stage is solved: the most that its answer magnifies a change of a source. */
  public double amplification() {
    return Objects.requireNonNull(slopes).amplification();
  }

  /** In arrays that the next call reuses. */
  private double[][] explicitChange() {
    known.refresh();
    return explicitParts.stream().map(GridPolynomial::evaluate).toArray(double[][]::new);
  }

  private double[][] findChange(Linearisation matrix) {
    for (double[] field : change) {
      Arrays.fill(field, 0);
    }
    functions.begin();
    functions.moveTo(change);
    double[][] explicit = explicitChange();
    unknown.refresh();
    if (!slopesAreFixed || !matrix.isFactored()) {
      matrix.factor();
    }
    for (int field = 0; field < change.length; field++) {
      System.arraycopy(explicit[field], 0, change[field], 0, change[field].length);
    }
    matrix.solve(change);
    if (!linear && group.isConstrained()) {
      lastStep = Arrays.stream(change).map(double[]::clone).toArray(double[][]::new);
    }
    if (!linear || !(matrix.largestWeight() <= WELL_CONDITIONED)) {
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
  private double newtonStep(Linearisation matrix, double[][] explicit, double baseSize) {
    if (lastStep.length > 0) {
      shortenLastStep(matrix, explicit, baseSize);
    }
    double[][] step = residual(explicit);
    if (!linear) {
      matrix.factor();
    }
    matrix.solve(step);
    double size = baseSize + Double.MIN_NORMAL;
    for (int field = 0; field < step.length; field++) {
      Vectors.addScaled(change[field], -1, step[field]);
      size += Vectors.norm(change[field]);
    }
    for (int field = 0; field < lastStep.length; field++) {
      double[] taken = step[field];
      Arrays.setAll(lastStep[field], at -> -taken[at]);
    }
    return Linearisation.norm(step) / size;
  }

  /**
   * A guess can be far off, unlike the state before a step. So a step is halved until the same
   * slopes would follow it with a shorter one: P. Deuflhard's natural monotonicity test (1974).
   */
  private void shortenLastStep(Linearisation matrix, double[][] explicit, double baseSize) {
    double whole = Linearisation.norm(lastStep);
    boolean trusted = whole <= TRUSTED_STEP * (baseSize + Linearisation.norm(change));
    for (int halved = 0; !trusted && halved < MOST_HALVINGS; halved++) {
      double[][] next = residual(explicit);
      if (Double.isFinite(Linearisation.norm(next))) {
        matrix.solve(next);
      }
      if (Linearisation.norm(next) < whole) {
        return;
      }
      for (int field = 0; field < change.length; field++) {
        Vectors.scale(lastStep[field], 0.5);
        Vectors.addScaled(change[field], -1, lastStep[field]);
      }
    }
  }

  /** At the latest guess, in arrays that the next call reuses. */
  private double[][] residual(double[][] explicit) {
    if (!functions.isEmpty()) {
      functions.moveTo(change);
      explicitChange();
    }
    unknown.refresh();
    double[][] residual = new double[change.length][];
    for (int field = 0; field < residual.length; field++) {
      residual[field] = varyingParts.get(field).evaluate();
      Vectors.addScaled(residual[field], -1, explicit[field]);
    }
    return residual;
  }

  private GridPolynomial onGrid(Polynomial polynomial) {
    return new GridPolynomial(
        polynomial,
        group.states.length(),
        factor -> (factor.isUnknown() ? unknown : known).valuesOf(factor));
  }
}
