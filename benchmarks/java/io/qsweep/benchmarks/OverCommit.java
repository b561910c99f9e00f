package io.qsweep.benchmarks;

import java.io.IOException;
import java.util.List;

/**
 * Times runs of each kind in this engine and in an earlier one, to show what a change costs those
 * that do not use it.
 */
public final class OverCommit {
  private static final List<String> RUNS =
      List.of(
          "equation: advection, qubits: 6",
          "equation: burgers, qubits: 6, optimizer: newton, cost: increment, shots: 2e4",
          "equation: burgers, qubits: 6, optimizer: newton, scheme: crank-nicolson",
          "equation: burgers, qubits: 8, method: classical, scheme: crank-nicolson",
          "equation: advection, qubits: 4, ansatz: layered, layers: 4, optimizer: lbfgs, final_time: 1/8",
          "equation: advection, qubits: 8, ansatz: layered, layers: 16, method: ideal, final_time: 1/128",
          "equation: driven, qubits: 6, method: ideal, scheme: imex",
          "equation: driven, qubits: 6, optimizer: newton, scheme: crank-nicolson, shots: 1e8",
          "equation: pendulum, qubits: 8, method: classical, scheme: crank-nicolson",
          "equation: pendulum, qubits: 8, method: ideal, scheme: imex",
          "equation: box, qubits: 6, method: classical, scheme: crank-nicolson, final_time: 1/8");

  private OverCommit() {}

  /**
   * The arguments are a class path with the earlier jar and {@link Case} compiled for it, and
   * benchmarks/jobs/kinds.yaml.
   */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    System.out.println("ms a run: this engine, the earlier one");
    for (String run : RUNS) {
      SideBySide.compare(
          run.replaceAll("\\w+: ", ""),
          SideBySide.engine(run, arguments[1]),
          SideBySide.java(arguments[0], Case.class, run, arguments[1]),
          timing -> 1e3 * timing.seconds());
    }
  }
}
