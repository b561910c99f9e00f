package io.qsweep.terms;

import io.qsweep.ansatz.Tangents;
import io.qsweep.linalg.Gram;
import io.qsweep.linalg.Vectors;
import io.qsweep.threads.SharedCache;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/**
 * Which overlaps of a circuit's {@link Tangents} take a test, and what the others add to the
 * metric. One that is the same at all angles follows from the gates alone, such as that of a state
 * with itself, or of two rotations that no CNOT has joined yet.
 *
 * @param known a lower triangle, whose row 0 is tangent 1
 */
@SuppressWarnings("ArrayRecordComponent") // A carrier that is never compared.
record MetricPlan(Pair[] tested, double[][] known) {
  /** An overlap is analytic in the angles, so only a constant one is the same at random points. */
  private static final int POINTS = 3;

  private static final double SAME_WITHIN = 1e-13;

  private static final SharedCache<MetricPlan> RECENT =
      new SharedCache<>(
          32L << 20, plan -> 44L * plan.tested.length + 4L * plan.known.length * plan.known.length);

  /**
   * A state and one that is no later, with the entry that their overlap adds to, and its weight
   * there.
   */
  record Pair(int bra, int ket, int row, int column, double weight) {

    static Pair of(int bra, int ket, Tangents tangents) {
      int first = tangents.tangentOf(bra) - 1;
      int second = tangents.tangentOf(ket) - 1;
      double times = bra != ket && first == second ? 2 : 1;
      return new Pair(
          bra,
          ket,
          Math.max(first, second),
          Math.min(first, second),
          times * tangents.weightOf(bra) * tangents.weightOf(ket));
    }

    void addTo(double[][] metric, double overlap) {
      metric[row][column] += weight * overlap;
    }
  }

  /** It moves the tangents. */
  static MetricPlan of(Tangents tangents) {
    return RECENT.get(tangents.preparation(), () -> find(tangents));
  }

  private static MetricPlan find(Tangents tangents) {
    List<Pair> pairs = new ArrayList<>();
    for (int bra = 1; bra < tangents.states(); bra++) {
      for (int ket = 1; ket <= bra; ket++) {
        pairs.add(Pair.of(bra, ket, tangents));
      }
    }
    Random random = new Random(0);
    double[][][] overlaps = new double[POINTS][][];
    double[][][] metrics = new double[POINTS][][];
    for (int at = 0; at < POINTS; at++) {
      tangents.moveTo(Vectors.of(tangents.count(), j -> random.nextDouble(-Math.PI, Math.PI)));
      overlaps[at] = Gram.lower(tangents.amplitudes());
      metrics[at] = Gram.triangle(tangents.count() - 1);
      for (Pair pair : pairs) {
        pair.addTo(metrics[at], overlaps[at][pair.bra][pair.ket]);
      }
    }
    double[][] known = Gram.triangle(tangents.count() - 1);
    List<Pair> tested = new ArrayList<>();
    for (Pair pair : pairs) {
      if (isConstant(metrics, pair.row, pair.column) || isConstant(overlaps, pair.bra, pair.ket)) {
        pair.addTo(known, overlaps[0][pair.bra][pair.ket]);
      } else {
        tested.add(pair);
      }
    }
    return new MetricPlan(tested.toArray(Pair[]::new), known);
  }

  private static boolean isConstant(double[][][] atPoints, int row, int column) {
    return Arrays.stream(atPoints)
        .allMatch(own -> Math.abs(own[row][column] - atPoints[0][row][column]) <= SAME_WITHIN);
  }
}
