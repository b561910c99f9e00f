package io.qsweep.benchmarks;

import java.io.IOException;
import java.util.List;

/** Times Poisson's equation beside an implicit step of the heat equation with the same source. */
public final class Stationary {
  private Stationary() {}

  /** The argument is benchmarks/jobs/stationary.yaml. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    System.out.println("ms by classical: Poisson, one Crank-Nicolson step of heat at CFL 0.5");
    for (String place : List.of("rod 20", "ring 20", "box 10", "torus 10")) {
      String[] words = place.split(" ", -1);
      String grid =
          "-%s, method: classical, qubits: %s, scheme: crank-nicolson, final_time: 1/%s"
              .formatted(words[0], words[1], 2 << Integer.parseInt(words[1]));
      SideBySide.compare(
          place + " qubits",
          SideBySide.engine("equation: poisson" + grid, arguments[0]),
          SideBySide.engine("equation: heat" + grid, arguments[0]),
          timing -> 1e3 * timing.seconds());
    }
    System.out.println(
        "ns a cost call at 6 qubits, M = 7: Poisson, the Crank-Nicolson stage of heat");
    for (String place : List.of("rod", "ring", "box")) {
      for (String cost : List.of("paper", "increment", "energy")) {
        for (String method : List.of("method: svf", "shots: 2e4")) {
          String grid =
              "-%s, qubits: 6, scheme: crank-nicolson, cost: %s, %s".formatted(place, cost, method);
          SideBySide.compare(
              String.join(", ", place, cost, method),
              SideBySide.java(CallCase.class, "equation: poisson" + grid, arguments[0]),
              SideBySide.java(CallCase.class, "equation: heat" + grid, arguments[0]),
              SideBySide.Timing::nanosPerCall);
        }
      }
    }
  }
}
