package io.qsweep.solver;

import io.qsweep.equation.Equation;
import io.qsweep.input.Numbers;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.stream.Stream;

/** The text that an id is the hash of: key=value for each axis, with spaces between. */
final class IdText {
  private static final List<Axis<?>> ORDER =
      Stream.of(List.<Axis<?>>of(Axes.EQUATION, Axes.PARAMS), ReleasedAxes.ALL, ReleasedAxes.LATER)
          .flatMap(List::stream)
          .distinct()
          .toList();

  private IdText() {}

  static String of(RunSpec spec, Axis<?>... leftOut) {
    StringJoiner text = new StringJoiner(" ");
    List<Axis<?>> hidden = Arrays.asList(leftOut);
    for (Axis<?> axis : ORDER) {
      if (!hidden.contains(axis)) {
        add(text, axis, spec);
      }
    }
    return text.toString();
  }

  static String ofEquation(Equation equation) {
    return equation.name() + (equation.isBuiltIn() ? "" : " definition=" + equation.digest());
  }

  /** Each parameter brings its own key. */
  static String ofParams(SortedMap<String, Double> params) {
    StringJoiner text = new StringJoiner(" ");
    params.forEach((name, value) -> text.add("params." + name + "=" + Numbers.format(value)));
    return text.toString();
  }

  private static <T> void add(StringJoiner text, Axis<T> axis, RunSpec spec) {
    T value = axis.inId(spec);
    String spelled = value == null ? "" : axis.text(value);
    if (!spelled.isEmpty()) {
      text.add(axis == Axes.PARAMS ? spelled : axis.key() + "=" + spelled);
    }
  }
}
