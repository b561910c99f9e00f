package io.qsweep.report;

import io.qsweep.equation.Equation;
import io.qsweep.figure.Figure;
import io.qsweep.figure.FigureKind;
import io.qsweep.figure.LinePanels;
import io.qsweep.figure.Scale;
import io.qsweep.figure.Scale.Spacing;
import io.qsweep.input.Numbers;
import io.qsweep.report.Cut.Profile;
import io.qsweep.space.Line;
import io.qsweep.space.Space;
import io.qsweep.sweep.KeptEquations;
import io.qsweep.tables.Results;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.functions;
import org.jspecify.annotations.Nullable;

/**
 * The primary field along a {@link Cut}, over its difference from the exact solution. A panel has a
 * series' finest run at several times, or all the resolutions of a stationary problem.
 */
final class Profiles {
  private static final double[] SHARES_OF_THE_TIME = {1, 0.5, 0.25, 0};

  /** One setting's first seed. */
  private record Shown(String heading, Setting setting, List<Frame> frames) {
    String runId() {
      return frames.get(0).row().text("run_id");
    }
  }

  /** A classical run is in several figures, each with its own cut and times. */
  private record Wanted(int figure, String runId, String field, Cut cut, List<Double> times)
      implements Serializable {
    boolean isMetBy(InternalRow row) {
      return runId.equals(row.getString(0))
          && times.contains(row.getDouble(1))
          && field.equals(row.getString(Cut.COLUMNS.size()));
    }
  }

  private record Found(int figure, Profile profile) implements Serializable {}

  private final Comparison comparison;
  private final Cut cut;
  private final List<Shown> runs = new ArrayList<>();
  private final List<Profile> profiles = new ArrayList<>();
  private @Nullable Equation equation;

  Profiles(Comparison comparison, Map<String, List<Setting>> framesBySetting) {
    this.comparison = comparison;
    for (List<Setting> series : comparison.series()) {
      List<Shown> finished =
          series.stream()
              .map(
                  setting ->
                      new Shown(
                          comparison.heading(series),
                          setting,
                          Frame.of(List.of(setting), framesBySetting)))
              .filter(run -> run.frames().stream().anyMatch(Frame::isOfFinishedRun))
              .toList();
      runs.addAll(
          finished.subList(
              comparison.isStationary() ? 0 : Math.max(0, finished.size() - 1), finished.size()));
    }
    cut = runs.isEmpty() ? Cut.OF_A_LINE : Cut.of(runs.get(0).frames());
  }

  /** Reads what all these figures need, in one pass over the fields. */
  static void read(List<Profiles> figures, Results results) throws IOException {
    ArrayList<Wanted> wanted = new ArrayList<>();
    KeptEquations kept = new KeptEquations(results.tasks().folder());
    for (Profiles figure : figures) {
      for (Shown run : figure.runs) {
        wanted.add(
            new Wanted(
                figures.indexOf(figure),
                run.runId(),
                run.setting().text("primary_field"),
                figure.cut,
                figure.times()));
      }
      figure.equation =
          kept.withDefinition(figure.comparison.all().get(0).text("definition")).orElse(null);
    }
    Dataset<Row> rows =
        results
            .spark()
            .table("fields")
            .filter(functions.col("run_id").isin(wanted.stream().map(Wanted::runId).toArray()))
            .selectExpr(
                Stream.concat(Cut.COLUMNS.stream(), Stream.of("field")).toArray(String[]::new));
    results
        .tasks()
        .collect(rows.queryExecution().toRdd().toJavaRDD(), (folder, some) -> cut(some, wanted))
        .forEach(found -> figures.get(found.figure()).profiles.add(found.profile()));
  }

  private static List<Found> cut(Iterator<InternalRow> rows, List<Wanted> wanted) {
    List<Found> found = new ArrayList<>();
    rows.forEachRemaining(
        row ->
            wanted.stream()
                .filter(each -> each.isMetBy(row))
                .forEach(each -> found.add(new Found(each.figure(), each.cut().through(row)))));
    return found;
  }

  /** Those that all its runs have recorded, the last first. */
  private List<Double> times() {
    List<Double> shared = new ArrayList<>(runs.get(0).frames().stream().map(Frame::time).toList());
    runs.forEach(run -> shared.retainAll(run.frames().stream().map(Frame::time).toList()));
    double last = Collections.max(shared);
    return Arrays.stream(SHARES_OF_THE_TIME)
        .mapToObj(
            share ->
                Collections.min(
                    shared, Comparator.comparingDouble(t -> Math.abs(t - share * last))))
        .distinct()
        .toList();
  }

  Optional<Figure> figure() {
    if (runs.isEmpty()) {
      return Optional.empty();
    }
    Frame any = runs.get(0).frames().get(0);
    String field = runs.get(0).setting().text("primary_field");
    String bar = any.isComplex() ? "|" : "";
    String variable = cut.along().variable();
    LinePanels panels =
        LinePanels.stacked(
            new Scale(variable, Spacing.TIGHT),
            new Scale(bar + field + bar, Spacing.TIGHT),
            new Scale(bar + field + " − exact" + bar, Spacing.TIGHT));
    panels.include(any.space().line(cut.along()).start());
    panels.include(any.space().line(cut.along()).end());
    // The last time or the finest grid gets the unbroken line, which shows an oscillation best.
    Comparator<Profile> order =
        Comparator.comparingDouble(Profile::t)
            .thenComparing(profile -> Comparison.qubits(runOf(profile).setting()));
    panels.keepPensFor(
        profiles.stream().sorted(order.reversed()).map(this::curveOf).distinct().toList());
    boolean hasExact = false;
    Set<List<Object>> withExact = new HashSet<>();
    for (Shown run : runs) {
      for (Profile profile :
          profiles.stream()
              .filter(each -> each.runId().equals(run.runId()))
              .sorted(order)
              .toList()) {
        hasExact |=
            add(panels, run, profile, withExact.add(List.of(headingOf(run, profile), profile.t())));
      }
    }
    String subject =
        bar + field + "(" + variable + ")" + bar + (any.space().isPlane() ? " along a cut" : "");
    return comparison.figure(
        panels,
        FigureKind.PROFILE,
        subject,
        reading(hasExact, any.space().isPlane()) + comparison.caveats());
  }

  /** Returns whether it has an exact solution, whose own curve is added only if asked for. */
  private boolean add(LinePanels panels, Shown run, Profile profile, boolean withExactCurve) {
    Space space = run.frames().get(0).space();
    Line line = space.line(cut.along());
    String heading = headingOf(run, profile);
    double[][] exact = exact(run, profile, profile.side());
    for (int k = 0; k < profile.points().length; k++) {
      int point = profile.points()[k];
      double[][] difference = new double[exact.length][];
      for (int part = 0; part < exact.length; part++) {
        difference[part] = new double[] {profile.parts()[part][k] - exact[part][point]};
      }
      panels.add(
          heading,
          curveOf(profile),
          line.withPoints(profile.side()).at(point),
          Cut.shown(profile.parts(), k),
          exact.length == 0 ? Double.NaN : Cut.shown(difference, 0));
    }
    int side = Math.max(profile.side(), Cut.SMOOTH_POINTS);
    double[][] smooth =
        side == profile.side() || !withExactCurve ? exact : exact(run, profile, side);
    if (withExactCurve && smooth.length > 0) {
      for (int point : Cut.extremes(i -> Cut.shown(smooth, i), side)) {
        panels.addExact(
            heading,
            comparison.isStationary() ? "" : curveOf(profile),
            line.withPoints(side).at(point),
            Cut.shown(smooth, point));
      }
    }
    return exact.length > 0;
  }

  private double[][] exact(Shown run, Profile profile, int side) {
    return equation == null
        ? new double[0][]
        : cut.exact(equation, run.setting().params(), run.frames().get(0).space(), profile, side);
  }

  private Shown runOf(Profile profile) {
    return runs.stream()
        .filter(run -> run.runId().equals(profile.runId()))
        .findFirst()
        .orElseThrow();
  }

  private String curveOf(Profile profile) {
    return comparison.isStationary()
        ? runOf(profile).setting().describe(List.of("qubits"))
        : "t = " + Numbers.rounded(profile.t(), 4);
  }

  private String headingOf(Shown run, Profile profile) {
    boolean inPlane = run.frames().get(0).space().isPlane();
    return run.heading()
        + (comparison.isStationary() && !inPlane
            ? ""
            : ", " + run.setting().describe(List.of("qubits")))
        + (inPlane
            ? ", " + cut.along().other().variable() + " = " + Numbers.rounded(profile.place(), 4)
            : "");
  }

  private String reading(boolean hasExact, boolean inPlane) {
    return (hasExact
            ? "The upper plot has the solution over the exact one, in grey, and the lower plot shows where the error lies."
            : "A zigzag from point to point means that the grid is too coarse there. "
                + (equation == null
                    ? "The folder has lost the equation, so no exact solution is drawn."
                    : "There is no exact solution to compare with."))
        + " Each panel has its own scales, and shows the first seed."
        + (inPlane ? " The cut is the grid line along which the first panel varies most." : "")
        + (comparison.series().size() > runs.stream().map(Shown::heading).distinct().count()
            ? " A series whose first seed never finished is left out."
            : "");
  }
}
