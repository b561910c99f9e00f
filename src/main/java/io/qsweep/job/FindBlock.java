package io.qsweep.job;

import io.qsweep.equation.Equation;
import io.qsweep.input.InvalidInputException;
import io.qsweep.input.Names;
import io.qsweep.input.Numbers;
import io.qsweep.job.Node.Entry;
import io.qsweep.search.Find;
import io.qsweep.search.Question;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Reads a grid's find. */
final class FindBlock {
  private static final List<String> KEYS =
      List.of("least", "most", "between", "within", "error", "success", "precision", "observable");

  private FindBlock() {}

  static Question read(Entry block, List<Equation> equations) {
    Find find = block.blame(() -> find(block.value().entries("find", KEYS)));
    return block.blame(() -> new Question(find, GridKeys.parameterNames(equations)));
  }

  private static Find find(Map<String, Entry> entries) {
    Entry least = entries.get("least");
    Entry axis = entries.getOrDefault("most", least);
    if (axis == null || (least != null && entries.containsKey("most"))) {
      throw new InvalidInputException("find needs either least or most, like 'least: shots'.");
    }
    double[] ends = ends(entries.get("between"));
    Find find =
        least != null
            ? Find.least(axis.text(), ends[0], ends[1])
            : Find.most(axis.text(), ends[0], ends[1]);
    find = with(find, entries.get("within"), Find::within);
    find = with(find, entries.get("error"), Find::error);
    find = with(find, entries.get("success"), Find::success);
    Find whole = with(find, entries.get("precision"), Find::precision);
    Entry observable = entries.get("observable");
    return observable == null ? whole : observable.blame(() -> whole.observable(observable.text()));
  }

  private static double[] ends(@Nullable Entry between) {
    List<Node> items = between == null ? List.of() : between.value().items();
    if (items.size() != 2 || !items.stream().allMatch(Node.Scalar.class::isInstance)) {
      throw new InvalidInputException(
          "find needs between with two numbers, like 'between: [10, 1e12]'.");
    }
    CommaCheck.check("between", items);
    return items.stream()
        .mapToDouble(end -> end.blame(() -> Numbers.real("between", ((Node.Scalar) end).text())))
        .toArray();
  }

  private static Find with(
      Find find, @Nullable Entry entry, BiFunction<Find, Double, Find> setter) {
    return entry == null
        ? find
        : entry.blame(
            () -> setter.apply(find, Numbers.real(Names.normalize(entry.key()), entry.text())));
  }
}
