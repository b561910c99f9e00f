package io.qsweep.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.qsweep.Parts;
import io.qsweep.Runs;
import io.qsweep.cost.CostForm;
import io.qsweep.equation.Boundary;
import io.qsweep.equation.Equation;
import io.qsweep.equation.FieldDefinition;
import io.qsweep.equation.Wall;
import io.qsweep.scheme.Scheme;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Tag(Parts.ENGINE)
class FunctionsOfFieldsTest {
  /** The front 1 + x + t solves this, and the stencils are exact on the square of a line. */
  @Test
  void newtonSolvesAStiffNonlinearDiffusionBetweenMovingWalls() {
    Boundary walls =
        new Boundary(new Wall(Wall.Kind.VALUE, "1 + t"), new Wall(Wall.Kind.SLOPE, "1"));
    FieldDefinition u =
        new FieldDefinition(
            "u", "dxx(exp(2*log(u)))/2", "1 + x + sin(pi*x)^4/4", "1 + x + t", walls);
    RunSpecBuilder settings =
        RunSpec.builder(Equation.of("porous", Map.of(), List.of(u)), 8)
            .method(Method.CLASSICAL)
            .scheme(Scheme.BACKWARD_EULER)
            .dt("0.25")
            .finalTime(6);
    assertThat(Runs.ok(settings).finalError().linf()).isLessThan(1e-9);
  }

  @Test
  void newtonSettlesOnAFieldFarBelowItsFunction() {
    RunSpecBuilder settings =
        RunSpec.builder(Runs.typed("5*(1 - exp(u))", "sin(2*pi*x)", "0"), 5)
            .method(Method.CLASSICAL)
            .scheme(Scheme.BACKWARD_EULER)
            .dt("0.5")
            .finalTime(20);
    assertThat(Runs.ok(settings).finalError().linf()).isLessThan(1e-14);
  }

  @Test
  void aFieldThatOnlyTheUnknownFeedsStillMoves() {
    List<FieldDefinition> fields =
        List.of(
            new FieldDefinition("p", "sin(u)", "0", null),
            new FieldDefinition("u", "1", "0", null));
    RunSpecBuilder settings =
        RunSpec.builder(Equation.of("fed", Map.of(), fields), 2)
            .method(Method.CLASSICAL)
            .scheme(Scheme.CRANK_NICOLSON)
            .dt("1");
    assertThat(Runs.finalValues(Runs.ok(settings))[0]).isCloseTo(Math.sin(1) / 2, within(1e-14));
  }

  @ParameterizedTest
  @ValueSource(strings = {"sin(u)", "u/(1 + u^2)", "dx(sqrt(2 + u))*u", "2^u", "(2 + u)^-1"})
  void circuitsTakeThemOnAKnownStateOnly(String term) {
    Equation equation = Runs.typed("dxx(u)/100 - " + term, "sin(2*pi*x)/2", null);
    RunSpecBuilder settings = RunSpec.builder(equation, 5).optimizer(Runs.NEWTON).finalTime(0.125);
    for (Scheme scheme : List.of(Scheme.HEUN, Scheme.IMEX)) {
      double[] classical =
          Runs.finalValues(Runs.ok(settings.scheme(scheme).method(Method.CLASSICAL)));
      for (CostForm form : Runs.SQUARES) {
        settings.method(Method.SEF).shots(Limits.MAX_SHOTS).cost(form);
        assertThat(Runs.finalValues(Runs.ok(settings))).containsExactly(classical, within(1e-4));
      }
    }
    RunSpec implicit = settings.method(Method.IDEAL).scheme(Scheme.CRANK_NICOLSON).build();
    assertThatThrownBy(() -> Runs.warnings(implicit))
        .hasMessageContaining("Use imex or an explicit scheme");
    assertThat(Solver.solve(implicit).message()).contains("has no circuit");
  }

  @Test
  void oneThatIsNotFiniteIsNamed() {
    RunSpec atOnce = RunSpec.builder(Runs.typed("log(u)", "sin(2*pi*x)", null), 4).build();
    assertThatThrownBy(() -> Runs.warnings(atOnce))
        .hasMessageContaining(
            "a function or quotient of the fields of typed is not finite at x = 0");
    RunSpec later =
        RunSpec.builder(Runs.typed("-1 - sqrt(u)", "0.5", null), 4).method(Method.IDEAL).build();
    assertThat(Solver.solve(later).message())
        .startsWith("a function or quotient of the fields is no longer finite");
  }

  /** exp(u) diffuses at the rate exp(u), which is e at most. */
  @ParameterizedTest
  @CsvSource({"0.17, 0", "0.2, 1"})
  void theStabilityCheckSeesThroughThem(double share, int warnings) {
    RunSpecBuilder settings =
        RunSpec.builder(Runs.typed("dxx(exp(u))", "cos(2*pi*x)", null), 6)
            .method(Method.CLASSICAL)
            .scheme(Scheme.EULER);
    assertThat(Runs.warnings(settings.dt(share + "*dx^2").build())).hasSize(warnings);
  }

  @Test
  void theirOwnGrowthIsNoBlowUp() {
    RunSpecBuilder settings =
        RunSpec.builder(Runs.typed("20*sqrt(u^2)", "1", "exp(20*t)"), 2)
            .method(Method.IDEAL)
            .scheme(Scheme.RK4)
            .dt("0.001");
    assertThat(Runs.ok(settings).finalError().linf()).isLessThan(1e-6 * Math.exp(20));
  }
}
