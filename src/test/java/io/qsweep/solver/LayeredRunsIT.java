package io.qsweep.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.qsweep.Parts;
import io.qsweep.Runs;
import io.qsweep.equation.Equation;
import io.qsweep.job.JobFile;
import io.qsweep.job.Jobs;
import io.qsweep.linalg.Vectors;
import io.qsweep.mitigation.Mitigation;
import io.qsweep.optimizer.Optimizer;
import io.qsweep.optimizer.OptimizerSpec;
import io.qsweep.optimizer.Optimizers;
import io.qsweep.scheme.Scheme;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

@Tag(Parts.ENGINE)
class LayeredRunsIT {
  private static final OptimizerSpec LBFGS = OptimizerSpec.of("lbfgs", Map.of());

  /** The ids and errors are those that release 5bcb207 prints. */
  @ParameterizedTest
  @CsvSource({
    "'equation: advection, method: ideal, layers: 2', d4bb1b083abf6834, 0.04123437055389562",
    "'equation: wave, optimizer: lbfgs, layers: 2', cabb0682d58c3325, 0.01921579072741219",
    "'equation: burgers, optimizer: nft, layers: 3', 1db88e91d0aba8af, 0.007129250759149572",
    "'equation: burgers, optimizer: spsa, shots: 1e6, seed: 3, layers: 2', 799470c41cc2ef2d, 0.0232925"
  })
  void releasedRunsKeepTheirIdsAndErrors(String axes, String id, double error) {
    RunSpec spec =
        Jobs.specs(Jobs.of("grid: {ansatz: layered, qubits: 4, final_time: 1/8, " + axes + "}"))
            .get(0);
    assertThat(spec.runId()).isEqualTo(id);
    assertThat(Runs.undiagnosed(spec.toBuilder()).l1Mean())
        .isCloseTo(error, withinPercentage(1e-3));
  }

  /**
   * Some shifted tests are exactly 0 or 1, where rounding decides how a draw goes. So a seed's
   * error is not the release's, but the errors have its mean and spread, which are over 1,500 other
   * seeds.
   */
  @Test
  void sampledGradientsScatterAsTheReleasesDo() {
    List<RunSpec> specs =
        Jobs.specs(
            Jobs.of(
                "grid: {ansatz: layered, qubits: 4, final_time: 1/8, equation: burgers, optimizer: adam, shots: 1e6, seed: 3..202, layers: 2}"));
    assertThat(specs.get(0).runId()).isEqualTo("b0a8fbaa411f9788");
    double[] errors =
        specs.stream().mapToDouble(spec -> Runs.undiagnosed(spec.toBuilder()).l1Mean()).toArray();
    // Each bound is four standard errors of the difference.
    assertThat(StatUtils.mean(errors)).isCloseTo(0.0230741, within(2.5e-5));
    assertThat(Math.sqrt(StatUtils.variance(errors))).isCloseTo(8.4e-5, within(1.8e-5));
  }

  /** A device gets its calls in batches, and each step's must see that step's states. */
  @ParameterizedTest
  @CsvSource({"adam, heun", "nft, heun", "lbfgs, crank-nicolson"})
  void aFaultlessDeviceChangesOnlyTheDraws(String optimizer, String scheme) {
    String job =
        "devices: {timed: {cnot_seconds: 1e-7, shot_seconds: 1e-4, batch_seconds: 1}}\n"
            + "grid: {equation: advection, ansatz: layered, qubits: 3, layers: 2, final_time: 1/4, device: timed, shots: 1e12, optimizer: %s, scheme: %s}";
    RunSpec spec = Jobs.specs(Jobs.of(job.formatted(optimizer, scheme))).get(0);
    assertThat(Runs.finalValues(Runs.undiagnosed(spec.toBuilder())))
        .containsExactly(
            Runs.finalValues(Runs.undiagnosed(spec.toBuilder().unset(Axes.DEVICE))), within(2e-3));
  }

  @ParameterizedTest
  @CsvSource({"4, 4", "5, 7", "6, 12"})
  void withEnoughLayersIdealIsClassical(int qubits, int layers) {
    RunSpecBuilder settings = quarter("advection", qubits, layers);
    double classical = Runs.ok(settings.method(Method.CLASSICAL)).l1Mean();
    RunResult ideal = Runs.ok(settings.method(Method.IDEAL));
    assertThat(ideal.l1Mean() / classical).isCloseTo(1, within(1e-12));
    assertThat(ideal.diagnosis().limitedBy()).isEqualTo(ErrorSource.GRID);
    assertThat(ideal.diagnosis().l1Grid() / classical).isBetween(0.97, 1.01);
  }

  @Test
  void tooFewLayersAreWhatLimitsARun() {
    RunResult ideal = Runs.ok(quarter("advection", 6, 4).method(Method.IDEAL));
    assertThat(ideal.diagnosis().limitedBy()).isEqualTo(ErrorSource.LAYERS);
    assertThat(ideal.diagnosis().l1Truncation() / ideal.l1Mean()).isBetween(0.95, 1.01);
  }

  /** The wave's P starts at zero. */
  @ParameterizedTest
  @ValueSource(strings = {"advection", "wave", "burgers"})
  void lbfgsReachesIdealAndShotsScatterAroundIt(String equation) {
    RunSpecBuilder settings = quarter(equation, 4, 4).optimizer(LBFGS);
    double ideal = Runs.ok(settings.method(Method.IDEAL)).l1Mean();
    RunResult svf = Runs.ok(settings.method(Method.SVF));
    assertThat(svf.l1Mean() / ideal).isCloseTo(1, within(3e-6));
    assertThat(svf.effort().budgetHits()).isZero();
    RunResult many = Runs.ok(settings.method(Method.SEF).shots(10_000_000_000L));
    assertThat(many.diagnosis().l1ToIdeal() / ideal).isBetween(5e-4, 0.01);
    assertThat(many.effort().totalShots()).isEqualTo(1e10 * (double) many.effort().circuits());
    assertThat(Runs.ok(settings.shots(100)).diagnosis().limitedBy()).isEqualTo(ErrorSource.SHOTS);
  }

  static Stream<String> optimizers() {
    return Optimizers.BUILT_IN.stream().map(Optimizer::name);
  }

  @ParameterizedTest
  @MethodSource("optimizers")
  void everyOptimizersDefaultsTakeTheSteps(String name) {
    double outOfCalls = name.equals("icans") ? 1e-2 : 1e-3;
    double sampled =
        switch (name) {
          case "spsa", "icans" -> 0.05;
          case "cobyla" -> 0.02;
          case "nelder-mead", "powell", "bobyqa", "cma-es" -> 5e-3;
          default -> 3e-4;
        };
    for (String equation : List.of("advection", "wave")) {
      RunSpecBuilder settings =
          quarter(equation, 3, 2).finalTime(0.125).optimizer(OptimizerSpec.of(name, Map.of()));
      RunResult ideal = Runs.ok(settings.method(Method.IDEAL));
      double change = ideal.solutions().get(0).get(0).distanceTo(ideal.solutions().get(2).get(0));
      RunResult svf = Runs.ok(settings.method(Method.SVF));
      // Plain gradient descent is slow here, and says so.
      assertThat(svf.diagnosis().l1ToIdeal())
          .as("svf, %s", equation)
          .isLessThan((svf.effort().budgetHits() == 0 ? 5e-6 : outOfCalls) * change);
      assertThat(
              Runs.ok(settings.method(Method.SEF).shots(1_000_000_000_000L))
                  .diagnosis()
                  .l1ToIdeal())
          .as("sef, %s", equation)
          .isLessThan(sampled * change);
    }
  }

  @Test
  void allSeedsAndOptimizersBeginAlike() {
    RunSpecBuilder settings = quarter("burgers", 5, 2).finalTime(0.01).shots(1000);
    Solution first = Runs.ok(settings.copy().method(Method.IDEAL)).solutions().get(0).get(0);
    assertThat(Runs.ok(settings.seed(1).optimizer(LBFGS)).solutions().get(0).get(0))
        .isEqualTo(first);
    assertThat(Runs.ok(settings.seed(2).optimizer(Runs.NEWTON)).solutions().get(0).get(0))
        .isEqualTo(first);
  }

  /** ProblemsTest holds classical to the oracle on these. */
  @ParameterizedTest
  @ValueSource(
      strings = {"insulated", "driven", "drift-and-growth", "string", "soliton", "sine-gordon"})
  void everySchemeFollowsClassical(String name) throws IOException {
    Equation equation =
        new JobFile("problems", Jobs.problems().getBytes(StandardCharsets.UTF_8))
            .equations()
            .named(name);
    for (Scheme scheme : Scheme.values()) {
      RunSpecBuilder settings =
          RunSpec.builder(equation, 3)
              .scheme(scheme)
              .layers(3)
              .dt("0.004")
              .finalTime(0.012)
              .optimizer(LBFGS);
      if (name.equals("sine-gordon") && !scheme.hasStabilityLimit()) {
        assertThatThrownBy(() -> Runs.warnings(settings.build())).hasMessageContaining("Use imex");
        continue;
      }
      double[] classical = Runs.finalValues(Runs.ok(settings.method(Method.CLASSICAL)));
      assertThat(Runs.finalValues(Runs.ok(settings.method(Method.IDEAL))))
          .as("ideal by %s", scheme)
          .containsExactly(classical, within(1e-13));
      assertThat(Runs.finalValues(Runs.ok(settings.method(Method.SVF))))
          .as("svf by %s", scheme)
          .containsExactly(classical, within(5e-8));
    }
  }

  @ParameterizedTest
  @CsvSource({"dx(u), 0", "cos(2*pi*x), 0.25"})
  void aFieldFromZeroStaysThereOrGrows(String rhs, double amplitude) {
    for (Method method : List.of(Method.IDEAL, Method.SVF)) {
      RunResult result =
          Runs.ok(
              RunSpec.builder(Runs.typed(rhs, "0", amplitude * 4 + "*t*cos(2*pi*x)"), 3)
                  .layers(3)
                  .finalTime(0.25)
                  .method(method)
                  .optimizer(LBFGS));
      assertThat(Runs.finalValues(result)[0]).isCloseTo(amplitude, within(1e-7));
      assertThat(result.finalError().linf()).isLessThan(1e-7);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"1e-50", "1e50"})
  void aFieldsUnitChangesNothing(String unit) {
    RunSpecBuilder settings =
        new RunSpecBuilder().qubits(3).layers(2).finalTime(0.25).optimizer(LBFGS);
    double[] plain =
        Runs.finalValues(
            Runs.ok(settings.set(Axes.EQUATION, Runs.typed("-dx(u)", "exp(sin(2*pi*x))", null))));
    double[] scaled =
        Runs.finalValues(
            Runs.ok(
                settings.set(
                    Axes.EQUATION, Runs.typed("-dx(u)", unit + "*exp(sin(2*pi*x))", null))));
    Vectors.scale(scaled, 1 / Double.parseDouble(unit));
    assertThat(scaled).containsExactly(plain, within(1e-12));
  }

  @Test
  void anUnstableStepDiverges() {
    RunSpec spec =
        RunSpec.builder(Runs.typed("dxx(u)", "exp(sin(2*pi*x))", null), 3)
            .layers(2)
            .method(Method.IDEAL)
            .build();
    assertThat(Runs.warnings(spec))
        .singleElement()
        .asString()
        .contains("stability limit", "layered");
    assertThat(Solver.solve(spec).status()).isEqualTo(Status.DIVERGED);
  }

  @ParameterizedTest
  @ValueSource(strings = {"advection", "burgers"})
  void mitigationTakesOutMostOfTheNoise(String equation) {
    RunSpecBuilder settings =
        quarter(equation, 3, 2).finalTime(0.0625).optimizer(LBFGS).set(Axes.CNOT_ERROR, 1e-3);
    double raw = Runs.ok(settings).diagnosis().l1ToIdeal();
    assertThat(raw).isGreaterThan(1e-2);
    assertThat(Runs.ok(settings.set(Axes.MITIGATION, Mitigation.BOTH)).diagnosis().l1ToIdeal())
        .isLessThan(raw / 1500);
  }

  private static RunSpecBuilder quarter(String equation, int qubits, int layers) {
    return Runs.of(equation, qubits).layers(layers).finalTime(0.25);
  }

  /** Under shots nothing undoes a step that was too long. */
  @ParameterizedTest
  @CsvSource({
    "icans, 2e-5",
    "spsa, 1e-4",
    "adam, 3e-6",
    "newton, 2e-5",
    "lbfgs, 5e-6",
    "nft, 1e-5"
  })
  void aGradientStepIsStableWhereManyAnglesPullAlike(String name, double most) {
    RunSpecBuilder settings =
        quarter("burgers", 3, 12)
            .finalTime(0.0625)
            .optimizer(OptimizerSpec.of(name, Map.of()))
            .shots(10_000_000_000L);
    assertThat(Runs.ok(settings).diagnosis().l1ToIdeal()).isLessThan(most);
  }

  /** The second stage has no right-hand side, and must still go back half way to the old state. */
  @Test
  void aStageWithNothingToAddStillHasAScale() {
    Equation fading = Runs.typed("(1 - 16*t)*dx(u)", "exp(sin(2*pi*x))", null);
    RunSpecBuilder settings =
        RunSpec.builder(fading, 3)
            .layers(3)
            .finalTime(0.0625)
            .optimizer(OptimizerSpec.of("adam", Map.of()));
    assertThat(Runs.ok(settings.shots(Limits.MAX_SHOTS)).diagnosis().l1ToIdeal())
        .isLessThan(1.5e-4);
  }

  /** On 16 points at CFL 1/2, the weights are 32 and 32,768; on 64 points, the latter is 2e6. */
  @ParameterizedTest
  @CsvSource({
    "dxx(u), 4, SVF, 0",
    "-dxxxx(u), 4, SVF, 1",
    "-dxxxx(u), 4, IDEAL, 0",
    "-dxxxx(u), 6, IDEAL, 1"
  })
  void aStageTooStiffForAnglesGetsAWarning(String rhs, int qubits, Method method, int warnings) {
    RunSpecBuilder settings =
        RunSpec.builder(Runs.typed(rhs, "exp(sin(2*pi*x))", null), qubits)
            .scheme(Scheme.IMEX)
            .method(method);
    assertThat(Runs.warnings(settings.build())).isEmpty();
    assertThat(Runs.warnings(settings.layers(4).build()))
        .hasSize(warnings)
        .allMatch(text -> text.contains("so stiff"));
  }
}
