package io.qsweep.report;

import io.qsweep.figure.Figure;
import io.qsweep.figure.FigureKind;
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
import java.util.stream.Collectors;

/** Decides what a report holds, and in which order, from the tables' views. */
public final class Report {
  private static final int MOST_SETTINGS = 20_000;
  private static final int UNREFINED_ROWS = 20;
  private static final int MOST_FIGURES_A_SECTION = 6;
  private static final int MOST_OBSERVABLES = 12;

  /** For the sections that look into a run, which leave room for the others. */
  private static final int MOST_FIGURES_OF_A_VIEW = 3;

  private final Results results;
  private final ReportFolder target;
  private final Choice choice;
  private final Queries queries;
  private final Overview overview;
  private final Page page = new Page();
  private final Gallery gallery;

  private Report(Results results, ReportFolder target, Choice choice) {
    this.results = results;
    this.target = target;
    this.choice = choice;
    queries = new Queries(results.spark());
    overview = Overview.of(results.spark().table("summary"), MOST_SETTINGS);
    gallery = new Gallery(target, page, choice);
  }

  /** {@code name} is that of the results, for the title. Returns warnings. */
  public static List<String> write(Results results, String name, ReportFolder target, Choice choice)
      throws IOException {
    results.registerViews();
    if (choice.where() != null) {
      results.narrowViews(choice.where());
    }
    return new Report(results, target, choice).write(name);
  }

  private List<String> write(String name) throws IOException {
    Listings listings = new Listings(queries);
    addThresholds();
    addOverview();
    addComparisons();
    addObservables();
    addSearches();
    addTrend(FigureKind.COST_CALLS, Trend.COST_CALLS, "Cost calls", overview.settings);
    addTrend(FigureKind.LAYERS, Trend.LAYERS, "Error against layers", overview.settings);
    addNoise();
    addTrend(FigureKind.SHOTS, Trend.SHOTS, "Error against shots", overview.settings);
    addTable(
        "Shots to target",
        "shots-to-target",
        listings.shotsToTarget(),
        "Each row has the fewest total shots at which at least 80% of seeds end with a mean error within twice that of the ideal run.");
    addTable("Runs that did not finish", "unfinished", listings.unfinished(), "");
    String lead = (listings.statuses() + " " + condition()).strip();
    if (!results.isTabled()) {
      lead += " A sweep is unfinished, and this shows the runs that it has.";
    }
    if (overview.isSample) {
      lead += " The figures draw on a sample of " + overview.settings.size() + " settings.";
    }
    target.save(ReportFolder.PAGE, page.html(name, lead).getBytes(StandardCharsets.UTF_8));
    target.removeEarlierFiles();
    return gallery.warnings();
  }

  private String condition() {
    return choice.where() == null ? "" : "These are only the runs where " + choice.where() + ".";
  }

  private void addThresholds() throws IOException {
    Thresholds thresholds = Thresholds.of(results.spark().table("thresholds"), MOST_SETTINGS);
    results.warnings().forEach(page::note);
    addTable(
        "Thresholds", "thresholds", thresholds.listing(Listings.MOST_ROWS), Thresholds.READING);
    ThresholdCurves curves = new ThresholdCurves(thresholds);
    List<List<Setting>> candidates = curves.candidates();
    List<List<Setting>> chosen = Spread.largest(candidates, MOST_FIGURES_A_SECTION);
    gallery.add(
        FigureKind.THRESHOLDS,
        "Thresholds against qubits",
        chosen,
        curves::figure,
        candidates.size());
  }

  private void addOverview() throws IOException {
    if (!overview.hasRefinement()) {
      addTable(
          "What converged",
          "convergence",
          overview.convergence(UNREFINED_ROWS),
          "No setting was run at two resolutions, so there is no order of convergence. These are the errors.");
      return;
    }
    addTable(
        "What converged",
        "convergence",
        overview.convergence(Listings.MOST_ROWS),
        "A factor is the error summed over time at one resolution, over that at the next; the order is the finest pair's, for each qubit between them. "
            + Verdict.READING);
  }

  private void addComparisons() throws IOException {
    List<List<Setting>> candidates = Comparison.candidates(overview.settings);
    List<Comparison> chosen = choose(candidates, MOST_FIGURES_A_SECTION);
    int all = candidates.size();
    Map<String, List<Setting>> frames =
        rowsFor("solutions.sql", chosen, FigureKind.PROFILE, FigureKind.SOLUTION);
    if (choice.draws(FigureKind.PROFILE)) {
      List<Profiles> profiles = chosen.stream().map(each -> new Profiles(each, frames)).toList();
      Profiles.read(profiles, results);
      gallery.add(FigureKind.PROFILE, "Profiles", profiles, Profiles::figure, all);
    }
    gallery.add(
        FigureKind.SOLUTION,
        "Solutions",
        chosen,
        each -> new SolutionMaps(each, frames).figure(),
        all);
    Map<String, List<Setting>> norms =
        rowsFor(
            "norms.sql",
            chosen,
            FigureKind.ERROR,
            FigureKind.SELF_CONVERGENCE,
            FigureKind.INFIDELITY);
    String overTime = chosen.stream().allMatch(Comparison::isStationary) ? "" : " over time";
    gallery.add(
        FigureKind.ERROR,
        "Error" + overTime,
        chosen,
        each -> new NormCurves(each, norms).errors(),
        all);
    gallery.add(
        FigureKind.ERROR_PARTS,
        "What limits the error",
        chosen,
        each -> new ErrorParts(each).figure(),
        all);
    gallery.add(
        FigureKind.SELF_CONVERGENCE,
        "Self-convergence",
        chosen,
        each -> new NormCurves(each, norms).selfConvergence(),
        all);
    List<Comparison> withExact =
        chosen.stream()
            .filter(each -> each.settings().stream().anyMatch(s -> s.get("infidelity") != null))
            .toList();
    gallery.add(
        FigureKind.INFIDELITY,
        "Infidelity" + overTime,
        Spread.evenly(withExact, MOST_FIGURES_OF_A_VIEW),
        each -> new NormCurves(each, norms).infidelity(),
        withExact.size());
  }

  private void addObservables() throws IOException {
    List<Setting> observed = among("observed.sql", FigureKind.OBSERVABLE);
    // One equation's resolutions must not hide the observables of another that has only one.
    List<List<Setting>> candidates =
        Setting.groups(observed, List.of("equation", "definition")).stream()
            .flatMap(ofOne -> Comparison.candidates(ofOne).stream())
            .toList();
    List<Comparison> chosen = choose(candidates, MOST_FIGURES_A_SECTION);
    List<ObservableCurves> all =
        ObservableCurves.of(chosen, rowsFor("observables.sql", chosen, FigureKind.OBSERVABLE));
    gallery.add(
        FigureKind.OBSERVABLE,
        "Observables",
        all.subList(0, Math.min(all.size(), MOST_OBSERVABLES)),
        ObservableCurves::figure,
        all.size() + candidates.size() - chosen.size());
  }

  /** The settings that a query names, or none if this kind is not drawn. */
  private List<Setting> among(String query, FigureKind kind) {
    if (!choice.draws(kind)) {
      return List.of();
    }
    Set<String> ids =
        queries.rows(query, MOST_SETTINGS).stream()
            .map(row -> row.text("setting_id"))
            .collect(Collectors.toSet());
    return overview.settings.stream()
        .filter(each -> ids.contains(each.text("setting_id")))
        .toList();
  }

  /** A query's rows for these comparisons. It is run only if a kind that needs it is drawn. */
  private Map<String, List<Setting>> rowsFor(
      String query, List<Comparison> comparisons, FigureKind... needing) {
    List<Setting> settings =
        comparisons.stream().flatMap(each -> each.settings().stream()).toList();
    return settings.isEmpty() || !choice.draws(needing)
        ? Map.of()
        : queries.bySetting(query, settings);
  }

  private void addSearches() throws IOException {
    List<Setting> onCircuits =
        overview.settings.stream()
            .filter(setting -> setting.get(Axes.START.key()) != null && !setting.isStationary())
            .toList();
    addSearch(
        FigureKind.PARAMETERS,
        "Parameters over time",
        onCircuits,
        "parameters.sql",
        SearchCurves::angles);
    addSearch(
        FigureKind.TRACES,
        "What the optimizer saw",
        among("traced.sql", FigureKind.TRACES),
        "traces.sql",
        SearchCurves::descent);
    Trend variance = Trend.gradientVariance(overview.settings);
    addTrend(
        FigureKind.GRADIENT_VARIANCE,
        variance,
        variance.groups(overview.settings),
        "Gradient variance");
  }

  private void addSearch(
      FigureKind kind,
      String heading,
      List<Setting> settings,
      String query,
      Function<SearchCurves, Optional<Figure>> plot)
      throws IOException {
    List<List<Setting>> candidates = Comparison.candidates(settings);
    List<Comparison> chosen = choose(candidates, MOST_FIGURES_OF_A_VIEW);
    Map<String, List<Setting>> rows = rowsFor(query, chosen, kind);
    gallery.add(
        kind, heading, chosen, each -> plot.apply(new SearchCurves(each, rows)), candidates.size());
  }

  private List<Comparison> choose(List<List<Setting>> candidates, int most) {
    List<String> varying = Setting.varying(overview.settings, Setting.AXES);
    return Spread.largest(candidates, most).stream()
        .map(group -> Comparison.of(group, varying))
        .toList();
  }

  private void addNoise() throws IOException {
    for (Axis<Double> axis : Axes.NOISE) {
      NoiseTrends trends = new NoiseTrends(axis);
      List<Setting> withError = trends.points(overview.settings, true);
      addTrend(FigureKind.NOISE, trends.error(), "Error against " + trends.name(), withError);
      List<Setting> without = trends.points(overview.settings, false);
      addTrend(
          FigureKind.NOISE,
          trends.distance(),
          "Distance from ideal against " + trends.name(),
          without);
    }
  }

  private void addTrend(FigureKind kind, Trend trend, String heading, List<Setting> points)
      throws IOException {
    addTrend(kind, trend, trend.candidates(points), heading);
  }

  private void addTrend(
      FigureKind kind, Trend trend, List<List<Setting>> candidates, String heading)
      throws IOException {
    List<List<Setting>> chosen =
        Spread.largest(trend.mostTelling(candidates), MOST_FIGURES_A_SECTION);
    gallery.add(
        kind, heading, chosen, group -> trend.figure(group, overview.settings), candidates.size());
  }

  private void addTable(String heading, String name, Listing listing, String reading)
      throws IOException {
    if (!listing.rows().isEmpty()) {
      String file = "table-" + name + ".tex";
      String latex =
          Latex.table(listing, List.of(heading + ".", condition(), reading, listing.leftOut()));
      target.save(file, latex.getBytes(StandardCharsets.UTF_8));
      page.section(heading);
      page.note(reading);
      page.table(listing, file);
    }
  }
}
