package io.qsweep.sweep;

import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.List;

/**
 * Where progress, warnings and failures go.
 *
 * @param terminal whether that is a terminal, on which the bar is redrawn
 */
public record Messages(PrintWriter writer, boolean terminal) {
  private static final int MOST_WARNINGS = 20;

  static Messages toStandardError() {
    return new Messages(new PrintWriter(System.err, true, Charset.defaultCharset()), false);
  }

  public void warn(List<String> warnings) {
    warnings.stream()
        .limit(MOST_WARNINGS)
        .forEach(warning -> writer.println("warning: " + warning));
    if (warnings.size() > MOST_WARNINGS) {
      writer.println("warning: and " + (warnings.size() - MOST_WARNINGS) + " more like these");
    }
  }
}
