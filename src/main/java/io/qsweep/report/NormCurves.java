package io.qsweep.report;

import io.qsweep.report.LinePanels.Scale;
import io.qsweep.report.LinePanels.Spacing;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Errors against time: a panel for each series, and a curve for each resolution. */
record NormCurves(Comparison comparison, Map<String, List<Setting>> normsBySetting) {
  private static final Scale TIME = new Scale("t", Spacing.FROM_ZERO);
  private static final String READING =
      "Second order puts a factor of 4 between curves one qubit apart. " + Trend.MEDIANS_AND_BANDS;

  Optional<Figure> errors() {
    return comparison.figure(
        curves("error", "L1 error"), "error", "error against the exact solution", READING);
  }

  Optional<Figure> infidelity() {
    return comparison.figure(
        curves("infidelity", "infidelity"),
        "infidelity",
        "infidelity to the exact solution",
        "It measures the shape and not the size, and goes as the square of the error. "
            + Trend.MEDIANS_AND_BANDS);
  }

  private LinePanels curves(String norm, String label) {
    LinePanels panels = new LinePanels(TIME, new Scale(label, Spacing.LOGARITHMIC), false);
    for (List<Setting> series : comparison.series()) {
      for (Setting setting : series) {
        add(panels, series, setting, norm, setting.describe(List.of("qubits")));
      }
    }
    return panels;
  }

  Optional<Figure> selfConvergence() {
    LinePanels panels =
        new LinePanels(TIME, new Scale("L1 difference", Spacing.LOGARITHMIC), false);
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
    return comparison.figure(panels, "self-convergence", "self-convergence", READING);
  }

  private boolean add(
      LinePanels panels, List<Setting> series, Setting setting, String norm, String curve) {
    List<Setting> points =
        normsBySetting.getOrDefault(setting.text("setting_id"), List.of()).stream()
            .filter(point -> point.text("norm").equals(norm))
            .toList();
    String heading = comparison.heading(series);
    for (Setting point : points) {
      panels.add(
          heading,
          curve,
          point.number("t"),
          point.number("median"),
          point.number("p10"),
          point.number("p90"));
    }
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
