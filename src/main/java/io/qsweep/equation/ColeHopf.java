package io.qsweep.equation;

import io.qsweep.basis.FourierBasis;
import io.qsweep.expression.Operation;
import io.qsweep.space.Space;
import java.util.Arrays;
import java.util.Map;
import org.apache.commons.math3.special.Erf;
import org.jspecify.annotations.Nullable;

/**
 * Viscous Burgers from the periodic Gaussian, by the Cole-Hopf transformation: u(x, t) is the mean
 * of (x - y)/t under the weight exp(-(U(y) + (x - y)²/2t)/2ν), where U is a primitive of u(y, 0).
 */
final class ColeHopf {
  /** Weights below exp(-40) of the largest are lost in rounding. */
  private static final double NEGLIGIBLE = 40;

  private static final int FEWEST_NODES = 1024;
  private static final int MOST_NODES = 1 << 22;
  private static final int MOST_WINDOW = 1 << 18;
  private static final int COARSEST_GRID = 256;
  private static final double SMOOTH_TAIL = 1e-11;

  private final double nu;
  private final double x0;
  private final double sigma;
  private final double t;
  private final double mean;

  /** Quadrature nodes in a period. One lies on the pulse's kink, which keeps the rule accurate. */
  private final int nodes;

  /** The periodic part of U at each node, NaN until needed. */
  private final double[] potential;

  private ColeHopf(double nu, double x0, double sigma, double t, int nodes) {
    this.nu = nu;
    this.x0 = x0;
    this.sigma = sigma;
    this.t = t;
    this.nodes = nodes;
    this.mean = sigma * Math.sqrt(Math.PI) * Erf.erf(0.5 / sigma);
    this.potential = new double[nodes];
    Arrays.fill(potential, Double.NaN);
  }

  /** Null where ν is not positive, or so small that the quadrature is out of reach. */
  static double @Nullable [] onGrid(Space space, double t, Map<String, Double> params) {
    double nu = params.getOrDefault("nu", Double.NaN);
    double x0 = params.getOrDefault("x0", Double.NaN);
    double sigma = Math.abs(params.getOrDefault("sigma", Double.NaN));
    if (t == 0) {
      return Problem.onGrid(
          BuiltInEquations.BURGERS.components(params).get(0).initial(), space, 0, params);
    }
    double width = Math.min(sigma, Math.sqrt(2 * nu * Math.min(t, sigma)));
    double nodes = Math.max(FEWEST_NODES, Math.ceil(4 / width));
    if (!(nodes <= MOST_NODES)) {
      return null;
    }
    ColeHopf solution = new ColeHopf(nu, x0, sigma, t, (int) nodes);
    return solution.reach() * nodes > MOST_WINDOW ? null : solution.sample(space.points());
  }

  /** On a fine grid, interpolates from the coarsest one that resolves the solution. */
  private double[] sample(int points) {
    for (int count = Math.min(points, COARSEST_GRID); ; count *= 2) {
      double[] values = new double[count];
      for (int i = 0; i < count; i++) {
        values[i] = valueAt((double) i / count);
      }
      if (count == points) {
        return values;
      }
      int modes = count / 2 - 1;
      double[] coordinates = new FourierBasis(points, modes, count).encode(values);
      double tail = 0;
      for (int p = modes * 3 / 4; p <= modes; p++) {
        tail = Math.max(tail, Math.abs(coordinates[p]) + Math.abs(coordinates[modes + p]));
      }
      if (tail < SMOOTH_TAIL * Math.sqrt(points)) {
        return new FourierBasis(points, modes, points).decode(coordinates);
      }
    }
  }

  /** How far from its centre the weight matters; the periodic part of U spans less than mean. */
  private double reach() {
    return Math.sqrt(2 * t * (mean + 2 * nu * NEGLIGIBLE));
  }

  private double valueAt(double x) {
    // In a frame that moves at the mean speed, with the kink at 0, only U's periodic part is left.
    double centre = Operation.MOD.apply(x - x0 + 0.5 - mean * t, 1);
    int first = (int) Math.floor((centre - reach()) * nodes);
    int last = (int) Math.ceil((centre + reach()) * nodes);
    double lowest = Double.POSITIVE_INFINITY;
    for (int node = first; node <= last; node++) {
      lowest = Math.min(lowest, exponent(node, centre));
    }
    double weights = 0;
    double moment = 0;
    for (int node = first; node <= last; node++) {
      double excess = exponent(node, centre) - lowest;
      if (excess < NEGLIGIBLE) {
        double weight = StrictMath.exp(-excess);
        weights += weight;
        moment += weight * (centre - (double) node / nodes);
      }
    }
    return mean + moment / (weights * t);
  }

  private double exponent(int node, double centre) {
    int wrapped = Math.floorMod(node, nodes);
    if (Double.isNaN(potential[wrapped])) {
      double y = (double) wrapped / nodes - 0.5;
      potential[wrapped] = sigma * Math.sqrt(Math.PI) / 2 * Erf.erf(y / sigma) - mean * y;
    }
    double distance = centre - (double) node / nodes;
    return (potential[wrapped] + distance * distance / (2 * t)) / (2 * nu);
  }
}
