package io.qsweep.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.qsweep.Parts;
import io.qsweep.Runs;
import io.qsweep.cost.CostForm;
import io.qsweep.equation.Equation;
import io.qsweep.equation.FieldDefinition;
import io.qsweep.scheme.Scheme;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Warnings and errors name the remedy that works, in any units. */
@Tag(Parts.ENGINE)
class AdviceTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "dt(u) | is a time derivative",
        "dtt(u) | add a field v",
        "u_t | is a time derivative",
        "dxt(u) | is a time derivative",
        "dxxxxxx(u) | Write dxx(dxxxx(u)).",
        "dxxxxx(u) | Write dx(dxxxx(u)).",
        "dxxxxxxxxx(u) | is past order 8",
        "d2x(u) | Write dxx(u).",
        "u*u_x | Write dx(u).",
        "uxxx | Write dxxx(u).",
        "dy(u) | there is only x",
        "u_xz | at most two",
        "laplacian(u) | and laplace(u) for the sum"
      })
  void aDerivativeInAnotherNotationIsExplained(String rhs, String advice) {
    assertThatThrownBy(() -> Runs.typed(rhs, "0", null))
        .hasMessageContaining(advice)
        .hasMessageNotContaining("Did you mean");
  }

  @ParameterizedTest
  @ValueSource(strings = {"1e-8", "1e-30", "1e9"})
  void dataGetsTheSameWarningsInAnyUnit(String unit) {
    for (String data : List.of("x", "sin(2*pi*x)", "sin(20*pi*x)", "sin(32*pi*x)", "1")) {
      assertThat(warnings(advected(unit + "*" + data, 5))).isEqualTo(warnings(advected(data, 5)));
    }
    assertThat(warnings(advected(unit + "*x", 5)))
        .anyMatch(warning -> warning.contains("it jumps"));
    assertThat(warnings(advected(unit + "*sin(2*pi*x)", 5))).isEmpty();
  }

  @Test
  void moreModesAreAdvisedOnlyWhereTheGridHasThem() {
    assertThat(warnings(advected("1 + sin(20*pi*x)/50", 5)))
        .singleElement()
        .asString()
        .endsWith("miss 100% of its variation; raise modes");
    for (String data : List.of("cos(8*pi*x)", "exp(9*cos(2*pi*x))", "x")) {
      assertThat(warnings(advected(data, 3)))
          .noneMatch(w -> w.contains("raise modes"))
          .anyMatch(w -> w.endsWith("raise qubits"));
    }
    assertThat(warnings(advected("x", 3).modes(3)))
        .anyMatch(w -> w.endsWith("raise qubits and modes"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "cos(16*pi*x)",
        "sin(8*pi*x)",
        "300 + cos(14*pi*x)",
        "sin(2*pi*x) + cos(2048*pi*x)"
      })
  void dataThatTheGridMisreadsAsksForQubits(String data) {
    assertThat(warnings(advected(data, 3).method(Method.CLASSICAL)))
        .singleElement()
        .asString()
        .endsWith("raise qubits");
    assertThat(warnings(advected(data, 12).method(Method.CLASSICAL))).isEmpty();
  }

  @Test
  void aSourceIsLookedAtAfterTheStartToo() {
    assertThat(warnings(RunSpec.builder(Runs.typed("t*sin(20*pi*x)", "0", null), 6)))
        .singleElement()
        .asString()
        .endsWith("raise modes");
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-18, 1, 1e18})
  void theStabilityLimitHasNoUnit(double a) {
    Equation sound =
        Equation.of(
            "sound",
            Map.of("a", a),
            List.of(
                new FieldDefinition("u", "dx(p)/a", "sin(2*pi*x)", null),
                new FieldDefinition("p", "a*dx(u)", "0", null)));
    // RK4 is stable on the imaginary axis up to 2.83.
    RunSpecBuilder settings = RunSpec.builder(sound, 8).scheme(Scheme.RK4).method(Method.CLASSICAL);
    assertThat(warnings(settings.cfl(2.8))).isEmpty();
    assertThat(warnings(settings.cfl(2.9))).singleElement().asString().contains("stability limit");
  }

  @Test
  void gatesWarnWhereThePapersCostCancels() {
    RunSpecBuilder stiff =
        RunSpec.builder(Runs.typed("-1e-3*dxxxx(u)", "sin(2*pi*x)", null), 9)
            .cfl(8)
            .scheme(Scheme.CRANK_NICOLSON)
            .simulator(Simulator.GATES);
    assertThat(warnings(stiff)).singleElement().asString().contains("use cost increment");
    assertThat(warnings(stiff.qubits(5))).isEmpty();
    assertThat(warnings(stiff.qubits(9).cost(CostForm.INCREMENT))).isEmpty();
  }

  private static RunSpecBuilder advected(String data, int qubits) {
    return RunSpec.builder(Runs.typed("-dx(u)", data, null), qubits).scheme(Scheme.CRANK_NICOLSON);
  }

  private static List<String> warnings(RunSpecBuilder settings) {
    return Runs.warnings(settings.build());
  }
}
