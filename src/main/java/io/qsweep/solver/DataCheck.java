package io.qsweep.solver;

import io.qsweep.ansatz.EndFit;
import io.qsweep.ansatz.Vectors;
import io.qsweep.ansatz.Waves;
import io.qsweep.equation.Coefficient;
import io.qsweep.equation.Factor;
import io.qsweep.equation.Polynomial;
import io.qsweep.equation.Problem;
import io.qsweep.equation.Stencils;
import io.qsweep.input.InvalidInputException;
import io.qsweep.input.Numbers;
import io.qsweep.space.Quadratic;
import io.qsweep.space.Space;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Whether a run's grid and modes can hold its initial data, coefficients and sources. */
final class DataCheck {
  private static final int MOST_POINTS = 1 << 14;

  private static final double NOTABLE_LOSS = 0.05;

  /** Of the data's norm: a variation below this is rounding. */
  private static final double FLAT = 1e-9;

  /** In spacings. It is irrational, so no mode has the same values there as on the grid. */
  private static final double BETWEEN_POINTS = (3 - Math.sqrt(5)) / 2;

  /** Fractions of the run at which a coefficient that changes is looked at. */
  private static final double[] MOMENTS = {0, 0.13, 0.29, 0.47, 0.61, 0.83, 1};

  private final RunSpec spec;
  private final Problem problem;
  private final int points;

  DataCheck(RunSpec spec) {
    this.spec = spec;
    points = Math.min(spec.points(), MOST_POINTS);
    problem = new Problem(spec.equation(), spec.params(), points);
  }

  /** Throws InvalidInputException where the data is not finite. */
  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    for (int operand : operands()) {
      List<Sample> samples = samples(operand);
      refuseNonFinite(operand, samples.get(0).onGrid);
      String misfit = misfitAtTheEnds(operand, samples);
      if (misfit != null) {
        warnings.add(misfit);
      }
      Integer modes = spec.modesUsed();
      // No number of modes holds what contradicts a wall.
      double loss =
          modes == null || (misfit != null && problem.space().walled())
              ? 0
              : truncationLoss(operand, samples, modes);
      if (misfit == null && isAliased(operand, samples)) {
        warnings.add(
            name(operand)
                + " varies between the points of "
                + spec.qubits()
                + " qubits; raise qubits");
      } else if (modes != null && loss > NOTABLE_LOSS) {
        warnings.add(
            String.format(
                Locale.ROOT,
                "%s is badly held by %d modes, which miss %.0f%% of its variation; raise %s",
                name(operand),
                modes,
                100 * loss,
                remedy(modes)));
      }
    }
    for (Polynomial rhs : problem.rhs(0, Stencils.DIFFERENCES)) {
      for (Factor factor : rhs.factors()) {
        int operand = factor.operand().index();
        if (problem.readsFields(operand)) {
          refuseNonFinite(operand, problem.function(factor, 0, problem::initialData).values());
        }
      }
    }
    return warnings;
  }

  /** Whether some of the data has detail that the grid does not see. */
  boolean isAliased() {
    return operands().stream().anyMatch(operand -> isAliased(operand, samples(operand)));
  }

  /**
   * The fields, and the formulas in x and t. Between walls a formula is numbered again for each of
   * its uses.
   */
  private List<Integer> operands() {
    IntStream all = IntStream.range(0, problem.operandCount());
    if (problem.space().walled()) {
      IntStream used =
          DoubleStream.of(0, MOMENTS[1] * spec.finalTime())
              .boxed()
              .flatMap(t -> problem.rhs(t, Stencils.DIFFERENCES).stream())
              .flatMap(rhs -> rhs.factors().stream())
              .mapToInt(factor -> factor.operand().index());
      all = IntStream.concat(IntStream.range(0, problem.fieldCount()), used).distinct();
    }
    return all.filter(
            operand ->
                operand < problem.fieldCount()
                    || problem.coefficient(operand) instanceof Coefficient.Formula)
        .filter(operand -> !problem.readsFields(operand))
        .boxed()
        .toList();
  }

  private String remedy(int modesUsed) {
    if (!spec.usesAllModes()) {
      return "modes";
    }
    return Objects.equals(spec.modes(), modesUsed) ? "qubits and modes" : "qubits";
  }

  private String name(int operand) {
    return operand < problem.fieldCount()
        ? "the initial data of " + spec.equation() + "." + problem.fieldName(operand)
        : (problem.readsFields(operand)
                ? "at the start, a function or quotient of the fields of "
                : "a coefficient or source of ")
            + spec.equation();
  }

  private void refuseNonFinite(int operand, double[] values) {
    for (int i = 0; i < points; i++) {
      if (!Double.isFinite(values[i] * values[i])) {
        throw new InvalidInputException(
            name(operand)
                + " is not finite at x = "
                + Numbers.format(problem.space().x(i))
                + (spec.params().isEmpty() ? "" : " with " + spec.params())
                + ". Correct the expression or its parameters.");
      }
    }
  }

  private @Nullable String misfitAtTheEnds(int operand, List<Sample> samples) {
    double largest = 0;
    for (Sample sample : samples) {
      // Data can be zero at every point and not between them.
      largest = Math.max(largest, Vectors.largest(sample.between));
      largest = Math.max(largest, Vectors.largest(sample.onGrid));
    }
    if (problem.space().walled()) {
      return operand < problem.fieldCount() ? contradiction(operand, largest) : null;
    }
    String jump = EndCheck.jump(problem, operand, times(operand), largest);
    return jump == null ? null : name(operand) + " " + jump;
  }

  private @Nullable String contradiction(int field, double largestAtFirst) {
    String found =
        EndCheck.contradiction(problem, field, x -> whole(field, x, 0), 0, largestAtFirst);
    if (found != null) {
      return name(field) + " " + found;
    }
    double largest = largestAtFirst;
    for (double moment : MOMENTS) {
      double[] exact = problem.exact(field, moment * spec.finalTime());
      largest = exact == null ? largest : Math.max(largest, Vectors.largest(exact));
    }
    for (int i = 1; found == null && i < MOMENTS.length; i++) {
      double t = MOMENTS[i] * spec.finalTime();
      found = EndCheck.contradiction(problem, field, x -> problem.exactAt(field, x, t), t, largest);
    }
    return found == null
        ? null
        : "the exact solution of " + spec.equation() + "." + problem.fieldName(field) + " " + found;
  }

  /** The operand as it was typed: a field with its lift. */
  private double whole(int operand, double x, double t) {
    return problem.valueAt(operand, x, t) + lift(operand).at(problem.space().fraction(x));
  }

  private Quadratic lift(int operand) {
    return operand < problem.fieldCount() ? problem.lift(operand).at(0) : Quadratic.ZERO;
  }

  private double truncationLoss(int operand, List<Sample> samples, int modes) {
    return loss(operand, samples.iterator(), points, modes, 0);
  }

  private boolean isAliased(int operand, List<Sample> samples) {
    if (!(aliasingLoss(operand, samples.iterator(), points) > NOTABLE_LOSS)) {
      return false;
    }
    // A whole fine grid is large, so it is sampled one time after another.
    Iterator<Sample> whole =
        Arrays.stream(times(operand)).mapToObj(t -> sample(operand, t, spec.points())).iterator();
    return points == spec.points() || aliasingLoss(operand, whole, spec.points()) > NOTABLE_LOSS;
  }

  /** How badly the values at this many points predict those between them. */
  private double aliasingLoss(int operand, Iterator<Sample> samples, int count) {
    return loss(operand, samples, count, count / 2 - 1, BETWEEN_POINTS);
  }

  /** What some modes of the values at the points miss of those at a shift: 0, or between them. */
  private double loss(int operand, Iterator<Sample> samples, int count, int modes, double shift) {
    Space space = problem.space().withPoints(count);
    Waves waves = Waves.of(space, modes, problem.walls(operand));
    EndFit fit = space.walled() && operand >= problem.fieldCount() ? new EndFit(waves) : null;
    Quadratic lift = lift(operand);
    Miss miss = new Miss();
    while (samples.hasNext()) {
      Sample sample = samples.next();
      double[] held = sample.onGrid.clone();
      Arrays.setAll(held, i -> held[i] - lift.at(space.fraction(space.x(i))));
      double[] kept =
          waves.valuesAt(fit == null ? waves.transform().encode(held) : fit.ownPart(held), shift);
      if (fit != null) {
        Vectors.addScaled(kept, 1, fit.others().valuesAt(fit.otherPart(held), shift));
      }
      Arrays.setAll(kept, i -> kept[i] + lift.at(space.fraction(space.x(i + shift))));
      miss.add(shift == 0 ? sample.onGrid : sample.between, kept);
    }
    return miss.share();
  }

  /** The first is at t = 0. */
  private List<Sample> samples(int operand) {
    return Arrays.stream(times(operand)).mapToObj(t -> sample(operand, t, points)).toList();
  }

  private double[] times(int operand) {
    return problem.changesInTime(operand)
        ? Arrays.stream(MOMENTS).map(moment -> moment * spec.finalTime()).toArray()
        : new double[] {0};
  }

  private Sample sample(int operand, double t, int count) {
    Sample sample = new Sample(count);
    Space space = problem.space().withPoints(count);
    Arrays.setAll(sample.onGrid, i -> whole(operand, space.x(i), t));
    Arrays.setAll(sample.between, i -> whole(operand, space.x(i + BETWEEN_POINTS), t));
    return sample;
  }

  /** An operand at one time, at a grid's points and between them. */
  private static final class Sample {
    final double[] onGrid;
    final double[] between;

    Sample(int count) {
      onGrid = new double[count];
      between = new double[count];
    }
  }

  /** What an approximation misses, as a share of the variation, so that an offset hides nothing. */
  private static final class Miss {
    private double missed;
    private double variation;

    void add(double[] values, double[] approximation) {
      double mean = Arrays.stream(values).average().orElse(0);
      for (int i = 0; i < values.length; i++) {
        missed += (values[i] - approximation[i]) * (values[i] - approximation[i]);
        variation += (values[i] - mean) * (values[i] - mean) + FLAT * FLAT * mean * mean;
      }
    }

    double share() {
      return missed == 0 ? 0 : Math.sqrt(missed / variation);
    }
  }
}
