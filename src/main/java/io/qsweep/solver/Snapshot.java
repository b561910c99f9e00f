package io.qsweep.solver;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One field at one recorded time.
 *
 * @param error null where the field has no exact solution
 * @param costCalls the run's cost calls so far, or null for a method that makes none
 * @param infidelity 1 less the squared cosine of its angle to the exact solution; null where there
 *     is none, or either is zero
 * @param parameters of a circuit: the norm and then the circuit's parameters, and then the same for
 *     any imaginary part. Null for another ansatz.
 */
@SuppressWarnings("ArrayRecordComponent") // Too large to box; equals and hashCode read the array.
public record Snapshot(
    String field,
    long step,
    double t,
    Solution solution,
    @Nullable ErrorNorms error,
    @Nullable Long costCalls,
    @Nullable Double infidelity,
    double @Nullable [] parameters) {

  /** One with no infidelity and no parameters. */
  public Snapshot(
      String field,
      long step,
      double t,
      Solution solution,
      @Nullable ErrorNorms error,
      @Nullable Long costCalls) {
    this(field, step, t, solution, error, costCalls, null, null);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Snapshot that
        && others().equals(that.others())
        && Arrays.equals(parameters, that.parameters);
  }

  @Override
  public int hashCode() {
    return 31 * others().hashCode() + Arrays.hashCode(parameters);
  }

  private List<?> others() {
    return Arrays.asList(field, step, t, solution, error, costCalls, infidelity);
  }
}
