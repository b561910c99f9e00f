package io.qsweep.device;

import io.qsweep.circuit.Circuit;
import io.qsweep.cost.RegisterGates;
import io.qsweep.space.Counts;
import io.qsweep.space.Direction;
import java.util.List;
import java.util.function.Consumer;

/**
 * What two Fourier states have between their amplitudes: the extension of signs, their shifts, and
 * that extension undone.
 */
record Shifting(RegisterGates gates, Counts ketShift, Counts braShift, Repetition repetition) {
  /** Something that befalls a block, and how many CNOTs it lasts. */
  private record Passage(Consumer<Coherence> action, long cnots) {}

  /** Its action on the amplitudes' block alone. The rings' extensions lie one within another. */
  Consumer<Coherence> onAmplitudes() {
    Circuit phases = gates.shift(ketShift);
    phases.append(gates.shift(braShift).inverse());
    List<Direction> directions = gates.register().directions();
    Passage within = new Passage(block -> {}, 0);
    for (int i = directions.size() - 1; i >= 0; i--) {
      within = around(within, directions.get(i), phases);
    }
    return within.action;
  }

  /**
   * Each qubit that extends the sign is in use only within the one before it, so from the last to
   * the first they reduce to a map on the ring's top amplitude bit.
   */
  private Passage around(Passage within, Direction direction, Circuit phases) {
    int[] qubits = gates.register().qubits(direction);
    int low = gates.register().low().along(direction);
    int top = qubits[low - 1];
    Consumer<Coherence> onTop = block -> block.run(phases.targeting(qubit -> qubit == top));
    long cnots = within.cnots;
    for (int bit = qubits.length - 1; bit >= low; bit--) {
      int extended = qubits[bit];
      Circuit copy = repetition.gates(gates.extension().targeting(qubit -> qubit == extended));
      PauliMap map = new PauliMap();
      for (int pauli = 0; pauli < 4; pauli++) {
        Coherence pair = Coherence.pauli(repetition.noise(), pauli, top);
        pair.run(copy);
        pair.run(phases.targeting(qubit -> qubit == extended));
        onTop.accept(pair);
        pair.idle(cnots);
        pair.run(copy);
        double[] image = pair.keeping(1).values();
        map.setColumn(pauli, row -> image[2 * row]);
      }
      cnots += 2 * copy.cnots();
      long duration = cnots;
      onTop = block -> block.replace(top, map, duration);
    }
    long eachWay = (cnots - within.cnots) / 2;
    Circuit belowTop = phases.targeting(qubit -> qubit >= qubits[0] && qubit < top);
    return new Passage(
        onTop.andThen(
            block -> {
              block.idle(eachWay);
              within.action.accept(block);
              block.idle(eachWay);
              block.run(belowTop);
            }),
        cnots);
  }
}
