package io.qsweep.run;

import io.qsweep.equation.Problem;
import io.qsweep.expression.Expression;
import io.qsweep.expression.Operation;
import io.qsweep.input.InvalidInputException;
import io.qsweep.linalg.Vectors;
import io.qsweep.scheme.Scheme;
import io.qsweep.solver.Setup;
import io.qsweep.solver.Solution;
import io.qsweep.space.Stencil;
import io.qsweep.state.States;
import io.qsweep.stepper.DivergedException;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Whether much is taken off a source, where its constraint leaves the mean free. */
public final class SourceMeans {
  private static final int MOST_POINTS = 1 << 14;

  /** Of the constraint's largest term. */
  private static final double NOTABLE = 0.01;

  /** Of what the constraint would make of a wave of the field's size: less is rounding. */
  private static final double FAINT = 1e-6;

  private SourceMeans() {}

  /** A warning, for the initial data. */
  public static Optional<String> atStart(Setup setup) {
    return at(0, List.of(), setup)
        .map(
            field ->
                "the constraint of %s.%s leaves its mean free, and so has a solution only for a source with no mean; the source's own is taken off, and is over 1%% of its size"
                    .formatted(setup.spec().equation(), field));
  }

  /**
   * The first field whose source has a notable mean, given all the fields at a time, or none for
   * the initial data.
   */
  public static Optional<String> at(double t, List<Solution> fields, Setup setup) {
    Problem problem = setup.problem(MOST_POINTS);
    int[] free =
        IntStream.range(0, problem.fieldCount())
            .filter(field -> problem.constraints().leavesMeanFree(field, t))
            .toArray();
    if (free.length == 0) {
      return Optional.empty();
    }
    try {
      Evolution onGrid = new Evolution(new States(problem, Scheme.EULER));
      onGrid.settleOn(fields, t);
      return Arrays.stream(free)
          .filter(field -> isNotable(field, onGrid.states, t))
          .mapToObj(problem::fieldName)
          .findFirst();
    } catch (DivergedException | InvalidInputException e) {
      // The run says so itself.
      return Optional.empty();
    }
  }

  /** What a solved constraint is left with is the constant that was taken off. */
  private static boolean isNotable(int field, States solved, double t) {
    Problem problem = solved.problem();
    Function<Expression, double[]> onGrid =
        part -> problem.function(part, Stencil.NONE, t, solved.coefficients().onGrid(0)).values();
    double size =
        FAINT * Math.abs(problem.constraints().gain(field)) * solved.rootMeanSquare(field);
    Deque<Expression> open = new ArrayDeque<>(List.of(problem.stated(field)));
    while (!open.isEmpty()) {
      Expression part = open.pop();
      if (part instanceof Expression.Apply sum
          && List.of(Operation.ADD, Operation.SUBTRACT).contains(sum.operation())) {
        open.addAll(sum.arguments());
      } else {
        size = Math.max(size, Vectors.norm(onGrid.apply(part)) / Math.sqrt(problem.points()));
      }
    }
    return Math.abs(Vectors.mean(onGrid.apply(problem.stated(field)))) > NOTABLE * size;
  }
}
