package io.qsweep.report;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a series of resolutions shows, with its cause and remedy, from its finest ones. */
final class Verdict {
  static final String READING =
      "From order 1.5 a series converges, and from 0.5 slowly; below that it stalls. It breaks down if half its finest runs did not finish. No verdict rests on rounding or on the seeds' spread.";

  private static final double CONVERGES = 1.5;
  private static final double CONVERGES_SLOWLY = 0.5;
  private static final int FEWEST_SEEDS = 3;

  /** The share of an error that chance must stay under, for one seed to speak for all. */
  private static final double NEGLIGIBLE = 0.05;

  /** Rows from engine version 1 do not say what is rounding, so errors below this might be. */
  private static final double MAYBE_ROUNDING = 1e-11;

  private static final List<String> PARTS = List.of("l1_to_ideal", "l1_truncation", "l1_grid");

  private final List<Setting> series;
  private final Setting finest;

  /** The row whose order reaches the finest resolution, or null. */
  private final @Nullable Setting pair;

  /** Takes one series' rows of the summary, from the coarsest. */
  Verdict(List<Setting> series) {
    this.series = series;
    finest = series.get(series.size() - 1);
    // An error compares two resolutions, and self-convergence three.
    Setting last = rowWithOrder(series.size() - 2, "exact");
    pair = last != null ? last : rowWithOrder(series.size() - 3, "self");
  }

  private @Nullable Setting rowWithOrder(int index, String kind) {
    return index >= 0
            && series.get(index).text("kind").equals(kind)
            && series.get(index).get("order") != null
        ? series.get(index)
        : null;
  }

  /** The finest pair's order; NaN where there is none, or it is one of rounding errors. */
  double order() {
    return pair == null || isRounding(pair) || isRounding(finest)
        ? Double.NaN
        : pair.number("order");
  }

  boolean isSelfConvergence() {
    return pair != null && pair.text("kind").equals("self");
  }

  static boolean isRounding(Setting setting) {
    return setting.get("limited_by") == null
        ? setting.number("l1_mean_median") < MAYBE_ROUNDING
        : setting.text("limited_by").equals("rounding");
  }

  String text() {
    if (2 * finest.number("ok") <= finest.number("runs")) {
      boolean byChance =
          finest.is("sef")
              && finest.text("ended_by").equals("diverged")
              && finest.number("runs") < FEWEST_SEEDS;
      return byChance ? "cannot tell" + ending() + "; add seeds" : "breaks down" + ending();
    }
    if (finest.text("limited_by").equals("rounding")) {
      return "exact to rounding";
    }
    double order = orderOfTheError();
    if (Double.isNaN(order) || (pair == null && (order >= CONVERGES_SLOWLY || isLeftToChance()))) {
      return "cannot tell: " + limit(finest) + whyNoOrder();
    }
    if (pair != null && isLeftToChance() && !seedsAgree(pair)) {
      double seeds = pair.number("paired_seeds");
      String why =
          seeds >= FEWEST_SEEDS ? "; the seeds disagree" : Double.isNaN(seeds) ? "" : "; add seeds";
      return "cannot tell: " + limit(finest) + why;
    }
    if (order >= CONVERGES_SLOWLY) {
      return (order >= CONVERGES ? "converges: " : "converges slowly: ") + limit(finest);
    }
    // A grid's error that does not fall can be a mild instability, which more qubits make worse.
    return "stalls: "
        + limit(finest)
        + (finest.text("limited_by").equals("grid") ? " or lower " + finest.stepAxis() : "");
  }

  /** A setting's cause and remedy. */
  static String limit(Setting setting) {
    String cause = setting.text("limited_by");
    String best = setting.get("layers") == null ? "newton" : "lbfgs";
    return switch (cause) {
      case "" -> "cause not recorded, use --recompute";
      case "rounding" -> "exact to rounding";
      case "grid" -> "limited by grid, raise qubits";
      case "modes" -> "limited by modes, raise M";
      case "layers" -> "limited by layers, raise layers";
      case "shots" -> "limited by shots, raise shots";
      case "noise" ->
          "limited by noise, lower it"
              + (setting.text("mitigation").equals("both") ? "" : " or use mitigation both");
      case "optimizer" ->
          "limited by optimizer, "
              + (setting.text("optimizer_name").equals(best)
                  ? "raise max_calls or lower " + setting.stepAxis()
                  : "use " + best + " or tighten it");
      default -> "limited by " + cause;
    };
  }

  /**
   * Resolutions can agree ever better while they share one error, such as that of too few modes.
   * Without an exact solution, the sum of the error's parts shows that.
   */
  private double orderOfTheError() {
    boolean shared =
        List.of("modes", "layers", "optimizer", "noise").contains(finest.text("limited_by"));
    if (!shared || finest.get("l1_mean_median") != null || series.size() < 2) {
      return order();
    }
    Setting previous = series.get(series.size() - 2);
    double bits = Math.log(sumOfParts(previous) / sumOfParts(finest)) / Math.log(2);
    double estimate = bits / (finest.number("qubits") - previous.number("qubits"));
    return Double.isFinite(estimate) ? estimate : Double.NaN;
  }

  /** Whether the seed could change the finest errors by enough to matter. */
  private boolean isLeftToChance() {
    int compared = Math.min(series.size(), isSelfConvergence() ? 3 : 2);
    return series.subList(series.size() - compared, series.size()).stream()
        .anyMatch(this::isLeftToChance);
  }

  private boolean isLeftToChance(Setting setting) {
    boolean random = setting.is("sef") || (pair != null && pair.get("paired_seeds") != null);
    // A difference between resolutions does not have the truncation that they share.
    double steady =
        isSelfConvergence() && !finest.text("limited_by").equals("modes")
            ? setting.number("l1_grid")
            : sumOfParts(setting);
    return random && !(setting.number("l1_to_ideal") <= NEGLIGIBLE * steady);
  }

  /** They agree if none gains much, or if the order stands clear of their spread. */
  private static boolean seedsAgree(Setting pair) {
    double spread = pair.number("order_p90") - pair.number("order_p10");
    return pair.number("paired_seeds") >= FEWEST_SEEDS
        && (pair.number("order_p90") < CONVERGES_SLOWLY || Math.abs(pair.number("order")) > spread);
  }

  private static double sumOfParts(Setting setting) {
    return PARTS.stream().mapToDouble(setting::number).filter(Double::isFinite).sum();
  }

  private String whyNoOrder() {
    int needed = finest.get("l1_mean_median") == null ? 3 : 2;
    return pair != null ? "" : "; needs " + needed + " finished resolutions";
  }

  private String ending() {
    return switch (finest.text("ended_by")) {
      case "diverged" ->
          ": diverged, "
              + (finest.is("sef") ? "raise shots or lower " : "lower ")
              + (finest.get("mitigation") == null ? "" : "the noise or ")
              + finest.stepAxis();
      case "timeout" -> ": timed out, raise timeout";
      default -> ": see the message column of runs";
    };
  }
}
