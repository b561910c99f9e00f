package io.qsweep.job;

import io.qsweep.equation.Equation;
import io.qsweep.input.InvalidInputException;
import io.qsweep.input.Names;
import io.qsweep.input.Numbers;
import io.qsweep.job.Node.Entry;
import io.qsweep.optimizer.OptimizerSpec;
import io.qsweep.solver.Axes;
import io.qsweep.solver.Axis;
import io.qsweep.solver.RunSpecBuilder;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One run's settings from Python: a grid with one value an axis, and what a job has around it. */
public final class OneRun {
  private static final String EQUATIONS = "equations";
  private static final String ANSATZES = "ansatzes";
  private static final String DEVICES = "devices";
  private static final String DIAGNOSE = "diagnose";
  private static final String MAX_SHOTS = "max_shots";

  /** Those that a user types. Python makes the two blocks from the equation and the ansatz. */
  private static final List<String> KEYS =
      Stream.of(
              Axes.typed().stream().map(Axis::key),
              Axes.VIEWS.stream().map(Axis::key),
              Stream.of(DEVICES, DIAGNOSE, MAX_SHOTS))
          .flatMap(Function.identity())
          .toList();

  private final Map<String, Entry> entries;
  private final @Nullable JobFile job;
  private final NamedFiles files;

  /**
   * Faults throw InvalidInputException.
   *
   * @param tokens a value follows =. A list runs from [ to ), and a mapping, with keys and values
   *     in turn, from { to ). Reading YAML would take longer than a small run.
   * @param job supplies what it does to the command solve
   * @param files reads those that an ansatz or an equation names
   */
  public OneRun(List<String> tokens, @Nullable JobFile job, Function<String, byte[]> files) {
    this.files = new NamedFiles("", files);
    this.job = job;
    Iterator<String> each = tokens.iterator();
    entries = node(each.next(), each).entries("a run", OneRun::key);
  }

  /** The equation and the plain axes, given as text. Flags and keywords both come to this. */
  public static RunSpecBuilder builder(
      Equation equation, Definitions defined, Function<Axis<?>, @Nullable String> typed) {
    RunSpecBuilder builder = new RunSpecBuilder().set(Axes.EQUATION, equation);
    List<Axis<?>> given = Axes.plain().stream().filter(axis -> typed.apply(axis) != null).toList();
    Axes.requireCoherent(given);
    for (Axis<?> axis : given) {
      defined.set(builder, axis, Objects.requireNonNull(typed.apply(axis)));
    }
    return builder;
  }

  /** The settings, not yet checked together. */
  public RunSpecBuilder builder() {
    Equation equation = equation();
    Definitions ofJob = job == null ? Definitions.BUILT_IN : job.definitions();
    Definitions defined =
        new Definitions(
            entries.containsKey(ANSATZES)
                ? new Ansatzes(entries.get(ANSATZES), files)
                : ofJob.ansatzes,
            entries.containsKey(DEVICES) ? new Devices(entries.get(DEVICES)) : ofJob.devices);
    RunSpecBuilder builder = builder(equation, defined, axis -> text(axis.key()));
    if (job != null) {
      job.setViews(builder);
    }
    new Views(entries).setIn(builder);
    GridKeys.params(entries.get(Axes.PARAMS.key()), List.of(equation))
        .forEach((name, value) -> builder.param(name, Numbers.real(name, value.text())));
    Entry optimizer = entries.get(Axes.OPTIMIZER.key());
    return optimizer == null ? builder : builder.optimizer(optimizer(optimizer));
  }

  /** The value given for a plain axis, also where the axis cannot affect the run. */
  public <T> @Nullable T given(Axis<T> axis) {
    String typed = text(axis.key());
    return typed == null ? null : axis.parse(typed);
  }

  /** Whether the run is to be diagnosed; null where nothing says. */
  public @Nullable Boolean diagnoses() {
    Entry diagnose = entries.get(DIAGNOSE);
    if (diagnose != null) {
      return diagnose.isTrue();
    }
    return (job == null || job.diagnoses()) ? null : false;
  }

  /** Infinite unless it is given. */
  public double maxShots() {
    String typed = text(MAX_SHOTS);
    return typed == null
        ? Double.POSITIVE_INFINITY
        : (double) Numbers.whole(MAX_SHOTS, typed, 1, Long.MAX_VALUE);
  }

  private Equation equation() {
    String name = text(Axes.EQUATION.key());
    if (name == null) {
      throw new InvalidInputException("a run needs equation. Give equation a value.");
    }
    Entry own = entries.get(EQUATIONS);
    return (job == null || own != null ? new Equations(own, files) : job.equations()).named(name);
  }

  private static OptimizerSpec optimizer(Entry entry) {
    JobOptimizers labels = new JobOptimizers();
    List<OptimizerSpec> read = labels.read(entry);
    if (read.size() > 1) {
      throw entry.error("'optimizer' and each of its options take a single value.");
    }
    return labels.labelled(read.get(0));
  }

  private @Nullable String text(String key) {
    Entry entry = entries.get(key);
    return entry == null ? null : entry.text();
  }

  private static Node node(String first, Iterator<String> rest) {
    if (first.startsWith("=")) {
      return new Node.Scalar(1, first.substring(1), false);
    }
    List<Node> items = new ArrayList<>();
    List<Entry> entries = new ArrayList<>();
    for (String next = rest.next(); !next.equals(")"); next = rest.next()) {
      if (first.equals("{")) {
        entries.add(new Entry(1, next.substring(1), node(rest.next(), rest), false));
      } else {
        items.add(node(next, rest));
      }
    }
    return first.equals("{") ? new Node.Mapping(1, entries) : new Node.Sequence(1, items);
  }

  private static String key(String typed) {
    if (KEYS.contains(typed) || typed.equals(EQUATIONS) || typed.equals(ANSATZES)) {
      return typed;
    }
    Axis<?> axis = Axes.named(typed);
    return axis != null ? axis.key() : Names.choose("setting", typed, KEYS);
  }
}
