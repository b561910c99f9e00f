package io.qsweep.measurement;

/** Counts what a run's cost functions spend, whatever the optimizer reports. */
public final class Meter {

  private final Runnable watchdog;
  private long calls;
  private long circuits;
  private double shots;

  /** {@code watchdog} is run at every call, and throws to stop the run. */
  public Meter(Runnable watchdog) {
    this.watchdog = watchdog;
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

  void countCall(int circuitsRun) {
    circuits += circuitsRun;
    calls++;
    watchdog.run();
  }

  void countShots(double spent) {
    shots += spent;
  }

  void checkNow() {
    watchdog.run();
  }
}
