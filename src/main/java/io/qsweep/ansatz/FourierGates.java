package io.qsweep.ansatz;

import io.qsweep.circuit.Circuit;
import io.qsweep.cost.Overlap;
import io.qsweep.cost.Register;
import io.qsweep.cost.RegisterGates;
import io.qsweep.space.Counts;
import io.qsweep.space.Direction;
import java.util.function.DoubleConsumer;

/**
 * The Fourier Series Loader on one register, under the control of the ancilla, qubit 0. Amplitudes
 * are set by the uniformly controlled rotations of M. Möttönen, J. Vartiainen, V. Bergholm and M.
 * Salomaa (2005). No gate is dropped for a zero angle, so counts do not depend on the state.
 */
record FourierGates(Register register) implements RegisterGates {

  @Override
  public int bits() {
    return register.low().sum();
  }

  /** With the extension, the paper's V: it gives the state's amplitudes by mode. */
  @Override
  public Circuit amplitudes(Overlap.State state) {
    ModeAmplitudes amplitudes = new ModeAmplitudes(register.rings(), state.coordinates());
    Circuit circuit = register.newCircuit();
    load(circuit, amplitudes.sizes, amplitudes.phases, 0);
    return circuit;
  }

  /** Negative modes are in two's complement, so the top of their bits extends to the register. */
  @Override
  public Circuit extension() {
    Circuit circuit = register.newCircuit();
    for (Direction direction : register.directions()) {
      int[] qubits = register.qubits(direction);
      int low = register.low().along(direction);
      for (int bit = low; bit < qubits.length; bit++) {
        circuit.cx(qubits[low - 1], qubits[bit]);
      }
    }
    return circuit;
  }

  /** A shift of the grid as phases on the modes. It leaves |0> alone, so needs no control. */
  @Override
  public Circuit shift(Counts shift) {
    Circuit circuit = register.newCircuit();
    for (Direction direction : register.directions()) {
      int[] qubits = register.qubits(direction);
      int points = shift.along(direction);
      for (int bit = 0; bit < qubits.length && points != 0; bit++) {
        circuit.phase(qubits[bit], -2 * Math.PI * points / (1 << (qubits.length - bit)));
      }
    }
    return circuit;
  }

  /** Every ring ends with its bits reversed alike. */
  @Override
  public Circuit toGrid() {
    Circuit circuit = register.newCircuit();
    register.directions().forEach(direction -> circuit.inverseQft(register.qubits(direction)));
    return circuit;
  }

  @Override
  public Circuit unit(RegisterGates extra, int bit) {
    Circuit circuit = register.newCircuit();
    int qubit = extra.register().first() + bit;
    // Where the ancilla is 0 the uncontrolled QFT made |+>, and these two gates undo only that.
    circuit.h(qubit);
    circuit.controlledH(ANCILLA, qubit);
    circuit.toffoli(ANCILLA, register.first() + bit, qubit);
    return circuit;
  }

  @Override
  public Circuit signs() {
    Circuit circuit = register.newCircuit();
    for (int qubit : register.signedQubits(true)) {
      circuit.controlledZ(ANCILLA, qubit);
    }
    return circuit;
  }

  /** Loads the bits above {@code bit} with each pair's size and mean phase, then splits pairs. */
  private void load(Circuit circuit, double[] sizes, double[] phases, int bit) {
    if (bit == bits()) {
      // The phase that is left is global to the register, but relative between the ancilla's arms.
      circuit.phase(ANCILLA, phases[0]);
      return;
    }
    int pairs = sizes.length / 2;
    double[] pairSizes = new double[pairs];
    double[] pairPhases = new double[pairs];
    double[] tilts = new double[pairs];
    double[] twists = new double[pairs];
    for (int pair = 0; pair < pairs; pair++) {
      pairSizes[pair] = Math.hypot(sizes[2 * pair], sizes[2 * pair + 1]);
      pairPhases[pair] = (phases[2 * pair] + phases[2 * pair + 1]) / 2;
      tilts[pair] = 2 * Math.atan2(sizes[2 * pair + 1], sizes[2 * pair]);
      twists[pair] = phases[2 * pair + 1] - phases[2 * pair];
    }
    load(circuit, pairSizes, pairPhases, bit + 1);
    int target = register.first() + bit;
    rotateByControls(circuit, target, tilts, angle -> circuit.ry(target, angle));
    // An uncontrolled u1 is rz but for a phase of the whole circuit.
    rotateByControls(circuit, target, twists, angle -> circuit.phase(target, angle));
  }

  /** Rotates by angles[k] where the ancilla is 1 and the qubits above the target hold k. */
  private static void rotateByControls(
      Circuit circuit, int target, double[] angles, DoubleConsumer rotate) {
    int count = 2 * angles.length;
    double[] parities = new double[count];
    System.arraycopy(angles, 0, parities, angles.length, angles.length);
    walshTransform(parities);
    for (int i = 0; i < count; i++) {
      rotate.accept(parities[i ^ (i >> 1)] / count);
      int flipped = Math.min(Integer.lowestOneBit(i + 1), angles.length);
      circuit.cx(
          flipped == angles.length ? ANCILLA : target + 1 + Integer.numberOfTrailingZeros(flipped),
          target);
    }
  }

  private static void walshTransform(double[] values) {
    for (int half = 1; half < values.length; half *= 2) {
      for (int i = 0; i < values.length; i++) {
        if ((i & half) == 0) {
          double difference = values[i] - values[i + half];
          values[i] += values[i + half];
          values[i + half] = difference;
        }
      }
    }
  }
}
