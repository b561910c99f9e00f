package io.qsweep.report;

import io.qsweep.diagnosis.Caveats;
import io.qsweep.figure.Figure;
import io.qsweep.figure.FigureKind;
import io.qsweep.figure.LinePanels;
import io.qsweep.figure.Scale;
import io.qsweep.solver.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One problem on one ansatz, as its methods by its resolutions. Classical runs join every ansatz.
 *
 * @param series the columns, each a list of settings that differ only in qubits
 * @param leftOut a sentence on the series and resolutions that did not fit, or empty
 * @param all the settings, with those that did not fit
 */
record Comparison(
    String title,
    List<List<Setting>> series,
    List<Integer> qubits,
    String leftOut,
    List<Setting> all) {
  private static final List<String> PROBLEM =
      Setting.but(Setting.axesOf(Method.CLASSICAL), "qubits");
  private static final List<String> ANSATZ = Setting.axesBeyond(Method.CLASSICAL, Method.IDEAL);
  private static final List<String> MEASUREMENT =
      Setting.but(
          Setting.axesBeyond(Method.IDEAL, Method.SEF),
          "algorithm",
          "cutoff",
          "optimizer",
          "shots");
  private static final int MOST_RESOLUTIONS = 6;

  /** The settings of each comparison that there could be. */
  static List<List<Setting>> candidates(List<Setting> settings) {
    List<List<Setting>> all = new ArrayList<>();
    for (List<Setting> problem : Setting.groups(settings, PROBLEM)) {
      List<Setting> classical =
          problem.stream().filter(setting -> setting.is("classical")).toList();
      List<Setting> spectral =
          problem.stream().filter(setting -> !setting.is("classical")).toList();
      for (List<Setting> atOneM :
          spectral.isEmpty() ? List.of(spectral) : Setting.groups(spectral, ANSATZ)) {
        all.add(Stream.concat(classical.stream(), atOneM.stream()).toList());
      }
    }
    // Where some show a refinement, those that show none belong to other figures.
    List<List<Setting>> refined = all.stream().filter(Comparison::isRefined).toList();
    return refined.isEmpty() ? all : refined;
  }

  /** {@code varying} are the axes that the title must give to tell this from other comparisons. */
  static Comparison of(List<Setting> settings, List<String> varying) {
    List<List<Setting>> allSeries = Setting.groups(settings, List.of("series_id"));
    List<Integer> allQubits =
        settings.stream().map(Comparison::qubits).distinct().sorted().toList();
    List<Integer> qubits = Spread.evenly(allQubits, MOST_RESOLUTIONS);
    List<List<Setting>> series =
        Spread.evenly(allSeries, LinePanels.MOST_PANELS).stream()
            .map(
                whole ->
                    whole.stream().filter(setting -> qubits.contains(qubits(setting))).toList())
            .filter(kept -> !kept.isEmpty())
            .toList();
    List<String> axes = Stream.concat(PROBLEM.stream(), ANSATZ.stream()).toList();
    String title = settings.get(settings.size() - 1).title(axes, Setting.SUBJECT, varying);
    String leftOut =
        series.size() == allSeries.size() && qubits.equals(allQubits)
            ? ""
            : " This shows %s of %s series and %s of %s resolutions."
                .formatted(series.size(), allSeries.size(), qubits.size(), allQubits.size());
    return new Comparison(title, series, qubits, leftOut, settings);
  }

  static int qubits(Setting setting) {
    return (int) setting.number("qubits");
  }

  boolean isStationary() {
    return all.get(0).isStationary();
  }

  /** Panels whose curves run along time, or where there is none along the qubits. */
  LinePanels panels(Scale y) {
    return new LinePanels(isStationary() ? Scale.QUBITS : Scale.TIME, y, isStationary());
  }

  /** Adds a setting's percentiles at one time to such panels. */
  void add(LinePanels panels, String heading, String curve, int qubits, Setting point) {
    panels.add(
        heading,
        curve,
        isStationary() ? qubits : point.number("t"),
        point.number("median"),
        point.number("p10"),
        point.number("p90"));
  }

  List<Setting> settings() {
    return series.stream().flatMap(List::stream).toList();
  }

  Optional<Figure> figure(LinePanels panels, FigureKind kind, String subject, String reading) {
    return panels.figure(kind.stem(), title + ": " + subject, reading + leftOut);
  }

  /** What tells a series from the others. */
  String heading(List<Setting> oneSeries) {
    List<String> axes = new ArrayList<>(List.of("method", "shots", "optimizer", "cutoff"));
    axes.addAll(Setting.varying(settings(), MEASUREMENT));
    return oneSeries.get(0).describe(axes);
  }

  /** A solution can look smooth and plausible where its run is neither. */
  String caveats() {
    return caveat(
            setting -> setting.number("without_digit") > 0,
            "have runs with " + Caveats.NO_CORRECT_DIGIT)
        + caveat(
            Remedy::hasShortestWave,
            "have reached the grid's shortest wave, which a profile shows better than a map");
  }

  private String caveat(Predicate<Setting> applies, String what) {
    List<String> named = new ArrayList<>();
    for (List<Setting> each : series) {
      String sizes =
          each.stream()
              .filter(applies)
              .map(setting -> setting.text("qubits"))
              .collect(Collectors.joining(", "));
      if (!sizes.isEmpty()) {
        named.add(heading(each) + " at " + sizes + " qubits");
      }
    }
    return named.isEmpty() ? "" : " These " + what + ": " + String.join("; ", named) + ".";
  }

  private static boolean isRefined(List<Setting> settings) {
    Setting last = settings.get(settings.size() - 1);
    return Setting.distinct(
            settings.stream().filter(s -> s.is("classical") == last.is("classical")).toList(),
            "qubits")
        > 1;
  }
}
