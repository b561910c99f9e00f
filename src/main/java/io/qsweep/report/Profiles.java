package io.qsweep.report;

import io.qsweep.figure.Figure;
import io.qsweep.figure.LinePanels;
import io.qsweep.figure.LinePanels.Scale;
import io.qsweep.figure.LinePanels.Spacing;
import io.qsweep.space.Direction;
import io.qsweep.space.Line;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The primary field of a stationary problem on a line: a panel for each series, and a curve for
 * each resolution.
 */
record Profiles(Comparison comparison, Map<String, List<Setting>> framesBySetting) {
  /** {@code field} is what it is called. */
  Optional<Figure> figure(String field, String caveats) {
    LinePanels panels =
        new LinePanels(new Scale("x", Spacing.TIGHT), new Scale(field, Spacing.TIGHT), false);
    for (List<Setting> series : comparison.series()) {
      String heading = comparison.heading(series);
      for (Setting setting : series) {
        for (Setting row : framesBySetting.getOrDefault(setting.text("setting_id"), List.of())) {
          Frame frame = new Frame(row);
          double[] values = frame.values();
          Line line = frame.space().line(Direction.X).withPoints(values.length);
          for (int i = 0; i < values.length; i++) {
            panels.add(
                heading,
                setting.describe(List.of("qubits")),
                line.at(i),
                values[i],
                values[i],
                values[i]);
          }
        }
      }
    }
    return comparison.figure(
        panels, "solution", field, "The first seed of each setting." + caveats);
  }
}
