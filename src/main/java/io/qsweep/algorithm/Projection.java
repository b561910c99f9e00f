package io.qsweep.algorithm;

import io.qsweep.linalg.TruncatedSystem;
import io.qsweep.linalg.Vectors;
import java.util.Arrays;

/**
 * What a measured metric and force say of a function's parts along a circuit's state and its
 * tangents.
 */
final class Projection {
  /** The part along the state. */
  final double along;

  /** The length of the part along the tangents that the cutoff keeps. */
  final double across;

  /** That part, as the weight of each angle's tangent. */
  final double[] weights;

  private final TruncatedSystem system;

  Projection(double[][] metric, double[] force, double cutoff) {
    double[] ofAngles = Arrays.copyOfRange(force, 1, force.length);
    along = force[0];
    system = new TruncatedSystem(metric, ofAngles, cutoff);
    weights = system.solve(0);
    across = Math.sqrt(Math.max(0, Vectors.dot(weights, ofAngles)));
  }

  /** The weights, damped until they are no longer than this. */
  double[] weightsWithin(double length) {
    double[] damped = weights;
    for (double damping = 1e-6; Vectors.norm(damped) > length; damping *= 2) {
      damped = system.solve(damping);
    }
    return damped;
  }
}
