package io.qsweep.stepper;

import io.qsweep.equation.Problem;
import java.util.List;
import java.util.stream.Collectors;

/** The solution has blown up, or a stage has none. A result of the run, not a fault. */
public final class DivergedException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public static DivergedException notFinite() {
    return new DivergedException("the solution is no longer finite");
  }

  public DivergedException(String reason) {
    super(reason, null, false, false);
  }

  static DivergedException singular() {
    return new DivergedException("the implicit stage is singular");
  }

  /** For the constraints of these fields. */
  public static DivergedException unsolved(Problem problem, List<Integer> fields) {
    String names = fields.stream().map(problem::fieldName).collect(Collectors.joining(" and "));
    return new DivergedException(
        (problem.constraints().isNonlinear(fields)
                ? "the constraint of %s has no solution, or many, or needs a nearer guess as its initial,"
                : "the constraint of %s has no solution, or many,")
            .formatted(names));
  }
}
