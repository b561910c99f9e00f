package io.qsweep.cost;

import io.qsweep.space.Counts;
import io.qsweep.space.Sides;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * All that fixes the gates of an {@link Overlap}'s circuit, but for their angles.
 *
 * @param rings by direction
 * @param shifted by state, 1 in each direction in which it holds grid values and is shifted. A
 *     shift of modes changes only angles.
 */
public record CircuitShape(
    List<Ring> rings, List<Counts> shifted, Preparation preparation, Design design) {
  private static final Map<CircuitShape, Long> CNOTS = new ConcurrentHashMap<>();

  /** Of states with these shifts. A signed sum of Fourier states has no compact test. */
  public static CircuitShape of(
      List<Ring> rings, List<Counts> shifts, Preparation preparation, Design design) {
    List<Counts> shifted =
        preparation.givesGridValues()
            ? shifts.stream()
                .map(by -> new Counts(by.x() == 0 ? 0 : 1, by.y() == 0 ? 0 : 1))
                .toList()
            : Collections.nCopies(shifts.size(), Counts.ZERO);
    boolean hasNone = design == Design.COMPACT && isSigned(rings) && !preparation.givesGridValues();
    return new CircuitShape(rings, shifted, preparation, hasNone ? Design.PAPER : design);
  }

  public int states() {
    return shifted.size();
  }

  public TestGates gates() {
    return design == Design.PAPER ? new PaperGates(this) : preparation.compactGates(this);
  }

  /** The size of a register. */
  public int qubits() {
    return rings.get(0).qubits() + (rings.size() > 1 ? rings.get(1).qubits() : 0);
  }

  /** The circuit's qubits. */
  public int width() {
    return gates().width();
  }

  /** Whether its sum takes some points negated. */
  public boolean isSigned() {
    return isSigned(rings);
  }

  private static boolean isSigned(List<Ring> rings) {
    return rings.get(0).signs() != 0 || rings.get(rings.size() - 1).signs() != 0;
  }

  /** Whether it works on grid values. In a plain sum of two Fourier states, their QFTs cancel. */
  public boolean needsGrid() {
    return preparation.givesGridValues() || states() > 2 || isSigned();
  }

  /** The paper's gates on the register that holds one of the states. */
  public RegisterGates register(int state) {
    return preparation.gates(width(), firstQubit(state), rings);
  }

  /** Of that register. The bra shares the first ket's. */
  public int firstQubit(int state) {
    return 1 + Math.max(0, state - 1) * qubits();
  }

  public long cnots() {
    return CNOTS.computeIfAbsent(this, unused -> gates().cnots());
  }

  /** Some overlap of this shape. */
  public Overlap example() {
    double[] zeros = new double[preparation.numbers(rings)];
    return new Overlap(
        rings,
        shifted.stream()
            .map(by -> new Overlap.State(preparation, zeros, by, Sides.PERIODIC))
            .toList(),
        design);
  }
}
