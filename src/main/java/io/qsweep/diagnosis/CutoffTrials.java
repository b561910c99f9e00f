package io.qsweep.diagnosis;

import io.qsweep.algorithm.Bench;
import io.qsweep.ansatz.GridValues;
import io.qsweep.run.Evolution;
import io.qsweep.run.Run;
import io.qsweep.solver.Axes;
import io.qsweep.solver.ErrorSource;
import io.qsweep.solver.Method;
import io.qsweep.solver.RunSpec;
import io.qsweep.solver.RunSpecBuilder;
import io.qsweep.solver.Setup;
import io.qsweep.solver.Simulator;
import io.qsweep.solver.Solution;
import io.qsweep.stepper.DivergedException;
import io.qsweep.stepper.StageSolver;
import io.qsweep.threads.SharedCache;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** What would bring one field of a run by McLachlan's principle nearer to ideal. */
record CutoffTrials(Repeats repeats, int field, double cutoff) {
  private static final double[] CUTOFFS = {1e-1, 1e-2, 1e-3, 1e-4, 1e-6, 1e-9};

  /** A step is tried in so many parts. */
  private static final int PARTS = 4;

  private static final int SEEDS = 3;

  private static final SharedCache<List<Gap>> IN_SHORTER_STEPS =
      new SharedCache<>(1 << 20, gaps -> 40L * gaps.size());

  /**
   * Why exact values leave half the distance. If neither another cutoff nor shorter steps mend
   * that, the tangents lack what the field needs.
   */
  ErrorSource causeWithoutShots() {
    double[] lower = Arrays.stream(CUTOFFS).filter(other -> other < cutoff / 2).toArray();
    double ofCutoff =
        Arrays.stream(lower).map(this::onExactValues).min().orElse(Double.POSITIVE_INFINITY);
    double ofStep = inShorterSteps(cutoff);
    double half = onExactValues(cutoff) / 2;
    if (Math.min(ofCutoff, ofStep) < half
        || Arrays.stream(lower).anyMatch(other -> inShorterSteps(other) < half)) {
      return ofCutoff < ofStep ? ErrorSource.CUTOFF : ErrorSource.STEP;
    }
    return gainsByRaising(ErrorSource.CUTOFF) ? ErrorSource.CUTOFF : repeats.setup().truncation();
  }

  /** Whether a higher cutoff halves the distance that this cause makes. */
  boolean gainsByRaising(ErrorSource cause) {
    if (cause == ErrorSource.NOISE && repeats.setup().device() != null) {
      // A caller's device never runs again.
      return false;
    }
    DoubleUnaryOperator distance =
        switch (cause) {
          case SHOTS -> this::withShots;
          case NOISE ->
              other ->
                  distance(
                      repeats.atUnlimitedShots(repeats.setup().asUsed().set(Axes.CUTOFF, other)));
          default -> this::onExactValues;
        };
    return Arrays.stream(CUTOFFS)
        .filter(other -> other > 2 * cutoff)
        .anyMatch(other -> distance.applyAsDouble(other) < distance.applyAsDouble(cutoff) / 2);
  }

  private double onExactValues(double other) {
    return distance(repeats.atUnlimitedShots(faultless(other)));
  }

  private double withShots(double other) {
    return IntStream.range(0, SEEDS)
        .mapToDouble(seed -> distance(repeats.onFaultlessHardware(faultless(other), seed)))
        .sum();
  }

  /** From finite differences in the same steps, which take far less time than ideal. */
  private double inShorterSteps(double other) {
    Setup exact =
        repeats.setup().with(faultless(other).method(Method.SVF).simulator(Simulator.FAST));
    return distance(IN_SHORTER_STEPS.get(exact, () -> fromFiniteDifferences(exact)));
  }

  private static List<Gap> fromFiniteDifferences(Setup exact) {
    RunSpec spec = exact.spec();
    try {
      List<List<Solution>> classical = new ArrayList<>();
      new Evolution(exact.problem(), GridValues.NONE, spec.scheme(), spec.timeGrid())
          .run(spec.timeGrid(), PARTS, classical::add);
      MeanDistance distance = new MeanDistance(classical);
      StageSolver.Factory solvers =
          Objects.requireNonNull(exact.algorithm()).solvers(Bench.ofExactValues());
      new Evolution(Run.initialStates(exact), solvers).run(spec.timeGrid(), PARTS, distance);
      return distance.gaps();
    } catch (DivergedException e) {
      return Collections.nCopies(spec.equation().fields().size(), Gap.UNKNOWN);
    }
  }

  private RunSpecBuilder faultless(double other) {
    return repeats.faultless().set(Axes.CUTOFF, other);
  }

  private double distance(List<Gap> gaps) {
    return gaps.get(field).distance();
  }
}
