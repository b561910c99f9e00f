package io.qsweep.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.qsweep.Parts;
import io.qsweep.Runs;
import io.qsweep.cost.CostForm;
import io.qsweep.cost.Design;
import io.qsweep.equation.Equation;
import io.qsweep.job.Jobs;
import io.qsweep.linalg.Vectors;
import io.qsweep.machine.Machine;
import io.qsweep.machine.Preset;
import io.qsweep.mitigation.Calibrate;
import io.qsweep.mitigation.Mitigation;
import io.qsweep.optimizer.OptimizerSpec;
import io.qsweep.scheme.Scheme;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whole runs in the compact and register designs, and on devices. */
@Tag(Parts.ENGINE)
class DesignRunsIT {
  private static final Machine KINGSTON = Preset.IBM_KINGSTON.machine();
  private static final Map<String, String> EQUATIONS =
      Map.of(
          "drift",
          "{boundary: {left: {value: 1}, right: {slope: 0}}, fields: {u: {rhs: dxx(u)/20 - dx(u), initial: 1 + sin(pi*x/2)}}}",
          "cubic",
          "{fields: {psi: {complex: true, rhs: i*dxx(psi)/50 + i*abs(psi)^2*psi, initial: 1/2 + exp(2*i*pi*x)}}}",
          "plane",
          "{domain: {x: [0, 1], y: [0, 1]}, boundary: {bottom: dirichlet, top: dirichlet}, fields: {u: {rhs: laplace(u)/20 - u*dx(u), initial: sin(pi*y)*cos(2*pi*x)}}}",
          "system",
          "{fields: {a: {rhs: -dx(a*b), initial: 2 + sin(2*pi*x)}, b: {rhs: -dx(a)/9, initial: cos(2*pi*x)/9}}}");

  static Stream<Arguments> everyKind() {
    return EQUATIONS.keySet().stream()
        .sorted()
        .flatMap(name -> Stream.of(Scheme.values()).map(scheme -> Arguments.of(name, scheme)));
  }

  @ParameterizedTest
  @MethodSource("everyKind")
  void withExactValuesTheRegisterIsIdeal(String name, Scheme scheme) {
    RunSpecBuilder settings = small(name).scheme(scheme);
    double[] ideal = Runs.finalValues(Runs.undiagnosed(settings.copy().method(Method.IDEAL)));

    assertThat(Runs.finalValues(Runs.undiagnosed(settings.set(Axes.DESIGN, Design.REGISTER))))
        .containsExactly(ideal, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({"lbfgs, HEUN", "lbfgs, CRANK_NICOLSON", "adam, IMEX", "adam, CRANK_NICOLSON"})
  void soItIsByTheOtherOptimizers(String optimizer, Scheme scheme) {
    RunSpecBuilder settings =
        small("system")
            .scheme(scheme)
            .set(Axes.DESIGN, Design.REGISTER)
            .optimizer(OptimizerSpec.of(optimizer, Map.of()));

    assertThat(Runs.ok(settings).diagnosis().l1ToIdeal()).isLessThan(1e-6);
  }

  @ParameterizedTest
  @CsvSource({
    "drift, COMPACT",
    "drift, REGISTER",
    "cubic, COMPACT",
    "cubic, REGISTER",
    "system, REGISTER"
  })
  void soItIsGateByGate(String name, Design design) {
    RunSpecBuilder settings = small(name).scheme(Scheme.EULER).set(Axes.DESIGN, design);

    assertThat(Runs.finalValues(Runs.undiagnosed(settings.simulator(Simulator.GATES))))
        .containsExactly(
            Runs.finalValues(Runs.undiagnosed(settings.method(Method.IDEAL))), within(1e-10));
  }

  @ParameterizedTest
  @CsvSource({"advection, 10", "burgers, 50"})
  void theRegisterIsAsNearToIdealOnFarFewerShots(String equation, double times) {
    RunSpecBuilder paper = usual(equation).shots(100_000);
    Effort ofPaper = Runs.undiagnosed(paper).effort();
    RunSpecBuilder register = usual(equation).set(Axes.DESIGN, Design.REGISTER).shots(100_000);
    register.shots(
        (long) (ofPaper.totalShots() / times / Runs.undiagnosed(register).effort().circuits()));

    assertThat(median(register, result -> result.diagnosis().l1ToIdeal()))
        .isLessThan(median(paper, result -> result.diagnosis().l1ToIdeal()));
  }

  /** A product's overlap is √(N/16) times larger at M = 7, and it takes N/16 times fewer shots. */
  @Test
  void aCompactProductHasItsGainOverTheShotNoise() {
    Equation product = Runs.typed("-u*dx(u)", "sin(2*pi*x)", null);
    RunSpecBuilder settings =
        RunSpec.builder(product, 10)
            .optimizer(Runs.NEWTON)
            .cost(CostForm.INCREMENT)
            .dt("0.01")
            .finalTime(0.04)
            .shots(1_000_000);
    ToDoubleFunction<RunResult> distance = result -> result.diagnosis().l1ToIdeal();

    double ratio =
        median(settings, distance) / median(settings.set(Axes.DESIGN, Design.COMPACT), distance);

    assertThat(ratio).isCloseTo(8, withinPercentage(20));
  }

  @Test
  void advectionOnKingstonIsWithinTwiceIdealInHalfAnHour() {
    RunSpecBuilder settings = onKingston(usual("advection")).shots(20_000);
    double ideal = Runs.undiagnosed(settings.copy().method(Method.IDEAL)).l1Mean();
    RunResult result = Runs.ok(settings);

    // 128 tests, a calibration of 64 times the shots, and two checks of 4 times with no CNOT.
    double seconds = 128 * 2 + 20_000 * ((128 + 64 + 8) * 250e-6 + (128 + 64) * 26 * 68e-9);
    assertThat(result.effort().circuits()).isEqualTo(128 + 3);
    assertThat(result.effort().batches()).isEqualTo(128);
    assertThat(result.effort().qpuSeconds()).isCloseTo(seconds, within(1e-9)).isLessThan(1800);
    assertThat(result.qpuPrice()).isCloseTo(1.6 * seconds, within(1e-9));
    assertThat(median(settings, RunResult::l1Mean)).isLessThan(2 * ideal);
    assertThat(Runs.ok(settings.set(Axes.MITIGATION, Mitigation.NONE)).diagnosis().limitedBy())
        .isEqualTo(ErrorSource.NOISE);
  }

  @Test
  void aDeviceWithNoNoiseStillHasItsTimeAndOneWithNoTimesHasNone() {
    Machine perfect =
        new Machine(
            "perfect", Map.of("batch_seconds", 100.0, "shot_seconds", 0.0, "cnot_seconds", 1.0));
    RunSpecBuilder settings =
        usual("advection").finalTime(1 / 64.0).shots(10).set(Axes.DEVICE, perfect);

    // Two steps, each a batch of 30 tests of 124 CNOTs.
    assertThat(Runs.ok(settings).effort().qpuSeconds()).isEqualTo(2 * (100 + 30 * 10 * 124));
    assertThat(Runs.ok(settings).qpuPrice()).isNull();
    Effort untimed =
        Runs.ok(settings.set(Axes.DEVICE, Preset.QUANTINUUM_HELIOS.machine())).effort();
    assertThat(untimed.batches()).isEqualTo(2);
    assertThat(untimed.qpuSeconds()).isNull();
    assertThat(
            Runs.ok(settings.set(Axes.DEVICE, KINGSTON).method(Method.SVF)).effort().qpuSeconds())
        .isNull();
  }

  /** A fixed number of calls lets the two be compared, although their draws differ. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "equation: advection, optimizer: newton, cost: increment",
        "equation: wave, optimizer: {name: adam, iterations: 3}, design: compact",
        "equation: burgers, optimizer: {name: spsa, iterations: 5}",
        "equation: burgers, ansatz: layered, layers: 1, optimizer: {name: nft, sweeps: 2, passes: 1}",
        "equation: burgers, ansatz: layered, layers: 2, algorithm: mclachlan"
      })
  void drawingWithoutCircuitsCountsWhatTheGatesTake(String axes) {
    List<RunSpec> both =
        Jobs.specs(
            Jobs.of(
                "devices: {timed: {batch_seconds: 2, shot_seconds: 1e-4, cnot_seconds: 1e-6}}\ngrid: {qubits: 3, final_time: 1/8, shots: 1e6, device: timed, simulator: [fast, gates], "
                    + axes
                    + "}"));
    Effort drawn = Runs.undiagnosed(both.get(0).toBuilder()).effort();

    assertThat(drawn.qpuSeconds()).isPositive();
    assertThat(drawn).isEqualTo(Runs.undiagnosed(both.get(1).toBuilder()).effort());
  }

  /** Its curvature is not known, so newton measures that from gradients too, in few batches. */
  @Test
  void aNonlinearImplicitStageConvergesUnderShots() {
    RunSpecBuilder settings =
        usual("burgers")
            .qubits(4)
            .modes(3)
            .finalTime(1 / 8.0)
            .scheme(Scheme.CRANK_NICOLSON)
            .set(Axes.DESIGN, Design.REGISTER)
            .trace(true);
    RunResult few = Runs.ok(settings.shots(10_000));
    RunResult many = Runs.ok(settings.shots(100_000_000));

    assertThat(many.diagnosis().l1ToIdeal())
        .isLessThan(few.diagnosis().l1ToIdeal() / 20)
        .isLessThan(1e-4);
    assertThat(few.effort().batches()).isLessThan(few.effort().costCalls() / 2);
    assertThat(few.trace())
        .isNotEmpty()
        .allMatch(row -> row.call() > 28 && row.call() <= few.effort().costCalls());
  }

  @Test
  void aBudgetCountsAGradientAsOneCall() {
    RunSpecBuilder settings =
        usual("advection").finalTime(1 / 64.0).shots(100).set(Axes.DESIGN, Design.REGISTER);

    Effort effort =
        Runs.ok(settings.optimizer(OptimizerSpec.of("adam", Map.of("max_calls", "5")))).effort();

    assertThat(List.of(effort.costCalls(), effort.circuits(), effort.budgetHits()))
        .containsExactly(10L, 10L, 2L);
  }

  private static RunSpecBuilder small(String name) {
    return RunSpec.builder(Runs.stated(EQUATIONS.get(name)), 3)
        .modes(1)
        .dt("0.02")
        .finalTime(0.04)
        .optimizer(Runs.NEWTON)
        .cost(CostForm.INCREMENT);
  }

  private static RunSpecBuilder usual(String equation) {
    return Runs.of(equation, 6).optimizer(Runs.NEWTON).cost(CostForm.INCREMENT);
  }

  private static RunSpecBuilder onKingston(RunSpecBuilder settings) {
    return settings
        .set(Axes.DESIGN, Design.REGISTER)
        .set(Axes.DEVICE, KINGSTON)
        .set(Axes.MITIGATION, Mitigation.RESCALE)
        .set(Axes.CALIBRATE, Calibrate.RUN);
  }

  private static double median(RunSpecBuilder settings, ToDoubleFunction<RunResult> measure) {
    return new Median()
        .evaluate(
            Vectors.of(20, seed -> measure.applyAsDouble(Runs.ok(settings.copy().seed(seed + 1)))));
  }
}
