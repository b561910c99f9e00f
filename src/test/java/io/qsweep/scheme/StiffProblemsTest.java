package io.qsweep.scheme;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.qsweep.Parts;
import io.qsweep.Runs;
import io.qsweep.cost.CostForm;
import io.qsweep.job.Jobs;
import io.qsweep.solver.ErrorNorms;
import io.qsweep.solver.Method;
import io.qsweep.solver.RunSpec;
import io.qsweep.solver.RunSpecBuilder;
import io.qsweep.solver.Solver;
import io.qsweep.solver.Status;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@Tag(Parts.ENGINE)
class StiffProblemsTest {
  static List<RunSpec> idealRuns() throws IOException {
    return Jobs.specs(Jobs.load(Path.of("jobs/stiff.yaml"))).stream()
        .filter(spec -> spec.method() == Method.IDEAL && spec.timeGrid().steps() > 4)
        .toList();
  }

  @ParameterizedTest
  @MethodSource("idealRuns")
  void imexRunsAtTwentyTimesTheExplicitLimit(RunSpec imex) {
    double dt = imex.timeGrid().dt();
    RunSpecBuilder heun = imex.toBuilder().scheme(Scheme.HEUN);
    assertThat(Solver.solve(heun.dt(dt + "/20").build()).status()).isEqualTo(Status.DIVERGED);
    double[] expected = Runs.finalValues(Runs.ok(heun.dt(dt + "/25")));

    assertThat(Runs.warnings(imex)).isEmpty();
    assertThat(Runs.finalValues(Runs.ok(imex.toBuilder()))).containsExactly(expected, within(0.05));
    RunSpecBuilder sampled =
        imex.toBuilder()
            .method(Method.SEF)
            .shots(10_000_000_000L)
            .optimizer(Runs.NEWTON)
            .cost(CostForm.INCREMENT);
    double size = ErrorNorms.between(expected, new double[expected.length]).l1();
    assertThat(ErrorNorms.between(Runs.finalValues(Runs.ok(sampled)), expected).l1())
        .isLessThan(0.02 * size);
  }
}
