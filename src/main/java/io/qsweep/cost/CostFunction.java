package io.qsweep.cost;

import io.qsweep.ansatz.Vectors;
import io.qsweep.equation.Polynomial;
import io.qsweep.scheme.States;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The squared norm of one or more fields' residuals, less its constant. It holds the exact
 * overlaps, so an optimizer sees it only through an {@link Estimator}.
 */
public final class CostFunction {
  /** The terms that need a circuit. */
  final Term[] tested;

  final Term.Pair[] norms;
  final Load[] unknownLoads;
  final @Nullable ModeCurvature curvature;

  private final int fields;
  private final States states;
  private final CostForm form;
  private final Load[] knownLoads;

  private final GridLoad[] knownOnGrid;
  private final GridLoad[] unknownOnGrid;

  /**
   * The residuals, as {@code form} states them, are those of the fields from {@code firstField}.
   */
  public CostFunction(List<Polynomial> residuals, CostForm form, int firstField, States states) {
    this.states = states;
    this.form = form;
    this.fields = residuals.size();
    TermBuilder built = new TermBuilder(new Derivation(residuals, form), states, firstField);
    knownLoads = built.loads.stream().filter(load -> !load.isUnknown()).toArray(Load[]::new);
    unknownLoads = built.loads.stream().filter(Load::isUnknown).toArray(Load[]::new);
    knownOnGrid = onGrid(built, false);
    unknownOnGrid = onGrid(built, true);
    List<Term.Pair> pairs = new ArrayList<>();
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
    curvature =
        unknownOnGrid.length == 0 ? ModeCurvature.of(pairs, fields, states.length() / 2) : null;
  }

  /** The number of coordinates in a point. */
  public int dimension() {
    return fields * states.length();
  }

  /** The cost's degree as a polynomial in the point. */
  public int degree() {
    return Math.max(2, Arrays.stream(tested).mapToInt(term -> term.unknowns).max().orElse(0));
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
  }

  /** The exact value, term by term. */
  public double value(double[] point) {
    double sum = moveTo(point);
    for (Term term : tested) {
      sum += term.value();
    }
    return sum;
  }

  /** Whether {@link #minimiser} can be used: the cost is quadratic, with a known curvature. */
  public boolean hasDirectMinimiser() {
    return curvature != null;
  }

  /** The exact minimiser. */
  public double[] minimiser() {
    if (curvature == null) {
      throw new IllegalStateException("this cost needs an iterative solver");
    }
    double[] gradient = new double[dimension()];
    gradientAtZero(gradient);
    double[] point = new double[gradient.length];
    curvature.solve(gradient, point);
    for (int j = 0; j < point.length; j++) {
      point[j] = -point[j];
    }
    return point;
  }

  /** The circuits of one call at this point. The rest of the cost is made of squared norms. */
  public List<HadamardTest> tests(double[] point) {
    moveTo(point);
    List<HadamardTest> tests = new ArrayList<>();
    for (Term term : tested) {
      double weight = signedScale(term);
      if (weight != 0) {
        String name = new TermNames(states.problem(), form).of(term);
        tests.add(new HadamardTest(name, weight, overlap(term), term.value() / weight));
      }
    }
    return tests;
  }

  /** The most states that one of the circuits loads, or 0 where there is no circuit. */
  public int mostStates() {
    return Arrays.stream(tested).mapToInt(term -> term.loads.length).max().orElse(0);
  }

  /** The Hessian if it is diagonal, as for one field with constant coefficients; else null. */
  double @Nullable [] diagonalHessian() {
    return curvature != null && fields == 1 ? curvature.diagonal() : null;
  }

  /** Moves the unknown loads to the point, and returns the part of the cost with no circuit. */
  double moveTo(double[] point) {
    for (Load load : unknownLoads) {
      load.moveTo(point);
    }
    for (GridLoad load : unknownOnGrid) {
      load.refresh();
    }
    double sum = 0;
    for (Term.Pair norm : norms) {
      sum += norm.monomial.weight() * norm.loads[0].squaredNorm;
    }
    return sum;
  }

  /** The circuits of a call at any point but zero. A known state that is zero has none. */
  int circuitsACall() {
    int count = 0;
    for (Term term : tested) {
      count += term.knownSquaredScale > 0 ? 1 : 0;
    }
    return count;
  }

  void gradientAtZero(double[] gradient) {
    Arrays.fill(gradient, 0);
    for (Term term : tested) {
      if (term instanceof Term.Linear linear) {
        linear.loads[0].addGradient(linear.ket, gradient);
      }
    }
  }

  /** What the term's test is multiplied by in the cost. */
  static double signedScale(Term term) {
    return Math.copySign(Math.sqrt(term.squaredScale()), term.monomial.weight());
  }

  Overlap overlap(Term term) {
    List<Overlap.State> loaded = new ArrayList<>();
    for (Load load : term.loads) {
      double[] unit = new double[load.coordinates.length];
      Vectors.addScaled(unit, 1 / Math.sqrt(load.squaredNorm), load.coordinates);
      loaded.add(new Overlap.State(unit, term.monomial.factors().get(loaded.size()).shift()));
    }
    return new Overlap(Integer.numberOfTrailingZeros(states.problem().points()), loaded);
  }

  private static GridLoad[] onGrid(TermBuilder built, boolean unknown) {
    return built.gridLoads.values().stream()
        .filter(onGrid -> onGrid.load.isUnknown() == unknown)
        .toArray(GridLoad[]::new);
  }
}
