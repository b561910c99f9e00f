package io.qsweep.solver;

import org.jspecify.annotations.Nullable;

/**
 * What limits a run. Each part is the primary field's L1 norm, as a mean over recorded t > 0, and
 * is null for a classical run or where the run that it compares with diverges. None needs an exact
 * solution, and no optimizer sees them.
 *
 * @param l1ToIdeal the distance from the ideal run; null for that run itself
 * @param l1Truncation an estimate of what the ansatz loses
 * @param l1Grid an estimate of the error that the spacing and the time step make
 * @param limitedBy the largest part of {@code limitedField}'s error; null only where it would take
 *     another run of an optimizer from Python to tell
 * @param relativeError the sum of a field's parts over its L1 size, for the worst field
 * @param limitedField the name of that field
 */
public record Diagnosis(
    @Nullable Double l1ToIdeal,
    @Nullable Double l1Truncation,
    @Nullable Double l1Grid,
    @Nullable ErrorSource limitedBy,
    @Nullable Double relativeError,
    @Nullable String limitedField) {
  /** From this relative error, a run has no correct digit. */
  public static final double NO_CORRECT_DIGIT = 0.5;

  /** Of the primary field alone. */
  public Diagnosis(
      @Nullable Double l1ToIdeal,
      @Nullable Double l1Truncation,
      @Nullable Double l1Grid,
      ErrorSource limitedBy) {
    this(l1ToIdeal, l1Truncation, l1Grid, limitedBy, null, null);
  }
}
