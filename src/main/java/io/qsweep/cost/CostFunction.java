package io.qsweep.cost;

import io.qsweep.basis.Multiplier;
import io.qsweep.equation.Polynomial;
import io.qsweep.linalg.Vectors;
import io.qsweep.optimizer.Curvature;
import io.qsweep.scheme.States;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The squared norm of one or more fields' residuals, less its constant. It holds the exact
 * overlaps, so an optimizer sees it only through an estimator. Its points are the unknown fields'
 * coordinates, which on the layered ansatz are their grid values.
 */
public final class CostFunction {
  private final Term[] tested;

  private final Term.Pair[] norms;
  private final Load[] unknownLoads;

  private final Residuals residuals;

  private final Consumer<double[]> readOrigin;
  private final double[] origin;
  private final int fields;
  private final States states;
  private final CostForm form;
  private final List<Term.Pair> pairs = new ArrayList<>();
  private final Load[] knownLoads;

  private final GridLoad[] knownOnGrid;
  private final GridLoad[] unknownOnGrid;
  private @Nullable LinearTable onGridTable;
  private int circuitsACall;

  /**
   * {@code stated} are the residuals of the fields from {@code firstField}, as {@code form} states
   * them. {@code readOrigin} writes the point that now stands for no change.
   */
  public CostFunction(
      List<Polynomial> stated,
      CostForm form,
      Residuals residuals,
      Consumer<double[]> readOrigin,
      int firstField,
      States states) {
    this.readOrigin = readOrigin;
    this.residuals = residuals;
    this.origin = new double[residuals.dimension()];
    this.states = states;
    this.form = form;
    this.fields = stated.size();
    TermBuilder built = new TermBuilder(new Derivation(stated, form, states), states, firstField);
    knownLoads = built.loads.stream().filter(load -> !load.isUnknown()).toArray(Load[]::new);
    unknownLoads = built.loads.stream().filter(Load::isUnknown).toArray(Load[]::new);
    knownOnGrid = onGrid(built, false);
    unknownOnGrid = onGrid(built, true);

    for (Term term : built.terms) {
      if (term instanceof Term.Pair pair) {
        pairs.add(pair);
      }
    }
    norms = pairs.stream().filter(Term.Pair::isNorm).toArray(Term.Pair[]::new);
    tested =
        built.terms.stream()
            .filter(term -> !(term instanceof Term.Pair pair && pair.isNorm()))
            .toArray(Term[]::new);
  }

  /** The terms that need a circuit. */
  public Term[] tested() {
    return tested.clone();
  }

  /** The same cost, as a function of the change. */
  public Residuals residuals() {
    return residuals;
  }

  /** The first unknown load, which is a diagonal cost's only one. */
  public Load bra() {
    return unknownLoads[0];
  }

  /** What a diagonal cost has of its bra's squared norm, which needs no circuit. */
  public double normWeight() {
    return Arrays.stream(norms).mapToDouble(Term::weight).sum();
  }

  /** The number of coordinates in a point. */
  public int dimension() {
    return fields * states.length();
  }

  /** Whether every mode but the first is a cosine and a sine. */
  public boolean isPeriodic() {
    return !states.problem().space().walled();
  }

  /** The cost's degree as a polynomial in the point. */
  public int degree() {
    return Math.max(2, Arrays.stream(tested).mapToInt(term -> term.unknowns).max().orElse(0));
  }

  /** The most times that a test holds one unknown state. */
  public int highestPower() {
    return Arrays.stream(tested).mapToInt(Term::highestPower).max().orElse(1);
  }

  /** Prepares the kets from the states as they are now. Call it before each minimisation. */
  public void prepare() {
    for (Load load : knownLoads) {
      load.refresh();
    }
    for (GridLoad load : knownOnGrid) {
      load.refresh();
    }
    for (Term term : tested) {
      term.prepare();
    }
    if (onGridTable == null && unknownOnGrid.length > 0 && LinearTable.pays(dimension(), states)) {
      onGridTable = tableOnGrid();
    }
    countCircuits();
  }

  /** Prepares the residuals, and of the terms only what counts the circuits. */
  public void prepareResiduals() {
    residuals.prepare();
    readOrigin.accept(origin);
    for (Load load : knownLoads) {
      load.refresh();
    }
    for (Term term : tested) {
      term.prepareScale();
    }
    countCircuits();
  }

  /** Writes the change that a point stands for. */
  public void changeAt(double[] point, double[] change) {
    for (int j = 0; j < change.length; j++) {
      change[j] = point[j] - origin[j];
    }
  }

  /** Writes the gradient where the slopes are constant. {@code residual} is room to work in. */
  public void gradientAt(double[] point, double[] residual, double[] gradient) {
    changeAt(point, gradient);
    residuals.evaluate(gradient, residual);
    residuals.jacobianTransposed(residual, gradient);
    Vectors.scale(gradient, 2);
  }

  /** The sum of the terms' exact values. */
  public double value(double[] point) {
    double sum = moveTo(point);
    for (Term term : tested) {
      sum += term.value();
    }
    return sum;
  }

  /** The circuits of one call at this point. The rest of the cost is made of squared norms. */
  public List<HadamardTest> tests(double[] point) {
    moveTo(point);
    List<HadamardTest> tests = new ArrayList<>();
    for (Term term : tested) {
      double weight = term.signedScale();
      if (weight != 0) {
        String name = new TermNames(states.problem(), form).of(term);
        tests.add(new HadamardTest(name, weight, overlap(term), term.value() / weight));
      }
    }
    return tests;
  }

  /** The kinds of circuit that it has. */
  public Set<CircuitShape> shapes() {
    return Arrays.stream(tested)
        .map(term -> term.shape(states.layers()))
        .collect(Collectors.toSet());
  }

  /** Whether the Hessian is diagonal, as for one field with constant coefficients. */
  public boolean isDiagonal() {
    return fields == 1
        && residuals.isModeByMode()
        && unknownOnGrid.length == 0
        && curvature() != null;
  }

  /** The Hessian, where the scheme alone fixes it. */
  public @Nullable Curvature curvature() {
    return residuals.isInverseExact() ? residuals.inverse() : null;
  }

  /** A diagonal cost's coefficients of the squared coordinates, as the sum of its terms'. */
  public double[] summedQuadratic() {
    double[] sum = new double[dimension()];
    for (Term.Pair pair : pairs) {
      Multiplier bra = pair.loads[0].multiplier(0).transposed();
      double[] own = bra.times(pair.weightedShift).times(pair.loads[1].multiplier(0)).diagonal();
      // Half for the term and half for its transpose. preset: scipy's results hang on this
      // rounding.
      Vectors.addScaled(sum, 0.5, own);
      Vectors.addScaled(sum, 0.5, own);
    }
    return sum;
  }

  /** Moves the unknown loads to the point, and returns the part of the cost with no circuit. */
  public double moveTo(double[] point) {
    moveLoads(point);
    if (onGridTable == null) {
      refreshOnGrid();
    } else {
      onGridTable.fill(point);
    }
    double sum = 0;
    for (Term.Pair norm : norms) {
      sum += norm.monomial.weight() * norm.loads[0].squaredNorm;
    }
    return sum;
  }

  private void moveLoads(double[] point) {
    for (Load load : unknownLoads) {
      load.moveTo(point);
    }
  }

  private void refreshOnGrid() {
    for (GridLoad load : unknownOnGrid) {
      load.refresh();
    }
  }

  private LinearTable tableOnGrid() {
    return new LinearTable(
        dimension(),
        Arrays.stream(unknownOnGrid).map(load -> load.values).toList(),
        point -> {
          moveLoads(point);
          refreshOnGrid();
        });
  }

  /** The circuits of a call at any point but zero. A known state that is zero has none. */
  public int circuitsACall() {
    return circuitsACall;
  }

  private void countCircuits() {
    circuitsACall = 0;
    for (Term term : tested) {
      circuitsACall += term.knownSquaredScale > 0 ? 1 : 0;
    }
  }

  /** The circuits of a call at this point, where an unknown state too may be zero. */
  public int circuitsAt(double[] point) {
    for (Load load : unknownLoads) {
      if (load.isZeroAt(point)) {
        moveLoads(point);
        return circuitsWhereMoved();
      }
    }
    return circuitsACall;
  }

  /** The same where the unknown loads already are. */
  public int circuitsWhereMoved() {
    for (Load load : unknownLoads) {
      if (load.squaredNorm == 0) {
        return (int) Arrays.stream(tested).filter(term -> term.squaredScale() != 0).count();
      }
    }
    return circuitsACall;
  }

  public void gradientAtZero(double[] gradient) {
    Arrays.fill(gradient, 0);
    for (Term term : tested) {
      if (term instanceof Term.Linear linear) {
        linear.loads[0].addGradient(linear.ket, gradient);
      }
    }
  }

  public Overlap overlap(Term term) {
    List<Overlap.State> loaded = new ArrayList<>();
    for (Load load : term.loads) {
      loaded.add(
          load.state(
              term.monomial.factors().get(loaded.size()).offset(),
              term.widest(),
              term.mirrors.copies()));
    }
    return new Overlap(term.shape(states.layers()).rings(), loaded);
  }

  private static GridLoad[] onGrid(TermBuilder built, boolean unknown) {
    return built.gridLoads.values().stream()
        .filter(onGrid -> onGrid.load.isUnknown() == unknown)
        .toArray(GridLoad[]::new);
  }
}
