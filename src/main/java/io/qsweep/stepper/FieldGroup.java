package io.qsweep.stepper;

import io.qsweep.ansatz.Vectors;
import io.qsweep.equation.Polynomial;
import io.qsweep.scheme.Stage;
import io.qsweep.scheme.States;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The fields that are solved for together in a step from time t: one of an explicit stage, or all
 * of an implicit one. A point holds them end to end.
 */
public final class FieldGroup {
  final States states;
  final Stage stage;
  final int first;
  final int count;
  private final double t;
  private final double dt;
  private final List<Polynomial> increments;

  private FieldGroup(
      States states, Stage stage, double t, double dt, int first, List<Polynomial> increments) {
    this.states = states;
    this.stage = stage;
    this.t = t;
    this.dt = dt;
    this.first = first;
    this.count = increments.size();
    this.increments = increments;
  }

  public static List<FieldGroup> of(States states, Stage stage, double t, double dt) {
    List<Polynomial> all = stage.incrementResiduals(states.problem(), t, dt);
    int count = stage.isImplicit() ? all.size() : 1;
    return IntStream.range(0, all.size() / count)
        .mapToObj(
            first -> new FieldGroup(states, stage, t, dt, first, all.subList(first, first + count)))
        .toList();
  }

  /** The residuals with the change as unknown. */
  List<Polynomial> increments() {
    return increments;
  }

  /** The residuals with the new fields as unknowns. */
  List<Polynomial> residuals() {
    return stage.residuals(states.problem(), t, dt).subList(first, first + count);
  }

  int dimension() {
    return count * states.length();
  }

  /** The length of the base, as a point. */
  double baseSize() {
    double squares = 0;
    for (int i = 0; i < count; i++) {
      squares += Vectors.dot(result(i), result(i));
    }
    return Math.sqrt(squares);
  }

  /** Copies the fields at a level into a point. */
  void read(int level, double[] point) {
    int length = states.length();
    for (int i = 0; i < count; i++) {
      System.arraycopy(states.get(level, first + i), 0, point, i * length, length);
    }
  }

  /** Makes a point the stage's result. */
  void write(double[] point) {
    for (int i = 0; i < count; i++) {
      Arrays.fill(result(i), 0);
    }
    add(point);
  }

  /** Makes the base and a change the stage's result. */
  void add(double[] change) {
    for (int i = 0; i < count; i++) {
      add(i, change, i * states.length());
    }
  }

  /** The same for one of the fields, whose change starts at {@code from}. */
  void add(int field, double[] change, int from) {
    double[] values = result(field);
    for (int j = 0; j < values.length; j++) {
      values[j] += change[from + j];
    }
  }

  private double[] result(int field) {
    return states.get(stage.resultLevel(), first + field);
  }
}
