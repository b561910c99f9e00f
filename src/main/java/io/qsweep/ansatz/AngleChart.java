package io.qsweep.ansatz;

import io.qsweep.rotations.Amplitudes;
import io.qsweep.rotations.KetOverlaps;
import io.qsweep.rotations.RealCircuit;
import io.qsweep.rotations.TurnedStates;
import io.qsweep.rotations.Turns;
import io.qsweep.threads.Interruption;
import java.util.Arrays;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Maps a point, of several fields end to end, to their grid values end to end. The point's norms
 * are in a unit of about half the largest. A step then moves that field as far along its norm as
 * along an angle, and a search needs no scale of its own.
 */
public final class AngleChart {
  /** What {@link #expect} makes the largest norm. */
  public static final double SIZE = 2;

  private final int parameters;
  private final RealCircuit circuit;
  private final Turns turns;
  private final Amplitudes[] states;
  private final double[] values;
  private double unit = 1;

  // Each is made on first use.
  private @Nullable KetOverlaps withGradient;
  private @Nullable TurnedStates together;

  AngleChart(RealCircuit circuit, int count) {
    parameters = 1 + circuit.parameters();
    this.circuit = circuit;
    turns = circuit.turns();
    states = new Amplitudes[count];
    Arrays.setAll(states, field -> new Amplitudes(circuit));
    values = new double[count << circuit.qubits()];
  }

  /** The number of coordinates in a point. */
  public int dimension() {
    return states.length * parameters;
  }

  public boolean isAngle(int coordinate) {
    return coordinate % parameters != 0;
  }

  /** Whether it is an angle whose period is 4π. */
  public boolean isPeriodic(int coordinate) {
    return isAngle(coordinate) && turns.isPeriodic(coordinate % parameters - 1);
  }

  /** As {@link Turns#harmonics}, or 0 for a norm. */
  public int harmonics(int coordinate) {
    return isAngle(coordinate) ? turns.harmonics(coordinate % parameters - 1) : 0;
  }

  /** Whether it is an angle that {@link Turns#turnsOneGate turns one gate}. */
  public boolean turnsOneGate(int coordinate) {
    return isAngle(coordinate) && turns.turnsOneGate(coordinate % parameters - 1);
  }

  /** How far an angle moves as the circuit's own parameter moves by 1. */
  public double perParameter(int coordinate) {
    return turns.measure(coordinate % parameters - 1);
  }

  /** Sets the unit from about how large the largest norm is. */
  public void expect(double norm) {
    unit = norm / SIZE;
  }

  public double unit() {
    return unit;
  }

  /** In an array that the next call reuses. */
  public double[] valuesAt(double[] point) {
    for (int field = 0; field < states.length; field++) {
      write(field, point, unit * point[field * parameters]);
    }
    return values;
  }

  /** The values' derivative by one coordinate, in that same array. */
  public double[] slopeAt(double[] point, int coordinate) {
    int field = coordinate / parameters;
    Arrays.fill(values, 0);
    if (isAngle(coordinate)) {
      int norm = field * parameters;
      states[field].addSlope(
          point,
          norm + 1,
          coordinate - norm - 1,
          unit * point[norm],
          values,
          firstValueOf(coordinate));
    } else {
      write(field, point, unit);
    }
    return values;
  }

  /** Gives each coordinate in turn, with its {@link #slopeAt slope}. */
  void forEachSlope(double[] point, ObjIntConsumer<double[]> reader) {
    if (together == null && TurnedStates.fitTheCache(circuit)) {
      together = new TurnedStates(circuit);
    }
    for (int j = 0; j < point.length; j++) {
      Interruption.check();
      int norm = j - j % parameters;
      if (together == null || j == norm) {
        reader.accept(slopeAt(point, j), j);
        continue;
      }
      if (j == norm + 1) {
        together.at(point, j);
      }
      Arrays.fill(values, 0);
      together.addSlope(j - norm - 1, unit * point[norm], values, firstValueOf(j));
      reader.accept(values, j);
    }
  }

  /** A function's gradient by the coordinates, from that by the values. */
  public double[] gradient(double[] point, double[] byValue) {
    withGradient = withGradient == null ? overlaps(1) : withGradient;
    double[] gradient = new double[point.length];
    for (int norm = 0; norm < point.length; norm += parameters) {
      withGradient.setKet(0, byValue, firstValueOf(norm));
      withGradient.moveTo(point, norm + 1);
      for (int angle = 1; angle < parameters; angle++) {
        gradient[norm + angle] = unit * point[norm] * withGradient.slope(0, angle - 1);
      }
      gradient[norm] = unit * withGradient.value(0);
    }
    return gradient;
  }

  /** Those of so many kets with a field's state. */
  public KetOverlaps overlaps(int kets) {
    return new KetOverlaps(circuit, kets);
  }

  /** Whether they would serve any angle, and fit in memory. */
  public boolean suitsOverlaps(int kets) {
    return IntStream.range(0, parameters).anyMatch(this::turnsOneGate)
        && KetOverlaps.haveRoom(circuit, kets);
  }

  /** Where the values of a coordinate's field start. */
  public int firstValueOf(int coordinate) {
    return coordinate / parameters * valuesAField();
  }

  public int valuesAField() {
    return 1 << circuit.qubits();
  }

  private void write(int field, double[] point, double norm) {
    double[] amplitudes = states[field].at(point, field * parameters + 1);
    int start = field * amplitudes.length;
    for (int i = 0; i < amplitudes.length; i++) {
      values[start + i] = norm * amplitudes[i];
    }
  }
}
