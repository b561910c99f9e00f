package io.qsweep.job;

import io.qsweep.input.Names;
import io.qsweep.job.Node.Scalar;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Finds numbers that commas have split into list items, as YAML reads [1,000,000] or [0,5]. */
final class CommaCheck {
  private static final Set<String> SMALL_COUNTS = Set.of("qubits", "modes", "m", "layers", "seed");

  private CommaCheck() {}

  static void check(String key, List<Node> items) {
    List<Scalar> joined = new ArrayList<>();
    for (Node item : items) {
      if (item instanceof Scalar scalar) {
        int last = joined.size() - 1;
        if (scalar.afterBareComma() && last >= 0) {
          String text = joined.get(last).text() + "," + scalar.text();
          joined.set(last, new Scalar(scalar.line(), text, false));
        } else {
          joined.add(scalar);
        }
      }
      // A long list without spaces is no number, and joining it would take quadratic time.
      if (!joined.isEmpty() && joined.get(joined.size() - 1).text().length() > 100) {
        return;
      }
    }
    for (Scalar run : joined) {
      if (looksSplit(Names.normalize(key), run.text(), joined.size() > 1)) {
        throw run.error(
            "%s has %s, which YAML reads as several values. Write one number without commas (1e6, 0.5), or put a space after each comma."
                .formatted(key, Names.quote(run.text())));
      }
    }
  }

  private static boolean looksSplit(String key, String text, boolean othersAreSpaced) {
    boolean leadingZero = text.matches(".*,0\\d.*");
    if (leadingZero || SMALL_COUNTS.contains(key)) {
      return leadingZero;
    }
    boolean thousands = text.matches("[1-9]\\d{0,2}(,\\d{3})+");
    boolean decimal = text.matches("[+-]?\\d+,\\d+([eE][+-]?\\d+)?");
    // [1,2] is a tidy list, but [0,5] and [1,5, 2,5] are more likely decimals.
    return thousands || (decimal && (othersAreSpaced || text.matches("[+-]?0,.*")));
  }
}
