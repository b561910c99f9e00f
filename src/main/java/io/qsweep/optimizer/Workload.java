package io.qsweep.optimizer;

/**
 * A rough guess at one minimisation. It only orders, batches and forecasts runs, and changes no
 * result.
 *
 * @param calls evaluations of the cost
 * @param nanosACall the optimizer's own work between two of them, in nanoseconds
 */
public record Workload(double calls, double nanosACall) {
  /** The own work of a method that only adds up a few vectors. */
  static final double LIGHT_NANOS = 30;

  /** How often {@link Passes} repeats a search on exact values. */
  private static final double USUAL_PASSES = 2.5;

  /** That of an optimizer which states none. */
  public static Workload usual(int dimension, boolean sampled) {
    return inPasses(80.0 * dimension, LIGHT_NANOS, sampled);
  }

  static Workload inPasses(double callsAPass, double nanosACall, boolean sampled) {
    return new Workload(sampled ? callsAPass : USUAL_PASSES * callsAPass, nanosACall);
  }
}
