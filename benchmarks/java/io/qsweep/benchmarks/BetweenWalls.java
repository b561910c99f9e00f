package io.qsweep.benchmarks;

import java.io.IOException;
import java.util.List;

/**
 * Times a cost call between walls beside the periodic one, and on a fine grid beside a coarse one.
 */
public final class BetweenWalls {
  private static final List<String> PROBLEMS =
      List.of(
          "heat crank-nicolson", "burgers heun", "drift crank-nicolson", "burgers crank-nicolson");

  private static final List<String> METHODS = List.of("method: svf", "shots: 2e4", "shots: 1e11");

  private BetweenWalls() {}

  /** The argument is benchmarks/jobs/walls.yaml. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    System.out.println("ns a cost call at 6 qubits, M = 7: walls, periodic");
    for (String problem : PROBLEMS) {
      for (String method : METHODS) {
        SideBySide.compare(
            problem + ", " + method,
            run(problem, "walls", method + ", qubits: 6", arguments[0]),
            run(problem, "ring", method + ", qubits: 6", arguments[0]),
            SideBySide.Timing::nanosPerCall);
      }
    }
    System.out.println(
        "ns a cost call between walls, M = 7, over the same steps: 16 qubits, 6 qubits");
    for (String problem : PROBLEMS) {
      SideBySide.compare(
          problem,
          run(problem, "walls", "qubits: 16", arguments[0]),
          run(problem, "walls", "qubits: 6", arguments[0]),
          SideBySide.Timing::nanosPerCall);
    }
  }

  private static List<String> run(String problem, String boundary, String keys, String equations) {
    String[] words = problem.split(" ", -1);
    return SideBySide.engine(
        "equation: %s-%s, scheme: %s, dt: 1/1024, %s".formatted(words[0], boundary, words[1], keys),
        equations);
  }
}
