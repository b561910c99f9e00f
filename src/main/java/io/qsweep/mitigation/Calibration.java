package io.qsweep.mitigation;

import io.qsweep.basis.FourierBasis;
import io.qsweep.cost.CircuitShape;
import io.qsweep.cost.Overlap;
import io.qsweep.cost.Ring;
import io.qsweep.layers.Layers;
import io.qsweep.linalg.Vectors;
import io.qsweep.space.Counts;
import io.qsweep.space.Direction;
import io.qsweep.space.Sides;
import io.qsweep.space.Walls;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A circuit with a test's noisy gates at other angles, whose noise-free value is known without
 * knowing any overlap of the test's states.
 */
public record Calibration(Overlap overlap, double value) {
  private static final Map<CircuitShape, Calibration> PEAKS = new ConcurrentHashMap<>();

  public static Calibration of(Overlap test) {
    CircuitShape shape = test.shape();
    if (shape.layers() != null) {
      return ofLayers(test, shape.layers());
    }
    if (shape.needsGrid()) {
      return PEAKS.computeIfAbsent(shape, Calibration::ofPeaks);
    }
    return new Calibration(
        new Overlap(test.rings(), Collections.nCopies(2, test.states().get(1))), 1);
  }

  /**
   * The ket against itself, with the bra's mirror images signed as the sum is, times uniform
   * states. A shift keeps its gates, and goes once round its ring.
   */
  private static Calibration ofLayers(Overlap test, Layers layers) {
    Overlap.State ket = test.states().get(1);
    List<Ring> rings = test.rings();
    List<Direction> directions = Direction.of(rings);
    Sides signed =
        Sides.of(
            directions,
            direction ->
                ket.walls()
                    .along(direction)
                    .times(direction.in(rings).symmetry(layers.qubits() / rings.size())));
    double[] uniform = new double[layers.angles()];
    Arrays.fill(uniform, 0, layers.qubits(), Math.PI / 2);

    List<Overlap.State> states = new ArrayList<>();
    for (Overlap.State own : test.states()) {
      Counts shift =
          Counts.of(
              directions,
              direction ->
                  own.offset().along(direction) == 0 ? 0 : 1 << direction.in(rings).qubits());
      states.add(
          states.size() < 2
              ? new Overlap.State(
                  ket.coordinates(), shift, layers, states.isEmpty() ? signed : ket.walls())
              : new Overlap.State(uniform, shift, layers, new Sides(Walls.SLOPES, Walls.SLOPES)));
    }
    return new Calibration(
        new Overlap(rings, states), StrictMath.pow(1 << test.qubits(), 1 - states.size() / 2.0));
  }

  /**
   * Every state is the sharpest peak that its modes allow, in the middle of the first points of one
   * sign. A ket against itself would give zero with signs, and little in a longer product.
   */
  private static Calibration ofPeaks(CircuitShape shape) {
    double[] products = {1};
    double value = 1;
    for (Ring ring : shape.rings()) {
      int points = 1 << ring.qubits();
      double[] spike = new double[points];
      spike[Integer.lowestOneBit(ring.signs() | points) / 2] = 1;
      FourierBasis basis = new FourierBasis(points, ring.modes(), points);
      double[] peak = basis.encode(spike);
      Vectors.scale(peak, 1 / Vectors.norm(peak));
      products = Vectors.outer(products, peak);
      value *= signedSum(basis.decode(peak), ring.signs(), shape.states());
    }
    Overlap.State peak = new Overlap.State(Ring.layout(shape.rings()).fromProducts(products), 0);
    return new Calibration(
        new Overlap(shape.rings(), Collections.nCopies(shape.states(), peak)), value);
  }

  private static double signedSum(double[] values, int signs, int power) {
    double sum = 0;
    for (int i = 0; i < values.length; i++) {
      int sign = Integer.bitCount(i & signs) % 2 == 0 ? 1 : -1;
      sum += sign * StrictMath.pow(values[i], power);
    }
    return sum;
  }
}
