package io.qsweep.stepper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.qsweep.Parts;
import io.qsweep.Runs;
import io.qsweep.TreeAnsatz;
import io.qsweep.algorithm.Bench;
import io.qsweep.algorithm.Variational;
import io.qsweep.ansatz.FourierModes;
import io.qsweep.ansatz.GridValues;
import io.qsweep.ansatz.StateFamily;
import io.qsweep.cost.CostForm;
import io.qsweep.cost.Design;
import io.qsweep.equation.Equation;
import io.qsweep.equation.Operand;
import io.qsweep.equation.Polynomial;
import io.qsweep.equation.Problem;
import io.qsweep.equation.Stencils;
import io.qsweep.optimizer.Optimizers;
import io.qsweep.scheme.Scheme;
import io.qsweep.scheme.StageEquations;
import io.qsweep.state.States;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** A stage with no u - base in it: the right-hand side is to be zero. */
@Tag(Parts.ENGINE)
class AnyResidualTest {
  private record AtRest(
      List<Double> stateWeights,
      int sourceLevel,
      double sourceTime,
      int resultLevel,
      double resultTime)
      implements StageEquations {
    @Override
    public List<Polynomial> residuals(Problem problem, double t, double dt, Stencils stencils) {
      return problem.rhs(t, stencils).stream()
          .map(rhs -> StageEquations.placed(problem, rhs, Operand.UNKNOWN, resultLevel()))
          .toList();
    }
  }

  static Stream<Arguments> ways() {
    StateFamily modes = new FourierModes(2);
    return Stream.of(
        Arguments.of(GridValues.NONE, null),
        Arguments.of(modes, null),
        Arguments.of(modes, CostForm.PAPER),
        Arguments.of(modes, CostForm.INCREMENT),
        Arguments.of(TreeAnsatz.of(3), null),
        Arguments.of(TreeAnsatz.of(3), CostForm.PAPER));
  }

  /** A second difference multiplies the sine by -(16 sin(π/8))². A null form takes no optimizer. */
  @ParameterizedTest
  @MethodSource("ways")
  void aScreenedPoissonEquationIsSolvedEveryWay(StateFamily ansatz, CostForm form) {
    Equation equation = Runs.typed("dxx(u)/40 - 3*u + sin(2*pi*x)", "cos(2*pi*x)/5 + 0.1", null);
    Problem problem = new Problem(equation, equation.defaults(), 8);
    States states =
        new States(
            problem,
            List.of(new AtRest(List.of(1.0), 0, 0, 1, 0)),
            ansatz,
            ansatz.represent(problem, Scheme.BACKWARD_EULER, 1));

    new Stepper(
            states,
            form == null
                ? StageSolver::noiseFree
                : new Variational(form, Design.PAPER, () -> Optimizers.named("newton"), Map.of())
                    .solvers(Bench.ofExactValues()))
        .step(0, 1);
    double gain = 1 / (3 + Math.pow(16 * Math.sin(Math.PI / 8), 2) / 40);
    assertThat(states.onGrid(0, states.get(0, 0)))
        .containsExactly(
            IntStream.range(0, 8).mapToDouble(i -> gain * Math.sin(Math.PI * i / 4)).toArray(),
            within(1e-8));
  }
}
