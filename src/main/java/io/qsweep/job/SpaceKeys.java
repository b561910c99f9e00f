package io.qsweep.job;

import io.qsweep.equation.Domain;
import io.qsweep.input.Names;
import io.qsweep.job.Node.Entry;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the keys that say where an equation holds. */
final class SpaceKeys {
  private SpaceKeys() {}

  /** {@code [a, b]}, or the same under the key x. */
  static Domain domain(Entry entry) {
    Entry interval = entry;
    if (entry.value() instanceof Node.Mapping) {
      Map<String, Entry> directions = entry.value().entries("domain", List.of("x", "y"));
      refuseSecondDimension(directions.get("y"));
      interval = directions.getOrDefault("x", entry);
    }
    List<Node> ends = interval.value().items();
    if (ends.size() != 2 || !ends.stream().allMatch(Node.Scalar.class::isInstance)) {
      throw new JobException(
          interval.line(),
          "domain takes its two ends, like [0, 2*pi]. Decimals take a point, and an end with a comma in it needs quotes.");
    }
    return new Domain(text(interval, ends.get(0)), text(interval, ends.get(1)));
  }

  private static String text(Entry owner, Node item) {
    return new Entry(item.line(), owner.key(), item, false).text();
  }

  private static void refuseSecondDimension(@Nullable Entry entry) {
    if (entry != null) {
      throw new JobException(
          entry.line(),
          Names.quote(entry.key())
              + " needs another space dimension, and there is only x. State the problem in x and t.");
    }
  }
}
