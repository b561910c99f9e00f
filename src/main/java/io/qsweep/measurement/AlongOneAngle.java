package io.qsweep.measurement;

import io.qsweep.ansatz.AngleChart;
import io.qsweep.rotations.HalfAngles;
import io.qsweep.rotations.KetOverlaps;
import io.qsweep.terms.CostFunction;
import io.qsweep.terms.Term;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Counted calls of a cost at points that differ from a centre in one angle. Where that turns one
 * gate, the state is the cosine of half the change times the centre's, plus the sine times twice
 * its derivative. So those two states serve every such point.
 *
 * <p>A test that holds the state once needs only their overlaps with its ket, which {@link
 * KetOverlaps} finds for all angles at once. One that holds it twice needs the derivative's overlap
 * with its own shift, so each angle's derivative must be run to the circuit's end.
 */
final class AlongOneAngle {
  /** Overlaps round as the whole cost does, which would swamp the exact rise of a shorter step. */
  private static final double SHORTEST_EXACT = 0.1;

  private final ShortCut estimator;
  private final CostFunction cost;
  private final AngleChart chart;
  private final @Nullable SampledEstimator drawn;
  private final boolean linear;
  private final HalfAngles half = new HalfAngles(1);
  private final double[] centre;

  /** The last length. Shifts recur, so the half angle of its size is kept. */
  private double turn;

  // Where the cost is linear. Exact values need only the sum of its kets.
  private final double[] terms;
  private @Nullable KetOverlaps overlaps;
  private long ketsOf = -1;
  private double takenOff = Double.NaN;

  // Where it is not. Each is empty until it is needed.
  private double[] atCentre = {};
  private double[] slope = {};
  private double[] beside = {};
  private long statesOf = -1;
  private int slopeOf;

  AlongOneAngle(ShortCut estimator, AngleChart chart) {
    this.estimator = estimator;
    this.chart = chart;
    cost = estimator.cost;
    drawn = estimator instanceof SampledEstimator sampled ? sampled : null;

    centre = new double[chart.dimension()];
    terms = new double[drawn == null ? 1 : cost.tests.tested().length];
    linear = cost.tests.isLinear() && chart.suitsOverlaps(terms.length);
  }

  double evaluate(double[] from, int axis, double length, long shots) {
    if (length != 0 && drawn != null && linear && !chart.isAngle(axis)) {
      moveTo(from);
      double norm = chart.unit() * (centre[0] + length);
      Arrays.setAll(terms, ket -> norm * kets().value(ket));
      return drawn.ofValues(terms, norm * norm, shots);
    }
    if (length == 0 || !chart.turnsOneGate(axis)) {
      double[] point = from.clone();
      point[axis] += length;
      return estimator.evaluate(point, shots);
    }
    moveTo(from);
    if (Math.abs(length) != Math.abs(turn)) {
      half.set(0, Math.abs(length));
    }
    turn = length;
    return linear && (drawn != null || Math.abs(length) >= SHORTEST_EXACT)
        ? fromOverlaps(axis, shots)
        : estimator.at(valuesAlong(axis), shots);
  }

  /** The estimator has taken another constant off its values. */
  void recentre() {
    takenOff = Double.NaN;
  }

  private void moveTo(double[] point) {
    if (!Arrays.equals(point, centre)) {
      System.arraycopy(point, 0, centre, 0, centre.length);
      statesOf = -1;
      if (overlaps != null) {
        overlaps.moveTo(centre, 1);
      }
    }
  }

  private double fromOverlaps(int axis, long shots) {
    KetOverlaps kets = kets();
    double norm = chart.unit() * centre[0];
    double twiceSin = twiceSin();
    for (int ket = 0; ket < terms.length; ket++) {
      terms[ket] = norm * (half.cos(0) * kets.value(ket) + twiceSin * kets.slope(ket, axis - 1));
    }
    if (drawn != null) {
      return drawn.ofValues(terms, norm * norm, shots);
    }
    if (Double.isNaN(takenOff)) {
      double value = estimator.meter.uncounted(() -> estimator.evaluate(centre, shots));
      takenOff = cost.tests.resize(norm * norm) + norm * kets.value(0) - value;
    }
    double known = cost.tests.resize(norm * norm);
    estimator.meter.countCall(cost.circuits.whereMoved());
    return known + terms[0] - takenOff;
  }

  private KetOverlaps kets() {
    if (overlaps == null) {
      overlaps = chart.overlaps(terms.length);
      overlaps.moveTo(centre, 1);
    }
    if (ketsOf != cost.preparations()) {
      ketsOf = cost.preparations();
      recentre();
      Term[] tested = cost.tests.tested();
      for (int ket = 0; ket < terms.length; ket++) {
        double[] values =
            drawn == null
                ? cost.gradientAt(new double[cost.dimension()])
                : ((Term.Linear) tested[ket]).ket();
        overlaps.setKet(ket, values, 0);
      }
    }
    return overlaps;
  }

  private double[] valuesAlong(int axis) {
    if (statesOf != cost.preparations()) {
      statesOf = cost.preparations();
      atCentre = copied(chart.valuesAt(centre), atCentre);
      slopeOf = -1;
    }
    if (slopeOf != axis) {
      slopeOf = axis;
      slope = copied(chart.slopeAt(centre, axis), slope);
    }
    beside = copied(atCentre, beside);
    double cos = half.cos(0);
    double twiceSin = twiceSin();
    int first = chart.firstValueOf(axis);
    for (int i = first; i < first + chart.valuesAField(); i++) {
      beside[i] = cos * beside[i] + twiceSin * slope[i];
    }
    return beside;
  }

  private double twiceSin() {
    return Math.copySign(2, turn) * half.sin(0);
  }

  private static double[] copied(double[] values, double[] room) {
    double[] copy = room.length == 0 ? new double[values.length] : room;
    System.arraycopy(values, 0, copy, 0, copy.length);
    return copy;
  }
}
