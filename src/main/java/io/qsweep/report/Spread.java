package io.qsweep.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Chooses what to show where there is too much. */
final class Spread {
  private Spread() {}

  /** At most {@code most} items, evenly spaced from the first to the last. */
  static <T> List<T> evenly(List<T> items, int most) {
    if (items.size() <= most) {
      return items;
    }
    return IntStream.range(0, most)
        .mapToObj(i -> items.get((int) ((long) i * (items.size() - 1) / (most - 1))))
        .toList();
  }

  /** The largest groups, taken from each equation in turn, in the order of their settings. */
  static List<List<Setting>> largest(List<List<Setting>> groups, int most) {
    Map<String, Integer> taken = new HashMap<>();
    List<Map.Entry<Integer, List<Setting>>> byTurn = new ArrayList<>();
    for (List<Setting> group :
        groups.stream().sorted(Comparator.comparingInt(each -> -each.size())).toList()) {
      byTurn.add(Map.entry(taken.merge(group.get(0).text("equation"), 1, Integer::sum), group));
    }
    return byTurn.stream()
        .sorted(Map.Entry.comparingByKey())
        .limit(most)
        .map(Map.Entry::getValue)
        .sorted(Comparator.comparing(group -> group.get(group.size() - 1), Setting.ORDER))
        .toList();
  }
}
