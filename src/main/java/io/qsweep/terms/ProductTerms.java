package io.qsweep.terms;

import io.qsweep.basis.Basis;
import io.qsweep.basis.ModeMatrix;
import io.qsweep.basis.Multiplier;
import io.qsweep.basis.ProductGrid;
import io.qsweep.basis.Transform;
import io.qsweep.equation.Factor;
import io.qsweep.equation.GridPolynomial;
import io.qsweep.equation.Polynomial;
import io.qsweep.equation.Polynomial.Monomial;
import io.qsweep.equation.Slope;
import io.qsweep.space.Counts;
import io.qsweep.space.Directions;
import io.qsweep.state.States;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;

/** The part of {@link Residuals} that has several factors or leaves its modes, on a small grid. */
final class ProductTerms {
  private final int points;
  private final int length;
  private final ProductGrid grid;
  private final List<Basis> bases;
  private final List<Transform> transforms;
  private final Map<Factor, GridLoad> knownLoads = new TreeMap<>();

  private final List<GridPolynomial> known = new ArrayList<>();
  private final List<GridPolynomial> varying = new ArrayList<>();
  private final List<BoundSlope> slopes = new ArrayList<>();
  private final GridLoad[] moving;
  private final boolean vary;
  private final double[] values;
  private final double[] weighted;
  private final double[] coordinates;
  private final double[] rest;

  /** A slope with its unknown's load, and its values where it was last linearised. */
  private static final class BoundSlope {
    final Slope slope;
    final GridLoad unknown;

    final GridPolynomial onGrid;
    double[] values = {};

    BoundSlope(Slope slope, GridLoad unknown, GridPolynomial onGrid) {
      this.slope = slope;
      this.unknown = unknown;
      this.onGrid = onGrid;
    }
  }

  ProductTerms(List<Polynomial> byField, List<Integer> fields, States states) {
    points = states.problem().points();
    length = states.length();
    vary = byField.stream().anyMatch(terms -> !terms.unknowns().isEmpty());
    int degree = byField.stream().mapToInt(Polynomial::degree).max().orElseThrow();
    grid = states.representation().productGrid(vary ? 2 * degree : degree + 1, Directions.NONE);
    bases = fields.stream().map(states::basis).toList();
    transforms = bases.stream().map(own -> grid.transform(own, Counts.ZERO)).toList();
    values = new double[grid.samples()];
    weighted = new double[grid.samples()];
    coordinates = new double[length];
    rest = new double[transforms.get(0).restLength()];

    Map<Factor, GridLoad> unknownLoads = new TreeMap<>();
    Function<Factor, GridLoad> create =
        f -> {
          Counts shift = states.afterLoading(f).shift();
          Load load = new Load(Polynomial.of(1, f.shifted(shift.negated())), states, fields);
          return new GridLoad(load, shift, grid);
        };
    Function<Factor, GridLoad> loads =
        f -> (f.isUnknown() ? unknownLoads : knownLoads).computeIfAbsent(f, create);
    Function<Polynomial, GridPolynomial> onGrid =
        terms -> new GridPolynomial(terms, grid.samples(), factor -> loads.apply(factor).values);
    for (Polynomial terms : byField) {
      known.add(onGrid.apply(terms.filter(term -> term.unknowns() == 0)));
      varying.add(onGrid.apply(terms.filter(term -> term.unknowns() > 0)));
    }
    for (Slope slope : Slope.of(byField)) {
      slopes.add(
          new BoundSlope(slope, loads.apply(slope.unknown()), onGrid.apply(slope.polynomial())));
    }
    moving = unknownLoads.values().toArray(new GridLoad[0]);
  }

  /** Whether a product holds an unknown. */
  boolean vary() {
    return vary;
  }

  /** Whether every slope is a number. */
  boolean areLinear() {
    return slopes.stream().allMatch(bound -> bound.slope.polynomial().degree() == 0);
  }

  /** The coordinates that a residual needs past the M modes of each field. */
  int restLength() {
    return vary ? known.size() * rest.length : 0;
  }

  /** Reads the states as they are now, and adds the products that hold no unknown. */
  void addKnown(double[] residual) {
    for (GridLoad onGrid : knownLoads.values()) {
      onGrid.load.refresh();
      onGrid.refresh();
    }
    for (int field = 0; field < known.size(); field++) {
      add(field, known.get(field).evaluate(), residual);
    }
  }

  void addVarying(double[] change, double[] residual) {
    moveTo(change);
    for (int field = 0; field < varying.size(); field++) {
      add(field, varyingAtSamples(field), residual);
    }
  }

  void linearise() {
    for (BoundSlope bound : slopes) {
      bound.values = bound.onGrid.evaluate();
    }
  }

  void addJacobian(double[] change, double[] residual) {
    moveTo(change);
    for (int field = 0; field < varying.size(); field++) {
      Arrays.fill(values, 0);
      for (BoundSlope bound : slopes) {
        if (bound.slope.field() == field) {
          for (int i = 0; i < values.length; i++) {
            values[i] += bound.values[i] * bound.unknown.values[i];
          }
        }
      }
      add(field, values, residual);
    }
  }

  void addJacobianTransposed(double[] residual, double[] change) {
    for (int field = 0; field < varying.size(); field++) {
      join(field, residual);
      for (BoundSlope bound : slopes) {
        if (bound.slope.field() == field) {
          for (int i = 0; i < values.length; i++) {
            weighted[i] = bound.values[i] * values[i];
          }
          bound.unknown.transform.encode(weighted, coordinates);
          bound.unknown.load.addGradient(coordinates, change);
        }
      }
    }
  }

  /** Adds the slopes at no change, each replaced by a constant that needs no circuit. */
  void addMeanSlopes(ModeMatrix matrix) {
    knownLoads.values().forEach(onGrid -> onGrid.load.refresh());
    List<Runnable> last = new ArrayList<>();
    for (BoundSlope bound : slopes) {
      double mean = 0;
      for (Monomial term : bound.slope.polynomial().monomials()) {
        mean += term.unknowns() == 0 ? term.weight() * roughMean(term.factors()) : 0;
      }
      Load unknown = bound.unknown.load;
      Multiplier slope = unknown.multiplier(0).times(mean);
      if (unknown.basis.equals(bases.get(bound.slope.field()))) {
        matrix.add(bound.slope.field(), unknown.field(0), slope);
      } else if (!unknown.isWallResponse()) {
        last.add(() -> matrix.addAcross(unknown.field(0), slope));
      }
    }
    last.forEach(Runnable::run);
  }

  /** The product of each factor's mean, or of its mean square where it comes twice. */
  private double roughMean(List<Factor> factors) {
    double product = 1;
    int next = 0;
    while (next < factors.size()) {
      Load load = Objects.requireNonNull(knownLoads.get(factors.get(next))).load;
      boolean twice = next + 1 < factors.size() && factors.get(next + 1).equals(factors.get(next));
      product *= twice ? load.squaredNorm / points : load.basis.mean(load.coordinates);
      next += twice ? 2 : 1;
    }
    return product;
  }

  /** The arrays that {@link #moveTo} fills. */
  List<double[]> movingValues() {
    return Arrays.stream(moving).map(onGrid -> onGrid.values).toList();
  }

  /** A field's products that hold an unknown, for the moving loads' values as they are. */
  double[] varyingAtSamples(int field) {
    return varying.get(field).evaluate();
  }

  ProductGrid grid() {
    return grid;
  }

  /** Writes each field's residual at the samples. */
  void toSamples(double[] residual, double[][] sampled) {
    for (int field = 0; field < varying.size(); field++) {
      join(field, residual);
      System.arraycopy(values, 0, sampled[field], 0, values.length);
    }
  }

  private void join(int field, double[] residual) {
    System.arraycopy(residual, field * length, coordinates, 0, length);
    transforms.get(field).join(coordinates, residual, restStart(field), values);
  }

  void moveTo(double[] change) {
    for (GridLoad onGrid : moving) {
      onGrid.load.copyFrom(change);
      onGrid.refresh();
    }
  }

  private void add(int field, double[] onGrid, double[] residual) {
    if (vary) {
      transforms.get(field).split(onGrid, coordinates, rest);
    } else {
      transforms.get(field).encode(onGrid, coordinates);
    }
    for (int j = 0; j < length; j++) {
      residual[field * length + j] += coordinates[j];
    }
    for (int j = 0; vary && j < rest.length; j++) {
      residual[restStart(field) + j] += rest[j];
    }
  }

  private int restStart(int field) {
    return known.size() * length + field * rest.length;
  }
}
