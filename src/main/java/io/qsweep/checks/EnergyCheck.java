package io.qsweep.checks;

import io.qsweep.cost.CostForm;
import io.qsweep.equation.Polynomial;
import io.qsweep.equation.Problem;
import io.qsweep.input.InvalidInputException;
import io.qsweep.input.Names;
import io.qsweep.linalg.Vectors;
import io.qsweep.scheme.Constraint;
import io.qsweep.scheme.StageEquations;
import io.qsweep.solver.RunSpec;
import io.qsweep.solver.Setup;
import io.qsweep.state.States;
import io.qsweep.stepper.DivergedException;
import io.qsweep.stepper.FieldGroup;
import io.qsweep.stepper.StageSolver;
import io.qsweep.stepper.Stepper;
import io.qsweep.terms.Residuals;
import io.qsweep.threads.SharedCache;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.apache.commons.math3.linear.RealMatrix;
import org.jspecify.annotations.Nullable;

/**
 * Whether each of a run's stages and constraints is linear, symmetric and definite, as an energy
 * needs.
 */
public final class EnergyCheck {
  private static final SharedCache<Optional<String>> FAULTS =
      new SharedCache<>(1 << 20, fault -> 200);

  /** The matrices are dense. */
  private static final int MOST_POINTS = 64;

  /** Fractions of the run at which they are looked at. */
  private static final double[] MOMENTS = {0, 0.13, 0.47, 0.97};

  /** Of the largest entry. */
  private static final double ROUNDING = 1e-12;

  private EnergyCheck() {}

  /** Throws InvalidInputException for a run whose cost is an energy that it lacks. */
  public static void requirePossible(Setup setup) {
    RunSpec spec = setup.spec();
    if (spec.cost() != CostForm.ENERGY
        || !(spec.scheme().isImplicit() || spec.equation().hasConstraints())) {
      return;
    }
    boolean holdsMeans = setup.ansatz().isLinear();
    Optional<String> fault =
        FAULTS.get(
            List.of(
                spec.equation(),
                spec.params(),
                spec.qubits(),
                spec.scheme(),
                spec.timeGrid(),
                holdsMeans),
            () -> fault(setup));
    if (fault.isPresent()) {
      throw new InvalidInputException(
          "cost energy needs a stage or constraint to be linear, symmetric and definite, and "
              + fault.get()
              + ". Use cost paper with it; in a job, exclude the pair.");
    }
  }

  private static Optional<String> fault(Setup setup) {
    RunSpec spec = setup.spec();
    Problem problem = setup.problem(MOST_POINTS);
    spec.scheme().requireCircuitsFor(problem);
    States atStart = new States(problem, spec.scheme());
    try {
      new Stepper(atStart, StageSolver::noiseFree).settle(0);
    } catch (DivergedException e) {
      // The run says so itself.
      return Optional.empty();
    }
    // A known field can start at zero, and hide what it multiplies.
    States stirred = new States(problem, spec.scheme());
    Random random = new Random(0);
    for (int level = 0; level <= spec.scheme().stages().size(); level++) {
      for (int field = 0; field < problem.fieldCount(); field++) {
        double[] start = atStart.get(0, field);
        double size = Vectors.largest(start) > 0 ? Vectors.largest(start) : 1;
        Arrays.setAll(stirred.get(level, field), i -> start[i] + size * random.nextDouble() / 100);
        System.arraycopy(start, 0, atStart.get(level, field), 0, start.length);
      }
    }
    double dt = spec.timeGrid().length(1);
    for (double moment : MOMENTS) {
      for (StageEquations stage :
          atStart.inARun().stream().filter(StageEquations::isImplicit).toList()) {
        double t = moment * (spec.finalTime() - dt);
        for (States states : List.of(stirred, atStart)) {
          FieldGroup group = FieldGroup.of(states, stage, t, dt).get(0).forCost(CostForm.ENERGY);
          states.begin(stage, t, dt);
          String lack = lack(group, states, t, states == atStart, setup);
          if (lack != null) {
            return Optional.of(name(stage, spec, problem) + " " + lack);
          }
        }
      }
    }
    return Optional.empty();
  }

  private static @Nullable String lack(
      FieldGroup group, States states, double t, boolean isReal, Setup setup) {
    List<Polynomial> stated = group.stated(CostForm.ENERGY);
    if (stated.stream()
        .flatMap(each -> each.monomials().stream())
        .anyMatch(term -> term.unknowns() > 1)) {
      return "is not linear";
    }
    RealMatrix matrix = matrix(new Residuals(stated, group.fields(), states));
    double largest =
        Arrays.stream(matrix.getData()).mapToDouble(Vectors::largest).max().orElseThrow();
    if (matrix.subtract(matrix.transpose()).getNorm()
        > ROUNDING * largest * matrix.getRowDimension()) {
      return "is not symmetric";
    }
    int points = states.length();
    for (int place = 0; place < stated.size(); place++) {
      if (states.problem().constraints().leavesMeanFree(group.fields().get(place), t)) {
        if (!setup.ansatz().isLinear()) {
          return "leaves a mean free, which no coordinate of " + setup.ansatz().label() + " holds";
        }
        for (int i = 0; i < points * points; i++) {
          matrix.addToEntry(place * points + i / points, place * points + i % points, 1.0 / points);
        }
      }
    }
    return !isReal || !Double.isFinite(largest) || isPositive(matrix) ? null : "is not definite";
  }

  private static RealMatrix matrix(Residuals residuals) {
    residuals.prepare();
    residuals.linearise();
    int size = residuals.dimension();
    RealMatrix matrix = MatrixUtils.createRealMatrix(size, size);
    double[] image = new double[size];
    for (int column = 0; column < size; column++) {
      double[] unit = new double[size];
      unit[column] = 1;
      residuals.jacobian(unit, image);
      matrix.setColumn(column, image);
    }
    return matrix;
  }

  private static boolean isPositive(RealMatrix matrix) {
    try {
      var unused = new CholeskyDecomposition(matrix.add(matrix.transpose()), 0, 0);
      return true;
    } catch (NonPositiveDefiniteMatrixException e) {
      return false;
    }
  }

  private static String name(StageEquations stage, RunSpec spec, Problem problem) {
    return stage instanceof Constraint constraint
        ? "the constraint of "
            + spec.equation()
            + "."
            + problem.fieldName(constraint.fields().get(0))
        : "the %s stage of %s".formatted(Names.of(spec.scheme()), spec.equation());
  }
}
