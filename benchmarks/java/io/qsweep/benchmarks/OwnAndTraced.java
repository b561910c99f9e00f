package io.qsweep.benchmarks;

import io.qsweep.benchmarks.SideBySide.Timing;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Times a circuit from a file beside the same built-in one, and runs with and without a trace. */
public final class OwnAndTraced {
  private static final int QUBITS = 6;
  private static final int LAYERS = 12;

  private OwnAndTraced() {}

  /** The argument is a folder to write in. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    Path circuit = Files.writeString(Path.of(arguments[0], "linear.qasm"), linear());
    Path block =
        Files.writeString(Path.of(arguments[0], "own.yaml"), "ansatzes: {own: " + circuit + "}\n");
    String grid = "equation: advection, qubits: " + QUBITS + ", final_time: 1/32, optimizer: ";
    String layered = ", ansatz: layered, entanglement: linear, layers: " + LAYERS;
    System.out.println("ns a cost call on advection at 6 qubits, 12 layers: from a file, built in");
    for (String run : List.of("{name: spsa, passes: 2}", "lbfgs", "lbfgs, shots: 1e8")) {
      SideBySide.compare(
          run,
          SideBySide.engine(grid + run + ", ansatz: own", block.toString()),
          SideBySide.engine(grid + run + layered),
          Timing::nanosPerCall);
    }
    System.out.println("ms a run at 6 qubits: with a trace, without");
    for (String run :
        List.of(
            "advection",
            "advection, optimizer: newton",
            "burgers, optimizer: newton, shots: 2e4",
            "advection, optimizer: lbfgs, ansatz: layered, final_time: 1/32")) {
      String plain = "qubits: 6, equation: " + run;
      SideBySide.compare(
          run,
          SideBySide.engine(plain + ", trace: true"),
          SideBySide.engine(plain),
          timing -> 1e3 * timing.seconds());
    }
  }

  /** Each rotation comes as early as it can, as in a circuit that Qiskit has decomposed. */
  private static String linear() {
    StringBuilder text = new StringBuilder("OPENQASM 3.0;\ninclude \"stdgates.inc\";\n");
    for (int k = 0; k < QUBITS * (LAYERS + 1); k++) {
      text.append("input float[64] t%s;\n".formatted(k));
    }
    text.append("qubit[%s] q;\n".formatted(QUBITS));
    for (int k = 0; k < QUBITS * (LAYERS + 1); k++) {
      int qubit = k % QUBITS;
      if (k >= QUBITS && qubit < QUBITS - 1) {
        text.append("cx q[%s], q[%s];\n".formatted(qubit, qubit + 1));
      }
      text.append("ry(t%s) q[%s];\n".formatted(k, qubit));
    }
    return text.toString();
  }
}
