package io.qsweep.solver;

import io.qsweep.ansatz.FourierBasis;
import io.qsweep.ansatz.Multiplier;
import io.qsweep.ansatz.Vectors;
import io.qsweep.equation.Problem;
import io.qsweep.input.InvalidInputException;
import io.qsweep.input.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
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
      refuseNonFinite(operand);
      boolean jumps = jumps(operand);
      if (jumps) {
        warnings.add(name(operand) + " is far from periodic: it jumps between x = 1 and x = 0");
      }
      Integer modes = spec.modesUsed();
      double loss = modes == null ? 0 : truncationLoss(operand, modes);
      if (!jumps && isAliased(operand)) {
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
    return IntStream.range(0, problem.operandCount()).anyMatch(this::isAliased);
  }

  private String remedy(int modesUsed) {
    if (modesUsed < spec.points() / 2 - 1) {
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

  private void refuseNonFinite(int operand) {
    double[] values = problem.onGrid(operand, 0);
    for (int i = 0; i < points; i++) {
      if (!Double.isFinite(values[i] * values[i])) {
        throw new InvalidInputException(
            name(operand)
                + " is not finite at x = "
                + Numbers.format((double) i / points)
                + (spec.params().isEmpty() ? "" : " with " + spec.params())
                + ". Correct the expression or its parameters.");
      }
    }
  }

  private boolean jumps(int operand) {
    double jump = 0;
    double largest = 0;
    for (double t : times(operand)) {
      jump =
          Math.max(
              jump,
              Math.abs(problem.valueAt(operand, 1 - 1e-9, t) - problem.valueAt(operand, 0, t)));
      // Data can be zero at every point and not between them.
      largest = Math.max(largest, Vectors.largest(sample(operand, t, points, BETWEEN_POINTS)));
      largest = Math.max(largest, Vectors.largest(problem.onGrid(operand, t)));
    }
    return jump > NOTABLE_JUMP * largest;
  }

  private double truncationLoss(int operand, int modes) {
    FourierBasis basis = new FourierBasis(points, modes, points);
    Miss miss = new Miss();
    for (double t : times(operand)) {
      double[] values = problem.onGrid(operand, t);
      miss.add(values, basis.decode(basis.encode(values)));
    }
    return miss.share();
  }

  private boolean isAliased(int operand) {
    return aliasingLoss(operand, points) > NOTABLE_LOSS
        && (points == spec.points() || aliasingLoss(operand, spec.points()) > NOTABLE_LOSS);
  }

  /** How badly the values at this many points predict those between them. */
  private double aliasingLoss(int operand, int count) {
    int modes = count / 2 - 1;
    FourierBasis basis = new FourierBasis(count, modes, count);
    Multiplier shift = Multiplier.shift(count, modes, BETWEEN_POINTS);
    double[] shifted = new double[2 * modes + 1];
    Miss miss = new Miss();
    for (double t : times(operand)) {
      shift.apply(basis.encode(sample(operand, t, count, 0)), shifted);
      miss.add(sample(operand, t, count, BETWEEN_POINTS), basis.decode(shifted));
    }
    return miss.share();
  }

  private double[] sample(int operand, double t, int count, double offset) {
    double[] values = new double[count];
    Arrays.setAll(values, i -> problem.valueAt(operand, (i + offset) / count, t));
    return values;
  }

  private double[] times(int operand) {
    return problem.changesInTime(operand)
        ? Arrays.stream(MOMENTS).map(moment -> moment * spec.finalTime()).toArray()
        : new double[] {0};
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
