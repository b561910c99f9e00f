package io.qsweep.cli;

import io.qsweep.input.InvalidInputException;
import io.qsweep.input.TextFiles;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Statements from a stream, each as soon as the line with its semicolon has come. */
final class SqlInput {
  private static final Pattern FAREWELL = Pattern.compile("(?i)\\s*(exit|quit)[\\s;]*");

  private final InputStream in;
  private final @Nullable PrintWriter prompts;
  private final Deque<String> whole = new ArrayDeque<>();

  /** The start of a statement, or nothing. */
  private final StringBuilder begun = new StringBuilder();

  private boolean ended;

  /** {@code prompts} is null where nobody is typing. */
  SqlInput(InputStream in, @Nullable PrintWriter prompts) {
    this.in = new BufferedInputStream(in);
    this.prompts = prompts;
  }

  /** Null at the end of the stream, or after exit or quit. */
  @Nullable String next() throws IOException {
    while (whole.isEmpty() && !ended) {
      prompt(begun.isEmpty() ? "qsweep> " : "     -> ");
      String line = readLine();
      if (line.isEmpty()) {
        ended = true;
        prompt("\n");
        whole.addAll(SqlScript.split(begun.toString()));
      } else if (begun.isEmpty() && FAREWELL.matcher(line).matches()) {
        ended = true;
      } else {
        take(line);
      }
    }
    return whole.isEmpty() || FAREWELL.matcher(whole.peek()).matches() ? null : whole.poll();
  }

  private void take(String line) {
    boolean first = begun.isEmpty();
    begun.append(line);
    if (first || line.contains(";") || line.contains("*/")) {
      int end = SqlScript.endOfWhole(begun);
      whole.addAll(SqlScript.split(begun.substring(0, end)));
      begun.delete(0, end);
    }
  }

  /** With its line end; empty at the end of the stream. */
  private String readLine() throws IOException {
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    for (int next = in.read(); next >= 0; next = next == '\n' ? -1 : in.read()) {
      if (next == 0) {
        throw new InvalidInputException(
            "standard input is not UTF-8 text. Give a file in UTF-16 with --file.");
      }
      if (begun.length() + line.size() >= SqlScript.MOST_BYTES) {
        throw new InvalidInputException(
            "a statement is longer than 1 MB. End each with a semicolon, and close every quote.");
      }
      line.write(next);
    }
    return TextFiles.decode(line.toByteArray());
  }

  private void prompt(String text) {
    if (prompts != null) {
      prompts.print(text);
      prompts.flush();
    }
  }
}
