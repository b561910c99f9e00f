package io.qsweep.solver;

import static io.qsweep.Runs.warnings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.qsweep.Parts;
import io.qsweep.Runs;
import io.qsweep.equation.Equation;
import io.qsweep.optimizer.OptimizerSpec;
import io.qsweep.scheme.Scheme;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** How runs are identified, stepped and ended. */
@Tag(Parts.ENGINE)
class RunTest {
  /** The ids are the first 16 digits that sha256sum prints for the text. They must never change. */
  @Test
  void idsAreHashesOfTheResolvedSettings() {
    RunSpec spec = Runs.of("advection", 5).shots(100_000_000_000L).seed(3).build();
    assertThat(spec.canonicalText())
        .isEqualTo(
            "equation=advection params.sigma=0.15 params.v=1 params.x0=0.5 method=sef qubits=5"
                + " modes=7 cfl=0.5 final_time=1 shots=100000000000 seed=3 optimizer=nelder-mead"
                + " scheme=crank-nicolson");
    assertThat(spec.runId()).isEqualTo("8b3af8b22f4735f5");
    // The text is u'=negate(dx(#0));initial=x and a newline.
    assertThat(Runs.typed("-dx(u)", "x", null).digest()).isEqualTo("3d7dc3dab8a68470");
  }

  @Test
  void axesThatCannotMatterAreNull() {
    RunSpecBuilder settings = Runs.of("wave", 4).shots(9).seed(9).optimizer(Runs.NEWTON);
    assertThat(settings.method(Method.CLASSICAL).modes(3).build())
        .isEqualTo(Runs.of("wave", 4).method(Method.CLASSICAL).build());
    assertThat(settings.method(Method.SVF).build().seed()).isNull();
    assertThat(settings.optimizer(OptimizerSpec.of("spsa", Map.of())).build().seed()).isEqualTo(9);
  }

  @Test
  void editingAnEquationMakesANewRunButSpacingDoesNot() {
    String id = RunSpec.builder(Runs.typed("0.1*dxx(u)", "x", null), 4).build().runId();
    assertThat(RunSpec.builder(Runs.typed(" 0.1 * dxx( u )", "x ", null), 4).build().runId())
        .isEqualTo(id);
    for (Equation edited :
        List.of(
            Runs.typed("0.2*dxx(u)", "x", null),
            Runs.typed("0.1*dxx(u)", "-x", null),
            Runs.typed("0.1*dxx(u)", "x", "x"))) {
      assertThat(RunSpec.builder(edited, 4).build().runId()).isNotEqualTo(id);
    }
  }

  @ParameterizedTest
  @EnumSource(Scheme.class)
  void theLastStepIsShorterWhereItMustBe(Scheme scheme) {
    Equation clock = Runs.typed("1 + 2*t", "0", "t + t^2");
    RunResult result =
        Runs.ok(RunSpec.builder(clock, 3).scheme(scheme).method(Method.IDEAL).cfl(0.3).samples(4));
    assertThat(result.steps()).isEqualTo(27);
    assertThat(result.snapshots())
        .extracting(Snapshot::step)
        .containsExactly(0L, 8L, 16L, 24L, 27L);
    // A rectangle misses the area under 2t by the square of its width.
    double missed = scheme.order() == 1 ? 26 * 0.0375 * 0.0375 + 0.025 * 0.025 : 0;
    assertThat(Runs.finalValues(result)[0])
        .isCloseTo(scheme.isImplicit() ? 2 + missed : 2 - missed, within(1e-13));
  }

  @Test
  void roundingAddsNoStep() {
    assertThat(Runs.of("wave", 3).cfl(0.1).finalTime(0.3).build().timeGrid().steps()).isEqualTo(24);
    assertThat(Runs.of("wave", 3).cfl(0.7).finalTime(2.1).build().timeGrid().steps()).isEqualTo(24);
  }

  @Test
  void anUnstableRunDivergesAndIsForeseen() {
    RunSpec spec = Runs.of("burgers", 7).method(Method.CLASSICAL).build();
    RunResult result = Solver.solve(spec);
    assertThat(result.status()).isEqualTo(Status.DIVERGED);
    assertThat(result.message()).contains("of 256");
    assertThat(result.finalError()).isNull();
    assertThat(warnings(spec))
        .singleElement()
        .asString()
        .contains("heun is past its stability limit");
    assertThat(warnings(Runs.of("wave", 5).method(Method.CLASSICAL).cfl(2).build())).hasSize(1);
    assertThat(warnings(Runs.of("burgers", 7).build())).isEmpty();
    assertThat(warnings(Runs.of("wave", 7).method(Method.CLASSICAL).build())).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("io.qsweep.Runs#builtInOptimizers")
  void aFiniteTimeBlowUpDivergesUnderEveryOptimizer(String name) {
    RunSpecBuilder settings = RunSpec.builder(Runs.typed("u^3", "3", null), 3).modes(1);
    RunResult result = Solver.solve(settings.optimizer(OptimizerSpec.of(name, Map.of())).build());
    assertThat(result.status()).as("%s", result.message()).isEqualTo(Status.DIVERGED);
  }

  @Test
  void growthThatTheExactSolutionSharesIsNoBlowUp() {
    RunSpecBuilder growing =
        RunSpec.builder(Runs.typed("20*u", "1", "exp(20*t)"), 8).scheme(Scheme.RK4);
    assertThat(Runs.ok(growing.method(Method.IDEAL)).finalError().linf())
        .isLessThan(1e-5 * Math.exp(20));
  }

  @Test
  void aFieldAtRestStaysAtRest() {
    RunResult result = Runs.ok(RunSpec.builder(Runs.typed("dx(u)", "0", "0"), 3).shots(10));
    assertThat(result.finalError().linf()).isLessThan(1e-12);
  }

  @Test
  void stopsAtItsTimeoutOrWhenInterrupted() {
    RunSpec endless = Runs.of("wave", 6).finalTime(1e6).build();
    assertThat(Solver.solve(endless, Duration.ofMillis(20)).status()).isEqualTo(Status.TIMEOUT);
    Thread.currentThread().interrupt();
    assertThatThrownBy(() -> Solver.solve(endless)).isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
  }

  @Test
  void countsBudgetHits() {
    OptimizerSpec starved = OptimizerSpec.of("nelder-mead", Map.of("max_calls", "20"));
    Effort effort = Runs.ok(Runs.of("advection", 4).optimizer(starved)).effort();
    assertThat(effort.budgetHits()).isEqualTo(32);
    assertThat(effort.costCalls()).isEqualTo(32 * 20);
  }

  @Test
  void preflightRefusesOrWarnsAboutData() {
    assertThatThrownBy(
            () -> warnings(RunSpec.builder(Runs.typed("u", "1/(x - 0.5)", null), 4).build()))
        .hasMessageContaining("initial data of typed.u is not finite at x = 0.5");
    assertThat(warnings(RunSpec.builder(Runs.typed("u", "x", null), 5).build()))
        .anyMatch(warning -> warning.contains("far from periodic"));
    assertThat(warnings(Runs.of("advection", 6).param("sigma", 0.02).build()))
        .singleElement()
        .asString()
        .contains("badly held by 7 modes");
    assertThat(warnings(Runs.of("advection", 3).build()))
        .containsExactly("modes 7 is capped at 3 on 3 qubits");
    assertThatThrownBy(() -> warnings(Runs.of("burgers", 11).simulator(Simulator.GATES).build()))
        .hasMessageContaining("circuit of 23 qubits");
  }
}
