package io.qsweep.ansatz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.qsweep.Circuits;
import io.qsweep.Grids;
import io.qsweep.Parts;
import io.qsweep.Runs;
import io.qsweep.TreeAnsatz;
import io.qsweep.basis.Basis;
import io.qsweep.checks.CircuitShapes;
import io.qsweep.circuit.StateVector;
import io.qsweep.cost.Calibration;
import io.qsweep.cost.HadamardCircuit;
import io.qsweep.cost.HadamardTest;
import io.qsweep.cost.Overlap;
import io.qsweep.cost.Ring;
import io.qsweep.equation.Equation;
import io.qsweep.layers.Layers;
import io.qsweep.linalg.Vectors;
import io.qsweep.mitigation.Mitigation;
import io.qsweep.optimizer.OptimizerSpec;
import io.qsweep.run.FirstCost;
import io.qsweep.solver.Axes;
import io.qsweep.solver.ErrorSource;
import io.qsweep.solver.Method;
import io.qsweep.solver.RunResult;
import io.qsweep.solver.RunSpec;
import io.qsweep.solver.RunSpecBuilder;
import io.qsweep.solver.Setup;
import io.qsweep.solver.Simulator;
import io.qsweep.space.Counts;
import io.qsweep.space.Direction;
import io.qsweep.space.Sides;
import io.qsweep.space.Space;
import io.qsweep.space.Walls;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the engine relies on in every ansatz. Each here holds a sine on 8 points exactly. */
@ParameterizedClass
@MethodSource("all")
@Tag(Parts.ENGINE)
public class AnsatzContractTest {
  private static final Space SPACE = Space.unit(8);
  private static final OptimizerSpec LBFGS = OptimizerSpec.of("lbfgs", Map.of());

  private final Random random = new Random(28);
  private final StateFamily ansatz;
  private final Basis basis;

  AnsatzContractTest(StateFamily ansatz) {
    this.ansatz = ansatz;
    basis = ansatz.basis(SPACE, Sides.PERIODIC);
  }

  public static Stream<StateFamily> all() {
    return Stream.of(
        new FourierModes(3),
        CircuitFamily.layered(new Layers(3, 3)),
        TreeAnsatz.of(3),
        Circuits.family(Circuits.everyGate()));
  }

  @Test
  void itIsAValueThatLiesInItsSpan() {
    assertThat(all()).containsOnlyOnce(ansatz);
    assertThat(ansatz.span().isLinear()).isTrue();
    assertThat(ansatz.span().parameters(SPACE)).isEqualTo(basis.length());
    assertThat(ansatz.chart(2).isEmpty()).isEqualTo(ansatz.isLinear());
    assertThat(ansatz.chart(2).map(AngleChart::dimension).orElse(2 * basis.length()))
        .isEqualTo(2 * ansatz.parameters(SPACE));
  }

  @RepeatedTest(3)
  void aFitFindsAnyOfItsStatesAndItsPoint(RepetitionInfo trial) {
    double[] wanted =
        coordinatesAt(
            Grids.random(new Random(trial.getCurrentRepetition()), ansatz.parameters(SPACE)));
    double[] coordinates = wanted.clone();
    double[] point = ansatz.newPoint();
    ansatz.fit(coordinates, point);
    assertThat(coordinates).containsExactly(wanted, within(1e-10));
    assertThat(coordinatesAt(ansatz.isLinear() ? coordinates : point))
        .containsExactly(wanted, within(1e-10));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void itsCircuitsSumTheProductOfShiftedStates(int count) {
    for (int trial = 0; trial < 6; trial++) {
      List<Overlap.State> states = new ArrayList<>();
      double[] product = {1, 1, 1, 1, 1, 1, 1, 1};
      while (states.size() < count) {
        double[] point = Grids.random(random, ansatz.parameters(SPACE));
        double[] unit = coordinatesAt(point);
        Vectors.scale(unit, 1 / Vectors.norm(unit));
        int shift = random.nextInt(-2, 3);
        states.add(
            ansatz
                .preparation()
                .state(basis, unit, point, new Counts(shift, 0), basis, new Counts(1, 1)));
        product =
            Grids.times(
                product, Grids.shift(basis.isModal() ? Grids.decode(unit, 8) : unit, shift));
      }
      Overlap test = new Overlap(List.of(Ring.of(basis, Direction.X, 1, Walls.SLOPES)), states);
      assertThat(byGates(test)).isCloseTo(Arrays.stream(product).sum(), within(1e-12));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"periodic", "dirichlet", "{left: dirichlet, right: neumann}"})
  void aCostsCircuitsAndTheirCalibrationsHaveTheirStatedValues(String boundary) {
    Equation burgers = Runs.stated("[0, 1]", boundary, "dxx(u)/50 - u*dx(u)", "sin(pi*x)^2");
    Setup setup = new Setup(RunSpec.builder(burgers, 3).build(), ansatz, null);
    List<HadamardTest> tests = FirstCost.circuits(setup);
    assertThat(tests.stream().map(test -> test.overlap().shape()).distinct())
        .containsExactlyInAnyOrderElementsOf(CircuitShapes.of(setup));
    for (HadamardTest test : tests) {
      assertThat(byGates(test.overlap())).isCloseTo(test.expectation(), within(1e-11));
      Calibration calibration = ansatz.preparation().calibration(test.overlap());
      assertThat(calibration.overlap().shape()).isEqualTo(test.overlap().shape());
      assertThat(byGates(calibration.overlap())).isCloseTo(calibration.signal()[0], within(1e-11));
    }
  }

  @ParameterizedTest
  @CsvSource({"IDEAL, FAST, 1e-10", "SVF, FAST, 1e-5", "SVF, GATES, 1e-5", "SEF, FAST, 1e-3"})
  void aRunGivesTheSchemesOwnSolution(Method method, Simulator simulator, double tolerance) {
    RunSpecBuilder settings =
        Runs.advectedSine()
            .method(method)
            .simulator(simulator)
            .optimizer(LBFGS)
            .shots(100_000_000_000L);
    RunResult result = Runs.ok(settings, ansatz, null);
    assertThat(Runs.finalValues(result))
        .containsExactly(Grids.advectedSine(8, 0.0625, 2), within(tolerance));
    assertThat(result.diagnosis().limitedBy()).isEqualTo(ErrorSource.GRID);
  }

  @Test
  void rescalingUndoesAMisreadAncilla() {
    RunSpecBuilder noisy =
        Runs.advectedSine()
            .optimizer(LBFGS)
            .set(Axes.READOUT_ERROR, 0.1)
            .set(Axes.MITIGATION, Mitigation.RESCALE);
    assertThat(Runs.finalValues(Runs.ok(noisy, ansatz, null)))
        .containsExactly(Grids.advectedSine(8, 0.0625, 2), within(1e-4));
  }

  private double[] coordinatesAt(double[] point) {
    return ansatz.chart(1).map(chart -> chart.valuesAt(point)).orElse(point).clone();
  }

  private static double byGates(Overlap test) {
    return StateVector.ancillaExpectation(new HadamardCircuit(test, 1).gates());
  }
}
