package io.qsweep.benchmarks;

import io.qsweep.benchmarks.SideBySide.Timing;
import java.io.IOException;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Times the slower kinds of run in the released engine and in this one. */
public final class OverRelease {
  private OverRelease() {}

  /** The argument is a class path with the released jar, and {@link Case} compiled for it. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    String release = arguments[0];
    System.out.println("ns a cost call at 6 qubits, M = 7: released, engine");
    for (String shots : List.of("", ", shots: 2e4", ", shots: 1e11")) {
      String run = "advection, optimizer: cma-es" + shots;
      compare(release, run, ", qubits: 6", Timing::nanosPerCall);
    }
    System.out.println("The same with Crank-Nicolson and Nelder-Mead");
    for (String equation : List.of("wave", "burgers")) {
      for (String shots : List.of("", ", shots: 1e8", ", shots: 1e12")) {
        compare(
            release, equation + shots, ", qubits: 6, scheme: crank-nicolson", Timing::nanosPerCall);
      }
    }
    System.out.println("ms for a step of ideal Crank-Nicolson at 10 qubits: released, engine");
    compare(
        release,
        "burgers, modes: 511",
        ", method: ideal, qubits: 10, scheme: crank-nicolson, final_time: 1/2048",
        timing -> 1e3 * timing.seconds());
  }

  private static void compare(
      String release, String run, String settings, ToDoubleFunction<Timing> cost)
      throws IOException, InterruptedException {
    String grid = "equation: " + run + settings;
    SideBySide.compare(
        run, SideBySide.java(release, Case.class, grid), SideBySide.engine(grid), cost);
  }
}
