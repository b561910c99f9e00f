package io.qsweep.solver;

import io.qsweep.ansatz.Start;
import io.qsweep.equation.Equation;
import io.qsweep.input.Digests;
import io.qsweep.input.Names;
import io.qsweep.input.Numbers;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The text that an id is the hash of: key=value for each axis, with spaces between. */
public final class IdText {
  private static final List<Axis<?>> ORDER =
      Stream.of(List.<Axis<?>>of(Axes.EQUATION, Axes.PARAMS), ReleasedAxes.ALL, ReleasedAxes.LATER)
          .flatMap(List::stream)
          .distinct()
          .toList();

  private static final String METHOD = " " + Axes.METHOD.key() + "=";

  /** Only then does an ideal run have a seed. */
  private static final String SEEDED = " " + Axes.START.key() + "=" + Names.of(Start.SEEDED);

  /** A value can have a space in it, but not one that a key follows. */
  private static final Pattern BETWEEN_AXES =
      Pattern.compile(
          ORDER.stream().map(Axis::key).collect(Collectors.joining("|", " (?=(?:", ")=)")));

  private static final List<String> NOT_OF_IDEAL =
      ORDER.stream()
          .filter(axis -> axis == Axes.METHOD || !axis.mayAffect(Method.IDEAL))
          .map(axis -> axis.key() + "=")
          .toList();

  private IdText() {}

  /** The id of the ideal run with the same setting, from a run's text. Null for a classical run. */
  public static @Nullable String idealId(String text) {
    // An equation's name can hold anything, and comes before the method.
    int method = text.lastIndexOf(METHOD);
    if (method < 0 || text.startsWith(METHOD + Names.of(Method.CLASSICAL), method)) {
      return null;
    }
    StringJoiner ideal =
        new StringJoiner(" ").add(text.substring(0, method) + METHOD + Names.of(Method.IDEAL));
    boolean seeded = text.indexOf(SEEDED, method) >= 0;
    BETWEEN_AXES
        .splitAsStream(text.substring(method + 1))
        .filter(part -> seeded || !part.startsWith(Axes.SEED.key() + "="))
        .filter(part -> NOT_OF_IDEAL.stream().noneMatch(part::startsWith))
        .forEach(ideal::add);
    return Digests.of(ideal.toString());
  }

  public static String of(RunSpec spec, Axis<?>... leftOut) {
    StringJoiner text = new StringJoiner(" ");
    List<Axis<?>> hidden = Arrays.asList(leftOut);
    for (Axis<?> axis : ORDER) {
      if (!hidden.contains(axis)) {
        add(text, axis, spec, hidden.contains(Axes.QUBITS));
      }
    }
    return text.toString();
  }

  /**
   * A series' id once its own ansatz has or has lost a name. An ansatz has other gates at each
   * width, so only its name can join them. Exclusive or lets a folder rename one by its id alone.
   */
  public static long withName(long series, String ansatz) {
    return series ^ RunSpec.idNumber(Digests.of(ansatz));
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

  /** Which part of a value a run uses hangs on its qubits. */
  private static <T> void add(StringJoiner text, Axis<T> axis, RunSpec spec, boolean whole) {
    T value = axis.inId(spec);
    value = value == null || whole ? value : axis.usedBy(spec);
    String spelled = value == null ? "" : axis.text(value);
    if (!spelled.isEmpty()) {
      text.add(axis == Axes.PARAMS ? spelled : axis.key() + "=" + spelled);
    }
  }
}
