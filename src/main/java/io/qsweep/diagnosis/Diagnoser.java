package io.qsweep.diagnosis;

import io.qsweep.checks.DataCheck;
import io.qsweep.scheme.Stability;
import io.qsweep.solver.Axes;
import io.qsweep.solver.Diagnosis;
import io.qsweep.solver.ErrorSource;
import io.qsweep.solver.Method;
import io.qsweep.solver.RunResult;
import io.qsweep.solver.RunSpec;
import io.qsweep.solver.RunSpecBuilder;
import io.qsweep.solver.Setup;
import io.qsweep.solver.Solution;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.jspecify.annotations.Nullable;

/** Splits each field's error in a finished run into parts, by comparing it with other runs. */
final class Diagnoser {

  /** A field counts as at least this many times its rounding, so that a zero can be right. */
  private static final double LEAST_SIZE = 1e6;

  private static final int FAULTLESS_SEEDS = 30;

  /** In standard deviations over those seeds. */
  private static final double BEYOND_CHANCE = 4;

  private final RunResult result;
  private final Setup setup;
  private final RunSpec spec;
  private final List<List<Solution>> solutions;
  private final Reference reference;
  private final Repeats repeats;

  /** One field's part of the verdict. */
  private final class Field {
    final int index;
    final Reference.Errors errors;
    final double toIdeal;

    /** The most error that rounding explains. Adding up steps can round the same way each time. */
    final double rounding;

    Field(int index, Gap fromIdeal) {
      this.index = index;
      errors = reference.fields().get(index);
      toIdeal = fromIdeal.distance();
      double largest =
          solutions.stream().mapToDouble(all -> all.get(index).rootMeanSquare()).max().orElse(0);
      rounding =
          Math.ulp(1.0)
              * Math.max(largest * spec.space().size(), errors.scale())
              * (32 + (double) result.steps() / 2);
    }

    /** With the size of the run that shows the larger part, which is the nearer to the truth. */
    Gap ofIdeal() {
      return errors.grid().plus(errors.truncation());
    }

    boolean isChecked() {
      return Double.isFinite(ofIdeal().distance() + toIdeal);
    }

    /** A part that is unknown counts as the whole field. */
    double relativeError() {
      double size = Math.max(ofIdeal().size(), LEAST_SIZE * rounding + Double.MIN_NORMAL);
      double estimate = isChecked() ? (ofIdeal().distance() + toIdeal) / size : 1;
      Double measured = result.l1Mean(index);
      double shown = measured == null ? 0 : measured / size;
      boolean missed = estimate < Diagnosis.NO_CORRECT_DIGIT && shown >= Diagnosis.NO_CORRECT_DIGIT;
      return Math.min(Double.MAX_VALUE, missed ? shown : estimate);
    }

    @Nullable ErrorSource limit() {
      if (reference.downwind()) {
        return ErrorSource.STABILITY;
      }
      double truncation = errors.truncation().distance();
      double grid = errors.grid().distance();
      double largest = Math.max(truncation, grid);
      if (isFarFromIdeal()) {
        return causeOfDistance();
      }
      Double error = result.l1Mean(index);
      boolean exact = error != null && error <= 2 * rounding;
      if (largest <= rounding || (exact && spec.method() == Method.CLASSICAL)) {
        // Runs can agree with each other and still be wrong, where their grids misread the data.
        boolean sound = (error == null || exact) && !new DataCheck(setup).isAliased();
        return sound ? ErrorSource.ROUNDING : ErrorSource.GRID;
      }
      if (reference.unstable() && errors.ofScheme() >= largest / 2) {
        return ErrorSource.STABILITY;
      }
      if (truncation >= grid && !setup.ansatz().isFull(spec.space())) {
        return setup.truncation();
      }
      return errors.ofStep() > largest / 2 ? ErrorSource.STEP : ErrorSource.GRID;
    }

    /**
     * The first of the scheme, the optimizer, the hardware and the shots with which half the
     * distance from ideal is there. Null if that takes an optimizer which may not run again.
     */
    private @Nullable ErrorSource causeOfDistance() {
      if (reference.unstable()) {
        return ErrorSource.STABILITY;
      }
      boolean noisy = setup.hardware().isNoisy();
      if (spec.shots() == null && !noisy) {
        return causeWithoutShots();
      }
      if (!setup.overrides().repeatsOptimizer()) {
        return null;
      }
      if (!halvesAtUnlimitedShots(repeats.faultless())) {
        return causeWithoutShots();
      }
      boolean byShots =
          setup.device() != null
              ? !halvesOnFaultlessHardware()
              : !noisy || (spec.shots() != null && halvesAtUnlimitedShots(setup.asUsed()));
      return byShots ? ErrorSource.SHOTS : ErrorSource.NOISE;
    }

    private ErrorSource causeWithoutShots() {
      return trials().map(CutoffTrials::causeWithoutShots).orElse(ErrorSource.OPTIMIZER);
    }

    boolean gainsByAHigherCutoff(ErrorSource limit) {
      return isFarFromIdeal()
          && limit != ErrorSource.STABILITY
          && trials().filter(each -> each.gainsByRaising(limit)).isPresent();
    }

    /** Whether that distance is the largest part. */
    private boolean isFarFromIdeal() {
      return toIdeal
          > Math.max(Math.max(errors.truncation().distance(), errors.grid().distance()), rounding);
    }

    private Optional<CutoffTrials> trials() {
      return Optional.ofNullable(spec.get(Axes.CUTOFF))
          .map(cutoff -> new CutoffTrials(repeats, index, cutoff));
    }

    /**
     * A caller's device never runs again, and its noise is unknown. So its shots are tried alone.
     */
    private boolean halvesOnFaultlessHardware() {
      SummaryStatistics distances = new SummaryStatistics();
      for (int seed = 0; seed < FAULTLESS_SEEDS; seed++) {
        distances.addValue(
            repeats.onFaultlessHardware(repeats.faultless(), seed).get(index).distance());
      }
      // With few coordinates, chance alone can double a distance.
      double byChance = distances.getMean() + BEYOND_CHANCE * distances.getStandardDeviation();
      return distances.getMean() < toIdeal / 2 && byChance < toIdeal;
    }

    private boolean halvesAtUnlimitedShots(RunSpecBuilder settings) {
      return repeats.atUnlimitedShots(settings).get(index).distance() < toIdeal / 2;
    }
  }

  private Diagnoser(Setup setup, RunResult result) {
    this.setup = setup;
    this.result = result;
    this.spec = result.spec();
    solutions = result.solutions();
    reference = Reference.of(setup, result);
    repeats = new Repeats(setup, reference);
  }

  /** The result must be OK. Returns it with its diagnosis and its caveats. */
  static RunResult diagnose(Setup setup, RunResult result) {
    return new Diagnoser(setup, result).diagnosed();
  }

  private RunResult diagnosed() {
    boolean compared = spec.method().runsCircuits() && !reference.ideal().isEmpty();
    List<Gap> none = Collections.nCopies(reference.fields().size(), Gap.NONE);
    List<Gap> fromIdeal = compared ? reference.gapsOf(result) : none;
    Field primary = new Field(0, fromIdeal.get(0));
    Field worst = primary;
    for (int index = 1; index < fromIdeal.size(); index++) {
      Field field = new Field(index, fromIdeal.get(index));
      worst = field.relativeError() > worst.relativeError() ? field : worst;
    }
    boolean hasParts = spec.method() != Method.CLASSICAL && !reference.ideal().isEmpty();
    Diagnosis diagnosis =
        new Diagnosis(
            finite(compared, primary.toIdeal),
            finite(hasParts, primary.errors.truncation().distance()),
            finite(hasParts, primary.errors.grid().distance()),
            worst.limit(),
            worst.relativeError(),
            name(worst));
    return result.with(diagnosis, caveats(worst, diagnosis.limitedBy()));
  }

  private @Nullable String caveats(Field worst, @Nullable ErrorSource limit) {
    List<String> caveats = new ArrayList<>();
    if (worst.relativeError() >= Diagnosis.NO_CORRECT_DIGIT) {
      caveats.add(
          worst.isChecked() ? Caveats.noCorrectDigit(name(worst)) : Caveats.unchecked(name(worst)));
    }
    if (limit == ErrorSource.GRID && worst.errors.hasShortestWave()) {
      caveats.add(Caveats.SHORTEST_WAVE);
    }
    if (reference.downwind()) {
      caveats.add(Stability.DOWNWIND);
    }
    if (reference.lostMean() != null) {
      caveats.add(Caveats.meanTakenOff(reference.lostMean()));
    }
    if (limit == null) {
      caveats.add(Caveats.CAUSE_UNASKED);
    } else if (worst.gainsByAHigherCutoff(limit)) {
      caveats.add(Caveats.HIGHER_CUTOFF);
    }
    return caveats.isEmpty() ? null : String.join("; ", caveats);
  }

  private String name(Field field) {
    return spec.equation().fields().get(field.index).name();
  }

  private static @Nullable Double finite(boolean known, double value) {
    return known && Double.isFinite(value) ? value : null;
  }
}
