package io.qsweep.job;

import io.qsweep.input.Names;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** A piece of a job file with its line. Scalars stay text until an axis says what they mean. */
sealed interface Node extends Located {

  /**
   * One value.
   *
   * @param afterBareComma whether it is unquoted and touches a comma before it, as in 1,000
   */
  record Scalar(int line, String text, boolean afterBareComma) implements Node {}

  record Sequence(int line, List<Node> items) implements Node {}

  record Mapping(int line, List<Entry> entries) implements Node {}

  /** A key and its value. An {@code inherited} one came by a merge key, and can be overridden. */
  record Entry(int line, String key, Node value, boolean inherited) implements Located {

    /** The value, which must be one piece of text. */
    String text() {
      if (value instanceof Scalar scalar && !scalar.text().isBlank()) {
        return scalar.text().strip();
      }
      String fault =
          value instanceof Scalar ? "is empty. Give it a value." : "takes a single value.";
      throw error(Names.quote(key) + " " + fault);
    }

    boolean isTrue() {
      return blame(() -> Names.isTrue(key, text()));
    }
  }

  /** The items of a list, or this alone. */
  default List<Node> items() {
    return List.of(this);
  }

  /** This mapping's entries by the key that {@code canonical} gives each; none may repeat. */
  default Map<String, Entry> entries(String what, UnaryOperator<String> canonical) {
    if (!(this instanceof Mapping mapping)) {
      throw error(what + " must be a set of 'key: value' lines, with a space after each colon.");
    }
    Map<String, Entry> byKey = new LinkedHashMap<>();
    for (Entry entry : mapping.entries()) {
      String key = entry.blame(() -> canonical.apply(entry.key()));
      Entry earlier = byKey.putIfAbsent(key, entry);
      if (earlier != null && !entry.inherited()) {
        throw entry.error(
            "%s repeats the key on line %s. Keep one; several values go in a list, like [3, 7]."
                .formatted(Names.quote(entry.key()), earlier.line()));
      }
    }
    return byKey;
  }

  /** This mapping's entries, whose keys must be among {@code known} in any spelling. */
  default Map<String, Entry> entries(String what, List<String> known) {
    return entries(what, key -> Names.choose("key", key, known));
  }
}
