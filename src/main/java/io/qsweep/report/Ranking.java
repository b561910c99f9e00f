package io.qsweep.report;

import io.qsweep.input.Names;
import io.qsweep.machine.Preset;
import io.qsweep.search.Measure;
import io.qsweep.solver.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Searches on devices, with the cheapest way to each target first. */
final class Ranking {
  private static final String READING =
      "The ways to one target are ranked by QPU seconds, and then by total shots where a device states no times. The model leaves out routing, queues and drift.";

  private static final List<String> TARGET =
      List.of("within", "error", "success", "measure", "observable");
  private static final List<String> PROBLEM =
      List.of("equation", "definition", "params", "final_time");

  /** A missing number is NaN, which comes last. */
  private static final Comparator<Setting> CHEAPEST_FIRST =
      Comparator.<Setting>comparingDouble(row -> row.number("qpu_seconds"))
          .thenComparingDouble(row -> row.number("total_shots"));

  private Ranking() {}

  /** Where no row has a device, they stay as they are. */
  static List<Setting> of(List<Setting> rows) {
    if (!anyHasDevice(rows)) {
      return rows;
    }
    Map<List<@Nullable Object>, List<Setting>> byTarget = new LinkedHashMap<>();
    rows.forEach(
        row -> byTarget.computeIfAbsent(target(row), unused -> new ArrayList<>()).add(row));
    return byTarget.values().stream()
        .flatMap(ways -> ways.stream().sorted(CHEAPEST_FIRST))
        .toList();
  }

  /** How to read the ranks, and where the presets' figures are from. Empty with no device. */
  static String note(List<Setting> rows) {
    Set<String> devices = rows.stream().map(row -> row.text("device")).collect(Collectors.toSet());
    Stream<String> origins =
        Arrays.stream(Preset.values())
            .filter(preset -> devices.contains(Names.of(preset)))
            .map(Preset::origin);
    return anyHasDevice(rows)
        ? Stream.concat(Stream.of(READING), origins).collect(Collectors.joining(" "))
        : "";
  }

  private static boolean anyHasDevice(List<Setting> rows) {
    return Setting.distinct(rows, "device") > 0;
  }

  /** An error against the truth is one target on any grid. One against ideal moves with ideal. */
  private static List<@Nullable Object> target(Setting row) {
    boolean ofIdeal =
        row.get("within") != null
            || Arrays.stream(Measure.values())
                .anyMatch(each -> each.isToIdeal() && each.column().equals(row.get("measure")));
    return Stream.concat(
            TARGET.stream(), (ofIdeal ? Setting.axesOf(Method.IDEAL) : PROBLEM).stream())
        .<@Nullable Object>map(row::get)
        .toList();
  }
}
