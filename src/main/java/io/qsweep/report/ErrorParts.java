package io.qsweep.report;

import io.qsweep.figure.Figure;
import io.qsweep.figure.FigureKind;
import io.qsweep.figure.LinePanels;
import io.qsweep.figure.Scale;
import io.qsweep.solver.Axes;
import io.qsweep.solver.Axis;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Each series' error and its parts against resolution: a panel a series, and a curve a part. */
record ErrorParts(Comparison comparison) {
  private static final List<Map.Entry<String, String>> CURVES =
      List.of(
          Map.entry("grid", "l1_grid"),
          Map.entry("modes", "l1_truncation"),
          Map.entry("optimizer, shots and noise", "l1_to_ideal"),
          Map.entry("whole error", "l1_mean_median"));

  /** Of a setting's largest part. Smaller ones, such as rounding, would squash the rest. */
  private static final double SMALLEST_SHOWN = 1e-5;

  private static final String READING =
      "The highest part is what limits a run. The grid's and the ansatz's are estimates that need no exact solution, and all are medians over the seeds that finished. A part is not drawn where it is below 1e-5 of the largest, or its run for comparison diverged.";

  Optional<Figure> figure() {
    LinePanels panels = new LinePanels(Scale.QUBITS, Trend.ERROR.scale(), true);
    Setting last = comparison.all().get(comparison.all().size() - 1);
    panels.keepPensFor(CURVES.stream().map(curve -> name(curve, last)).toList());
    for (List<Setting> series : comparison.series()) {
      for (Setting setting : series) {
        if (setting.get("l1_truncation") != null || setting.get("l1_grid") != null) {
          add(panels, comparison.heading(series), setting);
        }
      }
    }
    return comparison.figure(panels, FigureKind.ERROR_PARTS, "the parts of the error", READING);
  }

  private static String name(Map.Entry<String, String> curve, Setting setting) {
    Optional<String> size =
        Stream.concat(Axes.SIZES.stream().map(Axis::key), Stream.of("ansatz"))
            .filter(key -> setting.get(key) != null)
            .findFirst();
    return size.filter(key -> curve.getValue().equals("l1_truncation")).orElse(curve.getKey());
  }

  private static void add(LinePanels panels, String heading, Setting setting) {
    double largest =
        CURVES.stream()
            .mapToDouble(curve -> setting.number(curve.getValue()))
            .filter(Double::isFinite)
            .max()
            .orElse(0);
    for (Map.Entry<String, String> curve : CURVES) {
      double part = setting.number(curve.getValue());
      if (part >= SMALLEST_SHOWN * largest) {
        panels.add(heading, name(curve, setting), setting.number("qubits"), part, part, part);
      }
    }
  }
}
