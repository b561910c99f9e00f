package io.qsweep.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.qsweep.Parts;
import io.qsweep.Runs;
import io.qsweep.equation.Equation;
import io.qsweep.equation.FieldDefinition;
import io.qsweep.scheme.Scheme;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Which growth is the equation's own, and which is blow-up, with no exact solution to ask. */
@Tag(Parts.ENGINE)
class GrowthTest {
  @ParameterizedTest
  @EnumSource(Method.class)
  void stableGrowthIsOkHoweverLarge(Method method) {
    for (Scheme scheme : Scheme.values()) {
      RunSpecBuilder settings =
          RunSpec.builder(Runs.typed("100*u", "1", null), 2).modes(1).cfl(0.004).scheme(scheme);
      RunResult result =
          Runs.ok(settings.method(method).optimizer(Runs.NEWTON).shots(Limits.MAX_SHOTS));
      // At a step of a tenth of the growth time, second order loses up to a sixth over the run.
      double expected =
          scheme.order() > 1 ? Math.exp(100) : Math.pow(scheme.isImplicit() ? 1 / 0.9 : 1.1, 1000);
      assertThat(Runs.finalValues(result)[0]).isCloseTo(expected, withinPercentage(16));
    }
  }

  @Test
  void aGrowingOscillationAndALatePulseAreOk() {
    Equation spiral =
        Equation.of(
            "spiral",
            Map.of(),
            List.of(
                new FieldDefinition("u", "50*u - 1e-6*90*v", "1", null),
                new FieldDefinition("v", "50*v + 1e6*90*u", "0", null)));
    double[] u =
        Runs.finalValues(
            Runs.ok(RunSpec.builder(spiral, 9).method(Method.IDEAL).scheme(Scheme.RK4)));
    assertThat(u[0]).isCloseTo(Math.exp(50) * Math.cos(90), withinPercentage(0.1));

    Equation pulse = Runs.typed("exp(-(30*(t - 0.7))^2)", "0", null);
    assertThat(Runs.finalValues(Runs.ok(RunSpec.builder(pulse, 5).method(Method.CLASSICAL)))[0])
        .isCloseTo(Math.sqrt(Math.PI) / 30, withinPercentage(1e-3));
  }

  /** None of these overflows, so only the rule can end it. */
  @ParameterizedTest
  @CsvSource({"-dx(u), 7, 1.2, 4", "dxx(u)/31, 5, 0.5, 16", "-dx(u) + 5*u, 7, 1.5, 2"})
  void anInstabilityDivergesInAnyUnit(String rhs, int qubits, double cfl, double finalTime) {
    for (String unit : List.of("1e-20", "1", "1e20")) {
      Equation equation = Runs.typed(rhs, unit + "*abs(sin(pi*x))", null);
      RunResult result =
          Solver.solve(
              RunSpec.builder(equation, qubits)
                  .method(Method.CLASSICAL)
                  .cfl(cfl)
                  .finalTime(finalTime)
                  .build());
      assertThat(result.status()).isEqualTo(Status.DIVERGED);
      assertThat(result.message()).contains("grew a millionfold");
    }
  }

  @Test
  void growthByShotNoiseDiverges() {
    RunSpecBuilder settings = Runs.of("advection", 6).optimizer(Runs.NEWTON).shots(1).finalTime(4);
    assertThat(Solver.solve(settings.build()).message()).contains("grew a millionfold");
  }

  @Test
  void steppingOverASingularityDiverges() {
    RunSpecBuilder settings =
        RunSpec.builder(Runs.typed("u^2", "1", null), 4).method(Method.CLASSICAL);
    assertThat(Solver.solve(settings.finalTime(1.125).build()).status()).isEqualTo(Status.DIVERGED);
  }
}
