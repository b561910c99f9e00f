package io.qsweep.mitigation;

import io.qsweep.ansatz.FourierBasis;
import io.qsweep.ansatz.Vectors;
import io.qsweep.cost.CircuitShape;
import io.qsweep.cost.Overlap;
import io.qsweep.layers.Layers;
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
        new Overlap(test.qubits(), Collections.nCopies(2, test.states().get(1))), 1);
  }

  /**
   * The ket against itself, with the bra's mirror images signed as the sum is, times uniform
   * states. A shift keeps its gates, and goes once round the ring.
   */
  private static Calibration ofLayers(Overlap test, Layers layers) {
    Overlap.State ket = test.states().get(1);
    int signs = test.signs() >> layers.qubits();
    Walls signed =
        Walls.of(
            (ket.walls().leftSign() < 0) != (Integer.bitCount(signs) == 1),
            (ket.walls().rightSign() < 0) != (signs % 2 == 1));
    double[] uniform = new double[layers.angles()];
    Arrays.fill(uniform, 0, layers.qubits(), Math.PI / 2);
    int points = 1 << test.qubits();
    List<Overlap.State> states = new ArrayList<>();
    for (Overlap.State own : test.states()) {
      int shift = own.shift() == 0 ? 0 : points;
      states.add(
          states.size() < 2
              ? new Overlap.State(
                  ket.coordinates(), shift, layers, states.isEmpty() ? signed : ket.walls())
              : new Overlap.State(uniform, shift, layers, Walls.SLOPES));
    }
    return new Calibration(
        new Overlap(test.qubits(), states, test.signs()),
        StrictMath.pow(points, 1 - states.size() / 2.0));
  }

  /**
   * Every state is the sharpest peak that its modes allow, in the middle of the first points of one
   * sign. A ket against itself would give zero with signs, and little in a longer product.
   */
  private static Calibration ofPeaks(CircuitShape shape) {
    int points = 1 << shape.qubits();
    int modes = shape.modes();
    double[] spike = new double[points];
    spike[Integer.lowestOneBit(shape.signs() | points) / 2] = 1;
    FourierBasis basis = new FourierBasis(points, modes, points);
    double[] peak = new double[basis.length()];
    basis.encode(spike, peak);
    Vectors.scale(peak, 1 / Vectors.norm(peak));
    double[] values = basis.decode(peak);
    double sum = 0;
    for (int i = 0; i < points; i++) {
      int sign = Integer.bitCount(i & shape.signs()) % 2 == 0 ? 1 : -1;
      sum += sign * StrictMath.pow(values[i], shape.states());
    }
    List<Overlap.State> states = Collections.nCopies(shape.states(), new Overlap.State(peak, 0));
    return new Calibration(new Overlap(shape.qubits(), states, shape.signs()), sum);
  }
}
