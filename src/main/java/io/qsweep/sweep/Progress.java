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
  private final Agenda agenda;
  private final long started = System.nanoTime();
  private long runs;
  private double estimatedSeconds;
  private long nextLogLine;
  private int reported;

  Progress(PrintWriter out, boolean terminal, Agenda agenda) {
    this.out = out;
    this.terminal = terminal;
    this.agenda = agenda;
  }

  /** Takes note of runs that have gone to Spark. */
  void add(int more, double seconds) {
    runs += more;
    estimatedSeconds += seconds;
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
    long later = agenda.mostLaterRuns();
    long most = runs + agenda.wantedCount() + later;
    // Runs to come are taken to be as long as those so far.
    double expected = estimatedSeconds * (double) most / (double) runs;
    double share = tally.runs() == most ? 1 : Math.min(0.999, tally.estimatedSeconds() / expected);
    int filled = (int) (WIDTH * share);
    String left =
        share > 0.02 && share < 1 && seconds > 2
            ? ", about " + clock(Math.round((double) seconds * (1 - share) / share)) + " left"
            : "";
    return String.format(
        Locale.ROOT,
        "[%s%s] %d%s%d runs, %s%s",
        "#".repeat(filled),
        ".".repeat(WIDTH - filled),
        tally.runs(),
        later > 0 ? " of at most " : "/",
        most,
        clock(seconds),
        left);
  }

  private static String clock(long seconds) {
    return String.format(
        Locale.ROOT, "%d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
  }
}
