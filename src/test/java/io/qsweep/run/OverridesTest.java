package io.qsweep.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.qsweep.CoinDevice;
import io.qsweep.Parts;
import io.qsweep.Runs;
import io.qsweep.ansatz.FourierModes;
import io.qsweep.circuit.Noise;
import io.qsweep.cost.CostForm;
import io.qsweep.device.Backend;
import io.qsweep.device.FastSimulator;
import io.qsweep.diagnosis.DiagnosedRun;
import io.qsweep.measurement.StoppedException;
import io.qsweep.mitigation.Calibrate;
import io.qsweep.mitigation.Mitigation;
import io.qsweep.optimizer.Objective;
import io.qsweep.optimizer.Optimizer;
import io.qsweep.optimizer.Options;
import io.qsweep.optimizer.Termination;
import io.qsweep.scheme.Scheme;
import io.qsweep.solver.ErrorSource;
import io.qsweep.solver.RunResult;
import io.qsweep.solver.RunSpecBuilder;
import io.qsweep.solver.Setup;
import io.qsweep.solver.Snapshot;
import io.qsweep.solver.Status;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Runs with what a caller gives beside the settings. */
@Tag(Parts.ENGINE)
class OverridesTest {
  private final RunSpecBuilder settings =
      Runs.advectedSine().modes(1).optimizer(Runs.NEWTON).cost(CostForm.INCREMENT).shots(10_000);

  @Test
  void aRunStopsBeforeTheBatchThatWouldPassItsShotsAndKeepsItsLastWholeStep() {
    settings.scheme(Scheme.EULER).finalTime(1).samples(1);
    RunResult whole = Runs.ok(settings.copy().samples(16));
    double aStep = whole.effort().totalShots() / 16;
    CoinDevice coins = new CoinDevice();
    RunResult result =
        solve(coins, new Setup.Overrides(null, Calibrate.CALL, null, true, 4 * aStep - 1));
    assertThat(result.status()).isEqualTo(Status.TIMEOUT);
    assertThat(coins.batches).hasSize(3);
    assertThat(result.effort().totalShots()).isEqualTo(3 * aStep);
    assertThat(result.snapshots()).extracting(Snapshot::step).containsExactly(0L, 3L);
    assertThat(Runs.at(result, 3 / 16.0).solution().onGrid(8))
        .containsExactly(Runs.at(whole, 3 / 16.0).solution().onGrid(8), within(0.05));
  }

  @Test
  void anOptimizerThatCatchesTheStopCannotMakeTheRunOk() {
    Optimizer heedless =
        new Optimizer() {
          @Override
          public String name() {
            return "heedless";
          }

          @Override
          public Termination minimize(
              Objective cost, double[] point, Options options, RandomGenerator random) {
            try {
              cost.evaluate(new double[] {1, 1, 1});
              return Termination.FINISHED;
            } catch (StoppedException e) {
              return Termination.OUT_OF_CALLS;
            }
          }
        };
    RunResult result = solve(null, new Setup.Overrides(null, Calibrate.CALL, heedless, true, 1));
    assertThat(result.status()).isEqualTo(Status.TIMEOUT);
    assertThat(result.steps()).isZero();
  }

  @ParameterizedTest
  @EnumSource(names = {"NONE", "ZNE"})
  void theNoiseOfACallersDeviceIsToldFromItsShots(Mitigation mitigation) {
    Setup.Overrides overrides =
        new Setup.Overrides(mitigation, Calibrate.CALL, null, true, Double.POSITIVE_INFINITY);
    Backend misreading =
        new FastSimulator(new Noise(0, 0, 0.2, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY));
    settings.qubits(6).finalTime(0.25);
    for (int seed = 0; seed < 10; seed++) {
      settings.seed(seed).shots(10);
      assertThat(solve(new FastSimulator(Noise.NONE), overrides).diagnosis().limitedBy())
          .isEqualTo(ErrorSource.SHOTS);
      settings.shots(10_000);
      assertThat(solve(misreading, overrides).diagnosis().limitedBy()).isEqualTo(ErrorSource.NOISE);
    }
  }

  private RunResult solve(Backend device, Setup.Overrides overrides) {
    return DiagnosedRun.solve(
        new Setup(settings.build(), new FourierModes(1), device, overrides), null, true);
  }
}
