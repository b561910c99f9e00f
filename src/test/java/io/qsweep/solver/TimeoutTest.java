package io.qsweep.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.qsweep.Parts;
import io.qsweep.Runs;
import io.qsweep.ScriptedOptimizer;
import io.qsweep.optimizer.OptimizerSpec;
import io.qsweep.scheme.Scheme;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each run here would take minutes, so the class's own limit only catches one that ignores it. */
@Timeout(value = 20, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
@Tag(Parts.ENGINE)
class TimeoutTest {
  private static final Duration LIMIT = Duration.ofMillis(300);

  @ParameterizedTest
  @CsvSource({
    "CLASSICAL, newton, 19, 1, FAST",
    "IDEAL, newton, 12, 1023, FAST",
    "SVF, newton, 12, 1023, FAST",
    "SEF, bobyqa, 12, 255, FAST",
    "SVF, cma-es, 12, 127, FAST",
    "SVF, nelder-mead, 6, 7, GATES"
  })
  void holdsInsideALongStep(
      Method method, String optimizer, int qubits, int modes, Simulator simulator) {
    RunSpec spec =
        Runs.of("burgers", qubits)
            .method(method)
            .modes(modes)
            .scheme(Scheme.CRANK_NICOLSON)
            .optimizer(OptimizerSpec.of(optimizer, Map.of()))
            .simulator(simulator)
            .shots(1000)
            .build();
    RunResult result = Solver.solve(spec, LIMIT);
    assertThat(result.status()).isEqualTo(Status.TIMEOUT);
    assertThat(result.message()).startsWith("passed its timeout of 0.3 s in step ");
  }

  @Test
  void holdsInAnOptimizerThatNeverReturns() {
    RunSpec spec = Runs.of("wave", 3).optimizer(OptimizerSpec.of("scripted", Map.of())).build();
    System.setProperty(ScriptedOptimizer.HANG, "");
    try {
      RunResult result = Solver.solve(spec, LIMIT);
      assertThat(result.status()).isEqualTo(Status.TIMEOUT);
      assertThat(result.snapshots()).extracting(Snapshot::t).containsExactly(0.0, 0.0, 0.0);
    } finally {
      System.clearProperty(ScriptedOptimizer.HANG);
    }
  }

  @Test
  void aRunWhoseDiagnosisIsCutShortAsksForMoreTime() {
    // The run has 8 points, and the diagnosis takes far shorter steps on a grid that sees the data.
    RunSpec spec =
        RunSpec.builder(Runs.typed("sin(1e5*t)*sin(u) + dxx(u)", "cos(2048*pi*x)", null), 3)
            .method(Method.CLASSICAL)
            .scheme(Scheme.CRANK_NICOLSON)
            .finalTime(8)
            .build();
    RunResult result = Solver.solve(spec, Duration.ofSeconds(2));
    assertThat(result.status()).isEqualTo(Status.OK);
    assertThat(result.message()).startsWith("not diagnosed in time; raise timeout");
  }

  @Test
  void aLimitThatIsNotReachedChangesNothing() {
    RunSpec spec = Runs.of("burgers", 4).shots(1000).build();
    assertThat(Solver.solve(spec, Duration.ofHours(1)))
        .usingRecursiveComparison()
        .ignoringFields("seconds")
        .isEqualTo(Solver.solve(spec));
  }

  @Test
  void anInterruptEndsTheWait() {
    RunSpec endless = Runs.of("wave", 6).finalTime(1e6).build();
    Thread.currentThread().interrupt();
    assertThatThrownBy(() -> Solver.solve(endless, Duration.ofHours(1)))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
  }
}
