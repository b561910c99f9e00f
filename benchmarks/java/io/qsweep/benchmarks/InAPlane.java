package io.qsweep.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * Times a cost call and a classical implicit step in a plane, on a fine grid beside a coarse one.
 */
public final class InAPlane {
  /** Each is a problem, its scheme and the coarse grid's qubits. */
  private static final List<String> CALLS =
      List.of(
          "heat-torus crank-nicolson 5",
          "burgers-torus heun 5",
          "burgers-box heun 5",
          "drift-channel crank-nicolson 5",
          "burgers-torus crank-nicolson 5",
          "burgers-box crank-nicolson 5",
          "burgers-box crank-nicolson 7");

  private static final List<String> STEPS =
      List.of("heat-torus 1", "heat-torus 16", "heat-box 1", "heat-box 16", "burgers-box 4");

  private InAPlane() {}

  /** The argument is benchmarks/jobs/planes.yaml. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    System.out.println("ns a cost call at M = 7: 10 qubits a direction, and the coarse grid");
    for (String problem : CALLS) {
      for (String method : List.of("method: svf", "shots: 2e4")) {
        String[] words = problem.split(" ", -1);
        String grid =
            "equation: %s, scheme: %s, %s, qubits: ".formatted(words[0], words[1], method);
        SideBySide.compare(
            problem + ", " + method,
            SideBySide.java(CallCase.class, grid + 10, arguments[0]),
            SideBySide.java(CallCase.class, grid + words[2], arguments[0]),
            SideBySide.Timing::nanosPerCall);
      }
    }
    System.out.println(
        "ms a classical Crank-Nicolson step at CFL 0.5, in a 1 GB heap: 512 points a direction, 256");
    for (String problem : STEPS) {
      String[] words = problem.split(" ", -1);
      int steps = Integer.parseInt(words[1]);
      SideBySide.compare(
          words[0] + ", over " + steps,
          classical(words[0], 9, steps, arguments[0]),
          classical(words[0], 8, steps, arguments[0]),
          timing -> 1e3 * timing.seconds() / steps);
    }
  }

  private static List<String> classical(String equation, int qubits, int steps, String equations) {
    String grid =
        "equation: %s, method: classical, scheme: crank-nicolson, qubits: %d, final_time: %d/%d"
            .formatted(equation, qubits, steps, 2 << qubits);
    List<String> command = new ArrayList<>(SideBySide.engine(grid, equations));
    command.add(1, "-Xmx1g");
    return command;
  }
}
