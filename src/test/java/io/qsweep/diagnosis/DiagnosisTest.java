package io.qsweep.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.qsweep.Parts;
import io.qsweep.Runs;
import io.qsweep.cost.CostForm;
import io.qsweep.equation.BuiltInEquations;
import io.qsweep.equation.Equation;
import io.qsweep.job.Jobs;
import io.qsweep.job.ShippedEquationsIT;
import io.qsweep.optimizer.OptimizerSpec;
import io.qsweep.scheme.Scheme;
import io.qsweep.solver.Axes;
import io.qsweep.solver.Diagnosis;
import io.qsweep.solver.ErrorSource;
import io.qsweep.solver.Method;
import io.qsweep.solver.RunResult;
import io.qsweep.solver.RunSpec;
import io.qsweep.solver.RunSpecBuilder;
import io.qsweep.solver.Setup;
import io.qsweep.solver.Snapshot;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

@Tag(Parts.ENGINE)
class DiagnosisTest {
  private static final String WAVES = "sin(2*pi*(x - t)) + sin(10*pi*(x - t))/5";

  /** Settings with one limit, and the change that the manual advises for it. */
  record Case(
      ErrorSource limit,
      UnaryOperator<RunSpecBuilder> settings,
      UnaryOperator<RunSpecBuilder> advice) {}

  static List<Case> cases() {
    OptimizerSpec loose = OptimizerSpec.of("nelder-mead", Map.of("max_calls", "60"));
    return List.of(
        new Case(ErrorSource.GRID, s -> s.method(Method.CLASSICAL).qubits(6), s -> s.qubits(7)),
        new Case(ErrorSource.GRID, s -> s.method(Method.IDEAL).qubits(6), s -> s.qubits(7)),
        new Case(ErrorSource.GRID, s -> s.shots(100_000_000).qubits(6), s -> s.qubits(7)),
        new Case(ErrorSource.GRID, s -> s.method(Method.IDEAL).qubits(3), s -> s.qubits(7)),
        new Case(ErrorSource.MODES, s -> s.method(Method.IDEAL).modes(4), s -> s.modes(5)),
        new Case(ErrorSource.MODES, s -> s.shots(1_000_000).modes(2), s -> s.modes(7)),
        new Case(ErrorSource.OPTIMIZER, s -> s.optimizer(loose), s -> s.optimizer(Runs.NEWTON)),
        new Case(
            ErrorSource.OPTIMIZER,
            s -> s.optimizer(loose).shots(1_000_000),
            s -> s.optimizer(Runs.NEWTON)),
        new Case(ErrorSource.SHOTS, s -> s.shots(20), s -> s.shots(2000)),
        new Case(
            ErrorSource.SHOTS, s -> s.shots(10_000).cost(CostForm.PAPER), s -> s.shots(1_000_000)));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void namesTheLimitWithOrWithoutAnExactSolutionAndItsAdviceHelps(Case each) {
    assertThat(Runs.ok(each.settings().apply(waves(null))).diagnosis().limitedBy())
        .isEqualTo(each.limit());
    RunSpecBuilder settings = each.settings().apply(waves(WAVES));
    RunResult before = Runs.ok(settings);
    assertThat(before.diagnosis().limitedBy()).isEqualTo(each.limit());
    assertThat(Runs.ok(each.advice().apply(settings)).l1Mean()).isLessThan(before.l1Mean() / 2);
  }

  /** Heun's method is exact here, so nothing is left to lower. */
  @ParameterizedTest
  @EnumSource(names = {"CLASSICAL", "IDEAL", "SVF"})
  void anExactSchemeIsLimitedByRounding(Method method) {
    for (String unit : List.of("1e-9", "1", "1e9")) {
      for (String exact : Arrays.asList(unit + "*t*sin(2*pi*x)", null)) {
        RunSpecBuilder ramp = RunSpec.builder(Runs.typed(unit + "*sin(2*pi*x)", "0", exact), 6);
        assertThat(Runs.ok(ramp.method(method).optimizer(Runs.NEWTON)).diagnosis().limitedBy())
            .isEqualTo(ErrorSource.ROUNDING);
      }
    }
  }

  @Test
  void thePartsHaveTheirClosedForms() {
    // The mean of |sin| over x is 2/pi.
    Diagnosis truncated = Runs.ok(waves(null).method(Method.IDEAL).modes(4)).diagnosis();
    assertThat(truncated.l1Truncation()).isCloseTo(0.4 / Math.PI, withinPercentage(0.1));
    assertThat(truncated.l1ToIdeal()).isNull();

    // The lowest wave lags by (2 pi)^3 (dx^2/6 + dt^2/12) t, and the recorded t have a mean of
    // 33/256.
    double lag = Math.pow(2 * Math.PI, 3) / 65536 * (1 / 6.0 + 1 / 48.0) * 33 / 256;
    assertThat(truncated.l1Grid()).isCloseTo(2 / Math.PI * lag, withinPercentage(0.1));

    assertThat(Runs.ok(waves(null).method(Method.CLASSICAL)).diagnosis())
        .extracting(
            Diagnosis::l1ToIdeal, Diagnosis::l1Truncation, Diagnosis::l1Grid, Diagnosis::limitedBy)
        .containsExactly(null, null, null, ErrorSource.GRID);
  }

  @Test
  void theDistanceToIdealIsTheMeanOverRecordedTimes() {
    RunSpecBuilder settings = Runs.of("wave", 5).optimizer(Runs.NEWTON).shots(1000);
    RunResult sampled = Runs.ok(settings);
    assertThat(sampled.diagnosis().l1ToIdeal())
        .isCloseTo(
            meanDistance(sampled, Runs.ok(settings.method(Method.IDEAL))), withinPercentage(1e-9));
  }

  @Test
  void theSeedsOfASettingShareOneReference() {
    RunSpecBuilder settings = Runs.of("burgers", 4).optimizer(Runs.NEWTON).shots(1000);
    RunResult first = Runs.ok(settings.seed(1));
    RunResult second = Runs.ok(settings.seed(2).cost(CostForm.INCREMENT));
    assertThat(Reference.of(Setup.of(first.spec()), first))
        .isSameAs(Reference.of(Setup.of(second.spec()), second));
  }

  /** The initial data fits each time: only a late source, or a product, leaves the modes. */
  @ParameterizedTest
  @CsvSource({
    "exp(-(200*(t - 0.707))^2)*sin(60*pi*x), 0",
    "-u^3, sin(14*pi*x)",
    "sin(50*pi*x)*u, 1",
    "-dx(u), 1 + cos(60*pi*x)/100"
  })
  void truncationIsFoundWhereverAndWheneverItHappens(String rhs, String initial) {
    RunSpecBuilder settings =
        RunSpec.builder(Runs.typed(rhs, initial, null), 8).scheme(Scheme.RK4).cfl(1);
    RunResult ideal = Runs.ok(settings.method(Method.IDEAL));
    assertThat(ideal.diagnosis().limitedBy()).isEqualTo(ErrorSource.MODES);
    assertThat(ideal.diagnosis().l1Truncation())
        .isCloseTo(
            meanDistance(ideal, Runs.ok(settings.method(Method.CLASSICAL))), withinPercentage(20));
  }

  static List<RunSpec> shipped() throws IOException {
    List<RunSpec> specs = new ArrayList<>();
    for (Path file : ShippedEquationsIT.files()) {
      specs.add(Jobs.load(file).runs().get(0).spec());
    }
    BuiltInEquations.ALL.forEach(equation -> specs.add(RunSpec.builder(equation, 5).build()));
    return specs;
  }

  /** A distance matters from a hundredth of the grid's error. */
  @Tag("slow")
  @ParameterizedTest
  @MethodSource("shipped")
  void truncationIsNearTheDistanceToClassical(RunSpec shipped) {
    int compared = 0;
    for (int qubits : shipped.space().isPlane() ? List.of(4, 5) : List.of(4, 6, 8)) {
      RunSpecBuilder settings = shipped.toBuilder().qubits(qubits);
      if (!shipped.scheme().isImplicit() && shipped.get(Axes.DT) == null) {
        // Explicit diffusion needs a step that falls with the square of the spacing.
        settings.cfl(Math.min(shipped.cfl(), 16.0 / (1 << qubits)));
      }
      RunResult classical = Runs.ok(settings.method(Method.CLASSICAL));
      for (int modes : List.of(1, 3, 7, 15)) {
        RunResult ideal = Runs.ok(settings.method(Method.IDEAL).modes(modes));
        double distance = meanDistance(ideal, classical);
        if (distance > ideal.diagnosis().l1Grid() / 100) {
          compared++;
          assertThat(ideal.diagnosis().l1Truncation() / distance)
              .as(ideal.spec().canonicalText())
              .isBetween(0.2, 5.0);
        }
      }
    }
    assertThat(compared).isGreaterThanOrEqualTo(3);
  }

  /** More modes would be past Heun's limit here, as classical is. */
  @Test
  void truncationIsEstimatedWhereClassicalIsUnstable() {
    RunResult ideal =
        Runs.ok(Runs.of("burgers", 7).param("nu", 0.05).method(Method.IDEAL).modes(3).cfl(1));
    // The grid's error is far smaller, so the whole error is the truncation's.
    assertThat(ideal.diagnosis().l1Truncation()).isCloseTo(ideal.l1Mean(), withinPercentage(25));
    RunResult atTheLimit =
        Runs.ok(Runs.of("burgers", 7).param("nu", 0.05).method(Method.IDEAL).modes(11).cfl(1));
    assertThat(atTheLimit.diagnosis().l1Truncation()).isLessThan(atTheLimit.l1Mean());
  }

  private static RunSpecBuilder waves(String exact) {
    return RunSpec.builder(Runs.typed("-dx(u)", WAVES, exact), 8)
        .scheme(Scheme.CRANK_NICOLSON)
        .finalTime(0.25)
        .optimizer(Runs.NEWTON)
        .cost(CostForm.INCREMENT);
  }

  /** Between walls, 6 modes and a lift are as many numbers as the grid's 16 values. */
  @Test
  void aSeriesIsNotTakenForGridValuesOfTheSameLength() {
    Equation rod = Runs.stated("[0, 1]", "dirichlet", "dxx(u)/50", "x*(1 - x)");
    RunSpecBuilder settings = RunSpec.builder(rod, 4).method(Method.IDEAL).modes(6);
    RunResult ideal = Runs.ok(settings);
    assertThat(ideal.diagnosis().l1Truncation())
        .isCloseTo(meanDistance(ideal, Runs.ok(settings.method(Method.CLASSICAL))), within(1e-15));
  }

  private static double meanDistance(RunResult a, RunResult b) {
    return a.snapshots().stream()
        .mapToDouble(Snapshot::t)
        .distinct()
        .skip(a.steps() == 0 ? 0 : 1)
        .map(t -> Runs.at(a, t).solution().distanceTo(Runs.at(b, t).solution()))
        .average()
        .orElseThrow();
  }
}
