package io.qsweep.ansatz;

import static io.qsweep.cost.RegisterGates.ANCILLA;

import io.qsweep.circuit.Circuit;
import io.qsweep.cost.CircuitShape;
import io.qsweep.cost.Overlap;
import io.qsweep.cost.PaperGates;
import io.qsweep.cost.TestGates;
import io.qsweep.space.Direction;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Compact tests of a circuit's states. They are real, so any of them can be the bra, and the first
 * that is shifted is. Its shift then comes last, where it needs no second QFT.
 */
record CompactCircuits(CircuitShape shape, CircuitPreparation preparation) implements TestGates {
  private static final double EIGHTH_TURN = Math.PI / 4;

  @Override
  public int width() {
    return new PaperGates(shape).width();
  }

  /** An extra register also gets the first two gates of each bit of its {@link #unit}. */
  @Override
  public Circuit inPlace(Overlap test, int state) {
    GridGates register = register(state);
    Overlap.State own = state(test, state);
    SharedGates loader = new SharedGates(register, state == 1 ? state(test, 0) : null, own);
    if (state > 1 && own.offset().isZero()) {
      IntStream.range(0, shape.qubits()).forEach(bit -> loader.turnBoth(bit, EIGHTH_TURN));
      return loader.gates((1 << shape.qubits()) - 1);
    }
    Circuit circuit = loader.gates(0);
    circuit.append(register.shift(own.offset()));
    for (int bit = 0; state > 1 && bit < shape.qubits(); bit++) {
      circuit.ry(register.register().first() + bit, EIGHTH_TURN);
      circuit.cx(ANCILLA, register.register().first() + bit);
    }
    return circuit;
  }

  /**
   * The middle of N. Margolus's Toffoli gate, whose one wrong sign is on a state that this never
   * has. Its last rotation is left out, since nothing reads that qubit again.
   */
  @Override
  public List<Circuit> unit(int state) {
    List<Circuit> byBit = new ArrayList<>();
    for (int bit = 0; bit < shape.qubits(); bit++) {
      int extra = register(state).register().first() + bit;
      Circuit circuit = new Circuit(width());
      circuit.ry(extra, EIGHTH_TURN);
      circuit.cx(register(1).register().first() + bit, extra);
      circuit.ry(extra, -EIGHTH_TURN);
      circuit.cx(ANCILLA, extra);
      byBit.add(circuit);
    }
    return byBit;
  }

  @Override
  public Circuit closing(Overlap test) {
    GridGates main = register(1);
    Circuit circuit = new Circuit(width());
    main.register().signedQubits(false).forEach(qubit -> circuit.controlledZ(ANCILLA, qubit));
    for (Direction along : Direction.of(shape.rings())) {
      int points = state(test, 0).offset().along(along);
      if (points != 0) {
        circuit.append(main.shiftInModes(along, -points));
      }
    }
    return circuit;
  }

  /** The bra and the first shifted state change places. */
  private Overlap.State state(Overlap test, int place) {
    int bra =
        IntStream.range(0, shape.states())
            .filter(state -> !shape.shifted().get(state).isZero())
            .findFirst()
            .orElse(0);
    return test.states().get(place == 0 ? bra : place == bra ? 0 : place);
  }

  private GridGates register(int state) {
    return preparation.gates(width(), shape.firstQubit(state), shape.rings());
  }
}
