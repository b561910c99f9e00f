package io.qsweep.benchmarks;

import io.qsweep.circuit.Circuit;
import io.qsweep.circuit.Noise;
import io.qsweep.cost.HadamardCircuit;
import io.qsweep.cost.HadamardTest;
import io.qsweep.device.CircuitExport;
import io.qsweep.device.FastSimulator;
import io.qsweep.mitigation.Mitigation;
import io.qsweep.run.FirstCost;
import io.qsweep.solver.Setup;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * Times cost calls and the gate simulator beside Qiskit Aer, on the circuits that qsweep exports.
 */
public final class BesideAer {
  private static final String LAYERED = "equation: constant, ansatz: layered, ";

  /** Advection's own scheme. */
  private static final String IMPLICIT = LAYERED + "scheme: crank-nicolson, ";

  private static final List<String> CALLS =
      List.of(
          "equation: advection, qubits: 6",
          IMPLICIT + "qubits: 6, layers: 12",
          IMPLICIT + "qubits: 12, layers: 12",
          IMPLICIT + "qubits: 12, layers: 12, shots: 2e4",
          LAYERED + "scheme: heun, qubits: 12, layers: 12",
          IMPLICIT + "qubits: 16, layers: 6",
          "equation: advection, qubits: 6, cnot_error: 7.9e-4, gate_error: 2.5e-5");

  private static final String WIDEST = "equation: burgers, qubits: 7, scheme: crank-nicolson";

  private static final List<String> GATES =
      List.of(
          "equation: burgers, qubits: 6",
          LAYERED + "qubits: 12, layers: 12",
          "equation: burgers, qubits: 9",
          "equation: burgers, ansatz: layered, qubits: 9, layers: 2",
          WIDEST);

  private BesideAer() {}

  /**
   * The arguments are a Python with Qiskit Aer, aer.py, a folder for circuits, and
   * benchmarks/jobs/constant.yaml.
   */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    List<String> aer = List.of(arguments[0], "-B", arguments[1], arguments[2]);
    Path folder = Path.of(arguments[2]);
    String equations = Files.readString(Path.of(arguments[3]));
    ToDoubleFunction<SideBySide.Timing> micros = timing -> timing.nanosPerCall() / 1e3;
    System.out.println("ns a cost call that changes every coordinate, on one thread: Aer, engine");
    for (String grid : CALLS) {
      FirstCost.export(Setup.of(Case.spec(grid, equations))).write(folder);
      SideBySide.compare(
          named(grid),
          aer,
          SideBySide.java(CallCase.class, grid, arguments[3], "NEW_POINT"),
          SideBySide.Timing::nanosPerCall);
    }
    System.out.println("us a circuit, on one thread: Aer, gates");
    for (String grid : GATES) {
      HadamardTest test = GatesCase.widest(Setup.of(Case.spec(grid, equations)));
      new CircuitExport(List.of(test), Noise.NONE, new FastSimulator(Noise.NONE), Mitigation.NONE)
          .write(folder);
      Circuit circuit = new HadamardCircuit(test.overlap(), 1).gates();
      SideBySide.compare(
          circuit.qubits() + " qubits, " + circuit.gates().size() + " gates: " + named(grid),
          aer,
          SideBySide.java(GatesCase.class, grid, arguments[3], "1"),
          micros);
    }
    System.out.println("us the last circuit by gates: one thread, two");
    SideBySide.compare(
        named(WIDEST),
        SideBySide.java(GatesCase.class, WIDEST, arguments[3], "1"),
        SideBySide.java(GatesCase.class, WIDEST, arguments[3], "2"),
        micros);
  }

  private static String named(String grid) {
    return grid.replaceAll("(equation|ansatz|scheme): ", "");
  }
}
