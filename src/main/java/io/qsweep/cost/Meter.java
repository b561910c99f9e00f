package io.qsweep.cost;

/** Counts what a run's cost functions spend, whatever the optimizer reports. */
public final class Meter {
  private static final int CALLS_BETWEEN_CHECKS = 256;

  private final Runnable watchdog;
  private long calls;
  private long circuits;
  private double shots;

  /** {@code watchdog} is run now and then, and throws to stop the run. */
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
    if ((++calls & (CALLS_BETWEEN_CHECKS - 1)) == 0) {
      watchdog.run();
    }
  }

  void countShots(double spent) {
    shots += spent;
  }

  void checkNow() {
    watchdog.run();
  }
}
