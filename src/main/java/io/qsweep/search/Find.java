package io.qsweep.search;

import io.qsweep.input.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * A question, as a job's {@code find} asks it. Start with {@link #least} or {@link #most}, and give
 * one target.
 *
 * @param axis a numeric axis or a parameter
 * @param within the target as a multiple of the ideal run's l1_mean
 * @param error the target as an absolute error
 * @param success the share of seeds that must meet it
 * @param precision the factor between the two values at which a search ends; null for the default
 * @param observable what the error is that of, at the final time; null for the primary field
 */
public record Find(
    Direction direction,
    String axis,
    double low,
    double high,
    @Nullable Double within,
    @Nullable Double error,
    double success,
    @Nullable Double precision,
    @Nullable String observable) {

  /** Which end of the values that meet the target is wanted. */
  public enum Direction {
    LEAST,
    MOST
  }

  public static final double DEFAULT_SUCCESS = 0.8;

  public Find {
    require(
        Double.isFinite(low) && Double.isFinite(high) && low < high,
        "between takes the lower end and then a higher one, like [10, 1e12].");
    require(
        low > 0 || high < 0,
        "between cannot reach or cross 0, since a search goes by factors. End it at a small number, such as 1e-9.");
    require(within == null || error == null, "find has both within and error. Keep one.");
    require(
        within == null || observable == null,
        "find has both within and observable. An observable takes error, its distance from the exact value or else from ideal's.");
    require(
        within == null || (within > 1 && Double.isFinite(within)),
        "within is a multiple of the ideal run's error, which only luck gets under. Make it more than 1, such as 2.");
    require(
        error == null || (error > 0 && Double.isFinite(error)),
        "error must be above 0, such as 1e-3.");
    require(
        success > 0 && success <= 1,
        "success is a share of the seeds. Make it above 0 and at most 1, such as 0.8.");
    require(
        precision == null || (precision >= Lattice.FINEST && Double.isFinite(precision)),
        "precision is a factor. Make it " + Lattice.FINEST + " or more, such as 1.1 for 10%.");
  }

  /** One about the primary field. */
  public Find(
      Direction direction,
      String axis,
      double low,
      double high,
      @Nullable Double within,
      @Nullable Double error,
      double success,
      @Nullable Double precision) {
    this(direction, axis, low, high, within, error, success, precision, null);
  }

  public static Find least(String axis, double low, double high) {
    return new Find(Direction.LEAST, axis, low, high, null, null, DEFAULT_SUCCESS, null);
  }

  public static Find most(String axis, double low, double high) {
    return new Find(Direction.MOST, axis, low, high, null, null, DEFAULT_SUCCESS, null);
  }

  public Find within(double timesIdeal) {
    return new Find(direction, axis, low, high, timesIdeal, error, success, precision, observable);
  }

  public Find error(double most) {
    return new Find(direction, axis, low, high, within, most, success, precision, observable);
  }

  public Find success(double share) {
    return new Find(direction, axis, low, high, within, error, share, precision, observable);
  }

  public Find precision(double factor) {
    return new Find(direction, axis, low, high, within, error, success, factor, observable);
  }

  public Find observable(String name) {
    return new Find(direction, axis, low, high, within, error, success, precision, name);
  }

  private static void require(boolean holds, String problem) {
    if (!holds) {
      throw new InvalidInputException(problem);
    }
  }
}
