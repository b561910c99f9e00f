package io.qsweep.job;

import io.qsweep.equation.Equation;
import io.qsweep.input.Numbers;
import io.qsweep.job.Node.Entry;
import io.qsweep.optimizer.OptimizerSpec;
import io.qsweep.search.Question;
import io.qsweep.search.SearchedAxis;
import io.qsweep.solver.Axes;
import io.qsweep.solver.Axis;
import io.qsweep.solver.Choices;
import io.qsweep.solver.Method;
import io.qsweep.solver.RunSpec;
import io.qsweep.solver.RunSpecBuilder;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One product of axes. It knows its size before any range is expanded. */
final class Grid implements Located {
  /** An axis or a parameter with its values. */
  private static final class Dimension<T> {
    private final Values values;
    private final Function<String, T> parser;
    private final BiConsumer<RunSpecBuilder, T> setter;
    private final Predicate<Choices> affects;
    private List<T> parsed = List.of();

    Dimension(
        Entry entry,
        Function<String, T> parser,
        BiConsumer<RunSpecBuilder, T> setter,
        Predicate<Choices> affects) {
      this.values = new Values(entry);
      this.parser = parser;
      this.setter = setter;
      this.affects = affects;
    }

    void parse() {
      parsed = values.parse(parser);
    }

    void forEach(RunSpecBuilder builder, Runnable rest) {
      for (T value : parsed) {
        setter.accept(builder, value);
        rest.run();
      }
    }
  }

  private final int line;
  private final List<Axis<?>> given = new ArrayList<>();
  private final List<Equation> equations;
  private final @Nullable Question question;
  private final List<Method> methods;
  private final List<OptimizerSpec> optimizers;
  private final List<Dimension<?>> dimensions = new ArrayList<>();
  private final List<Exclusion> exclusions = new ArrayList<>();

  /** The job's, and then its own, which override those. */
  private final List<Views> views;

  Grid(Node node, Equations known, Definitions defined, JobOptimizers jobOptimizers, Views ofJob) {
    line = node.line();
    Map<String, Entry> entries =
        GridKeys.entries(node, "a grid", GridKeys.BESIDE_AXES, known.all());
    views = List.of(ofJob, new Views(entries));
    Entry equation = entries.get(Axes.EQUATION.key());
    if (equation == null) {
      throw missing(Axes.EQUATION);
    }
    equations = new Values(equation).parse(known::named);
    Entry find = entries.get(GridKeys.FIND);
    question = find == null ? null : FindBlock.read(find, equations);
    Map<String, Entry> params =
        new LinkedHashMap<>(GridKeys.params(entries.get("params"), equations));
    SearchedAxis searched = question == null ? null : question.along();
    if (searched != null) {
      leaveToTheSearch(searched, entries, params);
      given.add(searched.axis());
    }
    overrideAlternatives(entries);
    GridKeys.AXES.stream().filter(axis -> entries.containsKey(axis.key())).forEach(given::add);
    blame(
        () -> {
          Axes.requireCoherent(given);
          return given;
        });
    Entry method = entries.get(Axes.METHOD.key());
    methods =
        method == null
            ? List.of(Objects.requireNonNull(family().get(Axes.METHOD)))
            : new Values(method).parse(Axes.METHOD::parse);
    methods.forEach(each -> requireAxes(family().set(Axes.METHOD, each)));
    Entry optimizer = entries.get("optimizer");
    optimizers = optimizer == null ? List.of(OptimizerSpec.DEFAULT) : jobOptimizers.read(optimizer);
    if (methods.stream().anyMatch(Method::runsCircuits)) {
      optimizers.forEach(jobOptimizers::use);
    }
    params.forEach(this::addParameter);
    Axes.plain().stream()
        .filter(axis -> axis != Axes.METHOD)
        .forEach(axis -> addAxis(axis, entries, defined));
    Entry exclude = entries.get("exclude");
    if (exclude != null) {
      for (Node item : exclude.value().items()) {
        exclusions.add(new Exclusion(item, known, defined, equations, searched));
      }
    }
  }

  @Override
  public int line() {
    return line;
  }

  /** The most runs before exclusions and repeats are dropped, or the longest axis if more. */
  double size() {
    double[] size = {0};
    forEachFamily(
        Function.identity(),
        (builder, varied) ->
            size[0] +=
                varied.stream()
                    .mapToDouble(each -> (double) each.values.count())
                    .reduce(1, (a, b) -> a * b));
    return Math.max(
        size[0] * (question == null ? 1 : question.mostProbes()),
        (double) dimensions.stream().mapToLong(each -> each.values.count()).max().orElse(0));
  }

  void expand(JobOptimizers labels, int samples, Assembly runs) {
    dimensions.forEach(Dimension::parse);
    forEachFamily(
        labels::labelled, (builder, varied) -> expand(builder.samples(samples), varied, 0, runs));
    exclusions.forEach(Exclusion::requireAMatch);
  }

  void requireASearch(Job.GridRuns expanded) {
    if (question != null && expanded.searches().isEmpty()) {
      throw error(
          question.along().name()
              + " affects no run of this grid, so there is nothing to find. Change the method, or the axis.");
    }
  }

  private void expand(RunSpecBuilder builder, List<Dimension<?>> varied, int next, Assembly runs) {
    if (next < varied.size()) {
      varied.get(next).forEach(builder, () -> expand(builder, varied, next + 1, runs));
      return;
    }
    RunSpec spec = (question == null ? builder : question.complete(builder)).build();
    boolean excluded = false;
    for (Exclusion exclusion : exclusions) {
      excluded |= exclusion.matches(spec);
    }
    if (excluded) {
      return;
    }
    if (question == null) {
      runs.add(spec);
    } else {
      runs.add(question, builder, spec);
    }
  }

  /** The runs of one equation, method and optimizer vary only the axes that can affect them. */
  private void forEachFamily(
      Function<OptimizerSpec, OptimizerSpec> labeller,
      BiConsumer<RunSpecBuilder, List<Dimension<?>>> action) {
    List<OptimizerSpec> labelled = optimizers.stream().map(labeller).toList();
    for (Equation equation : equations) {
      for (Method method : methods) {
        for (OptimizerSpec optimizer : method.runsCircuits() ? labelled : labelled.subList(0, 1)) {
          Choices family =
              family()
                  .set(Axes.EQUATION, equation)
                  .set(Axes.METHOD, method)
                  .set(Axes.OPTIMIZER, optimizer);
          RunSpecBuilder builder =
              new RunSpecBuilder().set(Axes.EQUATION, equation).method(method).optimizer(optimizer);
          views.forEach(each -> each.setIn(builder));
          action.accept(
              builder, dimensions.stream().filter(each -> each.affects.test(family)).toList());
        }
      }
    }
  }

  /** All the grid's runs: what it gives is open, and the rest is at its default. */
  private Choices family() {
    Choices family = new Choices();
    given.forEach(family::leaveOpen);
    return family;
  }

  private <T> void addAxis(Axis<T> axis, Map<String, Entry> entries, Definitions defined) {
    Entry entry = entries.get(axis.key());
    if (entry != null) {
      Predicate<Choices> affects = family -> family.mayDependOn(axis);
      dimensions.add(
          axis == Ansatzes.AXIS
              ? new Dimension<>(entry, defined.ansatzes::named, defined.ansatzes::set, affects)
              : new Dimension<T>(
                  entry,
                  text -> defined.parse(axis, text),
                  (builder, value) -> builder.set(axis, value),
                  affects));
    }
  }

  private void addParameter(String name, Entry entry) {
    dimensions.add(
        new Dimension<Double>(
            entry,
            text -> Numbers.real(name, text),
            (builder, value) -> builder.param(name, value),
            family ->
                Objects.requireNonNull(family.get(Axes.EQUATION)).defaults().containsKey(name)));
  }

  private void requireAxes(Choices family) {
    for (Axis<?> axis : GridKeys.AXES) {
      if (axis.requiredLike() != null && !family.isGiven(axis) && family.mustDependOn(axis)) {
        throw missing(axis);
      }
    }
  }

  private JobException missing(Axis<?> axis) {
    return error(
        "this grid needs %s. Add a line like '%s: %s'.".formatted(axis, axis, axis.requiredLike()));
  }

  /** Values that came by a merge key give way to the grid's own alternative, as cfl to dt. */
  private void overrideAlternatives(Map<String, Entry> entries) {
    for (Axis<?> axis : GridKeys.AXES) {
      Entry own = entries.get(axis.key());
      Axis<?> other = axis.alternative();
      if (other != null && (given.contains(axis) || (own != null && !own.inherited()))) {
        entries.computeIfPresent(other.key(), (key, entry) -> entry.inherited() ? null : entry);
      }
    }
  }

  /** Values that came by a merge key give way to the search. */
  private static void leaveToTheSearch(
      SearchedAxis along, Map<String, Entry> entries, Map<String, Entry> params) {
    Entry outer = entries.get(along.axis().key());
    Entry values =
        along.parameter() == null
            ? entries.remove(along.axis().key())
            : params.remove(along.parameter());
    if (outer != null && values != null && !outer.inherited() && !values.inherited()) {
      throw values.error(
          "find chooses the values of %s. Remove these, or give them a grid of their own."
              .formatted(along.name()));
    }
  }
}
