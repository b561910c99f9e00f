package io.qsweep.benchmarks;

import java.io.IOException;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Times a stage of McLachlan's principle beside layered.py, and with shots beside exact values. */
public final class MetricAndForce {

  private MetricAndForce() {}

  /** The arguments are a Python with NumPy and SciPy, and layered.py. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    List<String> baseline =
        List.of(
            arguments[0], "-B", arguments[1], "--qubits=6", "--layers=12", "--algorithm=mclachlan");
    String grid =
        "equation: advection, qubits: 6, ansatz: layered, layers: 12, final_time: 1/4, algorithm: mclachlan";
    ToDoubleFunction<SideBySide.Timing> micros = timing -> timing.nanosPerCall() / 1e3;
    System.out.println("us a stage on advection at 6 qubits, 12 layers: layered.py, engine");
    SideBySide.compare("exact values", baseline, SideBySide.engine(grid), micros);
    System.out.println("us a stage of the engine: with shots, with exact values");
    for (String shots : List.of("100", "1e4", "1e6", "1e10")) {
      SideBySide.compare(
          shots + " shots",
          SideBySide.engine(grid + ", shots: " + shots),
          SideBySide.engine(grid),
          micros);
    }
  }
}
