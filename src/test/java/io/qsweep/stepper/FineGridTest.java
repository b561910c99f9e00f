package io.qsweep.stepper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.qsweep.Parts;
import io.qsweep.Runs;
import io.qsweep.scheme.Scheme;
import io.qsweep.solver.Method;
import io.qsweep.solver.RunResult;
import io.qsweep.solver.RunSpec;
import io.qsweep.solver.RunSpecBuilder;
import io.qsweep.solver.Solver;
import io.qsweep.solver.Status;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Implicit stages whose stencils have weights of 1e12 to 1e17, beside which 1 is lost in rounding.
 */
@Tag(Parts.ENGINE)
class FineGridTest {
  /** The two methods share no linear algebra, and these solutions keep within 24 modes. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "-(1 + sin(2*pi*x)/4)*dxxxx(u)/1000",
        "-u*dx(u) - dxxxx(u)/100",
        "dxx(dxxxx(u))/1e5 - dxxx(u)/100 + dx(u*dx(u))/10"
      })
  void classicalEqualsIdeal(String rhs) {
    RunSpecBuilder settings =
        RunSpec.builder(Runs.typed(rhs, "1 + sin(2*pi*x + 1)/4", null), 14)
            .scheme(Scheme.CRANK_NICOLSON)
            .modes(24)
            .cfl(512)
            .finalTime(1 / 16.0);
    assertThat(Runs.finalValues(Runs.ok(settings.method(Method.CLASSICAL))))
        .containsExactly(Runs.finalValues(Runs.ok(settings.method(Method.IDEAL))), within(1e-10));
  }

  @Test
  void pastDoublePrecisionClassicalSaysSo() {
    RunSpecBuilder settings =
        RunSpec.builder(Runs.typed("-dxxxx(dxxxx(u))", "sin(2*pi*x)", null), 12)
            .scheme(Scheme.CRANK_NICOLSON);
    RunResult result = Solver.solve(settings.method(Method.CLASSICAL).build());
    assertThat(result.status()).isEqualTo(Status.FAILED);
    assertThat(result.message()).contains("order 8", "Lower qubits");
  }

  @ParameterizedTest
  @EnumSource(names = {"CLASSICAL", "IDEAL", "SVF"})
  void aSingularStageDiverges(Method method) {
    // The growth rate is 2/dt.
    RunSpecBuilder settings =
        RunSpec.builder(Runs.typed("32*u", "1", null), 3).scheme(Scheme.CRANK_NICOLSON);
    assertThat(Solver.solve(settings.method(method).build()).status()).isEqualTo(Status.DIVERGED);
  }
}
