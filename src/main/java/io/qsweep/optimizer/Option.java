package io.qsweep.optimizer;

import io.qsweep.input.InvalidInputException;
import io.qsweep.input.Names;
import io.qsweep.input.Numbers;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.Function;

/** One setting of an optimizer: its name, its default and how its text is read. */
public final class Option<T> {
  /** The most calls in one minimisation. Read it with {@link Options#maxCalls}. */
  public static final Option<Long> MAX_CALLS = countOrAuto("max_calls");

  private static final long LARGEST_COUNT = 1_000_000_000_000_000L;

  private final String name;
  private final Class<T> type;
  private final Function<Options, T> fallback;
  private final Function<String, T> parser;

  private Option(
      String name, Class<T> type, Function<Options, T> fallback, Function<String, T> parser) {
    this.name = name;
    this.type = type;
    this.fallback = fallback;
    this.parser = parser;
  }

  /** A number above 0. */
  public static Option<Double> positive(String name, double fallback) {
    return real(name, fallback, value -> value > 0, "above 0");
  }

  /** A number from 0 up to, but not including, 1. */
  public static Option<Double> fraction(String name, double fallback) {
    return real(name, fallback, value -> value >= 0 && value < 1, "at least 0 and below 1");
  }

  /** A number that passes a test; {@code requirement} completes "must be ...". */
  public static Option<Double> real(
      String name, double fallback, DoublePredicate allowed, String requirement) {
    return new Option<>(
        name,
        Double.class,
        unused -> fallback,
        typed -> {
          double value = Numbers.real(name, typed);
          if (!allowed.test(value)) {
            throw new InvalidInputException(
                name + " must be " + requirement + ", not " + Names.quote(typed) + ".");
          }
          return value;
        });
  }

  /** A whole number from 1. */
  public static Option<Long> count(String name, long fallback) {
    return new Option<>(
        name,
        Long.class,
        unused -> fallback,
        typed -> Numbers.whole(name, typed, 1, LARGEST_COUNT));
  }

  /** A whole number from 1, which reads as 0 unless it is set: the optimizer then chooses. */
  public static Option<Long> countOrAuto(String name) {
    return count(name, 0);
  }

  /** True or false. */
  public static Option<Boolean> flag(String name, boolean fallback) {
    List<String> words = List.of("true", "false", "yes", "no", "on", "off");
    return new Option<>(
        name,
        Boolean.class,
        unused -> fallback,
        typed -> words.indexOf(Names.choose(name + " value", typed, words)) % 2 == 0);
  }

  /** One of some words, of which the first is the default. */
  public static Option<String> choice(String name, String... words) {
    return new Option<>(
        name, String.class, unused -> words[0], typed -> Names.choose(name, typed, List.of(words)));
  }

  /** This option with a default that depends on the options listed before it. */
  public Option<T> withDefault(Function<Options, T> dependentDefault) {
    return new Option<>(name, type, dependentDefault, parser);
  }

  public String name() {
    return name;
  }

  T parse(String typed) {
    return parser.apply(typed);
  }

  T defaultGiven(Options earlier) {
    return fallback.apply(earlier);
  }

  T cast(Object value) {
    return type.cast(value);
  }
}
