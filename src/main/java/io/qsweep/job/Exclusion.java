package io.qsweep.job;

import io.qsweep.equation.Equation;
import io.qsweep.input.Numbers;
import io.qsweep.job.Node.Entry;
import io.qsweep.optimizer.OptimizerSpec;
import io.qsweep.search.SearchedAxis;
import io.qsweep.solver.Axes;
import io.qsweep.solver.Axis;
import io.qsweep.solver.RunSpec;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One item of a grid's exclude list. It matches a run with a given value on every axis named. */
final class Exclusion {
  private final int line;
  private final List<Predicate<RunSpec>> conditions = new ArrayList<>();
  private boolean matched;

  Exclusion(
      Node item,
      Equations known,
      Definitions defined,
      List<Equation> inGrid,
      @Nullable SearchedAxis searched) {
    line = item.line();
    Map<String, Entry> entries = GridKeys.entries(item, "an exclusion", List.of(), inGrid);
    if (entries.isEmpty()) {
      throw Values.empty(line, "exclude");
    }
    Map<String, Entry> params = GridKeys.params(entries.get("params"), inGrid);
    if (searched != null
        && (searched.parameter() == null
            ? entries.containsKey(searched.axis().key())
            : params.containsKey(searched.parameter()))) {
      throw new JobException(
          line,
          "find chooses the values of %s, so none can be excluded. Narrow between."
              .formatted(searched.name()));
    }
    Entry equation = entries.get("equation");
    if (equation != null) {
      require(equation, known::named, RunSpec::equation);
    }
    for (Axis<?> axis : Axes.plain()) {
      Entry entry = entries.get(axis.key());
      if (entry != null && axis == Ansatzes.AXIS) {
        require(entry, defined.ansatzes::named, axis::cell);
      } else if (entry != null) {
        require(entry, text -> defined.parse(axis, text), spec -> spec.get(axis));
      }
    }
    params.forEach(
        (name, entry) ->
            require(
                entry, text -> Numbers.real(name, text) + 0.0, spec -> spec.params().get(name)));
    Entry optimizer = entries.get("optimizer");
    if (optimizer != null) {
      Map<OptimizerSpec, Boolean> verdicts = new HashMap<>();
      conditions.add(
          spec ->
              spec.optimizer() != null
                  && verdicts.computeIfAbsent(spec.optimizer(), found -> names(optimizer, found)));
    }
  }

  boolean matches(RunSpec spec) {
    for (Predicate<RunSpec> condition : conditions) {
      if (!condition.test(spec)) {
        return false;
      }
    }
    matched = true;
    return true;
  }

  void requireAMatch() {
    if (!matched) {
      throw new JobException(
          line,
          "this exclusion matches no run of its grid. Correct it or remove it. An axis that cannot"
              + " affect a run, such as modes for classical, never matches.");
    }
  }

  private void require(
      Entry entry, Function<String, ?> parser, Function<RunSpec, @Nullable Object> getter) {
    Values values = new Values(entry);
    if (values.count() > JobFile.MAX_RUNS) {
      throw entry.error("this has more than " + JobFile.MAX_RUNS + " values. Narrow it.");
    }
    Set<Object> wanted = new HashSet<>(values.parse(parser));
    conditions.add(spec -> wanted.contains(getter.apply(spec)));
  }

  private static boolean names(Entry entry, OptimizerSpec spec) {
    return entry.value().items().stream()
        .anyMatch(item -> item.blame(() -> JobOptimizers.matches(item, spec)));
  }
}
