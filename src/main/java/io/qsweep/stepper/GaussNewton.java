package io.qsweep.stepper;

import io.qsweep.ansatz.FourierBasis;
import io.qsweep.ansatz.Multiplier;
import io.qsweep.ansatz.Vectors;
import io.qsweep.equation.Factor;
import io.qsweep.equation.Polynomial;
import io.qsweep.scheme.States;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;

/**
 * The least-squares change over an implicit stage that is nonlinear or has varying coefficients.
 */
final class GaussNewton {
  private final States states;
  private final int length;
  private final FourierBasis basis;
  private final Map<Factor, Multiplier> multipliers = new TreeMap<>();
  private final Map<Factor, double[]> values = new TreeMap<>();

  /** For each unknown factor, its values when one coordinate is 1 and the others 0. */
  private final Map<Factor, double[][]> unitValues = new TreeMap<>();

  private final List<GridPolynomial> residuals = new ArrayList<>();
  private final List<Slope> slopes = new ArrayList<>();

  /** Takes the increment residuals of all the fields. */
  GaussNewton(List<Polynomial> incrementResiduals, States states) {
    this.states = states;
    this.length = states.length();
    int degree = incrementResiduals.stream().mapToInt(Polynomial::degree).max().orElse(1);
    this.basis = FourierBasis.forProducts(states.problem().points(), length / 2, 2 * degree);
    for (Polynomial residual : incrementResiduals) {
      for (Factor unknown : residual.unknowns()) {
        slopes.add(new Slope(residuals.size(), unknown, onGrid(residual.derivative(unknown))));
      }
      residuals.add(onGrid(residual));
    }
  }

  /** The change that minimises the residuals for the states as they are now. */
  double[] minimiser() {
    double[] change = new double[residuals.size() * length];
    double size = states.amplitude() * Math.sqrt(states.problem().points()) + Double.MIN_NORMAL;
    Iteration.untilSettled(
        "least squares",
        () -> {
          values.forEach((factor, buffer) -> sample(factor, coordinates(factor, change), buffer));
          double[] step = step();
          Vectors.addScaled(change, -1, step);
          return Vectors.norm(step) / (size + Vectors.norm(change));
        });
    return change;
  }

  private double[] step() {
    int samples = basis.samples();
    int unknowns = residuals.size() * length;
    double[][] columns = new double[unknowns][residuals.size() * samples];
    for (Slope slope : slopes) {
      double[] weights = slope.values().evaluate();
      double[][] units = unitValues.computeIfAbsent(slope.unknown(), this::unitValuesOf);
      for (int j = 0; j < length; j++) {
        double[] column = columns[slope.unknown().operand().index() * length + j];
        for (int i = 0; i < samples; i++) {
          column[slope.field() * samples + i] += weights[i] * units[j][i];
        }
      }
    }
    double[] residual = new double[residuals.size() * samples];
    for (int field = 0; field < residuals.size(); field++) {
      System.arraycopy(residuals.get(field).evaluate(), 0, residual, field * samples, samples);
    }
    double[][] normal = new double[unknowns][unknowns];
    double[] gradient = new double[unknowns];
    for (int j = 0; j < unknowns; j++) {
      gradient[j] = Vectors.dot(columns[j], residual);
      for (int k = 0; k <= j; k++) {
        normal[j][k] = Vectors.dot(columns[j], columns[k]);
        normal[k][j] = normal[j][k];
      }
    }
    return factor(normal).solve(new ArrayRealVector(gradient, false)).toArray();
  }

  private static DecompositionSolver factor(double[][] normal) {
    try {
      return new CholeskyDecomposition(new Array2DRowRealMatrix(normal, false), 0, 0).getSolver();
    } catch (NonPositiveDefiniteMatrixException e) {
      throw new DivergedException("the implicit stage is singular");
    }
  }

  private GridPolynomial onGrid(Polynomial polynomial) {
    return new GridPolynomial(
        polynomial,
        basis.samples(),
        factor -> values.computeIfAbsent(factor, unused -> new double[basis.samples()]));
  }

  private double[] coordinates(Factor factor, double[] change) {
    int from = factor.operand().index() * length;
    return factor.isUnknown()
        ? Arrays.copyOfRange(change, from, from + length)
        : states.get(factor.operand());
  }

  private double[][] unitValuesOf(Factor unknown) {
    double[][] units = new double[length][basis.samples()];
    for (int j = 0; j < length; j++) {
      double[] unit = new double[length];
      unit[j] = 1;
      sample(unknown, unit, units[j]);
    }
    return units;
  }

  private void sample(Factor factor, double[] coordinates, double[] result) {
    double[] differenced = new double[length];
    multipliers
        .computeIfAbsent(
            factor,
            f ->
                Multiplier.of(states.problem().points(), length / 2, 1, f.shift(), f.dx(), f.dxx()))
        .apply(coordinates, differenced);
    basis.decode(differenced, result);
  }
}
