package io.qsweep.cost;

import static org.assertj.core.api.Assertions.assertThat;

import io.qsweep.Grids;
import io.qsweep.equation.Equation;
import io.qsweep.equation.Problem;
import io.qsweep.input.InvalidInputException;
import io.qsweep.measurement.Lengths;
import io.qsweep.scheme.Scheme;
import io.qsweep.scheme.Stage;
import io.qsweep.scheme.States;
import io.qsweep.stepper.Minimisation;
import java.util.List;
import java.util.Random;

/** The cost functions of one stage, with random asymmetric states at every level. */
public record Costs(States states, List<CostFunction> functions) {
  public static final double T = 0.3;
  static final double DT = 0.2;
  public static final Lengths LENGTHS = new Lengths(1, 1, 1, 1);

  public static Costs of(
      Equation equation,
      Scheme scheme,
      int stageIndex,
      CostForm form,
      int points,
      int modes,
      double dt,
      Random random) {
    Problem problem = new Problem(equation, equation.defaults(), points);
    States states = new States(problem, scheme, modes);
    for (int level = 0; level <= stageIndex; level++) {
      for (int field = 0; field < problem.fieldCount(); field++) {
        double[] theta = Grids.random(random, 2 * modes + 1);
        System.arraycopy(theta, 0, states.get(level, field), 0, theta.length);
      }
    }
    Stage stage = scheme.stages().get(stageIndex);
    states.begin(stage, T, dt);
    List<CostFunction> functions =
        Minimisation.of(states, stage, T, dt, form).stream().map(Minimisation::cost).toList();
    functions.forEach(CostFunction::prepare);
    return new Costs(states, functions);
  }

  /** Null where the system has too many terms. */
  public static Costs ofRandom(
      RandomEquation system,
      Scheme scheme,
      int stage,
      CostForm form,
      int points,
      int modes,
      Random random) {
    try {
      return of(system.equation(), scheme, stage, form, points, modes, DT, random);
    } catch (InvalidInputException pastALimit) {
      assertThat(pastALimit).hasMessageContaining(" terms");
      return null;
    }
  }

  /** A known field on the grid. */
  double[] known(int level, int field) {
    return Grids.decode(
        states.get(level, field), states.problem().points(), states.problem().walls(field));
  }
}
