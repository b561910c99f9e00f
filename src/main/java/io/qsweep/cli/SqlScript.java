package io.qsweep.cli;

import io.qsweep.input.InvalidInputException;
import io.qsweep.input.TextFiles;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits SQL into the single statements that Spark takes. */
final class SqlScript {
  private static final String COMMENT = "--[^\\n]*+|/\\*(?:[^*]++|\\*(?!/))*+\\*/";
  private static final String QUOTED =
      "'(?:[^'\\\\]++|\\\\.)*+'|\"(?:[^\"\\\\]++|\\\\.)*+\"|`[^`]*+`";
  private static final Pattern TOKEN =
      Pattern.compile("(" + COMMENT + ")|" + QUOTED + "|\\S", Pattern.DOTALL);

  private SqlScript() {}

  /** Only a comment may have bytes that could not be decoded. */
  static String decode(byte[] file) {
    String script = TextFiles.decode(file);
    TOKEN
        .matcher(script)
        .results()
        .filter(token -> token.group(1) == null)
        .forEach(
            token ->
                TextFiles.requireReadable(
                    token.group(), () -> TextFiles.lineAt(script, token.start())));
    return script;
  }

  static List<String> statements(String script) {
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
    if (statements.isEmpty()) {
      throw new InvalidInputException("the query is empty. Try \"SELECT * FROM summary\".");
    }
    return statements;
  }
}
