package io.qsweep.circuit;

import io.qsweep.Grids;
import io.qsweep.ansatz.FourierModes;
import io.qsweep.cost.CircuitShape;
import io.qsweep.cost.Design;
import io.qsweep.cost.Overlap;
import io.qsweep.cost.Ring;
import io.qsweep.linalg.Vectors;
import io.qsweep.space.Counts;
import io.qsweep.space.Direction;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Seeded Hadamard tests and noise of every kind. */
final class RandomTests {
  private static final double NEVER = Double.POSITIVE_INFINITY;

  /** Each kind alone, relaxation with and without dephasing, and all together. */
  static final int KINDS_OF_NOISE = 7;

  /** All together as a device has them, where only idle qubits relax. */
  static final int OF_A_DEVICE = 7;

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
            new Noise(cnot, gate, readout, t1, t2),
            new Noise(cnot, gate, readout, t1, t2, true))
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
      coordinates = withoutEmptySines(shape.rings(), coordinates);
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
        rings, Collections.nCopies(states, Counts.ZERO), FourierModes.PREPARATION, Design.PAPER);
  }

  static CircuitShape shape(int qubits, int modes, int states, int signs) {
    return shape(List.of(new Ring(qubits, modes, signs)), states);
  }

  /** With no signs. Some hold their shortest wave, as a coefficient can. */
  static List<Ring> rings(Random random, boolean plane) {
    return Stream.generate(
            () -> {
              int qubits = 2 + random.nextInt(plane ? 2 : 5);
              return new Ring(qubits, 1 + random.nextInt(plane || qubits == 2 ? 2 : 4), 0);
            })
        .limit(plane ? 2 : 1)
        .toList();
  }

  /** What a test of Fourier states stands for, added up point by point. */
  static double sumOnTheGrid(Overlap test) {
    Ring x = test.rings().get(0);
    Ring y = test.rings().size() > 1 ? test.rings().get(1) : new Ring(0, 0, 0);
    double sum = 0;
    for (int j = 0; j < 1 << y.qubits(); j++) {
      for (int i = 0; i < 1 << x.qubits(); i++) {
        double product =
            Math.pow(-1, Integer.bitCount(i & x.signs()) + Integer.bitCount(j & y.signs()));
        for (Overlap.State state : test.states()) {
          product *=
              Vectors.dot(
                  Ring.layout(test.rings()).toProducts(state.coordinates()),
                  Vectors.outer(
                      waves(x, i + state.offset().x()), waves(y, j + state.offset().y())));
        }
        sum += product;
      }
    }
    return sum;
  }

  /** A ring's orthonormal functions at a point. */
  private static double[] waves(Ring ring, int point) {
    int points = 1 << ring.qubits();
    return Vectors.of(
        2 * ring.modes() + 1,
        k -> {
          int mode = k > ring.modes() ? k - ring.modes() : k;
          double angle = 2 * Math.PI * mode * point / points;
          double size = Math.sqrt((2 * mode % points == 0 ? 1.0 : 2.0) / points);
          return size * (k > ring.modes() ? -Math.sin(angle) : Math.cos(angle));
        });
  }

  /** The sine of a ring's shortest wave is zero at every point, and no state has any of it. */
  private static double[] withoutEmptySines(List<Ring> rings, double[] coordinates) {
    if (rings.stream().noneMatch(ring -> 2 * ring.modes() == 1 << ring.qubits())) {
      return coordinates;
    }
    double[] products = Ring.layout(rings).toProducts(coordinates);
    Vectors.multiply(
        products,
        rings.stream()
            .map(ring -> Vectors.of(2 * ring.modes() + 1, k -> k == 1 << ring.qubits() ? 0 : 1))
            .reduce(Vectors::outer)
            .orElseThrow());
    return Ring.layout(rings).fromProducts(products);
  }
}
