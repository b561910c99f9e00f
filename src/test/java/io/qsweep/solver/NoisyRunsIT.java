package io.qsweep.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.qsweep.Parts;
import io.qsweep.Runs;
import io.qsweep.circuit.Noise;
import io.qsweep.cost.CostForm;
import io.qsweep.equation.Boundary;
import io.qsweep.equation.Equation;
import io.qsweep.equation.FieldDefinition;
import io.qsweep.equation.Wall;
import io.qsweep.mitigation.Mitigation;
import io.qsweep.optimizer.Optimizer;
import io.qsweep.optimizer.OptimizerSpec;
import io.qsweep.optimizer.Optimizers;
import io.qsweep.scheme.Scheme;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

@Tag(Parts.ENGINE)
class NoisyRunsIT {
  private static RunSpecBuilder small(String equation) {
    return Runs.of(equation, 3).modes(2).param("x0", 0.4).finalTime(0.125).optimizer(Runs.NEWTON);
  }

  private static RunSpecBuilder helios(String equation) {
    return Runs.of(equation, 6)
        .optimizer(Runs.NEWTON)
        .cost(CostForm.INCREMENT)
        .set(Axes.CNOT_ERROR, 7.9e-4)
        .set(Axes.GATE_ERROR, 2.5e-5)
        .set(Axes.READOUT_ERROR, 3.3e-4);
  }

  @Test
  void noNoiseIsTheRunWithoutTheAxes() {
    RunSpecBuilder plain = small("wave").shots(1000);
    RunSpecBuilder zeros =
        plain
            .copy()
            .set(Axes.CNOT_ERROR, 0.0)
            .setTyped(Axes.GATE_ERROR, "-0")
            .set(Axes.MITIGATION, Mitigation.BOTH);
    assertThat(zeros.build()).isEqualTo(plain.build());
    assertThat(zeros.build().get(Axes.MITIGATION)).isNull();
  }

  @Test
  void t2IsTwiceT1UnlessGiven() {
    RunSpecBuilder relaxing = small("wave").set(Axes.T1, 500.0);
    assertThat(Hardware.of(relaxing.build()).noise()).isEqualTo(new Noise(0, 0, 0, 500, 1000));
    assertThat(relaxing.copy().set(Axes.T2, 1000.0).build().runId())
        .isEqualTo(relaxing.build().runId());
    assertThat(Hardware.of(small("wave").set(Axes.T2, 7.0).build()).noise())
        .isEqualTo(new Noise(0, 0, 0, Double.POSITIVE_INFINITY, 7));
  }

  /** Misreading shrinks every increment alike, as a slower wave would. */
  @Test
  void readoutErrorHasItsClosedForm() {
    RunSpecBuilder settings = small("advection").scheme(Scheme.EULER).cost(CostForm.INCREMENT);
    RunSpecBuilder misread = settings.copy().set(Axes.READOUT_ERROR, 0.1);
    settings.method(Method.IDEAL);
    assertThat(Runs.finalValues(Runs.ok(misread)))
        .containsExactly(Runs.finalValues(Runs.ok(settings.copy().param("v", 0.8))), within(1e-12));
    assertThat(Runs.finalValues(Runs.ok(misread.set(Axes.MITIGATION, Mitigation.RESCALE))))
        .containsExactly(Runs.finalValues(Runs.ok(settings)), within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({
    "advection, PAPER, NONE",
    "advection, INCREMENT, BOTH",
    "wave, PAPER, ZNE",
    "burgers, INCREMENT, RESCALE",
    "walls, PAPER, RESCALE"
  })
  void aRunOnTheDensityMatrixEqualsTheFastOne(
      String equation, CostForm cost, Mitigation mitigation) {
    Boundary walls = new Boundary(Wall.NEUMANN, Wall.NEUMANN);
    Equation drift =
        Equation.of(
            "drift", Map.of(), List.of(new FieldDefinition("u", "dx(u)", "exp(x)", null, walls)));
    RunSpecBuilder settings =
        (equation.equals("walls")
                ? RunSpec.builder(drift, 2)
                : small(equation).qubits(equation.equals("burgers") ? 2 : 3))
            .optimizer(Runs.NEWTON)
            .finalTime(1.0 / 16)
            .cost(cost)
            .set(Axes.CNOT_ERROR, 1e-3)
            .set(Axes.T1, 3000.0)
            .set(Axes.MITIGATION, mitigation);
    RunResult fast = Runs.ok(settings);
    RunResult gates = Runs.ok(settings.simulator(Simulator.GATES));
    assertThat(Runs.finalValues(gates)).containsExactly(Runs.finalValues(fast), within(1e-10));
    assertThat(gates.effort()).isEqualTo(fast.effort());
    assertThat(fast.diagnosis().l1ToIdeal()).isGreaterThan(1e-8);
  }

  @ParameterizedTest
  @CsvSource({"NONE, 1, 1", "RESCALE, 2, 1", "ZNE, 2, 3", "BOTH, 4, 3"})
  void everyCircuitAndShotIsCounted(Mitigation mitigation, int circuits, int cnots) {
    RunSpecBuilder settings = small("burgers").shots(5000);
    Effort plain = Runs.ok(settings).effort();
    Effort noisy = Runs.ok(settings.set(Axes.T2, 1e4).set(Axes.MITIGATION, mitigation)).effort();
    assertThat(noisy.costCalls()).isEqualTo(plain.costCalls());
    assertThat(noisy.circuits()).isEqualTo(circuits * plain.circuits());
    assertThat(noisy.totalShots()).isEqualTo(5000.0 * noisy.circuits());
    assertThat(noisy.circuitCnots()).isEqualTo(cnots * plain.circuitCnots());
  }

  @ParameterizedTest
  @MethodSource("optimizers")
  void mitigationHelpsEveryOptimizer(String optimizer) {
    for (CostForm cost : Runs.SQUARES) {
      RunSpecBuilder settings =
          small("advection")
              .modes(1)
              .finalTime(1.0 / 16)
              .cost(cost)
              .optimizer(OptimizerSpec.of(optimizer, Map.of()))
              .set(Axes.CNOT_ERROR, 3e-3);
      double raw = Runs.ok(settings).diagnosis().l1ToIdeal();
      settings.set(Axes.MITIGATION, Mitigation.BOTH);
      assertThat(Runs.ok(settings).diagnosis().l1ToIdeal()).as("svf, %s", cost).isLessThan(raw / 4);
      assertThat(Runs.ok(settings.shots(Limits.MAX_SHOTS)).diagnosis().l1ToIdeal())
          .as("sef, %s", cost)
          .isLessThan(raw / 4);
    }
  }

  static Stream<String> optimizers() {
    return Optimizers.BUILT_IN.stream().map(Optimizer::name);
  }

  @Test
  void mitigatedAdvectionAtThePublishedFiguresIsNearIdeal() {
    RunSpecBuilder settings =
        helios("advection").shots(20_000).set(Axes.MITIGATION, Mitigation.BOTH);
    double ideal = Runs.ok(settings.copy().method(Method.IDEAL)).l1Mean();
    double[] errors =
        IntStream.rangeClosed(1, 20)
            .mapToDouble(seed -> Runs.ok(settings.seed(seed)).l1Mean())
            .sorted()
            .toArray();
    assertThat((errors[9] + errors[10]) / 2 / ideal).isBetween(1.0, 1.5);
  }

  @ParameterizedTest
  @CsvSource({
    "NONE, 0, 1000, NOISE",
    "NONE, 1000000, 1000, NOISE",
    "BOTH, 100, 1000, SHOTS",
    "BOTH, 0, 1000, GRID",
    "NONE, 0, 6, OPTIMIZER"
  })
  void theLimitIsWhatTheErrorGoesWith(
      Mitigation mitigation, long shots, String calls, ErrorSource limit) {
    RunSpecBuilder settings =
        helios("advection")
            .finalTime(0.125)
            .set(Axes.MITIGATION, mitigation)
            .optimizer(OptimizerSpec.of("newton", Map.of("max_calls", calls)));
    assertThat(Runs.ok(shots == 0 ? settings : settings.shots(shots)).diagnosis().limitedBy())
        .isEqualTo(limit);
  }

  @Test
  void noiseThatLeavesNoSignalStillGivesAResult() {
    RunSpecBuilder settings =
        small("burgers")
            .cost(CostForm.INCREMENT)
            .set(Axes.CNOT_ERROR, 0.75)
            .set(Axes.MITIGATION, Mitigation.BOTH);
    RunResult frozen = Runs.ok(settings);
    assertThat(Runs.finalValues(frozen))
        .containsExactly(Runs.at(frozen, 0).solution().onGrid(8), within(1e-12));
  }

  @Test
  void aRunFromJavaThatIsTooWideFailsWithTheLimit() {
    RunResult result = Solver.solve(helios("burgers").qubits(11).build());
    assertThat(result.status()).isEqualTo(Status.FAILED);
    assertThat(result.message()).contains("at most 10");
  }
}
