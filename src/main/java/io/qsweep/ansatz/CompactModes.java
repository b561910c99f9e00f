package io.qsweep.ansatz;

import static io.qsweep.cost.RegisterGates.ANCILLA;

import io.qsweep.basis.ModeLayout;
import io.qsweep.circuit.ArmLoader;
import io.qsweep.circuit.Circuit;
import io.qsweep.cost.CircuitShape;
import io.qsweep.cost.ModeRegisters;
import io.qsweep.cost.Overlap;
import io.qsweep.cost.Ring;
import io.qsweep.linalg.Vectors;
import io.qsweep.space.Counts;
import io.qsweep.space.Direction;
import java.util.ArrayList;
import java.util.List;

/**
 * Compact tests of Fourier states. Shifts act on coordinates before anything is loaded. Two states
 * are loaded as their coordinates, which are real.
 *
 * <p>In a product, mode numbers add. The adder is that of T. Draper (2000), whose QFTs are done on
 * the amplitudes beforehand: the first register is loaded with real values on a {@link SmallGrid}.
 * Each further register holds a state's modes where the ancilla is 1, multiplies the first by their
 * waves, and is summed over by Hadamard gates.
 */
record CompactModes(CircuitShape shape) implements ModeRegisters {
  @Override
  public int bits() {
    if (shape.needsGrid()) {
      return shape.rings().stream().mapToInt(ring -> SmallGrid.bits(ring, shape.states())).sum();
    }
    int coordinates =
        shape.rings().stream()
            .mapToInt(ring -> 2 * ring.modes() + 1)
            .reduce(1, Math::multiplyExact);
    return Integer.SIZE - Integer.numberOfLeadingZeros(coordinates);
  }

  @Override
  public int factorBits() {
    return shape.states() > 2 ? ModeAmplitudes.bits(shape.rings()).sum() : 0;
  }

  @Override
  public int width() {
    return firstOf(shape.states());
  }

  /** A factor's values have their length on as many points as its register has states, not on N. */
  @Override
  public double gain() {
    return StrictMath.pow(2, (shape.qubits() - factorBits()) * (shape.states() - 2) / 2.0);
  }

  /** The loaders can have millions of gates, so they are not built. */
  @Override
  public long cnots() {
    long unit = shape.states() > 2 ? unit(2).stream().mapToLong(Circuit::cnots).sum() : 0;
    return ArmLoader.cnots(bits()) + (shape.states() - 2) * (ArmLoader.cnots(factorBits()) + unit);
  }

  @Override
  public Circuit inPlace(Overlap test, int state) {
    if (state == 1) {
      return ArmLoader.of(width(), 1, arms(amplitudes(test, 0), amplitudes(test, 1), bits()), null);
    }
    ModeAmplitudes modes = new ModeAmplitudes(shape.rings(), shifted(test.states().get(state)));
    double[] re =
        Vectors.of(modes.sizes.length, k -> modes.sizes[k] * StrictMath.cos(modes.phases[k]));
    double[] im =
        Vectors.of(modes.sizes.length, k -> modes.sizes[k] * StrictMath.sin(modes.phases[k]));
    return ArmLoader.of(
        width(),
        firstOf(state),
        arms(new double[] {1}, re, factorBits()),
        arms(new double[0], im, factorBits()));
  }

  @Override
  public List<Circuit> unit(int state) {
    List<Circuit> byBit = new ArrayList<>();
    int firstOfPoint = 1;
    for (Ring ring : shape.rings()) {
      int pointBits = SmallGrid.bits(ring, shape.states());
      int modeBits = ring.bitsToPass(2);
      for (int bit = 0; bit < modeBits; bit++) {
        int qubit = firstOf(state) + byBit.size();
        // The top bit of a mode counts negatively.
        double halfTurn = bit == modeBits - 1 ? Math.PI : -Math.PI;
        Circuit circuit = new Circuit(width());
        int last = pointBits - 1 - bit;
        for (int ofPoint = 0; ofPoint < last; ofPoint++) {
          circuit.controlledPhase(
              firstOfPoint + ofPoint, qubit, halfTurn / (1 << (last - ofPoint)));
        }
        circuit.controlledZ(firstOfPoint + last, qubit);
        circuit.controlledH(ANCILLA, qubit);
        byBit.add(circuit);
      }
      firstOfPoint += pointBits;
    }
    return byBit;
  }

  @Override
  public Circuit closing(Overlap test) {
    return new Circuit(width());
  }

  private int firstOf(int state) {
    return 1 + bits() + (state - 2) * factorBits();
  }

  /** What the first register would hold of a state. */
  private double[] amplitudes(Overlap test, int state) {
    double[] coordinates = shifted(test.states().get(state));
    return shape.needsGrid()
        ? new SmallGrid(shape.rings(), shape.states()).values(coordinates)
        : coordinates;
  }

  private double[] shifted(Overlap.State state) {
    return shifted(state.coordinates(), state.offset());
  }

  private double[] shifted(double[] coordinates, Counts by) {
    if (by.isZero()) {
      return coordinates;
    }
    ModeLayout layout = Ring.layout(shape.rings());
    int modes = coordinates.length / 2;
    double[] turned = coordinates.clone();
    for (int p = 1; p <= modes; p++) {
      double angle = 0;
      for (Direction along : Direction.of(shape.rings())) {
        int points = 1 << along.in(shape.rings()).qubits();
        angle += 2 * Math.PI * layout.along(along, p) * by.along(along) / points;
      }
      double cos = StrictMath.cos(angle);
      double sin = StrictMath.sin(angle);
      turned[p] = cos * coordinates[p] - sin * coordinates[modes + p];
      turned[modes + p] = sin * coordinates[p] + cos * coordinates[modes + p];
    }
    return turned;
  }

  /** Two states in turn, each padded to a register of so many qubits. */
  private static double[] arms(double[] whereZero, double[] whereOne, int qubits) {
    double[] both = new double[2 << qubits];
    for (int k = 0; k < whereZero.length; k++) {
      both[2 * k] = whereZero[k];
    }
    for (int k = 0; k < whereOne.length; k++) {
      both[2 * k + 1] = whereOne[k];
    }
    return both;
  }
}
