package io.qsweep.ansatz;

import io.qsweep.cost.Overlap;
import io.qsweep.cost.Preparation;
import io.qsweep.rotations.HalfTurn;
import io.qsweep.rotations.TurnedStates;
import io.qsweep.space.Counts;
import io.qsweep.space.Sides;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A circuit's state at one point, and the states whose sums are its tangents there. Tangent 0 and
 * state 0 are the state itself. Tangent j is twice its derivative by coordinate j of the point,
 * which for a plain Ry is one state. It serves one thread.
 */
public final class Tangents {
  private final CircuitPreparation preparation;
  private final List<HalfTurn> halfTurns;
  private final double[] point;

  /** Made on first use, since a device needs none. */
  private @Nullable TurnedStates simulated;

  private double @Nullable [][] amplitudes;

  Tangents(CircuitPreparation preparation) {
    this.preparation = preparation;
    halfTurns = preparation.circuit().turns().halfTurns();
    point = new double[1 + preparation.circuit().parameters()];
    point[0] = 1;
  }

  public Preparation preparation() {
    return preparation;
  }

  /** How many tangents there are. */
  public int count() {
    return point.length;
  }

  public int states() {
    return 1 + halfTurns.size();
  }

  /** The one that a state is a part of. */
  public int tangentOf(int state) {
    return state == 0 ? 0 : 1 + halfTurns.get(state - 1).angle();
  }

  /** What it counts for there. */
  public double weightOf(int state) {
    return state == 0 ? 1 : halfTurns.get(state - 1).weight();
  }

  /** Takes the angles of a field's point. */
  public void moveTo(double[] other) {
    System.arraycopy(other, 1, point, 1, point.length - 1);
    amplitudes = null;
  }

  /** A norm of 1, and then its angles. Do not change them. */
  public double[] point() {
    return point;
  }

  /** By grid point and then by state. Do not change them. */
  public double[][] amplitudes() {
    if (amplitudes == null) {
      simulated = simulated == null ? new TurnedStates(preparation.circuit()) : simulated;
      amplitudes = simulated.at(point, 1);
    }
    return amplitudes;
  }

  /** State 0 as a test loads it, with no shift and no mirror images. */
  public Overlap.State loaded() {
    return new Overlap.State(
        preparation,
        preparation.circuit().turns().ofRotations(point, 1),
        Counts.ZERO,
        Sides.PERIODIC);
  }

  /** Any state, loaded as a test loads state 0. */
  public Overlap.State loaded(int state, Overlap.State first) {
    if (state == 0) {
      return first;
    }
    HalfTurn half = halfTurns.get(state - 1);
    double[] turns = first.coordinates().clone();
    turns[half.rotation()] += half.by();
    return new Overlap.State(preparation, turns, first.offset(), first.walls());
  }

  /**
   * A state's name in a term. It has the rotation, counted from 1, and the way that it is turned.
   */
  public String name(int state, String field) {
    if (state == 0) {
      return field;
    }
    HalfTurn half = halfTurns.get(state - 1);
    return field + "(" + (half.rotation() + 1) + (half.by() > 0 ? "+" : "-") + ")";
  }
}
