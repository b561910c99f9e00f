package io.qsweep.job;

import io.qsweep.circuit.Noise;
import io.qsweep.input.Names;
import io.qsweep.input.Numbers;
import io.qsweep.job.Node.Entry;
import io.qsweep.machine.Machine;
import io.qsweep.machine.Preset;
import io.qsweep.solver.Axes;
import io.qsweep.solver.Axis;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The devices that a job can name: the presets and those of its devices block. */
final class Devices {
  private static final String FROM = "from";
  private static final List<String> KEYS =
      Stream.concat(Stream.of(FROM), Machine.KEYS.stream()).toList();

  private final Map<String, Machine> byName = new LinkedHashMap<>();

  Devices(@Nullable Entry block) {
    Arrays.stream(Preset.values())
        .forEach(preset -> byName.put(Names.of(preset), preset.machine()));
    if (block != null) {
      block
          .value()
          .entries("devices", Names::normalize)
          .forEach((name, entry) -> byName.put(name, entry.blame(() -> read(name, entry))));
    }
  }

  /** Throws InvalidInputException if the name is none of them. */
  Machine named(String typed) {
    return Objects.requireNonNull(
        byName.get(Names.choose(Axes.DEVICE.key(), typed, byName.keySet())));
  }

  private static Machine read(String name, Entry device) {
    if (Preset.names().contains(name)) {
      throw device.error(
          "%s is a preset. Give your device another name, and 'from: %1$s'.".formatted(name));
    }
    Map<String, Entry> entries = new LinkedHashMap<>(device.value().entries("a device", KEYS));
    Entry from = entries.remove(FROM);
    Map<String, Double> figures = new HashMap<>();
    if (from != null) {
      figures.putAll(
          from.blame(() -> Names.choose("preset", from.text(), Preset.class)).machine().figures());
    }
    entries.forEach((key, entry) -> figures.put(key, entry.blame(() -> figure(key, entry.text()))));
    if (entries.containsKey(Axes.T2.key())) {
      Noise.checkTimes(
          figures.getOrDefault(Axes.T1.key(), Double.POSITIVE_INFINITY),
          figures.getOrDefault(Axes.T2.key(), 0.0));
    }
    return new Machine(name, figures);
  }

  private static double figure(String key, String typed) {
    for (Axis<Double> axis : Axes.NOISE) {
      if (axis.key().equals(key)) {
        return axis.parse(typed);
      }
    }
    return Machine.check(key, Numbers.real(key, typed));
  }
}
