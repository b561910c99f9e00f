package io.qsweep.cli;

import io.qsweep.input.InvalidInputException;
import io.qsweep.input.TextFiles;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits SQL into the single statements that Spark takes. */
final class SqlScript {
  static final int MOST_BYTES = 1 << 20;

  private static final String COMMENT = "--[^\\n]*+|/\\*(?:[^*]++|\\*(?!/))*+\\*/";
  private static final String QUOTED =
      "'(?:[^'\\\\]++|\\\\.)*+'|\"(?:[^\"\\\\]++|\\\\.)*+\"|`[^`]*+`";
  private static final Pattern TOKEN =
      Pattern.compile("(" + COMMENT + ")|" + QUOTED + "|\\S", Pattern.DOTALL);

  /** As a token of one character, this has not been closed. */
  private static final Pattern OPENING = Pattern.compile("['\"`]|/\\*");

  private SqlScript() {}

  static String decode(byte[] file) {
    return readable(TextFiles.decode(file));
  }

  /** Only a comment may have bytes that could not be decoded. */
  static String readable(String script) {
    for (MatchResult token : TOKEN.matcher(script).results().toList()) {
      if (token.group(1) == null) {
        TextFiles.requireReadable(token.group(), () -> TextFiles.lineAt(script, token.start()));
      }
    }
    return script;
  }

  /** At least one. */
  static List<String> statements(String script) {
    List<String> statements = split(script);
    if (statements.isEmpty()) {
      throw new InvalidInputException("the query is empty. Try \"SELECT * FROM summary\".");
    }
    return statements;
  }

  /** Where a statement, quote or comment starts that more text may go on with; else the end. */
  static int endOfWhole(CharSequence script) {
    int start = -1;
    for (Matcher token = TOKEN.matcher(script); token.find(); ) {
      if (token.group(1) != null) {
        continue;
      }
      start = token.group().equals(";") ? -1 : start < 0 ? token.start() : start;
      if (token.group().length() == 1
          && OPENING.matcher(script).region(token.start(), script.length()).lookingAt()) {
        break;
      }
    }
    return start < 0 ? script.length() : start;
  }

  static List<String> split(String script) {
    List<String> statements = new ArrayList<>();
    int start = -1;
    for (Matcher token = TOKEN.matcher(script); token.find(); ) {
      boolean ends = token.group().equals(";");
      if (ends && start >= 0) {
        statements.add(script.substring(start, token.start()));
        start = -1;
      } else if (!ends && start < 0 && token.group(1) == null) {
        start = token.start();
      }
    }
    if (start >= 0) {
      statements.add(script.substring(start));
    }
    return statements;
  }
}
