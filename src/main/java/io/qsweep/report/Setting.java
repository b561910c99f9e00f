package io.qsweep.report;

import io.qsweep.input.Names;
import io.qsweep.input.Numbers;
import io.qsweep.solver.Axes;
import io.qsweep.solver.Axis;
import io.qsweep.solver.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.math.NumberUtils;
import org.jspecify.annotations.Nullable;

/** A row that has axes, such as one of the summary table, and how to tell it from others. */
record Setting(Map<String, @Nullable Object> columns) {
  /** Everything that sets one row of the summary apart from another, in the order of sorting. */
  static final List<String> AXES =
      Axes.typed().stream()
          .filter(axis -> axis != Axes.SEED)
          .flatMap(
              axis ->
                  axis == Axes.EQUATION
                      ? Stream.of(axis.key(), "definition")
                      : Stream.of(axis.key()))
          .toList();

  /** What a title gives even where it does not vary: the equation, and the size of its ansatz. */
  static final List<String> SUBJECT = List.of("equation", "modes", "layers");

  static final Comparator<Setting> ORDER = Setting::compare;

  /** A dt is text that may be a number. Those come first, by size. */
  private static final Comparator<String> TEXTS =
      Comparator.<String>comparingDouble(text -> NumberUtils.toDouble(text, Double.NaN))
          .thenComparing(Comparator.naturalOrder());

  private static final List<String> METHODS =
      Arrays.stream(Method.values()).map(Names::of).toList();

  /** The axes that can affect a run by this method, but for the method itself. */
  static List<String> axesOf(Method method) {
    return axesBut("method").stream()
        .filter(
            key -> {
              Axis<?> axis = Axes.withKey(key);
              return axis == null || axis.mayAffect(method);
            })
        .toList();
  }

  /** The axes that can affect a run by one method, and not one by a simpler method. */
  static List<String> axesBeyond(Method simpler, Method method) {
    return axesOf(method).stream().filter(Predicate.not(axesOf(simpler)::contains)).toList();
  }

  /** The axes, but for some. */
  static List<String> axesBut(String... leftOut) {
    return but(AXES, leftOut);
  }

  static List<String> but(List<String> axes, String... leftOut) {
    return axes.stream().filter(axis -> !Arrays.asList(leftOut).contains(axis)).toList();
  }

  /** The settings in groups that agree on the given axes, in the order that they come in. */
  static List<List<Setting>> groups(Collection<Setting> settings, List<String> axes) {
    Map<List<@Nullable Object>, List<Setting>> groups = new LinkedHashMap<>();
    for (Setting setting : settings) {
      groups
          .computeIfAbsent(axes.stream().map(setting::get).toList(), unused -> new ArrayList<>())
          .add(setting);
    }
    return List.copyOf(groups.values());
  }

  /** The axes on which two settings of one equation differ, but for those that a method lacks. */
  static List<String> varying(Collection<Setting> settings, List<String> axes) {
    List<List<Setting>> byEquation = groups(settings, List.of("equation"));
    // A device's name says its noise.
    List<List<Setting>> byDevice = groups(settings, List.of("equation", "device"));
    return axes.stream()
        .filter(
            axis ->
                (isNoise(axis) ? byDevice : byEquation)
                    .stream().anyMatch(group -> varies(group, axis)))
        .toList();
  }

  /** The axes that get a column: those that vary, and any of {@code always} that has a value. */
  static List<String> listed(Collection<Setting> rows, List<String> axes, List<String> always) {
    List<String> varying = varying(rows, axes);
    return axes.stream()
        .filter(key -> varying.contains(key) || (always.contains(key) && distinct(rows, key) > 0))
        .toList();
  }

  private static boolean isNoise(String key) {
    return Axes.NOISE.stream().anyMatch(axis -> axis.key().equals(key));
  }

  private static boolean varies(List<Setting> group, String key) {
    Axis<?> axis = Axes.withKey(key);
    if (axis != null
        && axis.alternative() == Axes.OWN_ANSATZ
        && distinct(group, Axes.OWN_ANSATZ.key()) > 0) {
      // Nothing else in a title or a listing tells of a user's circuit.
      return true;
    }
    long own = distinct(group, key);
    // Where these are null, the ansatz or the mitigation differs too, and says it better.
    if (own != 1
        || axis == null
        || List.of(Axes.ENTANGLEMENT, Axes.START, Axes.CALIBRATE).contains(axis)) {
      return own > 1;
    }
    return group.stream()
        .filter(setting -> setting.get(key) == null)
        .map(setting -> setting.text("method"))
        .distinct()
        .anyMatch(method -> METHODS.contains(method) && axis.mayAffect(Axes.METHOD.parse(method)));
  }

  static long distinct(Collection<Setting> settings, String axis) {
    return settings.stream()
        .map(setting -> setting.get(axis))
        .filter(Objects::nonNull)
        .distinct()
        .count();
  }

  @Nullable Object get(String column) {
    return columns.get(column);
  }

  Setting without(String column) {
    Map<String, @Nullable Object> rest = new HashMap<>(columns);
    rest.remove(column);
    return new Setting(rest);
  }

  boolean is(String method) {
    return method.equals(get("method"));
  }

  /** For a row of the summary. */
  boolean isStationary() {
    return columns.containsKey("final_time") && get("final_time") == null;
  }

  Map<String, Double> params() {
    Map<String, Double> params = new TreeMap<>();
    if (get("params") instanceof Map<?, ?> stored) {
      stored.forEach((name, value) -> params.put((String) name, (Double) value));
    }
    return params;
  }

  /** Which of cfl and dt it has. */
  String stepAxis() {
    return get("dt") == null ? "cfl" : "dt";
  }

  /** NaN where the column is null. */
  double number(String column) {
    return get(column) instanceof Number number ? number.doubleValue() : Double.NaN;
  }

  /** Empty where the column is null. */
  String rounded(String column, int digits) {
    return get(column) == null ? "" : Numbers.rounded(number(column), digits);
  }

  /** An axis's value as people read it, with all its digits; empty where it is null. */
  String text(String axis) {
    Object value = get(axis);
    if (value instanceof Map<?, ?> params) {
      return params.entrySet().stream()
          .map(param -> param.getKey() + " = " + Numbers.format((Double) param.getValue()))
          .collect(Collectors.joining(", "));
    }
    if (value instanceof Number number) {
      return value instanceof Double real
          ? Numbers.format(real)
          : Numbers.rounded(number.doubleValue(), 16);
    }
    return Objects.toString(value, "");
  }

  /** Some axes in words, such as "M = 7, 1e11 shots". Noise that is zero goes unsaid. */
  String describe(List<String> axes) {
    StringJoiner words = new StringJoiner(", ");
    for (String axis : axes) {
      String value = text(axis);
      Axis<?> declared = Axes.withKey(axis);
      if (!value.isEmpty() && !(isNoise(axis) && number(axis) == 0)) {
        words.add(declared == null ? axis + " " + value : declared.label(value));
      }
    }
    return words.toString();
  }

  /** In words, those of the axes that a title always gives, or that are varying. */
  String title(List<String> axes, List<String> always, List<String> varying) {
    return describe(
        axes.stream().filter(axis -> always.contains(axis) || varying.contains(axis)).toList());
  }

  private static int compare(Setting a, Setting b) {
    int order = 0;
    for (int i = 0; order == 0 && i < AXES.size(); i++) {
      String axis = AXES.get(i);
      if (axis.equals("method")) {
        order = METHODS.indexOf(a.text(axis)) - METHODS.indexOf(b.text(axis));
      } else if (a.get(axis) instanceof Number || b.get(axis) instanceof Number) {
        order = Double.compare(a.number(axis), b.number(axis));
      } else if (!Objects.equals(a.get(axis), b.get(axis))) {
        order = TEXTS.compare(a.text(axis), b.text(axis));
      }
    }
    return order;
  }
}
