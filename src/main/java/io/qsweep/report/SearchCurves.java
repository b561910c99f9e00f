package io.qsweep.report;

import io.qsweep.figure.Figure;
import io.qsweep.figure.FigureKind;
import io.qsweep.figure.LinePanels;
import io.qsweep.figure.Scale;
import io.qsweep.figure.Scale.Spacing;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What the optimizers did, in a panel for each series. */
record SearchCurves(Comparison comparison, Map<String, List<Setting>> rowsBySetting) {

  /** Takes the rows of parameters.sql. */
  Optional<Figure> angles() {
    LinePanels panels = new LinePanels(Scale.TIME, new Scale("parameter", Spacing.LINEAR), false);
    // One number of qubits for all, so that the panels share their angles.
    int qubits =
        comparison.settings().stream()
            .filter(setting -> !rowsOf(setting).isEmpty())
            .mapToInt(Comparison::qubits)
            .max()
            .orElse(0);
    for (List<Setting> series : comparison.series()) {
      String heading = comparison.heading(series);
      for (Setting setting : series) {
        for (Setting row :
            Comparison.qubits(setting) == qubits ? rowsOf(setting) : List.<Setting>of()) {
          double value = row.number("value");
          panels.add(
              heading,
              "parameters[" + row.text("angle") + "]",
              row.number("t"),
              value,
              value,
              value);
        }
      }
    }
    return comparison.figure(
        panels,
        FigureKind.PARAMETERS,
        "the circuit's parameters at " + qubits + " qubits",
        "The curves are up to eight of the primary field's angles, in the first seed. A jump is a move to other angles that give nearly the same state.");
  }

  /** Takes the rows of traces.sql. */
  Optional<Figure> descent() {
    LinePanels panels =
        new LinePanels(
            new Scale("cost calls", Spacing.LOGARITHMIC),
            new Scale("cost above its least", Spacing.LOGARITHMIC),
            false);
    for (List<Setting> series : comparison.series()) {
      String heading = comparison.heading(series);
      for (Setting setting : series) {
        for (Setting row : rowsOf(setting)) {
          double excess = row.number("excess");
          panels.add(
              heading,
              setting.describe(List.of("qubits")),
              row.number("call"),
              excess,
              excess,
              excess);
        }
      }
    }
    return comparison.figure(
        panels,
        FigureKind.TRACES,
        "the first minimisation",
        "A curve is the lowest value that the optimizer has seen so far, less the lowest that it ever sees, in the first seed. It ends where that is reached. The values include any shot noise, and an optimizer that takes only differences may never measure at its own point.");
  }

  private List<Setting> rowsOf(Setting setting) {
    return rowsBySetting.getOrDefault(setting.text("setting_id"), List.of());
  }
}
