package io.qsweep.scheme;

import io.qsweep.equation.Equation;
import io.qsweep.equation.Problem;
import io.qsweep.input.InvalidInputException;
import io.qsweep.input.Names;
import java.util.List;

/** A time integrator, as the stages of one step. The last stage's result is the new state. */
@SuppressWarnings("ImmutableEnumChecker") // The lists come from List.of.
public enum Scheme {
  CRANK_NICOLSON(2, List.of(new Stage(List.of(1.0), 0.5, 0, 0.5))),
  HEUN(2, List.of(new Stage(List.of(1.0), 1, 0, 0), new Stage(List.of(0.5, 0.5), 0.5, 1, 0))),
  /** The classical method, written in its stage values so that only states need storing. */
  RK4(
      4,
      List.of(
          new Stage(List.of(1.0), 0.5, 0, 0, 0.5, null),
          new Stage(List.of(1.0, 0.0), 0.5, 0.5, 0, 0.5, null),
          new Stage(List.of(1.0, 0.0, 0.0), 1, 0.5, 0),
          new Stage(List.of(-1.0 / 3, 1.0 / 3, 2.0 / 3, 1.0 / 3), 1.0 / 6, 1, 0))),
  EULER(1, List.of(new Stage(List.of(1.0), 1, 0, 0))),
  BACKWARD_EULER(1, List.of(new Stage(List.of(1.0), 0, 0, 1))),
  /** Implicit and L-stable in the linear terms with constant coefficients, explicit in the rest. */
  IMEX(2, ascherRuuthSpiteri());

  private final int order;
  private final List<Stage> stages;

  Scheme(int order, List<Stage> stages) {
    this.order = order;
    this.stages = stages;
  }

  /** Its order of accuracy in time. */
  public int order() {
    return order;
  }

  public List<Stage> stages() {
    return stages;
  }

  public boolean isImplicit() {
    return stages.get(0).isImplicit();
  }

  /** Whether it takes some terms explicitly, so that too long a step is unstable. */
  public boolean hasStabilityLimit() {
    return !stages.get(0).isFullyImplicit();
  }

  /** Whether its stages are fully implicit. A stationary equation takes none of them. */
  public boolean movesAllFieldsTogether(Equation equation) {
    return !hasStabilityLimit() && !equation.isStationary();
  }

  /** Throws InvalidInputException if a run in modes needs a circuit for a function of fields. */
  public void requireCircuitsFor(Problem problem) {
    for (int field = 0; field < problem.fieldCount(); field++) {
      if (problem.constraintLacksCircuit(field)) {
        throw new InvalidInputException(
            "the constraint of %s.%s has a function, quotient or integral of what it is solved for, or a nonlinear slope at a wall. That has no circuit, so ideal, svf and sef take it only on a known state. Write it as a polynomial, or use method classical."
                .formatted(problem.equation(), problem.fieldName(field)));
      }
    }
    if (movesAllFieldsTogether(problem.equation()) && problem.hasFunctionsOfFields()) {
      throw new InvalidInputException(
          problem.equation()
              + " has a function, quotient or integral of fields, or a nonlinear slope at a wall. That has no circuit, so ideal, svf and sef take it only on a known state. "
              + Names.of(this)
              + " would need it on the unknown. Use imex or an explicit scheme, or method classical.");
    }
  }

  /**
   * The (2,2,2) scheme of U. Ascher, S. Ruuth and R. Spiteri (1997). The first stage's equation
   * stands in for the explicit terms at the old state, so the second reads only the latest.
   */
  private static List<Stage> ascherRuuthSpiteri() {
    double gamma = 1 - Math.sqrt(0.5);
    double delta = 1 - 1 / (2 * gamma);
    double ofOld = 1 - delta / gamma;
    return List.of(
        new Stage(List.of(1.0), 0, 0, gamma, gamma, gamma),
        new Stage(List.of(ofOld, 1 - ofOld), 1 - gamma - delta, gamma, gamma, 1, 1 - delta));
  }
}
