package io.qsweep.report;

import io.qsweep.figure.Figure;
import io.qsweep.figure.FigureFiles;
import io.qsweep.solver.Axes;
import io.qsweep.solver.Axis;
import io.qsweep.tables.Results;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.apache.spark.sql.SparkSession;

/** Writes the report from the tables' views: a page, and each figure as SVG and PNG. */
public final class Report {
  private static final int MOST_SETTINGS = 20_000;
  private static final int UNREFINED_ROWS = 20;
  private static final int MOST_FIGURES_A_SECTION = 6;
  private static final int MOST_OBSERVABLES = 12;

  /** For the sections that look into a run, which leave room for the others. */
  private static final int MOST_FIGURES_OF_A_VIEW = 3;

  /** With the page, this keeps the folder under 10 MB. */
  private static final int MOST_FIGURE_BYTES = 9_000_000;

  private final ReportFolder target;
  private final Queries queries;
  private final Overview overview;
  private final Page page = new Page();

  private long bytesWritten;

  private Report(SparkSession spark, ReportFolder target) {
    this.target = target;
    queries = new Queries(spark);
    overview = Overview.of(spark.table("summary"), MOST_SETTINGS);
  }

  /** {@code name} is that of the results, for the title. */
  public static void write(Results results, String name, ReportFolder target) throws IOException {
    results.registerViews();
    new Report(results.spark(), target).write(results, name);
  }

  private void write(Results results, String name) throws IOException {
    Listings listings = new Listings(queries);
    addThresholds(results);
    addOverview();
    addComparisons();
    addObservables();
    addSearches();
    addTrend(Trend.COST_CALLS, "Cost calls", overview.settings, 0.89);
    addTrend(Trend.LAYERS, "Error against layers", overview.settings, 0.92);
    addNoise();
    addTrend(Trend.SHOTS, "Error against shots", overview.settings, 1);
    addTable(
        "Shots to target",
        listings.shotsToTarget(),
        "The fewest total shots at which at least 80% of seeds end with a mean error within twice that of the ideal run.");
    addTable("Runs that did not finish", listings.unfinished(), "");
    String lead = listings.statuses();
    if (!results.isTabled()) {
      lead += " A sweep is unfinished, and this shows the runs that it has.";
    }
    if (overview.isSample) {
      lead += " The figures draw on a sample of " + overview.settings.size() + " settings.";
    }
    target.save(ReportFolder.PAGE, page.html(name, lead).getBytes(StandardCharsets.UTF_8));
    target.removeEarlierFigures();
  }

  private void addThresholds(Results results) throws IOException {
    Thresholds thresholds = Thresholds.of(results.spark().table("thresholds"), MOST_SETTINGS);
    results.warnings().forEach(page::note);
    addTable("Thresholds", thresholds.listing(Listings.MOST_ROWS), Thresholds.READING);
    ThresholdCurves curves = new ThresholdCurves(thresholds);
    List<List<Setting>> candidates = curves.candidates();
    List<List<Setting>> chosen = Spread.largest(candidates, MOST_FIGURES_A_SECTION);
    addFigures("Thresholds against qubits", chosen, curves::figure, candidates.size(), 0.1);
  }

  private void addOverview() {
    if (!overview.hasRefinement()) {
      addTable(
          "What converged",
          overview.convergence(UNREFINED_ROWS),
          "No setting was run at two resolutions, so there is no order of convergence. These are the errors.");
      return;
    }
    addTable(
        "What converged",
        overview.convergence(Listings.MOST_ROWS),
        "A factor is the error summed over time at one resolution, over that at the next; the order is the finest pair's, for each qubit between them. "
            + Verdict.READING);
  }

  private void addComparisons() throws IOException {
    List<List<Setting>> candidates = Comparison.candidates(overview.settings);
    List<Comparison> chosen = choose(candidates, MOST_FIGURES_A_SECTION);
    List<Setting> settings = settingsOf(chosen);
    Map<String, List<Setting>> frames = queries.bySetting("solutions.sql", settings);
    Map<String, List<Setting>> norms = queries.bySetting("norms.sql", settings);
    int all = candidates.size();
    addFigures("Solutions", chosen, each -> new SolutionMaps(each, frames).figure(), all, 0.38);
    boolean timeless = chosen.stream().allMatch(Comparison::isStationary);
    addFigures(
        timeless ? "Error" : "Error over time",
        chosen,
        each -> new NormCurves(each, norms).errors(),
        all,
        0.54);
    addFigures("What limits the error", chosen, each -> new ErrorParts(each).figure(), all, 0.66);
    addFigures(
        "Self-convergence",
        chosen,
        each -> new NormCurves(each, norms).selfConvergence(),
        all,
        0.8);
    List<Comparison> withExact =
        chosen.stream()
            .filter(each -> each.settings().stream().anyMatch(s -> s.get("infidelity") != null))
            .toList();
    addFigures(
        timeless ? "Infidelity" : "Infidelity over time",
        Spread.evenly(withExact, MOST_FIGURES_OF_A_VIEW),
        each -> new NormCurves(each, norms).infidelity(),
        withExact.size(),
        0.82);
  }

  private void addObservables() throws IOException {
    List<Setting> observed = overview.settings.stream().filter(among("observed.sql")).toList();
    // One equation's resolutions must not hide the observables of another that has only one.
    List<List<Setting>> candidates =
        Setting.groups(observed, List.of("equation", "definition")).stream()
            .flatMap(ofOne -> Comparison.candidates(ofOne).stream())
            .toList();
    if (!candidates.isEmpty()) {
      List<Comparison> chosen = choose(candidates, MOST_FIGURES_A_SECTION);
      List<ObservableCurves> all =
          ObservableCurves.of(chosen, queries.bySetting("observables.sql", settingsOf(chosen)));
      addFigures(
          "Observables",
          all.subList(0, Math.min(all.size(), MOST_OBSERVABLES)),
          ObservableCurves::figure,
          all.size() + candidates.size() - chosen.size(),
          0.84);
    }
  }

  /** Whether a setting is one of those that a query names. */
  private Predicate<Setting> among(String query) {
    Set<String> ids =
        queries.rows(query, MOST_SETTINGS).stream()
            .map(row -> row.text("setting_id"))
            .collect(Collectors.toSet());
    return setting -> ids.contains(setting.text("setting_id"));
  }

  private void addSearches() throws IOException {
    addSearch(
        "Parameters over time",
        setting -> setting.get(Axes.START.key()) != null && !setting.isStationary(),
        "parameters.sql",
        SearchCurves::angles);
    addSearch("What the optimizer saw", among("traced.sql"), "traces.sql", SearchCurves::descent);
    Trend variance = Trend.gradientVariance(overview.settings);
    addTrend(variance, variance.groups(overview.settings), "Gradient variance", 0.86);
  }

  private void addSearch(
      String heading,
      Predicate<Setting> has,
      String query,
      Function<SearchCurves, Optional<Figure>> plot)
      throws IOException {
    List<List<Setting>> candidates =
        Comparison.candidates(overview.settings.stream().filter(has).toList());
    if (!candidates.isEmpty()) {
      List<Comparison> chosen = choose(candidates, MOST_FIGURES_OF_A_VIEW);
      Map<String, List<Setting>> rows = queries.bySetting(query, settingsOf(chosen));
      addFigures(
          heading,
          chosen,
          each -> plot.apply(new SearchCurves(each, rows)),
          candidates.size(),
          0.85);
    }
  }

  private List<Comparison> choose(List<List<Setting>> candidates, int most) {
    List<String> varying = Setting.varying(overview.settings, Setting.AXES);
    return Spread.largest(candidates, most).stream()
        .map(group -> Comparison.of(group, varying))
        .toList();
  }

  private static List<Setting> settingsOf(List<Comparison> comparisons) {
    return comparisons.stream().flatMap(comparison -> comparison.settings().stream()).toList();
  }

  private void addNoise() throws IOException {
    for (Axis<Double> axis : Axes.NOISE) {
      NoiseTrends trends = new NoiseTrends(axis);
      List<Setting> withError = trends.points(overview.settings, true);
      addTrend(trends.error(), "Error against " + trends.name(), withError, 0.95);
      List<Setting> without = trends.points(overview.settings, false);
      addTrend(trends.distance(), "Distance from ideal against " + trends.name(), without, 0.95);
    }
  }

  private void addTrend(Trend trend, String heading, List<Setting> points, double share)
      throws IOException {
    addTrend(trend, trend.candidates(points), heading, share);
  }

  private void addTrend(Trend trend, List<List<Setting>> candidates, String heading, double share)
      throws IOException {
    List<List<Setting>> chosen =
        Spread.largest(trend.mostTelling(candidates), MOST_FIGURES_A_SECTION);
    addFigures(
        heading, chosen, group -> trend.figure(group, overview.settings), candidates.size(), share);
  }

  /** {@code share} is how much of the bytes for figures may be spent by the end of this section. */
  private <T> void addFigures(
      String heading, List<T> chosen, Function<T, Optional<Figure>> plot, int outOf, double share)
      throws IOException {
    List<Figure> figures = chosen.stream().map(plot).flatMap(Optional::stream).toList();
    if (figures.isEmpty()) {
      return;
    }
    page.section(heading);
    int shown = 0;
    int said = 0;
    for (Figure figure : figures) {
      if (figure.panels().isEmpty()) {
        page.note(figure.title() + ". " + figure.caption());
        said++;
        continue;
      }
      byte[] svg = FigureFiles.svg(figure);
      byte[] png = FigureFiles.png(figure);
      if (bytesWritten + svg.length + png.length > share * MOST_FIGURE_BYTES) {
        break;
      }
      String name = figure.kind() + "-" + ++shown;
      target.save(name + ".svg", svg);
      target.save(name + ".png", png);
      bytesWritten += svg.length + png.length;
      page.figure(figure, name);
    }
    int leftOut = outOf - chosen.size() + figures.size() - shown - said;
    page.note(leftOut == 0 ? "" : "Left out: " + leftOut + " more of these, for other settings.");
  }

  private void addTable(String heading, Listing listing, String reading) {
    if (!listing.rows().isEmpty()) {
      page.section(heading);
      page.note(reading);
      page.table(listing);
    }
  }
}
