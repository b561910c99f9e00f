package io.qsweep.ansatz;

import io.qsweep.basis.Basis;
import io.qsweep.circuit.Circuit;
import io.qsweep.cost.Calibration;
import io.qsweep.cost.Overlap;
import io.qsweep.cost.Preparation;
import io.qsweep.cost.Register;
import io.qsweep.cost.RegisterGates;
import io.qsweep.cost.Ring;
import io.qsweep.equation.Problem;
import io.qsweep.scheme.Scheme;
import io.qsweep.space.Counts;
import io.qsweep.space.Direction;
import io.qsweep.space.Sides;
import io.qsweep.space.Space;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * An ansatz that is a circuit of CNOTs and Ry rotations, each by an angle of its own. Qubit k is
 * bit k of the grid's index. A field is a norm, which may be negative, times the circuit's state,
 * and its point is that norm and then the angles. Its coordinates are its grid values.
 */
public interface CircuitFamily extends StateFamily, Preparation {
  /** Computes the circuit's state. It serves one thread. */
  interface Amplitudes {
    /** For the angles that start at {@code from}. Do not change the array, which it may reuse. */
    double[] at(double[] point, int from);
  }

  int qubits();

  int angles();

  Amplitudes newAmplitudes();

  /** Adds its gates on the qubits from {@code first}, with the ancilla in control of each Ry. */
  void addGates(Circuit circuit, int first, double[] angles);

  /** Those at which all amplitudes are equal. */
  double[] uniformAngles();

  @Override
  default int parameters(Space space) {
    return 1 + angles();
  }

  @Override
  default Preparation preparation() {
    return this;
  }

  @Override
  default Representation represent(Problem problem, Scheme scheme, double finalTime) {
    scheme.requireCircuitsFor(problem);
    return new Representation(problem.space());
  }

  @Override
  default Optional<AngleChart> chart(int fields) {
    return Optional.of(new AngleChart(this, fields));
  }

  @Override
  default double[] newPoint() {
    return new double[1 + angles()];
  }

  @Override
  default void fit(double[] coordinates, double[] point) {
    new AngleFit(this).fit(coordinates, point);
  }

  @Override
  default boolean givesGridValues() {
    return true;
  }

  @Override
  default int numbers(List<Ring> rings) {
    return angles();
  }

  @Override
  default Overlap.State state(
      Basis basis, double[] unit, double[] point, Counts shift, Basis widest, Counts copies) {
    double[] angles = Arrays.copyOfRange(point, 1, point.length);
    // A whole turn negates the state, and so takes the sign of the norm.
    angles[0] += point[0] < 0 ? 2 * Math.PI : 0;
    return new Overlap.State(this, angles, shift, basis.walls());
  }

  @Override
  default RegisterGates gates(int width, int first, List<Ring> rings) {
    Counts low = Counts.of(Direction.of(rings), along -> qubits() / rings.size());
    return new GridGates(new Register(width, first, rings, low), this);
  }

  /**
   * The ket against itself, with the bra's mirror images signed as the sum is, times uniform
   * states. A shift keeps its gates, and goes once round its ring.
   */
  @Override
  default Calibration calibration(Overlap test) {
    Overlap.State ket = test.states().get(1);
    List<Ring> rings = test.rings();
    Sides signed =
        Sides.of(
            Direction.of(rings),
            along ->
                ket.walls().along(along).times(along.in(rings).symmetry(qubits() / rings.size())));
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
              : new Overlap.State(this, uniformAngles(), shift, Sides.EVEN));
    }
    return new Calibration(
        new Overlap(rings, states), StrictMath.pow(1 << test.qubits(), 1 - states.size() / 2.0));
  }
}
