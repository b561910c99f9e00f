package io.qsweep.job;

import io.qsweep.input.Names;
import io.qsweep.job.Node.Entry;
import io.qsweep.job.Node.Scalar;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;

/** The values of one axis: a scalar, a range, or a list of both. Counted before it is expanded. */
final class Values {
  /** {@code count} values from one line, each made when it is asked for. */
  record Stretch(int line, int count, IntFunction<String> text) {}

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
        throw new JobException(
            item.line(), what + " has a list inside a list. Use one pair of brackets.");
      }
      if (item instanceof Scalar scalar && scalar.text().isBlank()) {
        throw empty(item.line(), what);
      }
      stretches.add(JobException.at(item.line(), () -> Range.stretch(what, item)));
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
      JobException.at(
          stretch.line(),
          () -> {
            for (int i = 0; i < stretch.count(); i++) {
              distinct.add(parser.apply(stretch.text().apply(i)));
            }
            return distinct;
          });
    }
    return List.copyOf(distinct);
  }

  static JobException empty(int line, String what) {
    return new JobException(line, Names.quote(what) + " is empty. Give it a value, or remove it.");
  }
}
