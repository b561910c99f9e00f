package io.qsweep.circuit;

import io.qsweep.Grids;
import io.qsweep.ansatz.FourierModes;
import io.qsweep.cost.CircuitShape;
import io.qsweep.cost.Overlap;
import io.qsweep.cost.Ring;
import io.qsweep.linalg.Vectors;
import io.qsweep.space.Counts;
import io.qsweep.space.Direction;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** Seeded Hadamard tests and noise of every kind. */
final class RandomTests {
  private static final double NEVER = Double.POSITIVE_INFINITY;

  /** Each kind alone, relaxation with and without dephasing, and all together. */
  static final int KINDS_OF_NOISE = 7;

  private RandomTests() {}

  /** Strong enough to show in any gate, and weak enough to leave a value. */
  static Noise noise(int kind, Random random) {
    double cnot = random.nextDouble(1e-3, 4e-3);
    double gate = random.nextDouble(1e-3, 4e-3);
    double readout = random.nextDouble(0.01, 0.1);
    double t1 = random.nextDouble(500, 2000);
    double t2 = random.nextDouble(0.5, 2) * t1;
    return List.of(
            new Noise(cnot, 0, 0, NEVER, NEVER),
            new Noise(0, gate, 0, NEVER, NEVER),
            new Noise(0, 0, readout, NEVER, NEVER),
            new Noise(0, 0, 0, t1, 2 * t1),
            new Noise(0, 0, 0, NEVER, t2),
            new Noise(0, 0, 0, t1, t2),
            new Noise(cnot, gate, readout, t1, t2))
        .get(kind);
  }

  /** One in three has signs, and a state is shifted more often than not. */
  static Overlap overlap(int qubits, int states, Random random) {
    int modes = random.nextInt(1, 1 << (qubits - 1));
    int signs = random.nextInt(3) == 0 ? random.nextInt(1, 4) << (qubits - 2) : 0;
    return overlap(shape(qubits, modes, states, signs), random);
  }

  static Overlap overlap(CircuitShape shape, Random random) {
    List<Overlap.State> states = new ArrayList<>();
    while (states.size() < shape.states()) {
      double[] coordinates = Grids.random(random, Ring.layout(shape.rings()).length());
      Vectors.scale(coordinates, 1 / Vectors.norm(coordinates));
      states.add(
          new Overlap.State(
              coordinates,
              Counts.of(Direction.of(shape.rings()), direction -> random.nextInt(-2, 3))));
    }
    return new Overlap(shape.rings(), states);
  }

  /** Of Fourier states. */
  static CircuitShape shape(List<Ring> rings, int states) {
    return CircuitShape.of(
        rings, Collections.nCopies(states, Counts.ZERO), FourierModes.PREPARATION);
  }

  static CircuitShape shape(int qubits, int modes, int states, int signs) {
    return shape(List.of(new Ring(qubits, modes, signs)), states);
  }
}
