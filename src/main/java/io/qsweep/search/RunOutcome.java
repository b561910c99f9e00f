package io.qsweep.search;

import io.qsweep.solver.Diagnosis;
import io.qsweep.solver.Effort;
import io.qsweep.solver.RunResult;
import io.qsweep.solver.Status;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a search reads of a finished run. A number that the run lacks is NaN.
 *
 * @param l1OfIdeal the ideal run's own error, as l1_truncation + l1_grid estimate it
 * @param observables at the final time
 */
public record RunOutcome(
    Status status,
    double l1Mean,
    double l1ToIdeal,
    Usage usage,
    double l1OfIdeal,
    double relativeError,
    Map<String, Double> observables) {
  /** One with no observables. */
  public RunOutcome(
      Status status,
      double l1Mean,
      double l1ToIdeal,
      Usage usage,
      double l1OfIdeal,
      double relativeError) {
    this(status, l1Mean, l1ToIdeal, usage, l1OfIdeal, relativeError, Map.of());
  }

  public static RunOutcome of(RunResult result) {
    Diagnosis diagnosis = result.diagnosis();
    Effort effort = result.effort();
    return new RunOutcome(
        result.status(),
        orNaN(result.l1Mean()),
        orNaN(diagnosis == null ? null : diagnosis.l1ToIdeal()),
        effort == null
            ? Usage.NONE
            : new Usage(
                orNaN(effort.totalShots()),
                orNaN(effort.batches()),
                orNaN(effort.qpuSeconds()),
                orNaN(result.qpuPrice())),
        diagnosis == null
            ? Double.NaN
            : orNaN(diagnosis.l1Truncation()) + orNaN(diagnosis.l1Grid()),
        orNaN(diagnosis == null ? null : diagnosis.relativeError()),
        Objects.requireNonNullElse(result.observables(), Map.of()));
  }

  private static double orNaN(@Nullable Number value) {
    return value == null ? Double.NaN : value.doubleValue();
  }
}
