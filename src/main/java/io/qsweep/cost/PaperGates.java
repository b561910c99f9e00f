package io.qsweep.cost;

import io.qsweep.circuit.Circuit;
import java.util.List;
import java.util.stream.IntStream;

/** The paper's test: where the ancilla is 1 it loads the kets, joins them, and unloads the bra. */
public record PaperGates(CircuitShape shape) implements TestGates {
  /** The ancilla, and a register for each state but the bra, which shares the first. */
  @Override
  public int width() {
    return 1 + (shape.states() - 1) * shape.qubits();
  }

  /** The only gates whose angles depend on a state. The bra is state 0. */
  public Circuit amplitudes(Overlap test, int state) {
    return shape.register(state).amplitudes(test.states().get(state));
  }

  /** The state is shifted, and on the grid where the test needs that. */
  @Override
  public Circuit inPlace(Overlap test, int state) {
    Circuit circuit = amplitudes(test, state);
    circuit.append(placing(test, state));
    return circuit;
  }

  @Override
  public List<Circuit> unit(int state) {
    RegisterGates main = shape.register(1);
    RegisterGates extra = shape.register(state);
    return IntStream.range(0, shape.qubits()).mapToObj(bit -> main.unit(extra, bit)).toList();
  }

  @Override
  public Circuit closing(Overlap test) {
    Circuit circuit = towardsBra(test);
    circuit.append(amplitudes(test, 0).inverse());
    return circuit;
  }

  /** Takes the product of the kets to where the bra's amplitudes are. */
  public Circuit towardsBra(Overlap test) {
    Circuit circuit = shape.register(0).signs();
    circuit.append(placing(test, 0).inverse());
    return circuit;
  }

  private Circuit placing(Overlap test, int state) {
    RegisterGates register = shape.register(state);
    Circuit circuit = register.extension();
    circuit.append(register.shift(test.states().get(state).offset()));
    if (shape.needsGrid()) {
      circuit.append(register.toGrid());
    }
    return circuit;
  }
}
