package io.qsweep.machine;

import io.qsweep.input.InvalidInputException;
import io.qsweep.input.Names;
import io.qsweep.input.Numbers;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The value of the axis {@code device}: a quantum computer's noise, times and price. Its {@code
 * cnot_error} is a vendor's total, which holds the relaxation of the gate's own qubits.
 *
 * @param figures by their {@link #KEYS}; any may be missing
 */
public record Machine(String name, Map<String, Double> figures) {
  private static final String CNOT_SECONDS = "cnot_seconds";
  private static final String SHOT_SECONDS = "shot_seconds";
  private static final String BATCH_SECONDS = "batch_seconds";
  private static final String PRICE = "price_per_second";

  /** The noise axes, and then the figures that only a device has. */
  public static final List<String> KEYS =
      List.of(
          "cnot_error",
          "gate_error",
          "readout_error",
          "t1",
          "t2",
          CNOT_SECONDS,
          SHOT_SECONDS,
          BATCH_SECONDS,
          PRICE);

  /** Far above any real figure, and low enough that no product of them overflows. */
  private static final double LARGEST_COST = 1e12;

  private static final Pattern NAME = Pattern.compile("[a-z0-9][a-z0-9.-]{0,59}");
  private static final Pattern SPELLED =
      Pattern.compile("([^(]*)\\((\\w+:[^,:]+(?:,\\w+:[^,:]+){0,8})?\\)");

  /** Throws InvalidInputException for a bad name, key, time or price. A run checks the noise. */
  public Machine {
    if (!NAME.matcher(name).matches()) {
      throw new InvalidInputException(
          "%s is no device's name. Use up to 60 small letters, digits, dots and hyphens."
              .formatted(Names.quote(name)));
    }
    figures.forEach(Machine::check);
    figures = Map.copyOf(figures);
  }

  /** A preset's name, or what {@link #text} gives. */
  public static Machine parse(String typed) {
    Matcher spelled = SPELLED.matcher(typed);
    if (!spelled.matches()) {
      return Names.choose("device", typed, Preset.class).machine();
    }
    Map<String, Double> figures = new HashMap<>();
    for (String figure :
        spelled.group(2) == null ? new String[0] : spelled.group(2).split(",", -1)) {
      String key = figure.substring(0, figure.indexOf(':'));
      figures.put(key, Numbers.real(key, figure.substring(key.length() + 1)));
    }
    return new Machine(spelled.group(1), figures);
  }

  /** Ids hold this, so a device whose figures change has new runs. */
  public String text() {
    return KEYS.stream()
        .filter(figures::containsKey)
        .map(key -> key + ":" + Numbers.format(figures.getOrDefault(key, 0.0)))
        .collect(Collectors.joining(",", name + "(", ")"));
  }

  /**
   * How long it is in use, by IBM's rule for estimates; null where it lacks a time.
   *
   * @param cnots summed over all the shots
   */
  public @Nullable Double seconds(long batches, double shots, double cnots) {
    Double ofBatch = figures.get(BATCH_SECONDS);
    Double ofShot = figures.get(SHOT_SECONDS);
    Double ofCnot = figures.get(CNOT_SECONDS);
    return ofBatch == null || ofShot == null || ofCnot == null
        ? null
        : (double) batches * ofBatch + shots * ofShot + cnots * ofCnot;
  }

  /** Null where it has no price. */
  public @Nullable Double price(double seconds) {
    Double rate = figures.get(PRICE);
    return rate == null ? null : rate * seconds;
  }

  /** Throws InvalidInputException for an unknown key, or for a time or a price that is none. */
  public static double check(String key, double figure) {
    if (!KEYS.contains(key)) {
      throw new InvalidInputException(Names.unknown("key", key, KEYS));
    }
    boolean ofCost = KEYS.indexOf(key) >= KEYS.indexOf(CNOT_SECONDS);
    if (ofCost && !(figure >= 0 && figure <= LARGEST_COST)) {
      throw new InvalidInputException(
          "%s must be from 0 to 1e12, not %s."
              .formatted(key, Double.isFinite(figure) ? Numbers.format(figure) : figure));
    }
    return figure;
  }
}
