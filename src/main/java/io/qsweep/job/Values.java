package io.qsweep.job;

import io.qsweep.input.Names;
import io.qsweep.input.Numbers;
import io.qsweep.job.Node.Entry;
import io.qsweep.job.Node.Scalar;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;

/** The values of one axis: a scalar, a range, or a list of both. Counted before it is expanded. */
final class Values {
  /** {@code count} values from one line, each made when it is asked for. */
  record Stretch(int line, int count, IntFunction<String> text) implements Located {}

  private final List<Stretch> stretches = new ArrayList<>();

  Values(Entry entry) {
    String what = entry.key();
    List<Node> items = entry.value().items();
    if (items.isEmpty()) {
      throw empty(entry.line(), what);
    }
    if (items.size() > 1) {
      CommaCheck.check(what, items);
    }
    for (Node item : items) {
      if (item instanceof Node.Sequence) {
        throw item.error(what + " has a list inside a list. Use one pair of brackets.");
      }
      if (item instanceof Scalar scalar && scalar.text().isBlank()) {
        throw empty(item.line(), what);
      }
      stretches.add(item.blame(() -> Range.stretch(what, item)));
    }
  }

  /** How many values there are, with repeats. */
  long count() {
    return stretches.stream().mapToLong(Stretch::count).sum();
  }

  /** The distinct values, in order. */
  <T> List<T> parse(Function<String, T> parser) {
    Set<T> distinct = new LinkedHashSet<>();
    for (Stretch stretch : stretches) {
      stretch.blame(
          () -> {
            for (int i = 0; i < stretch.count(); i++) {
              distinct.add(parse(parser, stretch.text().apply(i), i > 0));
            }
            return distinct;
          });
    }
    return List.copyOf(distinct);
  }

  /** The user has not typed a range's later values, and so cannot round them. */
  private static <T> T parse(Function<String, T> parser, String text, boolean computed) {
    try {
      return parser.apply(text);
    } catch (Numbers.NotWhole e) {
      if (!computed) {
        throw e;
      }
      return parser.apply(new BigDecimal(text).setScale(0, RoundingMode.HALF_UP).toString());
    }
  }

  static JobException empty(int line, String what) {
    return new JobException(line, Names.quote(what) + " is empty. Give it a value, or remove it.");
  }
}
