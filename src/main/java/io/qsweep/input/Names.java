package io.qsweep.input;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Matches typed names, where letter case and the choice of - or _ make no difference. */
public final class Names {
  private static final int LONGEST_QUOTE = 60;

  private Names() {}

  /** The spelling that names are compared in: lower case, with hyphens. */
  public static String normalize(String typed) {
    return typed.strip().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** How a constant is spelled in job files and tables, such as {@code crank-nicolson}. */
  public static String of(Enum<?> constant) {
    return normalize(constant.name());
  }

  /** The constant that {@code typed} names; {@code what} says in an error what was expected. */
  public static <E extends Enum<E>> E choose(String what, String typed, Class<E> type) {
    E[] constants = type.getEnumConstants();
    List<String> names = Arrays.stream(constants).map(Names::of).toList();
    return constants[names.indexOf(choose(what, typed, names))];
  }

  /** The one of {@code known} that {@code typed} names. An exact match wins over a loose one. */
  public static String choose(String what, String typed, Collection<String> known) {
    if (known.contains(typed)) {
      return typed;
    }
    String wanted = normalize(typed);
    List<String> matches = known.stream().filter(name -> normalize(name).equals(wanted)).toList();
    if (matches.size() != 1) {
      throw new InvalidInputException(unknown(what, typed, known));
    }
    return matches.get(0);
  }

  public static boolean isTrue(String what, String typed) {
    return switch (normalize(typed)) {
      case "true", "yes" -> true;
      case "false", "no" -> false;
      default ->
          throw new InvalidInputException(what + " is true or false, not " + quote(typed) + ".");
    };
  }

  /** The message for a name that is not among {@code known}, with the likeliest fix. */
  public static String unknown(String what, String typed, Collection<String> known) {
    String hint = closest(typed, known).map(name -> "; did you mean '" + name + "'?").orElse(".");
    String all = known.isEmpty() ? "There are none" : "Choose from: " + String.join(", ", known);
    return "unknown " + what + " " + quote(typed) + hint + " " + all + ".";
  }

  /** Typed text for a message: quoted, cut short, and with no control characters. */
  public static String quote(String typed) {
    String shown =
        typed.length() > LONGEST_QUOTE ? typed.substring(0, LONGEST_QUOTE) + "..." : typed;
    return "'" + printable(shown) + "'";
  }

  /** The text with a space for each control character, so that it cannot steer a terminal. */
  public static String printable(String text) {
    return text.replaceAll("\\p{Cc}", " ");
  }

  private static Optional<String> closest(String typed, Collection<String> known) {
    String wanted = normalize(typed);
    if (wanted.length() > LONGEST_QUOTE) {
      return Optional.empty();
    }
    String best = null;
    int fewestEdits = (wanted.length() + 1) / 3 + 1;
    for (String name : known) {
      int edits = editDistance(wanted, normalize(name));
      if (edits < fewestEdits) {
        best = name;
        fewestEdits = edits;
      }
    }
    return Optional.ofNullable(best);
  }

  /** Insertions, deletions, substitutions and swaps of neighbours, each counted once. */
  private static int editDistance(String a, String b) {
    int[][] edits = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          edits[i][j] = i + j;
          continue;
        }
        int substitution = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        edits[i][j] = Math.min(substitution, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
        }
      }
    }
    return edits[a.length()][b.length()];
  }
}
