package io.qsweep.ansatz;

import static io.qsweep.cost.RegisterGates.ANCILLA;

import io.qsweep.basis.ModeLayout;
import io.qsweep.circuit.ArmLoader;
import io.qsweep.circuit.Circuit;
import io.qsweep.circuit.Measurement;
import io.qsweep.cost.CircuitShape;
import io.qsweep.cost.Design;
import io.qsweep.cost.ModeRegisters;
import io.qsweep.cost.Overlap;
import io.qsweep.cost.Ring;
import io.qsweep.linalg.Vectors;
import io.qsweep.space.Counts;
import io.qsweep.space.Direction;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Compact tests of Fourier states. Shifts act on coordinates before anything is loaded. Two states
 * are loaded as their coordinates, which are real.
 *
 * <p>In a product, mode numbers add. The adder is that of T. Draper (2000), whose QFTs are done on
 * the amplitudes beforehand: the first register is loaded with real values on a {@link SmallGrid}.
 * Each further register holds a state's modes where the ancilla is 1, multiplies the first by their
 * waves, and is summed over by Hadamard gates.
 *
 * <p>In the register design a uniform state takes the bra's place, and the first register is read.
 * The bra, with any signs of the sum, then only weighs the outcomes.
 */
record CompactModes(CircuitShape shape) implements ModeRegisters {
  @Override
  public int bits() {
    if (shape.needsGrid()) {
      return shape.rings().stream().mapToInt(ring -> SmallGrid.bits(ring, shape.states())).sum();
    }
    return Integer.SIZE - Integer.numberOfLeadingZeros(coordinates());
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

  /** The first two change places, so that the first register waits, and relaxes, for less long. */
  @Override
  public Circuit inPlace(Overlap test, int state) {
    return loaded(test, shape.states() > 2 && state <= 2 ? 3 - state : state);
  }

  private Circuit loaded(Overlap test, int state) {
    if (state == 1) {
      double[] bra = isRead() ? Vectors.of(entries(), k -> uniform()) : amplitudes(test, 0);
      return ArmLoader.of(width(), 1, arms(bra, amplitudes(test, 1), bits()), null);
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

  /** Only a shot that finds the factors' registers at 0 has any signal. */
  @Override
  public Measurement measurement() {
    return isRead() ? new Measurement(1 + bits(), width()) : Measurement.ANCILLA;
  }

  @Override
  public double[] chances(Overlap test) {
    double[] product = amplitudes(test, 1);
    for (int state = 2; state < shape.states(); state++) {
      Vectors.multiply(product, amplitudes(test, state));
      Vectors.scale(product, Math.sqrt((double) entries() / (1 << factorBits())));
    }
    double[] chances = new double[2 << bits()];
    double bra = uniform();
    for (int k = 0; k < product.length; k++) {
      chances[2 * k] = (bra + product[k]) * (bra + product[k]) / 4;
      chances[2 * k + 1] = (bra - product[k]) * (bra - product[k]) / 4;
    }
    return chances;
  }

  @Override
  public double[] weights(Overlap test) {
    return isRead()
        ? Arrays.copyOf(weighed(amplitudes(test, 0)), 1 << bits())
        : ModeRegisters.super.weights(test);
  }

  @Override
  public double[] slopes(Overlap test, double[] signal) {
    double[] read = weighed(signal);
    return shifted(
        shape.needsGrid() ? grid().coordinates(read) : read,
        test.states().get(0).offset().negated());
  }

  /** With the sum's signs, and over the uniform bra's amplitude. */
  private double[] weighed(double[] byEntry) {
    double[] weighed = Arrays.copyOf(byEntry, entries());
    Vectors.scale(weighed, 1 / uniform());
    if (shape.isSigned()) {
      Vectors.multiply(weighed, grid().signs());
    }
    return weighed;
  }

  private boolean isRead() {
    return shape.design() == Design.REGISTER;
  }

  private double uniform() {
    return 1 / Math.sqrt(entries());
  }

  /** How many of the first register's amplitudes a state has. */
  private int entries() {
    return shape.needsGrid() ? 1 << bits() : coordinates();
  }

  private int coordinates() {
    int coordinates = 1;
    for (Ring ring : shape.rings()) {
      coordinates *= 2 * ring.modes() + 1;
    }
    return coordinates;
  }

  private SmallGrid grid() {
    return new SmallGrid(shape.rings(), shape.states());
  }

  private int firstOf(int state) {
    return 1 + bits() + (state - 2) * factorBits();
  }

  /** What the first register would hold of a state. */
  private double[] amplitudes(Overlap test, int state) {
    double[] coordinates = shifted(test.states().get(state));
    return shape.needsGrid() ? grid().values(coordinates) : coordinates;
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
