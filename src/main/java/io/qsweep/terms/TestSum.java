package io.qsweep.terms;

import io.qsweep.basis.Multiplier;
import io.qsweep.cost.HadamardTest;
import io.qsweep.linalg.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A cost as the weighted sum of its Hadamard tests, at the unknown fields' coordinates. */
public final class TestSum {
  final Term[] tested;
  final Load[] unknownLoads;
  private final Term[] norms;
  private final List<Term> all;
  private final Load[] knownLoads;
  private final GridLoad[] knownOnGrid;
  final GridLoad[] unknownOnGrid;
  private final TermNames names;
  private final int dimension;
  private final boolean tablePays;
  private @Nullable LinearTable onGridTable;

  TestSum(TermBuilder built, TermNames names, Residuals residuals) {
    this.names = names;
    dimension = residuals.dimension();
    tablePays = residuals.tablePays;
    all = built.terms;
    knownLoads = built.loads.stream().filter(load -> !load.isUnknown()).toArray(Load[]::new);
    unknownLoads = built.loads.stream().filter(Load::isUnknown).toArray(Load[]::new);
    knownOnGrid = onGrid(built, false);
    unknownOnGrid = onGrid(built, true);
    norms = all.stream().filter(term -> term.summand.isNorm()).toArray(Term[]::new);
    tested = all.stream().filter(term -> !term.summand.isNorm()).toArray(Term[]::new);
  }

  /** The terms that need a circuit. */
  public Term[] tested() {
    return tested.clone();
  }

  /** The first unknown load, which but for a mean is a diagonal cost's only one. */
  public Load bra() {
    return Arrays.stream(unknownLoads)
        .filter(load -> !load.isMean())
        .findFirst()
        .orElse(unknownLoads[0]);
  }

  /** What a diagonal cost has of its bra's squared norm, which needs no circuit. */
  public double normWeight() {
    return Arrays.stream(norms).filter(norm -> !norm.holdsAMean).mapToDouble(Term::weight).sum();
  }

  /** The same of the square of its first coordinate, where that is a free mean. */
  public double meanWeight() {
    return Arrays.stream(norms).filter(norm -> norm.holdsAMean).mapToDouble(Term::weight).sum();
  }

  /** Moves the unknown loads, and returns the part of the cost with no circuit. */
  public double moveTo(double[] coordinates) {
    moveLoads(coordinates);
    if (onGridTable == null) {
      refreshOnGrid();
    } else {
      onGridTable.fill(coordinates);
    }
    return withNoCircuit();
  }

  /** Whether the only unknown load is the unknown itself, and each test holds it once. */
  public boolean isLinear() {
    return unknownLoads.length == 1
        && unknownLoads[0].isAllOf(dimension)
        && Arrays.stream(tested).allMatch(Term.Linear.class::isInstance);
  }

  /**
   * In place of {@link #moveTo} where it {@link #isLinear is linear}: moves only the tests' scales.
   */
  public double resize(double squaredNorm) {
    unknownLoads[0].squaredNorm = squaredNorm;
    return withNoCircuit();
  }

  private double withNoCircuit() {
    double sum = 0;
    for (Term norm : norms) {
      sum += norm.monomial.weight() * norm.loads[0].squaredNorm;
    }
    return sum;
  }

  /** Once moved to a point's coordinates: the circuits of one call there. */
  public List<HadamardTest> circuits(double[] point) {
    List<HadamardTest> tests = new ArrayList<>();
    for (Term term : tested) {
      double weight = term.signedScale();
      if (weight != 0) {
        tests.add(
            new HadamardTest(names.of(term), weight, term.overlap(point), term.value() / weight));
      }
    }
    return tests;
  }

  /**
   * Moves the unknown loads to a point in modes. It adds the part of the gradient that needs no
   * circuit, and returns the circuits of the rest.
   */
  public List<TermSlope> slopesAt(double[] point, double[] gradient) {
    moveLoads(point);
    for (Term norm : norms) {
      double[] twice = norm.bra().coordinates.clone();
      Vectors.scale(twice, 2 * norm.weight());
      norm.bra().addGradient(twice, gradient);
    }
    return Arrays.stream(tested).flatMap(term -> term.slopes(point).stream()).toList();
  }

  /** A diagonal cost's coefficients of the squared coordinates, as the sum of its terms'. */
  public double[] summedQuadratic() {
    double[] sum = new double[dimension];
    for (Term term : all) {
      if (term instanceof Term.Pair pair) {
        Multiplier bra = pair.loads[0].multiplier(0).transposed();
        double[] own = bra.times(pair.weightedShift).times(pair.loads[1].multiplier(0)).diagonal();
        // Half for the term and half for its transpose. preset: scipy's results hang on this
        // rounding.
        Vectors.addScaled(sum, 0.5, own);
        Vectors.addScaled(sum, 0.5, own);
      }
    }
    return sum;
  }

  public void gradientAtZero(double[] gradient) {
    Arrays.fill(gradient, 0);
    for (Term term : tested) {
      if (term instanceof Term.Linear linear) {
        linear.loads[0].addGradient(linear.ket, gradient);
      }
    }
  }

  /** Prepares the kets from the states as they are now. */
  void prepare() {
    prepareScales();
    for (GridLoad load : knownOnGrid) {
      load.refresh();
    }
    for (Term term : tested) {
      term.prepare();
    }
    if (onGridTable == null && unknownOnGrid.length > 0 && tablePays) {
      onGridTable =
          new LinearTable(
              dimension,
              Arrays.stream(unknownOnGrid).map(load -> load.values).toList(),
              coordinates -> {
                moveLoads(coordinates);
                refreshOnGrid();
              });
    }
  }

  /** Only what tells which terms have a circuit. */
  void prepareScales() {
    for (Load load : knownLoads) {
      load.refresh();
    }
    for (Term term : tested) {
      term.prepareScale();
    }
  }

  void moveLoads(double[] coordinates) {
    for (Load load : unknownLoads) {
      load.moveTo(coordinates);
    }
  }

  private void refreshOnGrid() {
    for (GridLoad load : unknownOnGrid) {
      load.refresh();
    }
  }

  private static GridLoad[] onGrid(TermBuilder built, boolean unknown) {
    return built.gridLoads.values().stream()
        .filter(onGrid -> onGrid.load.isUnknown() == unknown)
        .toArray(GridLoad[]::new);
  }
}
