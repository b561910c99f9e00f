package io.qsweep.optimizer;

import io.qsweep.linalg.Vectors;
import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/**
 * Runs a search in the preconditioner's coordinates. On exact values it starts it again from its
 * own answer, on an ever smaller scale, until what is left is far below the scheme's error.
 */
abstract class Passes extends BuiltIn {
  /** The most passes, on exact values or over angles. */
  private static final Option<Long> OPTION = Option.countOrAuto("passes");

  private static final int USUAL_MOST = 50;

  /** The most passes over angles under shots. */
  private static final int MOST_UNDER_SHOTS = 20;

  /** In distances: a pass under shots that moves less is the last. */
  private static final double NEGLIGIBLE_DRIFT = 1e-3;

  /** In distances, before {@link #fineness}. */
  private static final double GOAL = 1e-6;

  /** A step that changes the field by less than this fraction is a fine one. */
  private static final double FINE_CHANGE = 0.06;

  private static final double LEAST_FINENESS = 0.01;

  /** What a first pass is taken to leave of the distance, and the least that any is. */
  private static final double FIRST_LEAVES = 1e-3;

  private static final double LEAST_LEFT = 1e-4;

  Passes(String name, Option<?>... own) {
    super(name, Stream.concat(Stream.of(own), Stream.of(OPTION)).toList());
  }

  /** Whether the options ask for less than the defaults, and so for one pass. */
  abstract boolean isLoosened(Options options, int dimension);

  /** One pass: moves {@code step} from zero. */
  abstract Termination pass(
      Preconditioned cost, double[] step, Options options, RandomGenerator random);

  /** What a tolerance is multiplied by: a scheme's error falls with the square of its step. */
  static double fineness(Objective objective) {
    double change = objective.distance() / (FINE_CHANGE * objective.fieldSize());
    return Math.max(LEAST_FINENESS, Math.min(1, change * change));
  }

  @Override
  public final Termination minimize(
      Objective objective, double[] point, Options options, RandomGenerator random) {
    boolean loosened = isLoosened(options, point.length);
    Preconditioned cost = new Preconditioned(objective, point, options);
    if (objective.shots() > 0 && objective.harmonics() > 0) {
      return whileDrifting(
          cost, options.get(OPTION, loosened ? 1 : MOST_UNDER_SHOTS), options, random);
    }
    long most = objective.shots() > 0 ? 1 : options.get(OPTION, loosened ? 1 : USUAL_MOST);
    double firstDistance = Preconditioned.coordinatesOf(objective).distance();
    double goal = GOAL * fineness(objective) * objective.distance();
    double[] step = new double[point.length];
    double previous = Double.NaN;
    for (long pass = 0; pass < most; pass++) {
      Arrays.fill(step, 0);
      Termination end = pass(cost, step, options, random);
      if (end == Termination.OUT_OF_CALLS || most == 1) {
        cost.advance(step);
        return end;
      }
      double moved = Vectors.norm(step);
      if (goesUphill(cost, step)) {
        if (moved <= GOAL * LEAST_FINENESS * firstDistance) {
          return Termination.FINISHED;
        }
        cost.retreat();
        continue;
      }
      cost.advance(step);
      // A value keeps 16 digits, so about its minimum a point keeps 8, unless it is centred there.
      double rounding =
          cost.recentre()
              ? 1e-14 * Math.max(objective.size(), firstDistance)
              : 1e-7 * objective.size();
      if (Double.isNaN(previous)) {
        cost.expectDistance(moved > 2 * cost.distance() ? moved : FIRST_LEAVES * cost.distance());
      } else {
        cost.expectDistance(left(cost.distance(), moved, previous));
        boolean atRounding = moved >= previous && moved <= GOAL * firstDistance && pass > 1;
        if (cost.distance() <= Math.max(goal, rounding) || atRounding) {
          return Termination.FINISHED;
        }
      }
      previous = moved;
    }
    return Termination.OUT_OF_CALLS;
  }

  /**
   * One pass gets only part of the way over angles, and under shots values cannot show that. So
   * passes go on while each moves the way of the last, which noise alone does half the time at
   * most.
   */
  private Termination whileDrifting(
      Preconditioned cost, long most, Options options, RandomGenerator random) {
    double[] previous = null;
    for (long pass = 0; pass < most; pass++) {
      double[] step = new double[cost.dimension()];
      Termination end = pass(cost, step, options, random);
      cost.advance(step);
      if (end == Termination.OUT_OF_CALLS
          || Vectors.norm(step) < NEGLIGIBLE_DRIFT * cost.distance()
          || (previous != null && !(Vectors.dot(step, previous) > 0))) {
        return end;
      }
      previous = step;
    }
    return most == 1 ? Termination.FINISHED : Termination.OUT_OF_CALLS;
  }

  /** A gradient method can, where the curvature is not known. It takes two calls to tell. */
  private static boolean goesUphill(Preconditioned cost, double[] step) {
    return !cost.isRound()
        && cost.callsLeft(2) >= 2
        && cost.together(() -> !(cost.evaluate(step) <= cost.evaluate(new double[step.length])));
  }

  /** How far the minimiser may still be, if moves go on shrinking as they have. */
  private static double left(double expected, double moved, double previous) {
    if (moved > expected) {
      return moved;
    }
    double ratio = moved < 0.9 * previous ? moved / previous : 0.9;
    return Math.max(LEAST_LEFT * expected, moved * ratio / (1 - ratio));
  }
}
