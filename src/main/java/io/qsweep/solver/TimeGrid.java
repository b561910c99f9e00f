package io.qsweep.solver;

import io.qsweep.input.InvalidInputException;

/**
 * The steps of a run and the ones it records.
 *
 * @param lastDt the length of the last step: {@code dt}, or less where that would overshoot
 * @param stride every step whose number is a multiple of this power of two is recorded
 */
public record TimeGrid(long steps, double dt, double lastDt, double finalTime, long stride) {
  /** That of a stationary equation, which records t = 0 alone. */
  static final TimeGrid NONE = new TimeGrid(0, 0, 0, 0, 1);

  private static final double ROUNDING = 1e-12;

  /** {@code stepAxis} is the axis that gave dt. */
  static TimeGrid of(double dt, Axis<?> stepAxis, double finalTime, int samples) {
    double ratio = finalTime / dt;
    if (!(ratio <= Limits.MAX_STEPS)) {
      throw new InvalidInputException(
          "a run would take more than %s steps. Raise %s, or lower qubits or final_time."
              .formatted(Limits.MAX_STEPS, stepAxis));
    }
    boolean even = ratio > 0 && Math.abs(ratio - Math.rint(ratio)) <= ROUNDING * ratio;
    long steps = even ? Math.round(ratio) : Math.max(1, (long) Math.ceil(ratio));
    long stride = 1;
    while (steps / stride > samples) {
      stride *= 2;
    }
    return new TimeGrid(steps, dt, even ? dt : finalTime - (steps - 1) * dt, finalTime, stride);
  }

  /** The time after {@code step} steps. */
  public double time(long step) {
    return step == steps ? finalTime : step * dt;
  }

  /** The length of step number {@code step}, counted from 1. */
  public double length(long step) {
    return step == steps ? lastDt : dt;
  }

  /** The first recorded step after the recorded {@code step}. */
  public long nextRecorded(long step) {
    return Math.min(step + stride, steps);
  }

  /** How many times are recorded, t = 0 included. */
  public long recordedTimes() {
    return 1 + (steps + stride - 1) / stride;
  }
}
