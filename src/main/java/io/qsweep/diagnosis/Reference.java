package io.qsweep.diagnosis;

import io.qsweep.ansatz.GridValues;
import io.qsweep.cost.CostForm;
import io.qsweep.equation.Problem;
import io.qsweep.run.Recorder;
import io.qsweep.run.SourceMeans;
import io.qsweep.solver.Diagnosis;
import io.qsweep.solver.Method;
import io.qsweep.solver.RunResult;
import io.qsweep.solver.RunSpec;
import io.qsweep.solver.Setup;
import io.qsweep.solver.Solution;
import io.qsweep.state.FieldSizes;
import io.qsweep.state.States;
import io.qsweep.threads.SharedCache;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What all the runs of one problem, grid, scheme and ansatz are measured against.
 *
 * @param ideal the run with no optimizer, which under the energy minimises that, by recorded time
 *     and then by field; empty if it diverges
 * @param fields the errors of that run
 * @param unstable whether the scheme magnifies what the equation does not
 * @param downwind whether the run is far off, and its one-sided differences do that under any
 *     scheme
 * @param lostMean a field whose source has had a notable mean taken off, or null
 */
record Reference(
    List<List<Solution>> ideal,
    List<Errors> fields,
    boolean unstable,
    boolean downwind,
    @Nullable String lostMean) {
  private static final SharedCache<Reference> RECENT =
      new SharedCache<>(64L << 20, Reference::bytes);

  /**
   * Those of one field.
   *
   * @param truncation from a run with more modes, or from the classical one for a circuit
   * @param grid its error as a run of half the spacing and step shows it
   * @param ofStep the part of that which a fixed step makes; 0 where the step follows the grid
   * @param ofScheme its distance from a stable scheme's run; 0 where the step's error explains that
   * @param scale the L1 size that its data and its terms would give it
   */
  record Errors(
      Gap truncation,
      Gap grid,
      double ofStep,
      double ofScheme,
      double scale,
      boolean hasShortestWave) {}

  static Reference of(Setup setup, RunResult result) {
    if (result.spec().method() == Method.CLASSICAL) {
      return compute(setup, result);
    }
    return RECENT.get(
        List.of(
            setup.with(setup.asUsed().method(Method.IDEAL)),
            setup.spec().cost() == CostForm.ENERGY),
        () -> compute(setup, result));
  }

  private static Reference compute(Setup setup, RunResult result) {
    RunSpec spec = result.spec();
    Variations variations =
        new Variations(setup, spec.method().runsCircuits() ? null : result.solutions());
    List<List<Solution>> ideal = variations.ideal();
    int count = spec.equation().fields().size();
    boolean pastLimit = variations.isPastLimit();
    if (ideal.isEmpty()) {
      Errors unknown = new Errors(Gap.NONE, Gap.UNKNOWN, 0, Double.POSITIVE_INFINITY, 0, false);
      return new Reference(ideal, Collections.nCopies(count, unknown), pastLimit, false, null);
    }
    List<Gap> none = Collections.nCopies(count, Gap.NONE);
    List<Gap> truncation = spec.method() == Method.CLASSICAL ? none : variations.toRicherAnsatz();
    List<Gap> grid = variations.toFinerGrid();
    List<Gap> ofStep = variations.hasFixedStep() ? variations.toShorterSteps() : none;
    boolean farOff =
        IntStream.range(0, count)
            .mapToObj(field -> grid.get(field).plus(truncation.get(field)))
            .anyMatch(gap -> gap.distance() > Diagnosis.NO_CORRECT_DIGIT * gap.size());
    // The analysis is at the initial data, so a run that is far off is tried as well.
    boolean doubted = spec.scheme().hasStabilityLimit() && (pastLimit || farOff);
    List<Gap> ofScheme = doubted ? variations.magnified() : none;
    boolean outgrows =
        ofScheme.stream().anyMatch(gap -> gap.distance() > gap.size() && gap.size() > 0);
    double[] scales = scales(setup);
    boolean onWholeGrid =
        setup.ansatz().span() == GridValues.NONE || setup.ansatz().isFull(spec.space());
    List<Errors> fields = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Gap ofGrid = pastLimit ? grid.get(i).larger(ofScheme.get(i)) : grid.get(i);
      // A shock does not ring under upwinding, and needs no diffusion.
      boolean shortest =
          onWholeGrid && spec.equation().spaceOrder() > 1 && ShortestWave.isReached(ideal, i);
      double step = ofStep.get(i).distance();
      fields.add(
          new Errors(
              truncation.get(i), ofGrid, step, ofScheme.get(i).distance(), scales[i], shortest));
    }
    return new Reference(
        ideal,
        List.copyOf(fields),
        pastLimit || outgrows,
        farOff && variations.leansDownwind(),
        lostMean(setup, result, ideal));
  }

  /** At the first, the middle and the last recorded time. */
  private static @Nullable String lostMean(
      Setup setup, RunResult result, List<List<Solution>> ideal) {
    if (!setup.spec().equation().hasConstraints()) {
      return null;
    }
    int count = ideal.get(0).size();
    return IntStream.of(0, ideal.size() / 2, ideal.size() - 1)
        .distinct()
        .mapToObj(
            time ->
                SourceMeans.at(result.snapshots().get(time * count).t(), ideal.get(time), setup))
        .flatMap(Optional::stream)
        .findFirst()
        .orElse(null);
  }

  /** A rough size serves, and so does a coarse grid. */
  private static double[] scales(Setup setup) {
    RunSpec spec = setup.spec();
    Problem problem = setup.problem(256);
    States states = new States(problem, spec.scheme());
    double[] sizes = new FieldSizes(states, 0, spec.timeGrid().length(1)).current();
    return Recorder.realParts(problem)
        // Between walls the coarse points are others, at which the data need not be finite.
        .mapToDouble(
            field -> Double.isFinite(sizes[field]) ? sizes[field] * spec.space().size() : 0)
        .toArray();
  }

  /** Of each field of a run of this setting, from the ideal one. */
  List<Gap> gapsOf(RunResult result) {
    return MeanDistance.between(result.solutions(), ideal);
  }

  private long bytes() {
    return ideal.stream()
        .flatMap(List::stream)
        .mapToLong(each -> 48 + (long) Double.BYTES * each.values().length * each.parts().size())
        .sum();
  }
}
