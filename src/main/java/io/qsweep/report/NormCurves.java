package io.qsweep.report;

import io.qsweep.report.LinePanels.Scale;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** L1 norms against time: a panel for each series, and a curve for each resolution. */
record NormCurves(Comparison comparison, Map<String, List<Setting>> normsBySetting) {
  private static final Scale TIME = new Scale("t", false);
  private static final String READING =
      "Second order puts a factor of 4 between neighbouring curves. Lines are medians over the seeds"
          + " that finished, and bands span the 10th to the 90th percentile.";

  Optional<Figure> errors() {
    LinePanels panels = new LinePanels(TIME, new Scale("L1 error", true), false);
    for (List<Setting> series : comparison.series()) {
      for (Setting setting : series) {
        add(panels, series, setting, "error", setting.describe(List.of("qubits")));
      }
    }
    return figure(panels, "error", "error against the exact solution");
  }

  Optional<Figure> selfConvergence() {
    LinePanels panels = new LinePanels(TIME, new Scale("L1 difference", true), false);
    for (List<Setting> series : comparison.series()) {
      int drawnUpTo = 0;
      for (Setting setting : series) {
        int qubits = Comparison.qubits(setting);
        // One triple's fine difference is the next one's coarse difference.
        if (drawnUpTo <= qubits) {
          add(panels, series, setting, "coarse", pair(qubits));
        }
        drawnUpTo = add(panels, series, setting, "fine", pair(qubits + 1)) ? qubits + 2 : drawnUpTo;
      }
    }
    return figure(panels, "self-convergence", "self-convergence");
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

  private static String pair(int coarser) {
    return coarser + " against " + (coarser + 1) + " qubits";
  }

  private Optional<Figure> figure(LinePanels panels, String kind, String subject) {
    return panels.isEmpty()
        ? Optional.empty()
        : Optional.of(
            panels.figure(
                kind, comparison.title() + ": " + subject, READING + comparison.leftOut()));
  }
}
