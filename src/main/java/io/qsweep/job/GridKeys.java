package io.qsweep.job;

import io.qsweep.equation.Equation;
import io.qsweep.input.InvalidInputException;
import io.qsweep.input.Names;
import io.qsweep.job.Node.Entry;
import io.qsweep.solver.Axes;
import io.qsweep.solver.Axis;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The keys that a grid and its exclusions may have. */
final class GridKeys {
  /** The axes that a grid can give. */
  static final List<Axis<?>> AXES =
      Axes.typed().stream().filter(axis -> axis != Axes.SAMPLES).toList();

  static final String FIND = "find";

  /** A grid's other keys. A view stands there, or at the top level for all grids. */
  static final List<String> BESIDE_AXES =
      Stream.concat(Stream.of("exclude", FIND), Axes.VIEWS.stream().map(Axis::key)).toList();

  private GridKeys() {}

  /** The entries under params, by the name that one of the equations gives each parameter. */
  static Map<String, Entry> params(@Nullable Entry block, List<Equation> equations) {
    Set<String> names = parameterNames(equations);
    return block == null
        ? Map.of()
        : block.value().entries("params", typed -> Names.choose("parameter", typed, names));
  }

  /** The entries of a node whose keys are axes, or among {@code more}. */
  static Map<String, Entry> entries(
      Node node, String what, List<String> more, List<Equation> equations) {
    List<String> known = new ArrayList<>(AXES.stream().map(Axis::key).toList());
    known.addAll(more);
    return node.entries(
        what,
        typed -> {
          String key = Names.normalize(typed);
          Axis<?> axis = Axes.named(typed);
          if (axis != null && AXES.contains(axis)) {
            return axis.key();
          }
          if (JobFile.KEYS.contains(key) && !more.contains(key)) {
            throw new InvalidInputException(
                "%s does not belong in %s. Move it to the top level, with no indent."
                    .formatted(Names.quote(typed), what));
          }
          if (!known.contains(key) && parameterNames(equations).contains(typed)) {
            throw new InvalidInputException(
                Names.quote(typed) + " is a parameter. Write params: {" + typed + ": ...}.");
          }
          return Names.choose("key", typed, known);
        });
  }

  static Set<String> parameterNames(List<Equation> equations) {
    Set<String> names = new TreeSet<>();
    equations.forEach(equation -> names.addAll(equation.defaults().keySet()));
    return names;
  }
}
