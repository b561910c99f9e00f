package io.qsweep.solver;

import io.qsweep.equation.Problem;
import io.qsweep.stepper.DivergedException;
import io.qsweep.threads.Interruption;
import io.qsweep.threads.SharedCache;
import org.jspecify.annotations.Nullable;

/** Splits a finished run's error into parts, by comparing it with other runs. */
final class Diagnoser {
  /** By a sampled setting's id at the most shots: its distance from ideal without their noise. */
  private static final SharedCache<Double> UNSAMPLED = new SharedCache<>(1 << 20, distance -> 0);

  private final RunResult result;
  private final RunSpec spec;

  /** The most error that rounding explains. Adding up steps can round the same way each time. */
  private final double rounding;

  private Diagnoser(RunResult result) {
    this.result = result;
    this.spec = result.spec();
    double size = result.primary().stream().mapToDouble(Solution::rootMeanSquare).max().orElse(0);
    rounding = Math.ulp(1.0) * size * spec.space().size() * (32 + (double) result.steps() / 2);
  }

  /** The result must be OK. */
  static Diagnosis diagnose(RunResult result) {
    Diagnoser diagnoser = new Diagnoser(result);
    return result.spec().method() == Method.CLASSICAL
        ? diagnoser.classical()
        : diagnoser.onAnsatz();
  }

  private Diagnosis classical() {
    boolean exact = isExactAsFarAsKnown() && (result.l1Mean() != null || equalsFinerRun());
    return new Diagnosis(null, null, null, exact ? ErrorSource.ROUNDING : ErrorSource.GRID);
  }

  private Diagnosis onAnsatz() {
    Reference reference = Reference.of(result);
    if (reference.ideal().isEmpty()) {
      return new Diagnosis(null, null, null, ErrorSource.GRID);
    }
    double toIdeal = spec.method() == Method.IDEAL ? Double.NaN : reference.distanceOf(result);
    return new Diagnosis(
        finite(toIdeal),
        finite(reference.truncation()),
        finite(reference.grid()),
        largest(reference, toIdeal));
  }

  private ErrorSource largest(Reference reference, double toIdeal) {
    double ofIdeal = Math.max(reference.truncation(), reference.grid());
    if (toIdeal > Math.max(ofIdeal, rounding)) {
      return causeOf(toIdeal, reference);
    }
    if (ofIdeal <= rounding) {
      return isExactAsFarAsKnown() ? ErrorSource.ROUNDING : ErrorSource.GRID;
    }
    if (spec.usesAllModes() || !(reference.truncation() >= reference.grid())) {
      return ErrorSource.GRID;
    }
    return spec.layers() == null ? ErrorSource.MODES : ErrorSource.LAYERS;
  }

  /**
   * The first of the optimizer, the hardware and the shots with which half the distance is there.
   */
  private ErrorSource causeOf(double toIdeal, Reference reference) {
    boolean noisy = Hardware.of(spec).isNoisy();
    if (spec.shots() == null && !noisy) {
      return ErrorSource.OPTIMIZER;
    }
    RunSpecBuilder faultless = spec.withModesUsed();
    Axes.NOISE.forEach(faultless::unset);
    if (!(distanceAtUnlimitedShots(faultless, reference) < toIdeal / 2)) {
      return ErrorSource.OPTIMIZER;
    }
    boolean byShots =
        !noisy
            || (spec.shots() != null
                && distanceAtUnlimitedShots(spec.withModesUsed(), reference) < toIdeal / 2);
    return byShots ? ErrorSource.SHOTS : ErrorSource.NOISE;
  }

  /** Runs can agree with each other and still be wrong, where their grids misread the data. */
  private boolean isExactAsFarAsKnown() {
    Double error = result.l1Mean();
    return (error == null || error <= 2 * rounding) && !new DataCheck(spec).isAliased();
  }

  /** It stops at the first step that differs, which is nearly always the first. */
  private boolean equalsFinerRun() {
    TimeGrid grid = spec.timeGrid();
    Evolution own = classicalOn(spec.points());
    Evolution finer = classicalOn(2 * spec.points());
    try {
      for (long step = 0; step < grid.steps(); step++) {
        own.step(grid, step, 1);
        finer.step(grid, step, 2);
        if (!(own.primary().distanceTo(finer.primary()) <= rounding)) {
          return false;
        }
      }
      return true;
    } catch (DivergedException e) {
      return false;
    }
  }

  private Evolution classicalOn(int points) {
    return new Evolution(
        new Problem(spec.equation(), spec.params(), points),
        null,
        null,
        spec.scheme(),
        spec.timeGrid());
  }

  /**
   * What no number of shots would mend: the same optimizer, told of shot noise that is not there.
   */
  private double distanceAtUnlimitedShots(RunSpecBuilder settings, Reference reference) {
    RunSpec unlimited =
        settings
            .method(Method.SEF)
            .shots(Limits.MAX_SHOTS)
            .seed(0)
            .simulator(Simulator.FAST)
            .build();
    return UNSAMPLED.get(
        unlimited.runId(),
        () -> {
          RunResult unsampled = Run.withoutShotNoise(unlimited).attempt();
          // An optimizer can turn an interrupt into a failure, which must not be kept.
          Interruption.check();
          return unsampled.status() == Status.OK
              ? reference.distanceOf(unsampled)
              : Double.POSITIVE_INFINITY;
        });
  }

  private static @Nullable Double finite(double value) {
    return Double.isFinite(value) ? value : null;
  }
}
