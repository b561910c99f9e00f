package io.qsweep.report;

import io.qsweep.figure.Figure;
import io.qsweep.figure.FigureKind;
import io.qsweep.figure.LinePanels;
import io.qsweep.figure.Scale;
import io.qsweep.figure.Scale.Spacing;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/** One observable in one comparison: a panel for each series, and a curve for each resolution. */
record ObservableCurves(
    Comparison comparison, String name, Map<String, List<Setting>> rowsBySetting) {

  /** Takes the rows of observables.sql. Each observable comes once before any comes again. */
  static List<ObservableCurves> of(
      List<Comparison> comparisons, Map<String, List<Setting>> rowsBySetting) {
    Map<List<String>, Integer> seen = new HashMap<>();
    List<Map.Entry<Integer, ObservableCurves>> byTurn = new ArrayList<>();
    for (Comparison comparison : comparisons) {
      comparison.settings().stream()
          .flatMap(
              setting -> rowsBySetting.getOrDefault(setting.text("setting_id"), List.of()).stream())
          .map(row -> row.text("name"))
          .distinct()
          .forEach(
              name ->
                  byTurn.add(
                      Map.entry(
                          seen.merge(
                              List.of(comparison.all().get(0).text("equation"), name),
                              1,
                              Integer::sum),
                          new ObservableCurves(comparison, name, rowsBySetting))));
    }
    return byTurn.stream().sorted(Map.Entry.comparingByKey()).map(Map.Entry::getValue).toList();
  }

  Optional<Figure> figure() {
    LinePanels panels = comparison.panels(new Scale(name, Spacing.TIGHT));

    for (List<Setting> series : comparison.series()) {
      String heading = comparison.heading(series);
      SortedMap<Double, Double> exact = new TreeMap<>();
      for (Setting setting : series) {
        int qubits = Comparison.qubits(setting);
        for (Setting row : rowsBySetting.getOrDefault(setting.text("setting_id"), List.of())) {
          if (row.text("name").equals(name)) {
            comparison.add(
                panels,
                heading,
                comparison.isStationary() ? name + " found" : setting.describe(List.of("qubits")),
                qubits,
                row);
            exact.put(comparison.isStationary() ? qubits : row.number("t"), row.number("exact"));
          }
        }
      }
      exact.forEach((at, value) -> panels.addExact(heading, "", at, value));
    }
    return comparison.figure(
        panels,
        FigureKind.OBSERVABLE,
        name,
        "The curves should settle as the qubits rise, on the grey one where there is an exact value. "
            + Trend.MEDIANS_AND_BANDS);
  }
}
