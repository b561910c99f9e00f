package io.qsweep.search;

import io.qsweep.input.InvalidInputException;
import io.qsweep.input.Names;
import io.qsweep.solver.Axes;
import io.qsweep.solver.Method;
import io.qsweep.solver.RunSpec;
import io.qsweep.solver.RunSpecBuilder;
import java.util.List;
import java.util.Objects;
import java.util.SortedSet;

/** One setting of the other axes, with its seeds, along which a question is asked. */
public final class Search {
  /** The end at which the target is most likely met, and the other. */
  final double easy;

  final double hard;

  private final Question question;
  private final RunSpecBuilder setting;
  private final List<Long> seeds;
  private final RunSpec example;
  private final Measure measure;
  private final String id;

  /** Throws InvalidInputException if the target makes no sense for this setting. */
  public Search(Question question, RunSpecBuilder setting, SortedSet<Long> seeds) {
    this.question = question;
    this.setting = question.complete(setting.copy());
    this.seeds = List.copyOf(seeds);
    example = this.setting.build();
    Find find = question.find();
    double high = find.high();
    if (question.along().axis() == Axes.MODES) {
      // More modes than the grid holds would only repeat its last run.
      high = Math.max(find.low(), Objects.requireNonNull(at(high).build().modesUsed()));
    }
    easy = find.direction() == Find.Direction.LEAST ? high : find.low();
    hard = find.direction() == Find.Direction.LEAST ? find.low() : high;
    measure = Measure.of(example);
    id = question.searchId(setting);
    checkTarget();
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

  /** Whether it measures against an ideal run that is not the same at every value. */
  public boolean hasMovingTarget() {
    return comparesWithIdeal() && question.along().affects(idealAt(easy));
  }

  /** How many runs make a probe, its ideal run aside. */
  public int seedCount() {
    return seeds.size();
  }

  List<RunSpec> runsAt(double value) {
    RunSpecBuilder builder = at(value);
    return seeds.stream().map(seed -> builder.seed(seed).build()).toList();
  }

  boolean needsIdealRuns() {
    return question.find().within() != null;
  }

  RunSpec idealAt(double value) {
    return at(value).method(Method.IDEAL).build();
  }

  private RunSpecBuilder at(double value) {
    return question.along().set(setting.copy(), value);
  }

  private boolean comparesWithIdeal() {
    return needsIdealRuns() || measure == Measure.L1_TO_IDEAL;
  }

  private void checkTarget() {
    String equation = Names.quote(example.equation().name());
    if (Measure.of(at(Math.max(easy, hard)).build()) != measure) {
      throw new InvalidInputException(
          equation
              + " has an exact solution at only one end of between, so the error would change its meaning. Narrow between.");
    }
    if (needsIdealRuns() && measure != Measure.L1_MEAN) {
      throw new InvalidInputException(
          "within needs an exact solution, and "
              + equation
              + " has none here. Give it one, or use error, which then bounds l1_to_ideal.");
    }
    if (comparesWithIdeal() && !example.method().runsCircuits()) {
      String method = Names.of(example.method());
      throw new InvalidInputException(
          needsIdealRuns()
              ? "within compares svf or sef with ideal, so it means nothing for "
                  + method
                  + ". Use error, or remove "
                  + method
                  + " from method; find adds the ideal runs that it needs."
              : equation
                  + " has no exact solution here, so "
                  + method
                  + " has no error to bound. Give it one, or use svf or sef.");
    }
  }
}
