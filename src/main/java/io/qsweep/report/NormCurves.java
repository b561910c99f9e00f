package io.qsweep.report;

import io.qsweep.figure.Figure;
import io.qsweep.figure.FigureKind;
import io.qsweep.figure.LinePanels;
import io.qsweep.figure.Scale;
import io.qsweep.figure.Scale.Spacing;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Errors against time: a panel for each series, and a curve for each resolution. Stationary ones
 * are against the qubits.
 */
record NormCurves(Comparison comparison, Map<String, List<Setting>> normsBySetting) {
  private static final String READING =
      "Second order puts a factor of 4 between resolutions one qubit apart. "
          + Trend.MEDIANS_AND_BANDS;

  Optional<Figure> errors() {
    return comparison.figure(
        curves("error", "L1 error"), FigureKind.ERROR, "error against the exact solution", READING);
  }

  Optional<Figure> infidelity() {
    return comparison.figure(
        curves("infidelity", "infidelity"),
        FigureKind.INFIDELITY,
        "infidelity to the exact solution",
        "Infidelity measures the error in shape and not in size, and goes as the square of that error. "
            + Trend.MEDIANS_AND_BANDS);
  }

  private LinePanels curves(String norm, String label) {
    LinePanels panels = comparison.panels(new Scale(label, Spacing.LOGARITHMIC));
    for (List<Setting> series : comparison.series()) {
      for (Setting setting : series) {
        add(panels, series, setting, norm, setting.describe(List.of("qubits")));
      }
    }
    return panels;
  }

  Optional<Figure> selfConvergence() {
    LinePanels panels = comparison.panels(new Scale("L1 difference", Spacing.LOGARITHMIC));
    for (List<Setting> series : comparison.series()) {
      int drawnUpTo = 0;
      for (Setting setting : series) {
        int qubits = Comparison.qubits(setting);
        // One triple's fine difference is the next one's coarse difference.
        if (drawnUpTo <= qubits) {
          add(panels, series, setting, "coarse", pair(series, qubits));
        }
        int finer = finerThan(qubits, series);
        drawnUpTo =
            add(panels, series, setting, "fine", pair(series, finer)) ? finer + 1 : drawnUpTo;
      }
    }
    return comparison.figure(
        panels,
        FigureKind.SELF_CONVERGENCE,
        "self-convergence",
        "Each curve is the difference between two resolutions, which needs no exact solution. "
            + READING);
  }

  private boolean add(
      LinePanels panels, List<Setting> series, Setting setting, String norm, String curve) {
    List<Setting> points =
        normsBySetting.getOrDefault(setting.text("setting_id"), List.of()).stream()
            .filter(point -> point.text("norm").equals(norm))
            .toList();
    String heading = comparison.heading(series);
    int own = Comparison.qubits(setting);
    int qubits = norm.equals("fine") ? finerThan(own, series) : own;
    String whole = List.of("coarse", "fine").contains(norm) ? "against the next resolution" : norm;
    points.forEach(
        point ->
            comparison.add(
                panels, heading, comparison.isStationary() ? whole : curve, qubits, point));
    return !points.isEmpty();
  }

  private String pair(List<Setting> series, int coarser) {
    return coarser + " against " + finerThan(coarser, series) + " qubits";
  }

  /** The next resolution of the whole series, which may be one that is not shown. */
  private int finerThan(int qubits, List<Setting> series) {
    return comparison.all().stream()
        .filter(setting -> setting.text("series_id").equals(series.get(0).text("series_id")))
        .mapToInt(Comparison::qubits)
        .filter(other -> other > qubits)
        .min()
        .orElse(qubits + 1);
  }
}
