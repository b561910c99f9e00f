package io.qsweep.solver;

import io.qsweep.ansatz.Multiplier;
import io.qsweep.ansatz.Transform;
import io.qsweep.ansatz.Vectors;
import io.qsweep.ansatz.Waves;
import io.qsweep.equation.Problem;
import io.qsweep.input.InvalidInputException;
import io.qsweep.input.Numbers;
import io.qsweep.space.Space;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;

/** Whether a run's grid and modes can hold its initial data, coefficients and sources. */
final class DataCheck {
  private static final int MOST_POINTS = 1 << 14;
  private static final double NOTABLE_JUMP = 0.01;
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
    for (int operand = 0; operand < problem.operandCount(); operand++) {
      List<Sample> samples = samples(operand);
      refuseNonFinite(operand, samples.get(0).onGrid);
      boolean jumps = jumps(operand, samples);
      if (jumps) {
        warnings.add(
            name(operand)
                + " is far from periodic: it jumps between x = "
                + Numbers.rounded(problem.space().end(), 6)
                + " and x = "
                + Numbers.rounded(problem.space().start(), 6));
      }
      Integer modes = spec.modesUsed();
      double loss = modes == null ? 0 : truncationLoss(samples, modes);
      if (!jumps && isAliased(operand, samples)) {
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
    return warnings;
  }

  /** Whether some of the data has detail that the grid does not see. */
  boolean isAliased() {
    return IntStream.range(0, problem.operandCount())
        .anyMatch(operand -> isAliased(operand, samples(operand)));
  }

  private String remedy(int modesUsed) {
    if (!spec.usesAllModes()) {
      return "modes";
    }
    return Objects.equals(spec.modes(), modesUsed) ? "qubits and modes" : "qubits";
  }

  private String name(int operand) {
    return operand < problem.fieldCount()
        ? "the initial data of "
            + spec.equation()
            + "."
            + spec.equation().fields().get(operand).name()
        : "a coefficient or source of " + spec.equation();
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

  private boolean jumps(int operand, List<Sample> samples) {
    double jump = 0;
    double largest = 0;
    for (Sample sample : samples) {
      jump =
          Math.max(
              jump,
              Math.abs(
                  problem.valueAt(operand, problem.space().x(points * (1 - 1e-9)), sample.t)
                      - sample.onGrid[0]));
      // Data can be zero at every point and not between them.
      largest = Math.max(largest, Vectors.largest(sample.between));
      largest = Math.max(largest, Vectors.largest(sample.onGrid));
    }
    return jump > NOTABLE_JUMP * largest;
  }

  private double truncationLoss(List<Sample> samples, int modes) {
    Transform basis = new Waves(problem.space(), modes).transform();
    Miss miss = new Miss();
    for (Sample sample : samples) {
      miss.add(sample.onGrid, basis.decode(basis.encode(sample.onGrid)));
    }
    return miss.share();
  }

  private boolean isAliased(int operand, List<Sample> samples) {
    if (!(aliasingLoss(samples.iterator(), points) > NOTABLE_LOSS)) {
      return false;
    }
    // A whole fine grid is large, so it is sampled one time after another.
    Iterator<Sample> whole =
        Arrays.stream(times(operand))
            .mapToObj(t -> new Sample(problem, operand, t, spec.points()))
            .iterator();
    return points == spec.points() || aliasingLoss(whole, spec.points()) > NOTABLE_LOSS;
  }

  /** How badly the values at this many points predict those between them. */
  private double aliasingLoss(Iterator<Sample> samples, int count) {
    Waves waves = new Waves(problem.space().withPoints(count), count / 2 - 1);
    Transform basis = waves.transform();
    Multiplier shift = waves.shift(BETWEEN_POINTS);
    double[] shifted = new double[waves.length()];
    Miss miss = new Miss();
    while (samples.hasNext()) {
      Sample sample = samples.next();
      shift.apply(basis.encode(sample.onGrid), shifted);
      miss.add(sample.between, basis.decode(shifted));
    }
    return miss.share();
  }

  /** The first is at t = 0. */
  private List<Sample> samples(int operand) {
    return Arrays.stream(times(operand))
        .mapToObj(t -> new Sample(problem, operand, t, points))
        .toList();
  }

  private double[] times(int operand) {
    return problem.changesInTime(operand)
        ? Arrays.stream(MOMENTS).map(moment -> moment * spec.finalTime()).toArray()
        : new double[] {0};
  }

  /** An operand at one time, at a grid's points and between them. */
  private static final class Sample {
    final double t;
    final double[] onGrid;
    final double[] between;

    Sample(Problem problem, int operand, double t, int count) {
      this.t = t;
      onGrid = new double[count];
      between = new double[count];
      Space space = problem.space().withPoints(count);
      Arrays.setAll(onGrid, i -> problem.valueAt(operand, space.x(i), t));
      Arrays.setAll(between, i -> problem.valueAt(operand, space.x(i + BETWEEN_POINTS), t));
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
