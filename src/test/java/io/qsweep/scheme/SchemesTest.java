package io.qsweep.scheme;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.qsweep.Parts;
import io.qsweep.Runs;
import io.qsweep.cost.CostForm;
import io.qsweep.equation.Equation;
import io.qsweep.solver.ErrorNorms;
import io.qsweep.solver.Method;
import io.qsweep.solver.RunSpec;
import io.qsweep.solver.RunSpecBuilder;
import io.qsweep.solver.Solver;
import io.qsweep.solver.Status;
import io.qsweep.terms.CostFunction;
import io.qsweep.terms.Costs;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

@Tag(Parts.ENGINE)
class SchemesTest {
  private static final Equation FORCED_BURGERS =
      Runs.typed("-u*dx(u) + (1 + t)*dxx(u)/50 + cos(2*pi*x + 3*t)", "sin(2*pi*x)/2", null);

  /** The grid stays the same, so the differences between steps are those of time alone. */
  @ParameterizedTest
  @CsvSource({"EULER, 1", "BACKWARD_EULER, 1", "IMEX, 2"})
  void showsItsOrderInTime(Scheme scheme, int order) {
    for (Method method : List.of(Method.CLASSICAL, Method.IDEAL, Method.SVF)) {
      RunSpecBuilder settings =
          RunSpec.builder(FORCED_BURGERS, 4)
              .method(method)
              .modes(4)
              .optimizer(Runs.NEWTON)
              .scheme(scheme)
              .finalTime(0.25);
      double[][] ends = new double[3][];
      Arrays.setAll(ends, i -> Runs.finalValues(Runs.ok(settings.cfl(0.125 / (1 << i)))));
      double factor =
          ErrorNorms.between(ends[0], ends[1]).l1() / ErrorNorms.between(ends[1], ends[2]).l1();
      assertThat(Math.log(factor) / Math.log(2)).as("%s", method).isCloseTo(order, within(0.05));
    }
    assertThat(scheme.order()).isEqualTo(order);
  }

  /** One step of u' = -30 u + (u^2 + t), by the published tableau. */
  @Test
  void imexIsAscherRuuthAndSpiteris() {
    double dt = 0.125;
    double gamma = (2 - Math.sqrt(2)) / 2;
    double delta = 1 - 1 / (2 * gamma);
    double start = 0.8;
    double damping = 1 + 30 * gamma * dt;
    double first = (start + dt * gamma * start * start) / damping;
    double explicit = delta * start * start + (1 - delta) * (first * first + gamma * dt);
    double second = (start + dt * (explicit - 30 * (1 - gamma) * first)) / damping;
    for (Method method : List.of(Method.CLASSICAL, Method.IDEAL)) {
      RunSpecBuilder settings =
          RunSpec.builder(Runs.typed("-30*u + u^2 + t", "0.8", null), 2)
              .method(method)
              .scheme(Scheme.IMEX)
              .finalTime(dt);
      assertThat(Runs.finalValues(Runs.ok(settings))[1]).isCloseTo(second, within(1e-14));
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"IMEX", "BACKWARD_EULER"})
  void theStiffestModeIsGoneInOneStep(Scheme scheme) {
    RunSpecBuilder settings =
        RunSpec.builder(Runs.typed("1e9*dxx(u)", "sin(2*pi*x)", "0"), 4)
            .method(Method.IDEAL)
            .scheme(scheme)
            .finalTime(1.0 / 32);
    assertThat(Runs.ok(settings).finalError().linf()).isLessThan(1e-8);
  }

  @ParameterizedTest
  @EnumSource(
      value = CostForm.class,
      names = {"PAPER", "INCREMENT"})
  void imexHasAQuadraticCostWithAKnownCurvature(CostForm form) {
    for (int stage = 0; stage < 2; stage++) {
      CostFunction cost =
          Costs.of(FORCED_BURGERS, Scheme.IMEX, stage, form, 16, 3, 0.1, new Random(1))
              .functions()
              .get(0);
      assertThat(cost.degree()).isEqualTo(2);
      assertThat(cost.curvature()).isNotNull();
    }
  }

  /** A coefficient in x makes a term explicit, and its limit holds. */
  @Test
  void imexWarnsOfAStiffTermThatItTakesExplicitly() {
    for (String rhs : List.of("dxx(u) + u^2/9", "(2 + sin(2*pi*x))*dxx(u)")) {
      RunSpec spec =
          RunSpec.builder(Runs.typed(rhs, "sin(2*pi*x)", null), 5)
              .method(Method.CLASSICAL)
              .scheme(Scheme.IMEX)
              .build();
      boolean unstable = rhs.startsWith("(");
      assertThat(Solver.solve(spec).status()).isEqualTo(unstable ? Status.DIVERGED : Status.OK);
      assertThat(Runs.warnings(spec))
          .hasSize(unstable ? 1 : 0)
          .allMatch(warning -> warning.startsWith("imex is past its stability limit"));
    }
  }
}
