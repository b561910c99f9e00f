package io.qsweep.stepper;

import io.qsweep.equation.Polynomial;
import io.qsweep.scheme.Stage;
import io.qsweep.scheme.States;
import java.util.List;
import java.util.stream.IntStream;

/** The fields of one minimisation: one of an explicit stage, or all of an implicit one. */
record FieldGroup(States states, int first, int count) {

  static List<FieldGroup> of(States states, Stage stage) {
    int fields = states.problem().fieldCount();
    return stage.isImplicit()
        ? List.of(new FieldGroup(states, 0, fields))
        : IntStream.range(0, fields).mapToObj(field -> new FieldGroup(states, field, 1)).toList();
  }

  List<Polynomial> own(List<Polynomial> byField) {
    return byField.subList(first, first + count);
  }

  int dimension() {
    return count * states.length();
  }

  /** Copies the fields at a level into a point, end to end. */
  void read(int level, double[] point) {
    int length = states.length();
    for (int i = 0; i < count; i++) {
      System.arraycopy(states.get(level, first + i), 0, point, i * length, length);
    }
  }

  void write(int level, double[] point) {
    int length = states.length();
    for (int i = 0; i < count; i++) {
      System.arraycopy(point, i * length, states.get(level, first + i), 0, length);
    }
  }

  /** Adds a change to the fields at a level. */
  void add(int level, double[] change) {
    for (int i = 0; i < count; i++) {
      double[] field = states.get(level, first + i);
      for (int j = 0; j < field.length; j++) {
        field[j] += change[i * field.length + j];
      }
    }
  }
}
