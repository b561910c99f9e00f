package io.qsweep.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.qsweep.Parts;
import io.qsweep.Runs;
import io.qsweep.equation.Equation;
import io.qsweep.scheme.Scheme;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@Tag(Parts.ENGINE)
class OneSidedTest {
  private static RunSpecBuilder advection(String difference, int qubits) {
    return RunSpec.builder(
            Runs.typed("-" + difference + "(u)", "exp(sin(2*pi*x))", "exp(sin(2*pi*(x - t)))"),
            qubits)
        .method(Method.CLASSICAL)
        .scheme(Scheme.EULER);
  }

  /** Courant, Friedrichs and Lewy's limit. At it, a step moves the solution by one point. */
  @Test
  void upwindingIsStableUpToACflNumberOfOne() {
    assertThat(Runs.warnings(advection("dx_backward", 7).cfl(1).build())).isEmpty();
    assertThat(Runs.ok(advection("dx_backward", 7).cfl(1)).l1Mean()).isLessThan(1e-13);
    assertThat(Runs.warnings(advection("dx_backward", 7).cfl(1.05).build()))
        .singleElement()
        .asString()
        .contains("past its stability limit");
  }

  @ParameterizedTest
  @EnumSource(
      value = Scheme.class,
      names = {"EULER", "RK4"})
  void itsErrorIsEstimatedAsOfFirstOrder(Scheme scheme) {
    RunResult ideal = Runs.ok(advection("dx_backward", 8).scheme(scheme).method(Method.IDEAL));
    assertThat(ideal.diagnosis().limitedBy()).isEqualTo(ErrorSource.GRID);
    assertThat(ideal.diagnosis().l1Grid()).isCloseTo(ideal.l1Mean(), withinPercentage(10));
  }

  @Test
  void downwindingIsNamedUnderAnyScheme() {
    RunSpecBuilder downwind = advection("dx_forward", 5).scheme(Scheme.CRANK_NICOLSON);
    assertThat(Runs.warnings(downwind.build()))
        .singleElement()
        .asString()
        .contains("leans downwind");
    RunResult run = Runs.ok(downwind);
    assertThat(run.diagnosis().limitedBy()).isEqualTo(ErrorSource.STABILITY);
    assertThat(run.message()).contains("no correct digit", "leans downwind");
  }

  @Test
  void aStaggeredWaveLeansBothWaysAndIsStable() {
    Equation wave =
        Runs.stated(
            "{fields: {p: {rhs: dx_forward(q), initial: sin(2*pi*x)}, q: {rhs: dx_backward(p), initial: 0}}}");
    assertThat(
            Runs.warnings(
                RunSpec.builder(wave, 6).method(Method.CLASSICAL).scheme(Scheme.RK4).build()))
        .isEmpty();
  }
}
