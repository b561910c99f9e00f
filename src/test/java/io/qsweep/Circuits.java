package io.qsweep;

import io.qsweep.ansatz.CircuitFamily;
import io.qsweep.qasm.OwnAnsatz;
import io.qsweep.rotations.RealCircuit;
import io.qsweep.rotations.RealGate.Kind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Users' circuits, as OpenQASM 3. */
public final class Circuits {
  /** With another 1, the last two have no common measure. */
  private static final double[] FACTORS = {1, 1, -1, 2, 0.5, -1.5, 0.7071, Math.PI};

  private Circuits() {}

  /** The parameters are t0, t1 and so on. The register is on line 3 plus their number. */
  public static String of(int qubits, int parameters, String gates) {
    return "OPENQASM 3.0;\ninclude \"stdgates.inc\";\n"
        + IntStream.range(0, parameters)
            .mapToObj(k -> "input float[64] t" + k + ";\n")
            .collect(Collectors.joining())
        + "qubit[%s] q;\n%s\n".formatted(qubits, gates);
  }

  /** Qiskit's real_amplitudes with linear entanglement. */
  public static String linear(int qubits, int layers) {
    StringBuilder gates = new StringBuilder();
    for (int k = 0; k < qubits * (layers + 1); k++) {
      for (int low = 0; k > 0 && k % qubits == 0 && low < qubits - 1; low++) {
        gates.append("cx q[%s], q[%s];\n".formatted(low, low + 1));
      }
      gates.append("ry(t%s) q[%s];\n".formatted(k, k % qubits));
    }
    return of(qubits, qubits * (layers + 1), gates.toString());
  }

  /** On 3 qubits: every gate, and each way to share a parameter. It holds every real function. */
  public static String everyGate() {
    return of(
        3,
        12,
        """
        cry(t0) q[0], q[1]; h q[2]; x q[1]; cry(t1/50 + 1) q[2], q[0];
        ry(t2) q[0]; ry(t3) q[1]; ry(-t3) q[2]; cz q[0], q[1]; z q[2];
        ry(t4) q[0]; cry(2*t4) q[0], q[2]; ry(t5) q[1]; swap q[0], q[2]; ccx q[0], q[1], q[2];
        ry(t6) q[0]; ry(t7) q[1]; ry(0.7071*t7) q[2]; cx q[2], q[1]; cry(t8) q[1], q[0];
        ry(t9) q[0]; ry(t10) q[1]; ry(t11) q[2];
        """);
  }

  /** Any gates, with few parameters. A qubit may be idle. */
  public static String random(int qubits, int gates, Random random) {
    int parameters = 1 + random.nextInt(4);
    List<Integer> order = new ArrayList<>(IntStream.range(0, qubits).boxed().toList());
    List<String> lines = new ArrayList<>();
    while (lines.size() < gates) {
      Kind kind =
          lines.isEmpty() || random.nextInt(3) == 0
              ? List.of(Kind.RY, Kind.CRY).get(random.nextInt(2))
              : List.of(Kind.values()).get(random.nextInt(Kind.values().length));
      Collections.shuffle(order, random);
      String angle =
          "(%s*t%s + %s)"
              .formatted(
                  FACTORS[random.nextInt(FACTORS.length)],
                  random.nextInt(parameters),
                  random.nextInt(3) * 0.4);
      if (kind.qubits <= qubits) {
        lines.add(
            kind.name().toLowerCase(Locale.ROOT)
                + (kind.isRotation() ? angle : "")
                + order.subList(0, kind.qubits).stream()
                    .map(qubit -> "q[" + qubit + "]")
                    .collect(Collectors.joining(", ", " ", ";")));
      }
    }
    Collections.shuffle(lines, random);
    return of(qubits, parameters, String.join("\n", lines));
  }

  public static RealCircuit read(String text) {
    return OwnAnsatz.of("own", text).widths().get(0).circuit();
  }

  public static CircuitFamily family(String text) {
    return CircuitFamily.named("own", read(text));
  }
}
