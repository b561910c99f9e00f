package io.qsweep.optimizer;

import static org.assertj.core.api.Assertions.assertThat;

import io.qsweep.Parts;
import io.qsweep.Runs;
import io.qsweep.cost.CostForm;
import io.qsweep.scheme.Scheme;
import io.qsweep.solver.RunResult;
import io.qsweep.solver.RunSpec;
import io.qsweep.solver.RunSpecBuilder;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Stages whose curvature is measured, under shots that leave its flat directions unknown. */
@Tag(Parts.ENGINE)
class NoisyNewtonTest {
  @Test
  void anOptionsPriceIsAsCloseAsAdams() {
    RunSpecBuilder settings = sampled("call", 1_000_000).qubits(6).modes(15).dt("0.02");
    double byAdam = toIdeal(Runs.ok(settings.optimizer(OptimizerSpec.of("adam", Map.of()))));
    assertThat(toIdeal(Runs.ok(settings.optimizer(Runs.NEWTON)))).isLessThan(Math.min(12, byAdam));
  }

  /** These fields stay between 0 and 1, so noise that is held in check is of that size at most. */
  @ParameterizedTest
  @CsvSource({"graded-wall, 10", "graded-wall, 1000", "ball-expanded, 100", "ball-expanded, 1e4"})
  void tooFewShotsDoNotBlowUp(String equation, double shots) {
    for (CostForm form : Runs.SQUARES) {
      assertThat(toIdeal(Runs.ok(sampled(equation, (long) shots).cost(form).modes(3))))
          .isLessThan(0.6);
    }
  }

  private static RunSpecBuilder sampled(String equation, long shots) {
    return RunSpec.builder(Runs.from("wrong-answers", equation), 4)
        .scheme(Scheme.CRANK_NICOLSON)
        .optimizer(Runs.NEWTON)
        .cost(CostForm.INCREMENT)
        .shots(shots);
  }

  private static double toIdeal(RunResult result) {
    return result.diagnosis().l1ToIdeal();
  }
}
