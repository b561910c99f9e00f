package io.qsweep.circuit;

import static io.qsweep.circuit.Loader.ANCILLA;

import io.qsweep.cost.CircuitShape;
import io.qsweep.cost.Overlap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Builds Hadamard tests: P0 - P1 of qubit 0 at the end is the overlap. */
public final class HadamardCircuits {
  private static final Map<CircuitShape, Long> CNOTS_BY_SHAPE = new ConcurrentHashMap<>();

  private HadamardCircuits() {}

  /** The ancilla, and a register for each state but the bra, which shares the first. */
  public static int width(int qubits, int states) {
    return 1 + (states - 1) * qubits;
  }

  /** The CNOTs in a test of this shape. */
  public static long cnots(CircuitShape shape) {
    return CNOTS_BY_SHAPE.computeIfAbsent(shape, unused -> of(shape.example()).cnots());
  }

  public static Circuit of(Overlap overlap) {
    List<Overlap.State> states = overlap.states();
    CircuitShape shape = overlap.shape();
    Loader main = register(shape, 1);
    Circuit circuit = new Circuit(main.width());
    circuit.h(ANCILLA);
    circuit.append(main.load(states.get(1)));
    circuit.append(main.shift(states.get(1).shift()));
    if (shape.needsGrid()) {
      circuit.append(main.toGrid());
      for (int i = 2; i < states.size(); i++) {
        Loader extra = register(shape, i);
        circuit.append(extra.onGrid(states.get(i)));
        for (int bit = 0; bit < shape.qubits(); bit++) {
          circuit.append(main.unit(extra, bit));
        }
      }
      circuit.append(main.signs(overlap.signs()));
      circuit.append(main.toGrid().inverse());
    }
    circuit.append(main.shift(states.get(0).shift()).inverse());
    circuit.append(main.load(states.get(0)).inverse());
    circuit.h(ANCILLA);
    return circuit;
  }

  /** Where one of the states after the bra is loaded. */
  static Loader register(CircuitShape shape, int state) {
    int qubits = shape.qubits();
    int width = width(qubits, shape.states());
    int first = 1 + (state - 1) * qubits;
    return shape.layers() == null
        ? new FourierLoader(width, first, qubits, FourierLoader.bitsFor(shape.modes()))
        : new LayeredLoader(width, first, qubits, shape.layers());
  }
}
