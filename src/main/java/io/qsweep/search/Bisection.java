package io.qsweep.search;

import io.qsweep.diagnosis.Caveats;
import io.qsweep.input.Numbers;
import io.qsweep.solver.RunSpec;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A search in progress. Its path depends on the runs' outcomes alone, so doing it again over stored
 * runs resumes it. An end is tried only when all else points there, as its runs can be the longest.
 */
public final class Bisection {
  /** An error that grows this much has not just levelled off. */
  private static final double NOTABLE_RISE = 2;

  private final Search search;
  private @Nullable Probe met;
  private @Nullable Probe missed;
  private @Nullable Probe closestMiss;
  private int unmeasured;
  private int withoutTarget;

  public Bisection(Search search) {
    this.search = search;
  }

  /**
   * Goes on as far as finished runs allow.
   *
   * @param outcomes is asked for every run on the way, and gives null for one that has not finished
   * @return whether the search has ended
   */
  public boolean advance(Function<RunSpec, @Nullable RunOutcome> outcomes) {
    for (Double value = next(); value != null; value = next()) {
      RunOutcome ideal = search.needsIdealRuns() ? outcomes.apply(search.idealAt(value)) : null;
      List<RunOutcome> runs =
          search.runsAt(value).stream().map(outcomes).filter(Objects::nonNull).toList();
      if (runs.size() < search.seedCount() || (ideal == null && search.needsIdealRuns())) {
        return false;
      }
      take(Probe.of(search, value, runs, ideal));
    }
    return true;
  }

  /** The most runs that it can ask for after those that it is waiting for. */
  public long mostLaterRuns() {
    if (next() == null) {
      return 0;
    }
    int inside = search.question().lattice.depth(easySide(), hardSide());
    int openEnds = (met == null ? 1 : 0) + (missed == null ? 1 : 0);
    int probes = inside + (inside == 0 ? openEnds : Math.min(1, openEnds));
    return (probes - 1L) * (search.seedCount() + (search.hasMovingTarget() ? 1 : 0));
  }

  /** The search must have ended. */
  public Threshold threshold() {
    Double bound = missed == null ? null : missed.value();
    if (met == null) {
      return new Threshold(search, null, bound, Usage.NONE, null, null, message());
    }
    return new Threshold(
        search,
        met.value(),
        bound,
        met.usage(),
        met.met(),
        search.runsAt(met.value()).get(0).settingId(),
        message());
  }

  private @Nullable Double next() {
    Double inside = search.question().lattice.between(easySide(), hardSide());
    if (inside != null) {
      return inside;
    }
    if (met == null) {
      return missed != null && missed.value() == search.easy ? null : search.easy;
    }
    return missed != null || met.value() == search.hard ? null : search.hard;
  }

  private double easySide() {
    return met == null ? search.easy : met.value();
  }

  private double hardSide() {
    return missed == null ? search.hard : missed.value();
  }

  private void take(Probe probe) {
    if (probe.enough()) {
      met = probe;
    } else {
      missed = probe;
      if (closestMiss == null || probe.overTarget() < closestMiss.overTarget()) {
        closestMiss = probe;
      }
      unmeasured += probe.unmeasured();
      withoutTarget += probe.hasTarget() ? 0 : 1;
    }
  }

  /** For a search that went all the way to the end that should help. */
  private @Nullable String whyTheEndMayNotHelp() {
    Probe end = Objects.requireNonNull(missed);
    Probe closest = Objects.requireNonNull(closestMiss);
    String atEnd = Numbers.rounded(end.value(), 6);
    if (Double.isInfinite(end.overTarget())) {
      return end.hasTarget() && end.unmeasured() == 0 ? "the runs diverge at " + atEnd : null;
    }
    return end.overTarget() > NOTABLE_RISE * closest.overTarget()
        ? "the error is smaller at " + Numbers.rounded(closest.value(), 6) + " than at " + atEnd
        : null;
  }

  private @Nullable String message() {
    List<String> doubts = new ArrayList<>();
    String loose = LooseTarget.doubt(search, Objects.requireNonNull(met == null ? missed : met));
    if (loose != null) {
      doubts.add(loose);
    } else if (met != null && met.withoutDigit() > 0) {
      doubts.add(
          "%s of the runs that meet the target have %s in some field"
              .formatted(met.withoutDigit(), Caveats.NO_CORRECT_DIGIT));
    }
    String misled = met == null ? whyTheEndMayNotHelp() : null;
    if (misled != null) {
      doubts.add(misled + ", so untried values may meet the target; narrow between");
    }
    if (withoutTarget > 0) {
      doubts.add(
          "the ideal run gave no error at %s of the values, which count as misses"
              .formatted(withoutTarget));
    }
    if (unmeasured > 0) {
      doubts.add(
          "%s of the runs failed, timed out or have no %s, and count as misses"
              .formatted(unmeasured, search.measure().column()));
    }
    return doubts.isEmpty() ? null : String.join("; ", doubts);
  }
}
