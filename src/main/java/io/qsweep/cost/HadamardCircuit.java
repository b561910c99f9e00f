package io.qsweep.cost;

import static io.qsweep.cost.RegisterGates.ANCILLA;

import io.qsweep.circuit.Circuit;
import io.qsweep.linalg.Vectors;

/**
 * The gates of a Hadamard test. The {@link #signal} of its outcomes, summed with their {@link
 * TestGates#weights}, is the overlap times its gain.
 *
 * @param folds how often each gate G runs: 1, or 3 for G G† G
 */
public record HadamardCircuit(Overlap overlap, CircuitShape shape, int folds)
    implements Experiment {
  public HadamardCircuit(Overlap overlap, int folds) {
    this(overlap, overlap.shape(), folds);
  }

  @Override
  public long cnots() {
    return folds * shape.cnots();
  }

  @Override
  public Circuit gates() {
    TestGates parts = shape.gates();
    Circuit circuit = new Circuit(parts.width());
    circuit.h(ANCILLA);
    circuit.append(parts.inPlace(overlap, 1));
    for (int state = 2; state < shape.states(); state++) {
      circuit.append(parts.inPlace(overlap, state));
      parts.unit(state).forEach(circuit::append);
    }
    circuit.append(parts.closing(overlap));
    circuit.h(ANCILLA);
    return circuit.folded(folds);
  }

  /**
   * P(0, k) - P(1, k), for each value k that is read beside the ancilla. Where the ancilla is read
   * alone, that is one number.
   */
  public static double[] signal(double[] chances) {
    return Vectors.of(chances.length / 2, k -> chances[2 * k] - chances[2 * k + 1]);
  }
}
