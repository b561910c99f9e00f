package io.qsweep.search;

import io.qsweep.equation.Equation;
import io.qsweep.equation.Problem;
import io.qsweep.input.InvalidInputException;
import io.qsweep.input.Names;
import io.qsweep.observable.Observables;
import io.qsweep.solver.Axes;
import io.qsweep.solver.Method;
import io.qsweep.solver.RunSpec;
import io.qsweep.solver.RunSpecBuilder;
import io.qsweep.solver.Setup;
import java.util.List;
import java.util.Objects;
import java.util.SortedSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One setting of the other axes, with its seeds, along which a question is asked. */
public final class Search {
  private static final int POINTS_TO_TRY = 16;

  /** The end at which the target is most likely met, and the other. */
  final double easy;

  final double hard;

  private final Question question;
  private final RunSpecBuilder setting;
  private final List<Long> seeds;
  private final RunSpec example;
  private final Measure measure;
  private final @Nullable String observable;
  private final String id;

  /** Throws InvalidInputException if the target makes no sense for this setting. */
  public Search(Question question, RunSpecBuilder setting, SortedSet<Long> seeds) {
    this.question = question;
    this.setting = question.complete(setting.copy());
    this.seeds = List.copyOf(seeds);
    example = this.setting.build();
    Find find = question.find();
    // Values past what the grid holds would only repeat its last run.
    double high =
        Math.max(
            find.low(), Math.min(find.high(), Setup.of(example).most(question.along().axis())));
    easy = find.direction() == Find.Direction.LEAST ? high : find.low();
    hard = find.direction() == Find.Direction.LEAST ? find.low() : high;
    Measure withoutExact = changesIdeal() ? Measure.SUM_OF_PARTS : Measure.L1_TO_IDEAL;
    observable = find.observable() == null ? null : observableNamed(find.observable());
    boolean exact = isKnown(example);
    measure =
        observable == null
            ? (exact ? Measure.L1_MEAN : withoutExact)
            : (exact ? Measure.OBSERVABLE : Measure.OBSERVABLE_TO_IDEAL);
    id = question.searchId(setting);
    checkTarget();
    if (question.along().axis() == Axes.QUBITS && example.isGiven(Axes.OWN_ANSATZ)) {
      // An ansatz that lacks a width must say so now, and not when a probe reaches it.
      IntStream.rangeClosed((int) find.low(), (int) high)
          .forEach(qubits -> Setup.of(at(qubits).build()));
    }
  }

  public Question question() {
    return question;
  }

  public String id() {
    return id;
  }

  /** One of its runs, which has the other axes' values. */
  public RunSpec example() {
    return example;
  }

  public Measure measure() {
    return measure;
  }

  /** Whether both try the same runs, given that they have one id. */
  public boolean triesTheSameAs(Search other) {
    return easy == other.easy
        && hard == other.hard
        && question.precision() == other.question.precision()
        && seeds.equals(other.seeds);
  }

  /** One run at the end where the target is most likely met. */
  public RunSpec atEasyEnd() {
    return at(easy).build();
  }

  public RunSpec atHardEnd() {
    return at(hard).build();
  }

  /** Whether its target comes from an ideal run that is not the same at every value. */
  public boolean hasMovingTarget() {
    return needsIdealRuns() && changesIdeal();
  }

  /** How many runs make a probe, its ideal run aside. */
  public int seedCount() {
    return seeds.size();
  }

  /** NaN where the run lacks it. {@code truth} is what {@link #truthAt} gives. */
  double errorOf(RunOutcome run, double truth) {
    return switch (measure) {
      case L1_MEAN -> run.l1Mean();
      case L1_TO_IDEAL -> run.l1ToIdeal();
      case SUM_OF_PARTS ->
          (example.method() == Method.IDEAL ? 0 : run.l1ToIdeal()) + run.l1OfIdeal();
      case OBSERVABLE, OBSERVABLE_TO_IDEAL ->
          Math.abs(run.observables().getOrDefault(observable, Double.NaN) - truth);
    };
  }

  /** The value that its observable should have; NaN where it has none. */
  double truthAt(double value, @Nullable RunOutcome ideal) {
    if (observable == null) {
      return Double.NaN;
    }
    return ideal == null
        ? exactValue(at(value).build(), observable)
        : ideal.observables().getOrDefault(observable, Double.NaN);
  }

  List<RunSpec> runsAt(double value) {
    RunSpecBuilder builder = at(value);
    return seeds.stream().map(seed -> builder.seed(seed).build()).toList();
  }

  boolean needsIdealRuns() {
    return isRelative() || measure == Measure.OBSERVABLE_TO_IDEAL;
  }

  /** Whether its target is a multiple of the ideal run's error. */
  boolean isRelative() {
    return question.find().within() != null;
  }

  RunSpec idealAt(double value) {
    // The default scheme follows the algorithm, which ideal lacks.
    return at(value).build().toBuilder().method(Method.IDEAL).build();
  }

  private RunSpecBuilder at(double value) {
    return question.along().set(setting.copy(), value);
  }

  private boolean changesIdeal() {
    return question.along().affects(idealAt(easy));
  }

  private String observableNamed(String typed) {
    Equation equation = example.equation();
    if (!equation.observables().containsKey(typed)) {
      throw new InvalidInputException(
          equation.observables().isEmpty()
              ? "find has an observable, and %s has none. Give it observables, or leave it out of this grid."
                  .formatted(Names.quote(equation.name()))
              : Names.unknown(
                  "observable of " + equation + ":", typed, equation.observables().keySet()));
    }
    return typed;
  }

  private static double exactValue(RunSpec spec, String observable) {
    Double exact = new Observables(Setup.of(spec).problem()).exact(observable, spec.finalTime());
    return Objects.requireNonNullElse(exact, Double.NaN);
  }

  /** Whether what it measures has an exact value. */
  private boolean isKnown(RunSpec spec) {
    if (observable != null) {
      return !Double.isNaN(exactValue(spec, observable));
    }
    Problem problem =
        new Problem(spec.equation(), spec.params(), Math.min(spec.points(), POINTS_TO_TRY));
    return problem.exact().onGrid(0, spec.finalTime()) != null;
  }

  private void checkTarget() {
    String equation = Names.quote(example.equation().name());
    if (isKnown(at(Math.max(easy, hard)).build()) != isKnown(example)) {
      throw new InvalidInputException(
          equation
              + " has an exact solution at only one end of between, so the error would change its meaning. Narrow between.");
    }
    if (isRelative() && measure != Measure.L1_MEAN) {
      throw new InvalidInputException(
          "within needs an exact solution, and %s has none here. Give it one, or use error, which needs none."
              .formatted(equation));
    }
    if (measure == Measure.OBSERVABLE_TO_IDEAL && !example.method().runsCircuits()) {
      throw new InvalidInputException(
          "%s has no exact value here, so find compares it with ideal's, which means nothing for %s. Give the fields an exact, or use svf or sef."
              .formatted(Names.quote(String.valueOf(observable)), Names.of(example.method())));
    }
    if (isRelative() && !example.method().runsCircuits()) {
      String method = Names.of(example.method());
      throw new InvalidInputException(
          "within compares svf or sef with ideal, so it means nothing for %s. Use error, or remove %s from method; find adds the ideal runs that it needs."
              .formatted(method, method));
    }
    if (measure.needsDiagnosis() && example.method() == Method.CLASSICAL) {
      throw new InvalidInputException(
          equation
              + " has no exact solution here, so classical has no error to bound. Give it one, or use ideal, svf or sef.");
    }
  }
}
