package io.qsweep.benchmarks;

import io.qsweep.circuit.Measurement;
import io.qsweep.circuit.OpenQasm;
import io.qsweep.cost.HadamardCircuit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Times noisy tests beside noisy.py, and whole mitigated runs beside noise-free ones. */
public final class UnderNoise {
  private static final String HELIOS =
      "cnot_error: 7.9e-4, gate_error: 2.5e-5, readout_error: 3.3e-4";
  private static final List<String> NOISES = List.of(HELIOS, HELIOS + ", t1: 1e4, t2: 1e4");

  private UnderNoise() {}

  /** The arguments are a Python with NumPy, noisy.py, and a file to write a circuit to. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    Files.writeString(
        Path.of(arguments[2]),
        OpenQasm.of(
            new HadamardCircuit(NoisyTestCase.first(6), 1).gates(), Measurement.ANCILLA, false));
    System.out.println("us a two-state test at 6 qubits, M = 7: noisy.py, engine");
    for (String noise : NOISES) {
      List<String> baseline =
          new ArrayList<>(List.of(arguments[0], "-B", arguments[1], arguments[2]));
      for (String rate : noise.split(", ", -1)) {
        baseline.add("--" + rate.replace('_', '-').replace(": ", "="));
      }
      for (int fresh = 1; fresh <= 2; fresh++) {
        SideBySide.compare(
            (noise.equals(HELIOS) ? "depolarising" : "with relaxation")
                + (fresh == 1 ? ", a new bra" : ", both states new"),
            baseline,
            test(6, noise, fresh),
            timing -> timing.nanosPerCall() / 1e3);
      }
    }
    System.out.println("us a two-state test at M = 7: 16 qubits, 6 qubits");
    SideBySide.compare(
        "with relaxation, both states new",
        test(16, NOISES.get(1), 2),
        test(6, NOISES.get(1), 2),
        timing -> timing.nanosPerCall() / 1e3);
    System.out.println(
        "ms a newton run at 6 qubits, M = 7, 20,000 shots: mitigation both, no noise");
    for (String equation : List.of("advection", "burgers")) {
      for (String cost : List.of("increment", "paper")) {
        String grid =
            "equation: %s, cost: %s, qubits: 6, optimizer: newton, shots: 2e4"
                .formatted(equation, cost);
        SideBySide.compare(
            equation + ", " + cost,
            SideBySide.engine(grid + ", mitigation: both, " + HELIOS),
            SideBySide.engine(grid),
            timing -> 1e3 * timing.seconds());
      }
    }
  }

  private static List<String> test(int qubits, String noise, int fresh) {
    return SideBySide.java(
        NoisyTestCase.class,
        "equation: advection, qubits: " + qubits + ", " + noise,
        String.valueOf(fresh));
  }
}
