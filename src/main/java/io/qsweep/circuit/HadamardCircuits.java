package io.qsweep.circuit;

import static io.qsweep.circuit.RegisterGates.ANCILLA;

import io.qsweep.cost.CircuitShape;
import io.qsweep.cost.Overlap;
import io.qsweep.cost.Ring;
import io.qsweep.layers.Layers;
import io.qsweep.space.Counts;
import io.qsweep.space.Direction;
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
    RegisterGates main = loader(shape, 1);
    Circuit circuit = main.register().newCircuit();
    circuit.h(ANCILLA);
    circuit.append(main.load(states.get(1)));
    circuit.append(main.shift(states.get(1).offset()));
    if (shape.needsGrid()) {
      circuit.append(main.toGrid());
      for (int i = 2; i < states.size(); i++) {
        RegisterGates extra = loader(shape, i);
        circuit.append(extra.onGrid(states.get(i)));
        for (int bit = 0; bit < shape.qubits(); bit++) {
          circuit.append(main.unit(extra, bit));
        }
      }
      circuit.append(main.signs());
      circuit.append(main.toGrid().inverse());
    }
    circuit.append(main.shift(states.get(0).offset()).inverse());
    circuit.append(main.load(states.get(0)).inverse());
    circuit.h(ANCILLA);
    return circuit;
  }

  /** That of one of the states after the bra, on its register. */
  static RegisterGates loader(CircuitShape shape, int state) {
    List<Ring> rings = shape.rings();
    Layers layers = shape.layers();
    Counts low =
        Counts.of(
            Direction.of(rings),
            direction ->
                layers == null
                    ? FourierGates.bitsFor(direction.in(rings))
                    : layers.qubits() / rings.size());
    int qubits = shape.qubits();
    Register register =
        new Register(width(qubits, shape.states()), 1 + (state - 1) * qubits, rings, low);
    return layers == null ? new FourierGates(register) : new GridGates(register, layers);
  }
}
