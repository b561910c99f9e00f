package io.qsweep.optimizer;

import io.qsweep.optimizer.parts.Sinusoids;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;

/**
 * Sequential minimal optimization, K. Nakanishi, K. Fujii and S. Todo (2020): each angle in turn
 * goes to the least of the sinusoids that fit the cost along it exactly. They are in half the
 * angle, since a Hadamard test sees the sign of a state. Any other coordinate is fitted by a
 * parabola.
 */
final class Nft extends Passes {
  private static final Option<Long> SWEEPS = Option.count("sweeps", 30);

  Nft() {
    super("nft", SWEEPS);
  }

  @Override
  boolean isLoosened(Options options, int dimension) {
    return options.get(SWEEPS) < SWEEPS.defaultGiven(options);
  }

  @Override
  Termination pass(
      Preconditioned objective, double[] point, Options options, RandomGenerator random) {
    return new Pass(objective, point).run(options.get(SWEEPS));
  }

  private static final class Pass {
    private final Preconditioned cost;
    private final double[] point;
    private final Probes probes;

    /** By their harmonics. */
    private final Map<Integer, Sinusoids> fits = new HashMap<>();

    /** The value at the point as the last fit predicts it; NaN where it must be measured. */
    private double here;

    Pass(Preconditioned cost, double[] point) {
      this.cost = cost;
      this.point = point;
      probes = new Probes(cost);
    }

    /** On a round cost no coordinate affects another, so one sweep is all. */
    Termination run(long sweeps) {
      for (long left = cost.isRound() ? 1 : sweeps; left > 0 && !probes.ranOut(); left--) {
        here = Double.NaN;
        for (int axis = 0; axis < point.length; axis++) {
          probes.aimAt(point);
          double move = cost.isAngle(axis) ? alongAngle(axis) : alongLine(axis);
          point[axis] += Double.isFinite(move) && !probes.ranOut() ? move : 0;
        }
      }
      return probes.termination();
    }

    private double here(int axis) {
      return Double.isNaN(here) ? probes.beside(axis, 0) : here;
    }

    private double alongAngle(int axis) {
      Sinusoids alongAngle = fits.computeIfAbsent(cost.harmonics(axis), Sinusoids::new);
      IntToDoubleFunction sample = j -> probes.beside(axis, 2 * alongAngle.phase(j));
      alongAngle.fit(
          probes.each(alongAngle.samples(), j -> j == 0 ? here(axis) : sample.applyAsDouble(j)));
      double phase = alongAngle.lowestPhase();
      here = alongAngle.at(phase);
      return 2 * phase;
    }

    /** Past a quadratic, this is a Newton step on the exact slope. */
    private double alongLine(int axis) {
      boolean turns = cost.harmonics(axis) > 0;
      double stride = turns ? 1.0 / cost.harmonics(axis) : Probes.wideStride(cost);
      boolean quadratic = cost.degreeAlongAxis() == 2 && !turns;
      double[] measured =
          probes.together(
              () ->
                  new double[] {
                    here(axis),
                    probes.beside(axis, stride),
                    probes.beside(axis, -stride),
                    quadratic ? 0 : probes.exactSlope(axis, cost.size())
                  });
      here = measured[0];
      double ahead = measured[1];
      double behind = measured[2];
      double bend = cost.caution() * Math.abs(ahead + behind - 2 * here) / (stride * stride);
      double slope = quadratic ? (ahead - behind) / (2 * stride) : measured[3];
      double longest = turns ? 2 * stride : Math.max(cost.size(), 2 * cost.distance());
      double move = Math.max(-longest, Math.min(longest, -slope / (cost.isRound() ? 2 : bend)));
      double curve = move * move * ((ahead + behind) / 2 - here) / (stride * stride);
      here = quadratic ? here + move * slope + curve : Double.NaN;
      return move;
    }
  }
}
