package io.qsweep.benchmarks;

import io.qsweep.qasm.OwnAnsatz;
import io.qsweep.solver.RunResult;
import io.qsweep.solver.RunSpec;
import io.qsweep.solver.Solver;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Times a circuit from a file beside the same built-in one, and runs with and without a trace. */
public final class OwnAndTraced {
  private static final int QUBITS = 6;
  private static final int LAYERS = 12;
  private static final long NANOS_A_CASE = 10_000_000_000L;

  private OwnAndTraced() {}

  public static void main(String[] arguments) {
    OwnAnsatz own = OwnAnsatz.of("own", linear());
    String grid =
        "equation: advection, qubits: "
            + QUBITS
            + ", final_time: 1/128, ansatz: layered, entanglement: linear, layers: "
            + LAYERS
            + ", optimizer: ";
    System.out.println("ns a cost call on advection at 6 qubits, 12 layers: from a file, built in");
    for (String run : List.of("{name: spsa, passes: 2}", "lbfgs", "lbfgs, shots: 1e8")) {
      RunSpec builtIn = Case.spec(grid + run, "");
      compare(
          run,
          builtIn.toBuilder().ansatz(own).build(),
          builtIn,
          result ->
              1e9
                  * result.seconds()
                  / (double) Objects.requireNonNull(result.effort()).costCalls());
    }
    System.out.println("ms a run at 6 qubits: with a trace, without");
    for (String run :
        List.of(
            "advection",
            "advection, optimizer: newton",
            "burgers, optimizer: newton, shots: 2e4",
            "advection, optimizer: lbfgs, ansatz: layered, final_time: 1/32")) {
      RunSpec plain = Case.spec("qubits: 6, equation: " + run, "");
      compare(run, plain.toBuilder().trace(true).build(), plain, result -> 1e3 * result.seconds());
    }
  }

  /** By turns in one JVM, since a machine's speed drifts by more than these differ. */
  private static void compare(
      String name, RunSpec first, RunSpec second, ToDoubleFunction<RunResult> time) {
    List<double[]> pairs = new ArrayList<>();
    for (long started = System.nanoTime(); System.nanoTime() - started < NANOS_A_CASE; ) {
      pairs.add(
          Stream.of(first, second)
              .mapToDouble(spec -> time.applyAsDouble(Solver.solve(spec, null, false)))
              .toArray());
    }
    List<double[]> warm = pairs.subList(pairs.size() / 2, pairs.size());
    warm.sort(Comparator.comparingDouble(pair -> pair[0] / pair[1]));
    double[] median = warm.get(warm.size() / 2);
    System.out.printf(
        Locale.ROOT,
        "  %-64s %9.2f %9.2f   ratio %.2f%n",
        name,
        median[0],
        median[1],
        median[0] / median[1]);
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
