package io.qsweep.layers;

import io.qsweep.rotations.Angle;
import io.qsweep.rotations.RealCircuit;
import io.qsweep.rotations.RealGate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The CNOTs of one layer. All but the chain are those of Qiskit's {@code real_amplitudes}. */
public enum Entanglement {
  /** From each bit to the one below, starting at the highest. */
  CHAIN,
  /** From each bit to the one above, starting at the lowest. */
  LINEAR,
  /** Those of {@link #LINEAR}, in reverse order. */
  REVERSE_LINEAR,
  /** From the highest bit to the lowest, unless they are neighbours, and then {@link #LINEAR}. */
  CIRCULAR,
  /** From each even bit to the one above, and then from each odd bit. */
  PAIRWISE,
  /** From each bit to every one above. */
  FULL;

  /** The layered ansatz with these CNOTs. */
  public RealCircuit circuit(Layers layers) {
    int qubits = layers.qubits();
    List<RealGate> cnots = cnots(qubits).toList();
    List<RealGate> gates = new ArrayList<>();
    for (int layer = 0; layer <= layers.depth(); layer++) {
      gates.addAll(layer == 0 ? List.of() : cnots);
      for (int bit = 0; bit < qubits; bit++) {
        gates.add(RealGate.ry(bit, Angle.of(layer * qubits + bit)));
      }
    }
    return new RealCircuit(qubits, layers.angles(), gates);
  }

  private Stream<RealGate> cnots(int qubits) {
    int top = qubits - 1;
    IntStream links = IntStream.range(0, top);
    return switch (this) {
      case CHAIN -> links.mapToObj(k -> RealGate.cx(top - k, top - k - 1));
      case LINEAR -> links.mapToObj(Entanglement::upFrom);
      case REVERSE_LINEAR -> links.mapToObj(k -> upFrom(top - 1 - k));
      case CIRCULAR ->
          Stream.concat(
              qubits > 2 ? Stream.of(RealGate.cx(top, 0)) : Stream.of(), LINEAR.cnots(qubits));
      case PAIRWISE -> links.mapToObj(k -> upFrom(2 * k < top ? 2 * k : 2 * (k - qubits / 2) + 1));
      case FULL ->
          links
              .boxed()
              .flatMap(
                  low -> IntStream.rangeClosed(low + 1, top).mapToObj(k -> RealGate.cx(low, k)));
    };
  }

  private static RealGate upFrom(int bit) {
    return RealGate.cx(bit, bit + 1);
  }
}
