package io.qsweep.cost;

import io.qsweep.circuit.Circuit;
import io.qsweep.circuit.Measurement;
import java.util.List;

/**
 * The gates of one shape of test, between the ancilla's two Hadamard gates. First comes state 1
 * {@link #inPlace}, then each further state in place and its {@link #unit}, and then the {@link
 * #closing}.
 */
public interface TestGates {
  CircuitShape shape();

  /** The circuit's qubits, with the ancilla. */
  int width();

  /** What the test measures, over its overlap. */
  default double gain() {
    return 1;
  }

  default Measurement measurement() {
    return Measurement.ANCILLA;
  }

  /** What each entry of the signal counts for. */
  default double[] weights(Overlap test) {
    return new double[] {1};
  }

  default long cnots() {
    return new HadamardCircuit(shape().example(), 1).gates().cnots();
  }

  /** Takes a state's register from |0> to what the units need of it. */
  Circuit inPlace(Overlap test, int state);

  /**
   * Multiplies the first register by that of a state past the second: a part for each of its bits.
   */
  List<Circuit> unit(int state);

  Circuit closing(Overlap test);
}
