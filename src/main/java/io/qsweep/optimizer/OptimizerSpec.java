package io.qsweep.optimizer;

import io.qsweep.input.Json;
import java.util.Collections;
import java.util.Map;
import java.util.SortedMap;
import java.util.StringJoiner;

/**
 * An optimizer and its settings, as a run names them. Make one with {@link #of}.
 *
 * @param options those that differ from their defaults, spelled one way
 * @param label what tables and figures call it; no part of a run's identity
 */
public record OptimizerSpec(
    String name, SortedMap<String, String> options, String label, boolean usesRandomness) {

  public static final OptimizerSpec DEFAULT = of("nelder-mead", Map.of());

  /** Checks the name and the options, and throws InvalidInputException if they are wrong. */
  public static OptimizerSpec of(String name, Map<String, String> typedOptions) {
    Optimizer optimizer = Optimizers.named(name);
    return new OptimizerSpec(
        optimizer.name(),
        Collections.unmodifiableSortedMap(Options.of(optimizer, typedOptions).changed()),
        optimizer.name(),
        optimizer.usesRandomness());
  }

  public OptimizerSpec withLabel(String newLabel) {
    return new OptimizerSpec(name, options, newLabel, usesRandomness);
  }

  /** The name with any options, such as {@code nelder-mead(tolerance=0.001)}. */
  public String canonicalText() {
    StringJoiner text = new StringJoiner(",", name + "(", ")").setEmptyValue(name);
    options.forEach((option, value) -> text.add(option + "=" + value));
    return text.toString();
  }

  /** A label that shows the options, for where the name alone would be ambiguous. */
  public static String fullLabel(String name, String optionsJson) {
    String options = optionsJson.substring(1, optionsJson.length() - 1);
    return options.isEmpty()
        ? name
        : name + "(" + options.replace("\"", "").replace(':', '=') + ")";
  }

  /** The options as a JSON object. */
  public String optionsJson() {
    StringJoiner json = new StringJoiner(",", "{", "}");
    options.forEach(
        (option, value) -> {
          boolean bare = value.matches("true|false|-?(0|[1-9]\\d*)(\\.\\d+)?(e-?\\d+)?");
          json.add(Json.of(option) + ":" + (bare ? value : Json.of(value)));
        });
    return json.toString();
  }
}
