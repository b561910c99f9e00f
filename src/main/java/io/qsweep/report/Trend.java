package io.qsweep.report;

import io.qsweep.figure.Figure;
import io.qsweep.figure.FigureKind;
import io.qsweep.figure.LinePanels;
import io.qsweep.figure.Scale;
import io.qsweep.figure.Scale.Spacing;
import io.qsweep.input.Names;
import io.qsweep.mitigation.Mitigation;
import io.qsweep.solver.Axes;
import io.qsweep.solver.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A figure of summary columns, in which one axis runs along each curve, one tells the curves apart
 * and one the panels. All other axes are the same throughout, so no curve mixes settings.
 */
record Trend(
    String stem,
    String subject,
    String along,
    List<String> curves,
    String panels,
    Quantity x,
    Quantity y,
    String reading) {

  /** A column of the summary, and those of its band. */
  record Quantity(Scale scale, String column, String low, String high) {
    static Quantity plain(String label, Spacing spacing, String column) {
      return new Quantity(new Scale(label, spacing), column, column, column);
    }
  }

  private static final List<String> ALWAYS_TITLED =
      List.of("equation", "method", "modes", "layers", "cutoff", "optimizer", "shots", "qubits");

  static final Quantity ERROR =
      new Quantity(
          new Scale("mean L1 error", Spacing.LOGARITHMIC),
          "l1_mean_median",
          "l1_mean_p10",
          "l1_mean_p90");

  static final String MEDIANS_AND_BANDS =
      "Lines are medians over the seeds that finished, and bands span the 10th to the 90th percentile.";

  static final Trend COST_CALLS =
      new Trend(
          FigureKind.COST_CALLS.stem(),
          "cost calls against M",
          "modes",
          List.of("cfl", "dt"),
          "optimizer",
          Quantity.plain("M", Spacing.FROM_ZERO, "modes_used"),
          Quantity.plain("cost calls a time step", Spacing.FROM_ZERO, "calls_per_step_median"),
          "A straight line means that the calls grow in proportion to M. Points are medians over the seeds that finished.");

  static final Trend LAYERS =
      new Trend(
          FigureKind.LAYERS.stem(),
          "error against layers",
          "layers",
          List.of("qubits"),
          "optimizer",
          Quantity.plain("layers", Spacing.WHOLE_NUMBERS, "layers"),
          ERROR,
          "Where a curve levels off, more layers no longer help. " + MEDIANS_AND_BANDS);

  static final Trend SHOTS =
      new Trend(
          FigureKind.SHOTS.stem(),
          "error against shots",
          "shots",
          List.of("optimizer", "cutoff"),
          "cost",
          Quantity.plain("total shots", Spacing.LOGARITHMIC, "total_shots_median"),
          ERROR,
          "At a given error, the curve furthest left needs the fewest shots. Where one levels off, more shots no longer help. "
              + MEDIANS_AND_BANDS);

  /** Its curves are named by what sets these settings' circuits apart. */
  static Trend gradientVariance(List<Setting> settings) {
    List<Setting> measured =
        settings.stream().filter(s -> s.get("gradient_variance") != null).toList();
    List<String> varying = Setting.varying(measured, List.of("layers", "entanglement", "ansatz"));
    return new Trend(
        FigureKind.GRADIENT_VARIANCE.stem(),
        "the gradient's variance against qubits",
        "qubits",
        varying.isEmpty() ? List.of("ansatz") : varying,
        "optimizer",
        Quantity.plain("qubits", Spacing.WHOLE_NUMBERS, "qubits"),
        Quantity.plain("variance of a derivative", Spacing.LOGARITHMIC, "gradient_variance"),
        "A straight line that falls is an exponential decay, or barren plateau. It is measured on the first cost, at random angles. An optimizer that starts from the last step's angles need not meet it.");
  }

  /** The settings of each figure that there could be: those with a curve of several points. */
  List<List<Setting>> candidates(List<Setting> settings) {
    return groups(settings).stream()
        .filter(
            group -> Setting.distinct(group, along) > 1 && Setting.distinct(group, x.column()) > 1)
        .toList();
  }

  /** The same, with those of single points. */
  List<List<Setting>> groups(List<Setting> settings) {
    List<Setting> measured =
        settings.stream()
            .filter(s -> s.get(x.column()) != null && s.get(y.column()) != null)
            .toList();
    return Setting.groups(measured, otherAxes());
  }

  /** Two points show no trend, so such figures give way to those with more. */
  List<List<Setting>> mostTelling(List<List<Setting>> candidates) {
    List<List<Setting>> longer =
        candidates.stream().filter(group -> Setting.distinct(group, along) > 2).toList();
    return longer.isEmpty() ? candidates : longer;
  }

  Optional<Figure> figure(List<Setting> group, List<Setting> all) {
    LinePanels lines = new LinePanels(x.scale(), y.scale(), true);
    List<String> varying = Setting.varying(all, Setting.AXES);
    String calibrate = Axes.CALIBRATE.key();
    List<String> named = varying.contains(calibrate) ? curves : Setting.but(curves, calibrate);
    List<String> shownPanels = shown(group, List.of(panels), LinePanels.MOST_PANELS);
    List<String> shownCurves = shown(group, named, LinePanels.MOST_CURVES);
    if (named.equals(List.of(Axes.MITIGATION.key()))) {
      lines.keepPensFor(
          Arrays.stream(Mitigation.values())
              .map(each -> Axes.MITIGATION.label(Names.of(each)))
              .toList());
    }
    List<Setting> drawn = new ArrayList<>();
    for (List<Setting> curve :
        Setting.groups(group, Stream.concat(Stream.of(panels), curves.stream()).toList())) {
      if (shownPanels.contains(curve.get(0).describe(List.of(panels)))
          && shownCurves.contains(curve.get(0).describe(named))) {
        drawn.addAll(Spread.evenly(curve, 50));
      }
    }
    for (Setting point : drawn) {
      lines.add(
          point.describe(List.of(panels)),
          point.describe(named),
          point.number(x.column()),
          point.number(y.column()),
          point.number(y.low()),
          point.number(y.high()));
    }
    idealOf(group.get(0), all)
        .ifPresent(ideal -> lines.reference("ideal", ideal.number(y.column())));
    String title = group.get(0).title(otherAxes(), ALWAYS_TITLED, varying);
    String leftOut =
        drawn.size() == group.size()
            ? ""
            : " This shows " + drawn.size() + " of " + group.size() + " settings.";
    return lines.figure(stem, title + ": " + subject, reading + leftOut);
  }

  private List<String> otherAxes() {
    return Setting.but(Setting.axesBut(along, panels), curves.toArray(String[]::new));
  }

  private static List<String> shown(List<Setting> group, List<String> axes, int most) {
    return Spread.evenly(
        group.stream().map(setting -> setting.describe(axes)).distinct().toList(), most);
  }

  /** There is none for the whole figure where ideal changes along its curves. */
  private Optional<Setting> idealOf(Setting setting, List<Setting> all) {
    List<String> shared = Setting.axesOf(Method.IDEAL);
    if (shared.contains(along)) {
      return Optional.empty();
    }
    return all.stream()
        .filter(
            other ->
                other.is("ideal")
                    && shared.stream()
                        .allMatch(axis -> Objects.equals(other.get(axis), setting.get(axis))))
        .findFirst();
  }
}
