package io.qsweep.algorithm;

import io.qsweep.ansatz.Tangents;
import io.qsweep.linalg.Vectors;
import io.qsweep.measurement.Estimators;
import io.qsweep.measurement.ListEstimator;

/**
 * Finds the point of a stage's result where the tangents at the latest state cannot reach it. It
 * measures the metric, and the force of that result, again and again: these are the Gauss-Newton
 * steps of the stage's residual, each a counted call.
 */
record Realignment(Projector toResult, Tangents tangents, Estimators run) {
  private static final int MOST_CALLS = 100;

  /** In radians, over all the angles. */
  private static final double LONGEST_STEP = 2;

  /** So many steps in a row that gain nothing show that only noise is left. */
  private static final int MOST_FAILURES = 3;

  /** Of the result's norm. */
  private static final double SETTLED = 1e-9;

  /** Moves a field's point there. */
  void move(double[] point) {
    toResult.force().prepare();
    if (toResult.tests().isEmpty()) {
      point[0] = 0;
      return;
    }
    Projection best = measureAt(point);
    double reach = LONGEST_STEP;
    int failures = 0;
    for (int calls = 1;
        failures < MOST_FAILURES && best.across > SETTLED * Math.abs(best.along);
        calls++) {
      if (calls == MOST_CALLS) {
        run.meter().countBudgetHit();
        break;
      }
      double[] trial = point.clone();
      double length = turn(trial, best, reach);
      Projection found = measureAt(trial);
      // Near the end a step gains only its square along the state, which noise hides.
      boolean gains =
          Math.abs(found.along) > Math.abs(best.along)
              || (found.across < best.across / 2
                  && Math.abs(found.along) > Math.abs(best.along) - best.across);
      if (gains) {
        System.arraycopy(trial, 0, point, 0, point.length);
        best = found;
      }
      failures = gains ? 0 : failures + 1;
      reach = gains ? Math.min(LONGEST_STEP, 2 * reach) : length / 4;
    }
    point[0] = best.along;
  }

  /** Turns the state towards the projection, and returns how far the angles have gone. */
  private static double turn(double[] point, Projection towards, double reach) {
    double perWeight =
        2 / Math.copySign(StrictMath.hypot(towards.along, towards.across), towards.along);
    double[] weights = towards.weightsWithin(reach / Math.abs(perWeight));
    for (int angle = 0; angle < weights.length; angle++) {
      point[1 + angle] += perWeight * weights[angle];
    }
    return Math.abs(perWeight) * Vectors.norm(weights);
  }

  private Projection measureAt(double[] point) {
    tangents.moveTo(point);
    return toResult.from(new ListEstimator(run).measure(toResult.tests(), 1).iterator());
  }
}
