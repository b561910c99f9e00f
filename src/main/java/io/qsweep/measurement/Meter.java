package io.qsweep.measurement;

import io.qsweep.threads.Interruption;
import java.util.function.DoubleSupplier;

/** Counts what a run's cost functions spend, whatever the optimizer reports. */
public final class Meter {

  private long calls;
  private long circuits;
  private double shots;

  public long calls() {
    return calls;
  }

  public long circuits() {
    return circuits;
  }

  public double shots() {
    return shots;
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
    circuits += circuitsRun;
    calls++;
    Interruption.check();
  }

  void countShots(double spent) {
    shots += spent;
  }
}
