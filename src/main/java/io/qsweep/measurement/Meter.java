package io.qsweep.measurement;

import io.qsweep.input.Numbers;
import io.qsweep.threads.Interruption;
import java.util.function.DoubleSupplier;

/** Counts what a run's cost functions spend, whatever the optimizer reports. */
public final class Meter {

  private final double maxShots;
  private boolean stopped;
  private long calls;
  private long circuits;
  private double shots;
  private long batches;
  private long budgetHits;
  private double cnots;

  public Meter() {
    this(Double.POSITIVE_INFINITY);
  }

  /** One that stops the run before its shots would pass this total. */
  public Meter(double maxShots) {
    this.maxShots = maxShots;
  }

  public long calls() {
    return calls;
  }

  public long circuits() {
    return circuits;
  }

  public double shots() {
    return shots;
  }

  /** How many lots of circuits with shots a device has run. */
  public long batches() {
    return batches;
  }

  /** Those of these circuits, summed over their shots. */
  public double cnots() {
    return cnots;
  }

  /** How many searches their budget of calls has cut off. */
  public long budgetHits() {
    return budgetHits;
  }

  public void countBudgetHit() {
    budgetHits++;
  }

  /** An exact value that only a trace gets. */
  public double uncounted(DoubleSupplier value) {
    long callsBefore = calls;
    long circuitsBefore = circuits;
    double result = value.getAsDouble();
    calls = callsBefore;
    circuits = circuitsBefore;
    return result;
  }

  void countCall(int circuitsRun) {
    countCalls(1, circuitsRun);
  }

  void countCalls(int made, int circuitsRun) {
    circuits += circuitsRun;
    calls += made;
    Interruption.check();
  }

  /** Throws StoppedException again, in case an optimizer has caught it. */
  public void requireNotStopped() {
    requireShots(0);
  }

  /** Throws StoppedException unless so many are left. */
  void requireShots(double wanted) {
    if (stopped || shots + wanted > maxShots) {
      stopped = true;
      throw new StoppedException(
          "the next circuits would pass max_shots of " + Numbers.format(maxShots));
    }
  }

  void countBatch(double itsCnots) {
    cnots += itsCnots;
    batches++;
  }

  void countShots(double spent) {
    requireShots(spent);
    shots += spent;
  }
}
