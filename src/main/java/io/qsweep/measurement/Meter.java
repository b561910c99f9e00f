package io.qsweep.measurement;

import io.qsweep.threads.Interruption;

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

  void countCall(int circuitsRun) {
    circuits += circuitsRun;
    calls++;
    Interruption.check();
  }

  void countShots(double spent) {
    shots += spent;
  }
}
