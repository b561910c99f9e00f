package io.qsweep.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.qsweep.Parts;
import io.qsweep.Runs;
import io.qsweep.ansatz.CoefficientModes;
import io.qsweep.checks.CircuitShapes;
import io.qsweep.circuit.StateVector;
import io.qsweep.cost.CostForm;
import io.qsweep.cost.HadamardCircuit;
import io.qsweep.cost.HadamardTest;
import io.qsweep.equation.Equation;
import io.qsweep.equation.Problem;
import io.qsweep.mitigation.Mitigation;
import io.qsweep.scheme.Scheme;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Coefficients with more modes than their fields. ProblemsTest has their solutions. */
@Tag(Parts.ENGINE)
class CoefficientModesTest {
  private static final String JUMP = "(1.1 + sign(0.1 - abs(x - 0.5)))";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          periodic | sin(6*pi*x)*u | CRANK_NICOLSON | 3
          periodic | sin(8*pi*x)*u | CRANK_NICOLSON | 7
          periodic | sin(40*pi*x)*u | CRANK_NICOLSON | 31
          periodic | sin(40*pi*x)*u | HEUN | 7
          periodic | sin(40*pi*x) - u | CRANK_NICOLSON | 3
          periodic | sin(40*pi*x) - u^2 | CRANK_NICOLSON | 31
          periodic | exp(u)*dxx(u) | HEUN | 7
          periodic | sin(40*pi*x*floor(2*t + 0.5))*u | CRANK_NICOLSON | 63
          periodic | dx(sign(x - 0.3)*u) | CRANK_NICOLSON | 128
          periodic | exp(8*sin(2*pi*x))*u | CRANK_NICOLSON | 15
          periodic | exp(8*sin(2*pi*x))*dxx(u) | CRANK_NICOLSON | 31
          neumann | cos(6*pi*x)*u | HEUN | 3
          neumann | dx(u)/x | HEUN | 128
          """)
  void aCoefficientTakesTheModesThatCanActOnThreeOf256Points(
      String boundary, String rhs, Scheme scheme, int expected) {
    Problem problem = new Problem(Runs.stated("[0, 1]", boundary, rhs, "1"), Map.of(), 256);
    assertThat(CoefficientModes.needed(problem, scheme, 3, 1)).isEqualTo(expected);
  }

  @Test
  void aSmoothCoefficientTakesNoMoreOnAFinerGrid() {
    Equation call = Runs.from("wrong-answers", "call");
    List<Integer> needed =
        List.of(1 << 10, 1 << 18).stream()
            .map(side -> new Problem(call, call.defaults(), side))
            .map(problem -> CoefficientModes.needed(problem, Scheme.CRANK_NICOLSON, 7, 1))
            .toList();
    assertThat(needed.get(1)).isEqualTo(needed.get(0)).isLessThan(128);
    Problem fine = new Problem(call, call.defaults(), 1 << 14);
    assertThat(CoefficientModes.needed(fine, Scheme.CRANK_NICOLSON, 255, 1)).isEqualTo(511);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          [0, 1] | periodic | JUMP*dx(u) + sign(x - 0.3) | 3
          [0, 1] | periodic | sin(6*pi*x)*dx(u) | 4
          [0, 1] | {left: neumann, right: dirichlet} | dx(u)/x | 2
          [0, 1] | dirichlet | cos(5*pi*x)*u + x | 3
          {x: [0, 1], y: [0, 1]} | periodic | JUMP*sign(0.1 - abs(y - 0.25))*u | 2
          {x: [0, 1], y: [0, 1]} | {bottom: neumann, top: neumann} | JUMP/y*dx(u) | 2
          """)
  void gatesLoadItAndTheChecksKnowItsCircuits(
      String domain, String boundary, String rhs, int qubits) {
    Equation equation =
        Runs.stated(domain, boundary, rhs.replace("JUMP", JUMP), "exp(sin(2*pi*x + 1))");
    for (CostForm form : Runs.SQUARES) {
      RunSpec spec =
          RunSpec.builder(equation, qubits)
              .modes(1)
              .scheme(Scheme.CRANK_NICOLSON)
              .cost(form)
              .build();
      List<HadamardTest> tests = Solver.firstCircuits(spec);
      assertThat(CircuitShapes.of(Setup.of(spec)))
          .containsAll(tests.stream().map(test -> test.overlap().shape()).toList());
      assertThat(tests)
          .filteredOn(test -> test.overlap().shape().width() <= 13)
          .anyMatch(test -> test.overlap().rings().get(0).modes() > 1)
          .allSatisfy(
              test ->
                  assertThat(
                          StateVector.ancillaExpectation(
                              new HadamardCircuit(test.overlap(), 1).gates()))
                      .as(test.term())
                      .isCloseTo(test.expectation(), within(1e-10)));
    }
  }

  @Test
  void mitigationUndoesReadoutErrorsOnAWholeGrid() {
    Equation rough = Runs.typed(JUMP + "*dx(u)", "sin(2*pi*x)", null);
    RunSpecBuilder settings =
        RunSpec.builder(rough, 3)
            .modes(2)
            .finalTime(0.125)
            .optimizer(Runs.NEWTON)
            .cost(CostForm.INCREMENT);
    double[] faultless = Runs.finalValues(Runs.ok(settings));
    settings.set(Axes.READOUT_ERROR, 0.05).set(Axes.MITIGATION, Mitigation.RESCALE);
    assertThat(Runs.finalValues(Runs.ok(settings))).containsExactly(faultless, within(1e-9));
    settings.set(Axes.CNOT_ERROR, 1e-3).finalTime(0.0625).scheme(Scheme.EULER);
    assertThat(Runs.finalValues(Runs.ok(settings)))
        .containsExactly(
            Runs.finalValues(Runs.ok(settings.simulator(Simulator.GATES))), within(1e-9));
  }

  @Test
  void aCoefficientIsWarnedOfOnlyWhereSomethingHelps() {
    assertThat(
            Runs.warnings(
                RunSpec.builder(Runs.from("fluxes", "ball"), 5)
                    .scheme(Scheme.CRANK_NICOLSON)
                    .build()))
        .isEmpty();
    Equation root = Runs.stated("[0, 1]", "neumann", "dx(sqrt(x)*dx(u))", "1");
    assertThatThrownBy(() -> Runs.warnings(RunSpec.builder(root, 4).build()))
        .hasMessageContaining("read past the walls");
  }
}
