package io.qsweep.report;

import io.qsweep.figure.FigureKind;
import io.qsweep.figure.Scale.Spacing;
import io.qsweep.report.Trend.Quantity;
import io.qsweep.solver.Axes;
import io.qsweep.solver.Axis;
import java.util.ArrayList;
import java.util.List;

/** The figures of error against one noise axis, with a curve for each mitigation. */
record NoiseTrends(Axis<Double> axis) {
  /** Such as "CNOT error". */
  String name() {
    return axis.label("").replace("=", "").strip();
  }

  Trend error() {
    return against("-", "error", Trend.ERROR, Trend.MEDIANS_AND_BANDS);
  }

  /** What stands in for the error where there is no exact solution. */
  Trend distance() {
    return against(
        "-distance-",
        "distance from ideal",
        Quantity.plain("mean L1 distance from ideal", Spacing.LOGARITHMIC, "l1_to_ideal"),
        "Points are medians over the seeds that finished.");
  }

  /** Along t1, a curve either holds t2 fixed or has it at its default throughout. */
  List<Setting> points(List<Setting> settings, boolean withError) {
    List<Setting> points = new ArrayList<>();
    for (Setting setting : settings) {
      if (setting.number(axis.key()) > 0 && withError == (setting.get("l1_mean_median") != null)) {
        points.add(setting);
        if (axis == Axes.T1 && setting.number("t2") == 2 * setting.number("t1")) {
          points.add(setting.without("t2"));
        }
      }
    }
    return points;
  }

  private Trend against(String infix, String subject, Quantity y, String reading) {
    String unit = axis == Axes.T1 || axis == Axes.T2 ? ", in CNOT durations" : "";
    return new Trend(
        FigureKind.NOISE.stem() + infix + axis.key().replace('_', '-'),
        subject + " against " + name(),
        axis.key(),
        List.of(Axes.MITIGATION.key(), Axes.CALIBRATE.key()),
        Axes.COST.key(),
        Quantity.plain(name() + unit, Spacing.LOGARITHMIC, axis.key()),
        y,
        "The lowest curve is the best mitigation at that noise. "
            + reading
            + " Runs with none of this noise are not drawn.");
  }
}
