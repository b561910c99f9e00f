package io.qsweep.benchmarks;

import java.io.IOException;
import java.util.List;

/** Times a cost call of the layered ansatz beside layered.py, and a gradient beside a call. */
public final class OnLayers {
  private OnLayers() {}

  /**
   * The arguments are a Python with NumPy and SciPy, layered.py, and benchmarks/jobs/constant.yaml.
   */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    List<String> baseline =
        List.of(
            arguments[0], "-B", arguments[1], "--qubits=6", "--layers=12", "--final-time=0.03125");
    String grid =
        "equation: advection, qubits: 6, ansatz: layered, layers: 12, final_time: 1/32, optimizer: ";
    System.out.println("us a cost call on advection at 6 qubits, 12 layers: layered.py, engine");
    for (String run :
        List.of(
            "{name: spsa, passes: 2}",
            "{name: spsa, passes: 2}, shots: 1e8",
            "lbfgs",
            "lbfgs, shots: 1e8")) {
      SideBySide.compare(
          run, baseline, SideBySide.engine(grid + run), timing -> timing.nanosPerCall() / 1e3);
    }
    System.out.println(
        "us at 10 qubits, 12 layers: a whole gradient, a call that changes every angle");
    for (String scheme : List.of("heun", "crank-nicolson")) {
      for (String shots : List.of("", ", shots: 2e4", ", shots: 1e8")) {
        String wide =
            "equation: constant, qubits: 10, ansatz: layered, layers: 12, scheme: "
                + scheme
                + shots;
        SideBySide.compare(
            scheme + shots,
            SideBySide.java(CallCase.class, wide, arguments[2], "GRADIENT"),
            SideBySide.java(CallCase.class, wide, arguments[2], "NEW_POINT"),
            timing -> timing.nanosPerCall() / 1e3);
      }
    }
  }
}
