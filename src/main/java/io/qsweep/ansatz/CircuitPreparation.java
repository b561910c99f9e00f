package io.qsweep.ansatz;

import io.qsweep.basis.Basis;
import io.qsweep.cost.Calibration;
import io.qsweep.cost.CircuitShape;
import io.qsweep.cost.Overlap;
import io.qsweep.cost.Preparation;
import io.qsweep.cost.Register;
import io.qsweep.cost.Ring;
import io.qsweep.cost.TestGates;
import io.qsweep.input.InvalidInputException;
import io.qsweep.layers.Layers;
import io.qsweep.linalg.Vectors;
import io.qsweep.rotations.Amplitudes;
import io.qsweep.rotations.RealCircuit;
import io.qsweep.rotations.RealGate;
import io.qsweep.space.Counts;
import io.qsweep.space.Direction;
import io.qsweep.space.Sides;
import io.qsweep.threads.SharedCache;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How Hadamard tests load the states of a {@link CircuitFamily}. A state's numbers are how far each
 * of the circuit's rotations turns.
 *
 * @param layers null unless the circuit is the layered one, with chains
 */
public record CircuitPreparation(RealCircuit circuit, String sizeAxis, @Nullable Layers layers)
    implements Preparation {
  /** The furthest that a state of length 1 is from the uniform one, if it is to stand for it. */
  private static final double UNIFORM_WITHIN = 1e-9;

  private static final SharedCache<double[]> UNIFORM =
      new SharedCache<>(1 << 20, turns -> (long) Double.BYTES * turns.length);

  @Override
  public boolean givesGridValues() {
    return true;
  }

  @Override
  public int numbers(List<Ring> rings) {
    return circuit.rotations().size();
  }

  @Override
  public Overlap.State state(
      Basis basis, double[] unit, double[] point, Counts shift, Basis widest, Counts copies) {
    double[] turns = signed(circuit.turns().ofRotations(point, 1), point[0]);
    return new Overlap.State(this, turns, shift, basis.walls());
  }

  /** A whole turn of a plain Ry negates the state, and so takes the sign of the norm. */
  private double[] signed(double[] turns, double norm) {
    int first = 0;
    for (RealGate gate : circuit.gates()) {
      if (gate.kind() == RealGate.Kind.RY) {
        break;
      }
      first += gate.kind().isRotation() ? 1 : 0;
    }
    turns[first] += norm < 0 ? 2 * Math.PI : 0;
    return turns;
  }

  @Override
  public GridGates gates(int width, int first, List<Ring> rings) {
    Counts low = Counts.of(Direction.of(rings), along -> circuit.qubits() / rings.size());
    return new GridGates(new Register(width, first, rings, low), circuit);
  }

  @Override
  public TestGates compactGates(CircuitShape shape) {
    return new CompactCircuits(shape, this);
  }

  /**
   * The ket against itself, with the bra's mirror images signed as the sum is, times uniform
   * states. A shift keeps its gates, and goes once round its ring.
   */
  @Override
  public Calibration calibration(Overlap test) {
    Overlap.State ket = test.states().get(1);
    List<Ring> rings = test.rings();
    int side = circuit.qubits() / rings.size();
    Sides signed =
        Sides.of(
            Direction.of(rings),
            along -> ket.walls().along(along).times(along.in(rings).symmetry(side)));
    List<Overlap.State> states = new ArrayList<>();
    for (Overlap.State own : test.states()) {
      Counts shift =
          Counts.of(
              Direction.of(rings),
              along -> own.offset().along(along) == 0 ? 0 : 1 << along.in(rings).qubits());
      states.add(
          states.size() < 2
              ? new Overlap.State(
                  this, ket.coordinates(), shift, states.isEmpty() ? signed : ket.walls())
              : new Overlap.State(this, UNIFORM.get(circuit, this::uniform), shift, Sides.EVEN));
    }
    return new Calibration(
        test.with(states), StrictMath.pow(1 << test.qubits(), 1 - states.size() / 2.0));
  }

  /** A quarter turn of each qubit's first rotation often serves. Otherwise the turns are fitted. */
  private double[] uniform() {
    RealCircuit free = circuit.untied();
    double[] wanted = Vectors.of(1 << free.qubits(), i -> Math.sqrt(1.0 / (1 << free.qubits())));
    Set<Integer> turned = new HashSet<>();
    double[] turns =
        free.rotations().stream()
            .mapToDouble(gate -> turned.add(gate.target()) ? Math.PI / 2 : 0)
            .toArray();
    if (areClose(new Amplitudes(free).at(turns, 0), wanted)) {
      return turns;
    }
    double[] found = wanted.clone();
    double[] point = new double[1 + turns.length];
    new AngleFit(free, null).fit(found, point);
    if (!areClose(found, wanted)) {
      throw new InvalidInputException(
          "mitigation rescale calibrates a product of fields on a constant one, which this ansatz"
              + " cannot hold. Use mitigation zne, or give each qubit an ry after the other gates.");
    }
    return signed(Arrays.copyOfRange(point, 1, point.length), point[0]);
  }

  private static boolean areClose(double[] found, double[] wanted) {
    return Vectors.norm(Vectors.of(found.length, i -> found[i] - wanted[i])) < UNIFORM_WITHIN;
  }
}
