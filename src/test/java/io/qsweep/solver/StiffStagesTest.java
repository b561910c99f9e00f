package io.qsweep.solver;

import static org.assertj.core.api.Assertions.assertThat;

import io.qsweep.Parts;
import io.qsweep.Runs;
import io.qsweep.cost.CostForm;
import io.qsweep.equation.Equation;
import io.qsweep.equation.FieldDefinition;
import io.qsweep.optimizer.Optimizer;
import io.qsweep.optimizer.OptimizerSpec;
import io.qsweep.optimizer.Optimizers;
import io.qsweep.scheme.Scheme;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every optimizer's defaults against ideal, which the closed forms of HardCasesIT hold. */
@ParameterizedClass
@MethodSource("names")
@Tag(Parts.ENGINE)
class StiffStagesTest {
  private static final String BUMP = "exp(3*cos(2*pi*x - 1) - 3)";

  private final OptimizerSpec optimizer;

  StiffStagesTest(String name) {
    optimizer = OptimizerSpec.of(name, Map.of());
  }

  static Stream<String> names() {
    return Optimizers.BUILT_IN.stream().map(Optimizer::name);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "dxx(u)",
        "-dxxxx(u)",
        "-u*dx(u) - dxxxx(u)",
        "-dx(u*u/2) - dxxx(u)/100",
        "dx((1 + 0.8*sin(2*pi*x))*dx(u))",
        "dx(u*dx(u))/4"
      })
  void oneField(String rhs) {
    assertReachesIdeal(twoSteps(Runs.typed(rhs, BUMP, null), 8, 2), 2e-5);
  }

  @ParameterizedTest
  @CsvSource({
    "v, 1e6*dxx(u)",
    "1e9*(v - u) - dx(u), 1e9*(u - v)",
    "300*(v - u*u) - dx(u), 300*(u*u - v)"
  })
  void twoFields(String first, String second) {
    List<FieldDefinition> fields =
        List.of(
            new FieldDefinition("u", first, "1 + " + BUMP + "/4", null),
            new FieldDefinition("v", second, "1", null));
    assertReachesIdeal(twoSteps(Equation.of("pair", Map.of(), fields), 5, 0.5).modes(3), 1e-4);
  }

  /** Each step changes the field by a millionth, and the paper's cost has the field's square. */
  @ParameterizedTest
  @EnumSource(Scheme.class)
  void tinySteps(Scheme scheme) {
    assertReachesIdeal(
        twoSteps(Runs.typed("-dx(u)", BUMP, null), 10, 2e-4).scheme(scheme).modes(3), 1e-12);
  }

  private static RunSpecBuilder twoSteps(Equation equation, int qubits, double cfl) {
    return RunSpec.builder(equation, qubits)
        .scheme(Scheme.CRANK_NICOLSON)
        .modes(5)
        .cfl(cfl)
        .finalTime(2 * cfl / (1 << qubits));
  }

  private void assertReachesIdeal(RunSpecBuilder settings, double tolerance) {
    double[] ideal = Runs.finalValues(Runs.ok(settings.method(Method.IDEAL)));
    for (CostForm form : Runs.SQUARES) {
      RunResult svf = Runs.ok(settings.method(Method.SVF).optimizer(optimizer).cost(form));
      assertThat(ErrorNorms.between(Runs.finalValues(svf), ideal).l1())
          .as("%s", form)
          .isLessThan(tolerance);
      assertThat(svf.effort().budgetHits()).isZero();
    }
  }
}
