package io.qsweep.solver;

import static io.qsweep.Runs.last;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.qsweep.Circuits;
import io.qsweep.Grids;
import io.qsweep.Parts;
import io.qsweep.Runs;
import io.qsweep.ansatz.Start;
import io.qsweep.equation.Equation;
import io.qsweep.layers.Entanglement;
import io.qsweep.mitigation.Mitigation;
import io.qsweep.optimizer.OptimizerSpec;
import io.qsweep.qasm.OwnAnsatz;
import io.qsweep.scheme.Scheme;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

@Tag(Parts.ENGINE)
class OwnAnsatzRunsIT {
  private static final OptimizerSpec LBFGS = OptimizerSpec.of("lbfgs", Map.of());
  private static final OwnAnsatz EVERY_GATE = OwnAnsatz.of("all", Circuits.everyGate());

  @ParameterizedTest
  @CsvSource({"advection, IDEAL", "wave, SVF", "burgers, SVF"})
  void aFileOfTheLinearLayersGivesTheirRun(String equation, Method method) {
    RunSpecBuilder settings =
        Runs.of(equation, 4).finalTime(0.0625).method(method).optimizer(LBFGS);
    RunResult builtIn =
        Runs.ok(settings.copy().layers(2).set(Axes.ENTANGLEMENT, Entanglement.LINEAR));
    RunResult own = Runs.ok(settings.ansatz(OwnAnsatz.of("own", Circuits.linear(4, 2))));
    assertThat(own.snapshots()).isEqualTo(builtIn.snapshots());
    assertThat(own.effort()).isEqualTo(builtIn.effort());
    assertThat(own.diagnosis().l1Truncation()).isEqualTo(builtIn.diagnosis().l1Truncation());
  }

  @ParameterizedTest
  @ValueSource(strings = {"advection", "burgers"})
  void theShippedBrickMatchesClassical(String equation) throws IOException {
    OwnAnsatz brick =
        OwnAnsatz.of("brick", Files.readString(Path.of("jobs/ansatzes/brick-4.qasm")));
    RunSpecBuilder settings = Runs.of(equation, 4).finalTime(0.25).ansatz(brick).optimizer(LBFGS);
    double classical = Runs.undiagnosed(settings.method(Method.CLASSICAL)).l1Mean();
    for (Method method : List.of(Method.IDEAL, Method.SVF)) {
      assertThat(Runs.undiagnosed(settings.method(method)).l1Mean())
          .isCloseTo(classical, withinPercentage(1));
    }
  }

  /** Standing still would end 0.68 away. */
  @ParameterizedTest
  @MethodSource("io.qsweep.Runs#builtInOptimizers")
  void everyOptimizerFindsTheSchemesSolutionThroughSharedParameters(String optimizer) {
    RunSpecBuilder settings =
        Runs.advectedSine().ansatz(EVERY_GATE).optimizer(OptimizerSpec.of(optimizer, Map.of()));
    assertThat(Runs.finalValues(Runs.undiagnosed(settings)))
        .containsExactly(Grids.advectedSine(8, 0.0625, 2), within(2e-3));
  }

  @ParameterizedTest
  @EnumSource(Scheme.class)
  void everySchemeTakesASystemBetweenWalls(Scheme scheme) {
    assertMatchesClassical(
        RunSpec.builder(
                Runs.stated(
                    "{boundary: {left: {value: 1}, right: neumann}, fields: {u: {rhs: dxx(u)/50 - u*v, initial: 1 + sin(pi*x/2)}, v: {rhs: u, initial: 1}}}"),
                3)
            .scheme(scheme)
            .ansatz(EVERY_GATE));
  }

  @Test
  void aPlaneTakesACircuitOfBothDirections() {
    Equation plane =
        Runs.stated(
            "{x: [0, 1], y: [0, 1]}",
            "periodic",
            "-dx(u) - dy(u)/2",
            "2 + sin(2*pi*x)*cos(2*pi*y)");
    OwnAnsatz wide = OwnAnsatz.of("wide", Circuits.linear(4, 5));
    assertMatchesClassical(RunSpec.builder(plane, 2).ansatz(wide));
    assertThatThrownBy(() -> Runs.warnings(RunSpec.builder(plane, 4).ansatz(wide).build()))
        .hasMessageContainingAll("no circuit of 8 qubits", "a plane of 4", "line 27 has 4");
  }

  @Test
  void aComplexFieldStoresThePointsOfBothParts() {
    Equation waves =
        Runs.stated("{fields: {u: {complex: true, rhs: i*dxx(u)/50, initial: cos(2*pi*x) + 3*i}}}");
    RunSpecBuilder settings = RunSpec.builder(waves, 3).ansatz(EVERY_GATE);
    double[] point = assertMatchesClassical(settings).snapshots().get(0).parameters();
    assertThat(point).hasSize(26);
    assertThat(Math.abs(point[0])).isCloseTo(2, within(1e-9));
    assertThat(Math.abs(point[13])).isCloseTo(3 * Math.sqrt(8), within(1e-9));
  }

  @Test
  void aSeedDrawsEveryFitAndAZeroFieldOnlyIfAsked() {
    RunSpecBuilder settings = Runs.of("wave", 3).layers(2).method(Method.IDEAL).finalTime(0.0625);
    assertThat(settings.seed(1).build()).isEqualTo(settings.seed(2).build());
    settings.set(Axes.START, Start.SEEDED);
    RunResult one = Runs.undiagnosed(settings.seed(1));
    RunResult two = Runs.undiagnosed(settings.seed(2));
    for (int field = 0; field < 2; field++) {
      assertThat(one.snapshots().get(field).parameters())
          .isNotEqualTo(two.snapshots().get(field).parameters());
    }
    assertThat(one.l1Mean()).isCloseTo(two.l1Mean(), within(1e-9));
    assertThat(one.spec().settingId()).isEqualTo(two.spec().settingId());
    assertThat(IdText.idealId(settings.method(Method.SEF).shots(5).build().canonicalText()))
        .isEqualTo(two.spec().runId());
  }

  @Test
  void aShallowCircuitIsNamedAsTheLimit() {
    RunSpecBuilder settings =
        Runs.of("advection", 5)
            .finalTime(0.125)
            .method(Method.IDEAL)
            .ansatz(OwnAnsatz.of("flat", Circuits.linear(5, 0)));
    assertThat(Runs.ok(settings).diagnosis().limitedBy()).isEqualTo(ErrorSource.ANSATZ);
  }

  @Test
  void rescalingAProductNeedsACircuitThatHoldsAConstant() {
    RunSpecBuilder noisy =
        Runs.of("burgers", 3)
            .ansatz(
                OwnAnsatz.of(
                    "two", Circuits.of(3, 1, "ry(t0) q[0]; cx q[0], q[1]; cx q[0], q[2];")))
            .set(Axes.CNOT_ERROR, 1e-4);
    assertThat(Runs.warnings(noisy.set(Axes.MITIGATION, Mitigation.ZNE).build())).isEmpty();
    assertThatThrownBy(() -> Runs.warnings(noisy.set(Axes.MITIGATION, Mitigation.RESCALE).build()))
        .hasMessageContainingAll("a constant one", "Use mitigation zne");
  }

  /**
   * An explicit stage's cost is 2 - 2<ψ, v> for a step that is short. Random Ry gates on n qubits
   * give ψ, and twice its derivative, the covariance 1 / 2^n in every direction.
   */
  @ParameterizedTest
  @CsvSource({"3, 1", "5, 1", "3, 7"})
  void theGradientsVarianceHalvesWithEachQubit(int qubits, double factor) {
    String text = Circuits.linear(qubits, 2).replace("ry(", "ry(" + factor + "*");
    RunSpecBuilder settings =
        Runs.of("burgers", qubits)
            .finalTime(1e-6)
            .method(Method.IDEAL)
            .ansatz(OwnAnsatz.of("own", text));
    assertThat(Runs.undiagnosed(settings).gradientVariance()).isNull();
    assertThat(Runs.undiagnosed(settings.landscape(4000)).gradientVariance())
        .isCloseTo(factor * factor / (1 << qubits), withinPercentage(6));
  }

  private static RunResult assertMatchesClassical(RunSpecBuilder settings) {
    settings.finalTime(0.0625).optimizer(LBFGS);
    Solution classical = last(Runs.undiagnosed(settings.method(Method.CLASSICAL)));
    assertThat(last(Runs.undiagnosed(settings.method(Method.IDEAL))).distanceTo(classical))
        .isLessThan(1e-8);
    RunResult searched = Runs.undiagnosed(settings.method(Method.SVF));
    assertThat(last(searched).distanceTo(classical)).isLessThan(1e-5);
    return searched;
  }
}
