package io.qsweep.report;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a series of resolutions shows, with its cause and remedy, from its finest ones. */
final class Verdict {
  static final String READING =
      "From order 1.5 a series converges, and from 0.5 slowly; below that it stalls. With one-sided differences, which are of first order, those bounds are halved. It breaks down if half its finest runs did not finish. No verdict rests on rounding or on the seeds' spread.";

  // As shares of the order that the equation's differences have.
  private static final double CONVERGES = 0.75;
  private static final double CONVERGES_SLOWLY = 0.25;
  private static final int FEWEST_SEEDS = 3;

  /** The share of an error that chance must stay under, for one seed to speak for all. */
  private static final double NEGLIGIBLE = 0.05;

  /** Rows from engine version 1 do not say what is rounding, so errors below this might be. */
  private static final double MAYBE_ROUNDING = 1e-11;

  private static final List<String> PARTS = List.of("l1_to_ideal", "l1_truncation", "l1_grid");

  /** Limits whose error can be the same at every resolution. */
  private static final List<String> SHARED =
      List.of("modes", "layers", "cutoff", "optimizer", "noise", "step", "stability");

  /** An estimate must be this far under a measured order to overrule it. */
  private static final double AGREEMENT = 0.5;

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
    Setting row = index < 0 ? null : series.get(index);
    return row != null && row.text("kind").equals(kind) && row.get("order") != null ? row : null;
  }

  /**
   * The order that the verdict rests on; NaN where there is none, or only that of rounding errors.
   */
  double order() {
    return goesByEstimates() ? estimatedOrder() : measuredOrder();
  }

  /** How that order was found, where it is not from the error itself. */
  String orderNote() {
    return goesByEstimates() ? " (estimated)" : isSelfConvergence() ? " (self)" : "";
  }

  /** Rows of the releases have no space_order, and no one-sided difference. */
  private double bound(double share) {
    return share * (finest.number("space_order") == 1 ? 1 : 2);
  }

  private double measuredOrder() {
    return pair == null || isRounding(pair) || isRounding(finest)
        ? Double.NaN
        : pair.number("order");
  }

  private boolean isSelfConvergence() {
    return pair != null && pair.text("kind").equals("self");
  }

  static boolean isRounding(Setting setting) {
    return setting.get("limited_by") == null
        ? setting.number("l1_mean_median") < MAYBE_ROUNDING
        : setting.text("limited_by").equals("rounding");
  }

  String text() {
    return Remedy.qualified(outcome(), finest);
  }

  private String outcome() {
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
    double order = order();
    if (Double.isNaN(order)
        || (pair == null && (order >= bound(CONVERGES_SLOWLY) || isLeftToChance()))) {
      return "cannot tell: " + Remedy.of(finest) + whyNoOrder();
    }
    if (pair != null && isLeftToChance() && !seedsAgree(pair)) {
      double seeds = pair.number("paired_seeds");
      String why =
          seeds >= FEWEST_SEEDS ? "; the seeds disagree" : Double.isNaN(seeds) ? "" : "; add seeds";
      return "cannot tell: " + Remedy.of(finest) + why;
    }
    if (order >= bound(CONVERGES_SLOWLY)) {
      return (order >= bound(CONVERGES) ? "converges: " : "converges slowly: ") + Remedy.of(finest);
    }
    // A grid's error that does not fall can be a mild instability, which more qubits make worse.
    return "stalls: "
        + Remedy.of(finest)
        + (Remedy.isToRaiseQubits(finest) && !finest.isStationary()
            ? " or lower " + finest.stepAxis()
            : "");
  }

  /**
   * Resolutions can agree ever better while they share one error, such as that of too few modes,
   * and the measured order is the primary field's alone. The estimates of the error show both.
   */
  private boolean goesByEstimates() {
    if (series.size() < 2 || finest.text("limited_by").equals("rounding")) {
      return false;
    }
    if (Remedy.isOfAnotherField(finest)) {
      boolean measuresRounding =
          finest.number("l1_mean_median") < MAYBE_ROUNDING
              || finest.number("l1_grid") < MAYBE_ROUNDING;
      return measuresRounding || !(estimatedOrder() > measuredOrder() - AGREEMENT);
    }
    return SHARED.contains(finest.text("limited_by")) && finest.get("l1_mean_median") == null;
  }

  private double estimatedOrder() {
    Setting previous = series.get(series.size() - 2);
    // A classical run has no parts but in this.
    boolean relative = Remedy.isOfAnotherField(finest) || finest.is("classical");
    double factor =
        relative
            ? previous.number("relative_error") / finest.number("relative_error")
            : sumOfParts(previous) / sumOfParts(finest);
    double order =
        Math.log(factor) / Math.log(2) / (finest.number("qubits") - previous.number("qubits"));
    return Double.isFinite(order) ? order : Double.NaN;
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
    // The parts are the primary field's, and shots may limit another.
    return random
        && (setting.text("limited_by").equals("shots")
            || !(setting.number("l1_to_ideal") <= NEGLIGIBLE * steady));
  }

  /** They agree if none gains much, or if the order stands clear of their spread. */
  private boolean seedsAgree(Setting pair) {
    double spread = pair.number("order_p90") - pair.number("order_p10");
    return pair.number("paired_seeds") >= FEWEST_SEEDS
        && (pair.number("order_p90") < bound(CONVERGES_SLOWLY)
            || Math.abs(pair.number("order")) > spread);
  }

  private static double sumOfParts(Setting setting) {
    return PARTS.stream().mapToDouble(setting::number).filter(Double::isFinite).sum();
  }

  private String whyNoOrder() {
    int needed = finest.get("l1_mean_median") == null ? 3 : 2;
    return pair != null ? "" : "; needs " + needed + " finished resolutions";
  }

  private String ending() {
    if (finest.isStationary() && finest.text("ended_by").equals("diverged")) {
      return ": no single solution was found, see the message column of runs";
    }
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
