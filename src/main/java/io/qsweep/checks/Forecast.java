package io.qsweep.checks;

import io.qsweep.input.Numbers;
import io.qsweep.solver.RunSpec;
import io.qsweep.solver.RunTimeEstimate;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Tells of a long wait before it starts. */
public final class Forecast {
  private static final double NOTABLE_SECONDS = 60;

  private Forecast() {}

  /**
   * A line on how long the runs take; empty under a minute.
   *
   * @param mostLater how many more like them the searches may add
   */
  public static Optional<String> of(
      List<RunSpec> runs, long mostLater, @Nullable Duration timeout) {
    RunTimeEstimate estimate = new RunTimeEstimate();
    double limit = timeout == null ? Double.POSITIVE_INFINITY : (double) timeout.toNanos() / 1e9;
    double total = 0;
    double longest = 0;
    RunSpec slowest = null;
    for (RunSpec run : runs) {
      double seconds = Math.min(limit, estimate.of(run));
      total += seconds;
      slowest = seconds > longest ? run : slowest;
      longest = Math.max(longest, seconds);
    }
    total *= 1 + (double) mostLater / runs.size();
    if (slowest == null || total <= NOTABLE_SECONDS) {
      return Optional.empty();
    }
    String line =
        "estimate: " + (mostLater > 0 ? "up to " : "") + "roughly " + text(total) + " on one core";
    if (runs.size() > 1 && longest > NOTABLE_SECONDS) {
      String settings = slowest.canonicalText().strip().replace('\n', ' ');
      line += "; the longest run, " + text(longest) + ", is " + settings;
    }
    return Optional.of(line);
  }

  private static String text(double seconds) {
    double hours = seconds / 3600;
    if (hours < 1.5) {
      return Numbers.rounded(seconds / 60, 2) + " minutes";
    }
    return hours < 72
        ? Numbers.rounded(hours, 2) + " hours"
        : Numbers.rounded(hours / 24, 2) + " days";
  }
}
