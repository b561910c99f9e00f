package io.qsweep.solver;

import io.qsweep.equation.TimeStep;
import io.qsweep.input.InvalidInputException;
import io.qsweep.input.Names;
import io.qsweep.input.Numbers;
import io.qsweep.machine.Machine;
import io.qsweep.machine.Preset;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What an axis's values are: how one is read, checked, spelled and stored.
 *
 * @param parser takes the axis's key and typed text; null where jobs have a syntax of their own
 * @param check throws InvalidInputException for a value from Java that the parser would refuse
 * @param text the one spelling, which ids hash and the parser reads back
 * @param cell the value in a table
 * @param choices the names to choose from, if it has any
 */
record AxisType<T>(
    RunColumn.Type column,
    @Nullable BiFunction<String, String, T> parser,
    BiConsumer<String, T> check,
    Function<T, String> text,
    Function<T, Object> cell,
    List<String> choices) {

  static AxisType<Integer> whole(int least, int most) {
    return number(
        RunColumn.Type.INT,
        (key, typed) -> (int) Numbers.whole(key, typed, least, most),
        (key, value) -> checkRange(key, value, least, most),
        String::valueOf);
  }

  static AxisType<Long> large(long least, long most) {
    return number(
        RunColumn.Type.LONG,
        (key, typed) -> Numbers.whole(key, typed, least, most),
        (key, value) -> checkRange(key, value, least, most),
        String::valueOf);
  }

  static AxisType<Double> positive() {
    return number(
        RunColumn.Type.DOUBLE, AxisType::parsePositive, AxisType::checkPositive, Numbers::format);
  }

  /** A chance or an infidelity, up to that at which nothing is left of a signal. */
  static AxisType<Double> fraction(double most) {
    return number(
        RunColumn.Type.DOUBLE,
        (key, typed) -> checkFraction(key, Numbers.real(key, typed), most),
        (key, value) -> checkFraction(key, value, most),
        Numbers::format);
  }

  static AxisType<Double> between(double least, double most) {
    return number(
        RunColumn.Type.DOUBLE,
        (key, typed) -> checkBetween(key, Numbers.real(key, typed), least, most),
        (key, value) -> checkBetween(key, value, least, most),
        Numbers::format);
  }

  static AxisType<Boolean> truth() {
    return named(Names::isTrue, String::valueOf, List.of());
  }

  static AxisType<TimeStep> timeStep() {
    return named(TimeStep::parse, TimeStep::toString, List.of());
  }

  /** A table has only its name, and the noise axes and the settings have its figures. */
  static AxisType<Machine> machine() {
    return new AxisType<>(
        RunColumn.Type.STRING,
        (key, typed) -> Machine.parse(typed),
        (key, v) -> {},
        Machine::text,
        Machine::name,
        Preset.names());
  }

  static <E extends Enum<E>> AxisType<E> oneOf(Class<E> type) {
    List<String> choices = Arrays.stream(type.getEnumConstants()).map(Names::of).toList();
    return named((key, typed) -> Names.choose(key, typed, type), Names::of, choices);
  }

  private static <T> AxisType<T> named(
      BiFunction<String, String, T> parser, Function<T, String> text, List<String> choices) {
    return new AxisType<>(
        RunColumn.Type.STRING, parser, (key, v) -> {}, text, text::apply, choices);
  }

  /** A value with parts, which checks itself. */
  static <T> AxisType<T> compound(
      RunColumn.Type column, Function<T, String> text, Function<T, Object> cell) {
    return new AxisType<>(column, null, (key, value) -> {}, text, cell, List.of());
  }

  private static <T extends Number> AxisType<T> number(
      RunColumn.Type column,
      BiFunction<String, String, T> parser,
      BiConsumer<String, T> check,
      Function<T, String> text) {
    return new AxisType<>(column, parser, check, text, value -> value, List.of());
  }

  private static void checkRange(String key, long value, long least, long most) {
    if (value < least || value > most) {
      throw new InvalidInputException(
          key + " must be from " + least + " to " + most + ", not " + value + ".");
    }
  }

  private static double checkBetween(String key, double value, double least, double most) {
    if (!(value >= least && value <= most)) {
      Object shown = Double.isFinite(value) ? Numbers.format(value) : value;
      throw new InvalidInputException(
          "%s must be from %s to %s, not %s."
              .formatted(key, Numbers.format(least), Numbers.format(most), shown));
    }
    return value;
  }

  private static double checkFraction(String key, double value, double most) {
    if (Double.compare(value, 0) < 0 || !(value <= most)) {
      Object shown = Double.isFinite(value) && value != 0 ? Numbers.format(value) : value;
      throw new InvalidInputException(
          "%s must be a fraction from 0 to %s, such as 1e-3 for 0.1%%, not %s."
              .formatted(key, Numbers.format(most), shown));
    }
    return value;
  }

  private static double parsePositive(String key, String typed) {
    double value = Numbers.real(key, typed);
    if (value <= 0) {
      throw new InvalidInputException(key + " must be above 0, not " + Names.quote(typed) + ".");
    }
    return value;
  }

  private static void checkPositive(String key, double value) {
    if (!(value > 0) || Double.isInfinite(value)) {
      throw new InvalidInputException(key + " must be a number above 0, not " + value + ".");
    }
  }
}
