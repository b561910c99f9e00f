package io.qsweep.sweep;

import io.qsweep.input.Names;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;

/** A progress bar, redrawn in place on a terminal and printed now and then to a log. */
final class Progress {
  private static final int WIDTH = 30;
  private static final int MOST_REPORTS = 20;
  private static final long SECONDS_BETWEEN_LOG_LINES = 10;

  private final PrintWriter out;
  private final boolean terminal;
  private final long runs;
  private final double estimatedSeconds;
  private final long started = System.nanoTime();
  private long nextLogLine;
  private int reported;

  Progress(PrintWriter out, boolean terminal, long runs, double estimatedSeconds) {
    this.out = out;
    this.terminal = terminal;
    this.runs = runs;
    this.estimatedSeconds = estimatedSeconds;
  }

  void update(Tally tally, boolean last) {
    String erase = terminal ? "\r\033[K" : "";
    if (reported <= MOST_REPORTS) {
      List<String> reports = tally.reports();
      for (; reported < reports.size() && reported <= MOST_REPORTS; reported++) {
        out.println(
            erase
                + (reported < MOST_REPORTS
                    ? Names.printable(reports.get(reported))
                    : "Further failures are only in the runs table."));
      }
    }
    long seconds = (System.nanoTime() - started) / 1_000_000_000;
    if (terminal || last || seconds >= nextLogLine) {
      out.print(erase + bar(tally, seconds) + (terminal && !last ? "" : System.lineSeparator()));
      nextLogLine = seconds + Math.max(SECONDS_BETWEEN_LOG_LINES, seconds / 20);
    }
    out.flush();
  }

  private String bar(Tally tally, long seconds) {
    double share =
        tally.runs() == runs ? 1 : Math.min(0.999, tally.estimatedSeconds() / estimatedSeconds);
    int filled = (int) (WIDTH * share);
    String left =
        share > 0.02 && share < 1 && seconds > 2
            ? ", about " + clock(Math.round((double) seconds * (1 - share) / share)) + " left"
            : "";
    return String.format(
        Locale.ROOT,
        "[%s%s] %d/%d runs, %s%s",
        "#".repeat(filled),
        ".".repeat(WIDTH - filled),
        tally.runs(),
        runs,
        clock(seconds),
        left);
  }

  private static String clock(long seconds) {
    return String.format(
        Locale.ROOT, "%d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
  }
}
