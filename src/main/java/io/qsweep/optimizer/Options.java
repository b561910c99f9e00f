package io.qsweep.optimizer;

import io.qsweep.input.InvalidInputException;
import io.qsweep.input.Names;
import io.qsweep.input.Numbers;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** A value for each of one optimizer's options. */
public final class Options {
  private final Map<String, Object> values = new HashMap<>();
  private final SortedMap<String, String> changed = new TreeMap<>();

  private Options() {}

  /** Reads typed values, and gives the other options their defaults. */
  public static Options of(Optimizer optimizer, Map<String, String> typed) {
    List<Option<?>> declared = optimizer.options();
    List<String> names = declared.stream().map(Option::name).toList();
    Map<String, String> given = new HashMap<>();
    typed.forEach(
        (key, text) -> {
          String name = Names.choose(optimizer.name() + " option", key, names);
          if (given.put(name, text) != null) {
            throw new InvalidInputException("option " + name + " is given twice. Keep one.");
          }
        });
    Options options = new Options();
    for (Option<?> option : declared) {
      Object fallback = option.defaultGiven(options);
      String text = given.get(option.name());
      Object value = text == null ? fallback : option.parse(text);
      options.values.put(option.name(), value);
      if (!value.equals(fallback)) {
        options.changed.put(
            option.name(), value instanceof Double real ? Numbers.format(real) : value.toString());
      }
    }
    return options;
  }

  public <T> T get(Option<T> option) {
    Object value = values.get(option.name());
    if (value == null) {
      throw new IllegalStateException("the optimizer does not list its option " + option.name());
    }
    return option.cast(value);
  }

  /** The value of an option made by {@link Option#countOrAuto}, or else {@code automatic}. */
  public long get(Option<Long> option, long automatic) {
    long value = get(option);
    return value == 0 ? automatic : value;
  }

  /** The call budget of one minimisation: {@code max_calls} if set, or else {@code automatic}. */
  public long maxCalls(long automatic) {
    return get(Option.MAX_CALLS, automatic);
  }

  /** The options that differ from their defaults, spelled one way. */
  SortedMap<String, String> changed() {
    return changed;
  }
}
