package io.qsweep.terms;

import io.qsweep.cost.CircuitShape;
import io.qsweep.cost.CostForm;
import io.qsweep.cost.Design;
import io.qsweep.equation.Polynomial;
import io.qsweep.linalg.Vectors;
import io.qsweep.optimizer.Curvature;
import io.qsweep.state.States;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The squared norm of one or more fields' residuals less its constant, or their {@link Energy}, in
 * two forms: a sum of tests, and the residuals themselves. It holds the exact overlaps, so an
 * optimizer sees it only through an estimator.
 */
public final class CostFunction {
  public final TestSum tests;
  public final CircuitCount circuits;

  /** A function of the change over the stage. */
  public final Residuals residuals;

  /** Takes an optimizer's point to the unknowns' coordinates, in an array that it may reuse. */
  public final UnaryOperator<double[]> chart;

  public final Set<CircuitShape> shapes;
  public final Design design;

  /** Null for a squared norm. */
  public final @Nullable Energy energy;

  private final Consumer<double[]> readOrigin;
  private final double[] origin;
  private final int fields;
  private final boolean periodic;
  private long preparations;

  /**
   * {@code stated} are the residuals as {@code form} states them. {@code readOrigin} writes the
   * coordinates that now stand for no change.
   */
  public CostFunction(
      List<Polynomial> stated,
      CostForm form,
      Design design,
      Residuals residuals,
      UnaryOperator<double[]> chart,
      Consumer<double[]> readOrigin) {
    States states = residuals.states;
    this.design = design;
    energy = form == CostForm.ENERGY ? new Energy(residuals) : null;
    this.residuals = residuals;
    this.chart = chart;
    this.readOrigin = readOrigin;
    origin = new double[dimension()];
    fields = stated.size();
    periodic = !states.problem().space().walled();
    Derivation derivation =
        new Derivation(
            stated, residuals.fields, form, design, states.ansatz().preparation(), states);
    shapes = derivation.shapes();
    TermBuilder built = new TermBuilder(derivation, states, residuals.fields);
    tests = new TestSum(built, new TermNames(states.problem(), form), residuals);
    circuits = new CircuitCount(tests);
  }

  /** The number of the unknown fields' coordinates. */
  public int dimension() {
    return residuals.dimension();
  }

  /** Whether every mode but the first is a cosine and a sine. */
  public boolean isPeriodic() {
    return periodic;
  }

  /** The cost's degree as a polynomial in the coordinates. */
  public int degree() {
    return Math.max(2, Arrays.stream(tests.tested).mapToInt(term -> term.unknowns).max().orElse(0));
  }

  /** The most times that a test holds one unknown state. */
  public int highestPower() {
    return Arrays.stream(tests.tested).mapToInt(Term::highestPower).max().orElse(1);
  }

  /** Whether the Hessian is diagonal, as for one field with constant coefficients. */
  public boolean isDiagonal() {
    boolean modeByMode = residuals.isModeByMode() && tests.unknownOnGrid.length == 0;
    return fields == 1 && modeByMode && curvature() != null;
  }

  /**
   * The inverse of a matrix whose square is half the Hessian, or near it; null where none is known.
   */
  public @Nullable SlopeInverse inverse() {
    return energy == null ? residuals.inverse() : residuals.rootInverse();
  }

  /** The Hessian, where the scheme alone fixes it. */
  public @Nullable Curvature curvature() {
    return residuals.isInverseExact() ? inverse() : null;
  }

  /** Half of the Hessian's diagonal, where that is all of it. */
  public double[] diagonal() {
    double[] diagonal = Vectors.of(dimension(), j -> 1);
    double[] image = new double[residuals.size()];
    residuals.jacobian(diagonal, image);
    if (energy != null) {
      return image;
    }
    residuals.jacobianTransposed(image, diagonal);
    return diagonal;
  }

  /** Reads the states for the tests. Call this or the next before each minimisation. */
  public void prepareTests() {
    preparations++;
    tests.prepare();
    circuits.prepare();
  }

  /** The same for the residuals. */
  public void prepareResiduals() {
    preparations++;
    residuals.prepare();
    if (energy != null) {
      residuals.linearise();
    }
    readOrigin.accept(origin);
    tests.prepareScales();
    circuits.prepare();
  }

  /**
   * How often it has read the states. What was found from it before the last time is out of date.
   */
  public long preparations() {
    return preparations;
  }

  /** Writes the change that these coordinates stand for. */
  public void changeAt(double[] coordinates, double[] change) {
    for (int j = 0; j < change.length; j++) {
      change[j] = coordinates[j] - origin[j];
    }
  }

  private double[] changeAt(double[] coordinates) {
    double[] change = new double[coordinates.length];
    changeAt(coordinates, change);
    return change;
  }

  public double[] gradientAt(double[] coordinates) {
    double[] gradient = new double[coordinates.length];
    gradientAt(coordinates, new double[residuals.size()], gradient);
    return gradient;
  }

  /** Writes the gradient. {@code residual} is room to work in. */
  public void gradientAt(double[] coordinates, double[] residual, double[] gradient) {
    if (energy != null) {
      energy.gradient(coordinates, changeAt(coordinates), gradient);
      return;
    }
    changeAt(coordinates, gradient);
    residuals.evaluate(gradient, residual);
    residuals.linearise();
    residuals.jacobianTransposed(residual, gradient);
    Vectors.scale(gradient, 2);
  }
}
