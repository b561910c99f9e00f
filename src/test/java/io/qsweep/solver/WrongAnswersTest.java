package io.qsweep.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.qsweep.Parts;
import io.qsweep.Runs;
import io.qsweep.cost.CostForm;
import io.qsweep.equation.Equation;
import io.qsweep.optimizer.OptimizerSpec;
import io.qsweep.scheme.Scheme;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs that reach their final time with a wrong answer, and what is said of them. */
@Tag(Parts.ENGINE)
class WrongAnswersTest {
  @Test
  void aLaterFieldIsJudgedAgainstItsOwnSize() {
    RunSpecBuilder settings = sampled(of("carried", 5), 100);
    RunResult few = Runs.ok(settings);
    assertThat(few.l1Mean()).isZero();
    assertThat(few.diagnosis().limitedBy()).isEqualTo(ErrorSource.SHOTS);
    assertThat(few.diagnosis().limitedField()).isEqualTo("u");
    // The mean of |sin| is 2/pi.
    assertThat(few.diagnosis().relativeError())
        .isCloseTo(few.l1Mean(1) * Math.PI / 2, withinPercentage(5));
    assertThat(few.message()).isEqualTo("no correct digit in u");
    assertThat(Runs.ok(settings.shots(100_000_000)).message()).isNull();
  }

  @ParameterizedTest
  @EnumSource(names = {"CLASSICAL", "IDEAL", "SVF"})
  void aFixedStepIsBlamedWhereItIsTheLargerPart(Method method) {
    RunSpecBuilder settings =
        of("drift", 6).method(method).optimizer(Runs.NEWTON).scheme(Scheme.BACKWARD_EULER);
    Diagnosis fixed = Runs.ok(settings.dt("0.05")).diagnosis();
    assertThat(fixed.limitedBy()).isEqualTo(ErrorSource.STEP);
    // Each step multiplies the wave by 1/(1 + i w dt), which over t = 0.05 to 1 loses 0.38 of it.
    assertThat(fixed.relativeError()).isCloseTo(0.38, withinPercentage(10));
    assertThat(limit(settings.dt("1e-4").finalTime(0.01))).isEqualTo(ErrorSource.GRID);
    assertThat(limit(settings.dt("3*dx").finalTime(1))).isEqualTo(ErrorSource.GRID);
  }

  /** Central differences lag by (2 pi)^3 (dx^2/6 + dt^2/12) t, here at t = 2/N and 4/N. */
  @ParameterizedTest
  @ValueSource(ints = {8, 13})
  void aClassicalRunKnowsItsErrorOnAnyGrid(int qubits) {
    double dx = 1.0 / (1 << qubits);
    RunSpecBuilder settings =
        of("drift", qubits)
            .method(Method.CLASSICAL)
            .scheme(Scheme.CRANK_NICOLSON)
            .cfl(2)
            .finalTime(4 * dx);
    assertThat(Runs.ok(settings).diagnosis().relativeError())
        .isCloseTo(
            Math.pow(2 * Math.PI, 3) * dx * dx * (1 / 6.0 + 4 / 12.0) * 3 * dx,
            withinPercentage(2));
  }

  @Test
  void anUnstableSchemeIsBlamedForWhatItMagnifies() {
    RunSpecBuilder euler = Runs.of("advection", 6).scheme(Scheme.EULER);
    for (RunSpecBuilder settings :
        List.of(
            sampled(euler.copy().modes(15), 1_000_000),
            euler.copy().qubits(5).cfl(1).method(Method.CLASSICAL),
            euler
                .copy()
                .qubits(5)
                .cfl(1)
                .method(Method.IDEAL)
                .set(Axes.ANSATZ, Ansatz.LAYERED)
                .layers(2))) {
      RunResult unstable = Runs.ok(settings);
      assertThat(unstable.diagnosis().limitedBy()).isEqualTo(ErrorSource.STABILITY);
      assertThat(unstable.message()).startsWith("no correct digit");
      assertThat(Runs.ok(settings.cfl(0.125)).l1Mean()).isLessThan(unstable.l1Mean() / 3);
    }
    // Here it has nothing but rounding to magnify.
    assertThat(limit(of("drift", 6).scheme(Scheme.HEUN).cfl(1.3).method(Method.CLASSICAL)))
        .isEqualTo(ErrorSource.GRID);
  }

  @Test
  void soIsOneThatWasStableAtFirst() {
    Equation warming = Runs.typed("t*dxx(u)/9", "sign(sin(2*pi*x + 0.1))", null);
    RunSpecBuilder settings = RunSpec.builder(warming, 4).method(Method.CLASSICAL).cfl(0.75);
    assertThat(Runs.warnings(settings.build())).noneMatch(warning -> warning.contains("stability"));
    assertThat(limit(settings)).isEqualTo(ErrorSource.STABILITY);
  }

  @ParameterizedTest
  @ValueSource(strings = {"runaway", "uneven-runaway"})
  void noSearchGoesPastABlowUp(String equation) {
    RunSpecBuilder settings = of(equation, 3).scheme(Scheme.BACKWARD_EULER).optimizer(Runs.NEWTON);
    RunResult classical = Solver.solve(settings.copy().method(Method.CLASSICAL).build());
    for (RunSpecBuilder searching :
        List.of(
            settings.copy(),
            sampled(settings.copy(), 1_000_000_000),
            settings.copy().optimizer(OptimizerSpec.of("powell", Map.of())),
            settings.copy().method(Method.IDEAL).set(Axes.ANSATZ, Ansatz.LAYERED))) {
      RunResult result = Solver.solve(searching.build(), null, false);
      assertThat(result.status()).isEqualTo(Status.DIVERGED).isEqualTo(classical.status());
      assertThat(result.steps()).isEqualTo(classical.steps());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          cos(100*pi*t) | 0 | periodic
          cos(400*pi*t)*sin(2*pi*x) | 0 | periodic
          cos(100*pi*t)*u | 1 | periodic
          dxx(u) | 0 | {left: {slope: cos(100*pi*t)}, right: neumann}
          """)
  void whatTheStepsMissInTimeIsWarnedOfAndFound(String rhs, String initial, String boundary) {
    RunSpecBuilder settings =
        RunSpec.builder(Runs.stated("[0, 1]", boundary, rhs, initial), 3)
            .method(Method.IDEAL)
            .modes(3)
            .scheme(Scheme.CRANK_NICOLSON)
            .dt("0.04");
    assertThat(Runs.warnings(settings.build())).anyMatch(warning -> warning.contains("lower dt"));
    RunResult aliased = Runs.ok(settings);
    assertThat(aliased.diagnosis().limitedBy()).isEqualTo(ErrorSource.STEP);
    assertThat(aliased.message()).isEqualTo("no correct digit in u");
    assertThat(Runs.warnings(settings.dt("0.001").build()))
        .noneMatch(warning -> warning.contains("lower dt"));
  }

  /** The grids of 8 and 16 points both read this as a constant. */
  @ParameterizedTest
  @EnumSource(names = {"CLASSICAL", "IDEAL"})
  void soIsWhatTwoGridsMissAlike(Method method) {
    RunSpecBuilder settings =
        RunSpec.builder(Runs.typed("-dx(u)", "cos(32*pi*x)", null), 3)
            .method(method)
            .finalTime(0.1)
            .cfl(0.1);
    assertThat(Runs.ok(settings).message()).startsWith("no correct digit");
  }

  @Test
  void anExactSolutionShowsWhatNoComparisonDoes() {
    RunResult still = Runs.ok(RunSpec.builder(Runs.typed("0", "1", "3"), 3).method(Method.IDEAL));
    assertThat(still.diagnosis().relativeError()).isCloseTo(2, withinPercentage(1e-9));
  }

  @Test
  void aFieldThatIsRightlyZeroRaisesNoAlarm() {
    Equation idle =
        Runs.stated(
            "{fields: {u: {rhs: dxx(u), initial: sin(2*pi*x)}, v: {rhs: dx(dx(u)) - dxx(u) - v, initial: 0}}}");
    RunSpecBuilder settings = RunSpec.builder(idle, 5).scheme(Scheme.IMEX).cfl(0.25).finalTime(64);
    for (Method method : List.of(Method.CLASSICAL, Method.IDEAL)) {
      assertThat(Runs.ok(settings.method(method)).diagnosis().relativeError()).isLessThan(1e-6);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"RK4", "CRANK_NICOLSON"})
  void aShockIsToldOfOnceItHasFormed(Scheme scheme) {
    RunSpecBuilder settings = of("shock", 7).method(Method.CLASSICAL).scheme(scheme);
    assertThat(Runs.ok(settings.finalTime(0.6)).message()).contains("the grid's shortest wave");
    // It breaks at t = 1/pi.
    assertThat(Runs.ok(settings.finalTime(0.25)).message()).isNull();
  }

  /** The advice where an optimizer limits a run is the same on either ansatz. */
  @Test
  void newtonSolvesAStiffStageOnLayersThatLbfgsDoesNot() {
    Equation heat = Runs.typed("dxx(u)", "1 + exp(sin(2*pi*x))", null);
    RunSpecBuilder settings =
        RunSpec.builder(heat, 4)
            .set(Axes.ANSATZ, Ansatz.LAYERED)
            .layers(4)
            .scheme(Scheme.BACKWARD_EULER)
            .cfl(16)
            .finalTime(1);
    double byLbfgs =
        Runs.ok(settings.optimizer(OptimizerSpec.of("lbfgs", Map.of()))).diagnosis().l1ToIdeal();
    assertThat(Runs.ok(settings.optimizer(Runs.NEWTON)).diagnosis().l1ToIdeal())
        .isLessThan(byLbfgs / 10);
  }

  private static RunSpecBuilder of(String equation, int qubits) {
    return RunSpec.builder(Runs.from("wrong-answers", equation), qubits);
  }

  private static RunSpecBuilder sampled(RunSpecBuilder settings, long shots) {
    return settings.optimizer(Runs.NEWTON).cost(CostForm.INCREMENT).shots(shots);
  }

  private static ErrorSource limit(RunSpecBuilder settings) {
    return Runs.ok(settings).diagnosis().limitedBy();
  }
}
