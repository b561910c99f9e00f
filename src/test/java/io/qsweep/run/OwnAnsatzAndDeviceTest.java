package io.qsweep.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.qsweep.CoinDevice;
import io.qsweep.Grids;
import io.qsweep.Parts;
import io.qsweep.Runs;
import io.qsweep.TreeAnsatz;
import io.qsweep.ansatz.FourierModes;
import io.qsweep.cost.CostForm;
import io.qsweep.device.Backend;
import io.qsweep.diagnosis.DiagnosedRun;
import io.qsweep.equation.Equation;
import io.qsweep.mitigation.Mitigation;
import io.qsweep.optimizer.OptimizerSpec;
import io.qsweep.scheme.Scheme;
import io.qsweep.solver.Axes;
import io.qsweep.solver.Method;
import io.qsweep.solver.RunResult;
import io.qsweep.solver.RunSpec;
import io.qsweep.solver.RunSpecBuilder;
import io.qsweep.solver.Setup;
import io.qsweep.solver.Status;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Whole solves on an ansatz and a device that are only in the tests. */
@Tag(Parts.ENGINE)
class OwnAnsatzAndDeviceTest {
  private final CoinDevice coins = new CoinDevice();

  /** The wave moves by up to 0.64 in these steps. */
  @Test
  void theTreeRunsOnCoinsAndEveryShotIsCounted() {
    RunSpecBuilder settings =
        Runs.advectedSine().optimizer(OptimizerSpec.of("lbfgs", Map.of())).shots(20_000);
    RunResult result = Runs.ok(settings, TreeAnsatz.of(3), coins);
    assertThat(Runs.finalValues(result))
        .containsExactly(Grids.advectedSine(8, 0.0625, 2), within(0.1));
    // The diagnosis has repeated the run, but not on this device.
    assertThat(result.diagnosis().l1ToIdeal()).isBetween(1e-4, 0.05);
    List<Backend.Request> ran = coins.batches.stream().flatMap(List::stream).toList();
    assertThat(result.effort().circuits()).isEqualTo(ran.size());
    assertThat(result.effort().totalShots()).isEqualTo(20_000.0 * ran.size());
    assertThat(result.effort().circuitCnots())
        .isEqualTo(
            ran.stream().mapToLong(each -> each.circuit().gates().cnots()).max().orElseThrow());
  }

  @Test
  void theTreeHoldsWhatFiniteDifferencesDoBetweenWallsAndInAPlane() {
    for (Equation equation :
        List.of(
            Runs.stated("[0, 1]", "dirichlet", "dxx(u)/50 - u*dx(u)", "sin(pi*x)"),
            Runs.stated(
                "{x: [0, 1], y: [0, 1]}",
                "periodic",
                "laplace(u)/50",
                "2 + sin(2*pi*x)*cos(2*pi*y)"))) {
      RunSpecBuilder settings =
          RunSpec.builder(equation, equation.domain().intervals().size() == 1 ? 4 : 2)
              .finalTime(0.125);
      assertThat(Runs.finalValues(Runs.ok(settings.method(Method.IDEAL), TreeAnsatz.of(4), null)))
          .containsExactly(
              Runs.finalValues(Runs.ok(settings.method(Method.CLASSICAL))), within(1e-9));
    }
  }

  /** Two points for each of 3 coordinates, one test each, and four circuits a test. */
  @Test
  void aGradientWithItsMitigationIsOneBatch() {
    RunSpecBuilder settings =
        Runs.advectedSine()
            .scheme(Scheme.EULER)
            .cost(CostForm.INCREMENT)
            .optimizer(Runs.NEWTON)
            .shots(100)
            .set(Axes.READOUT_ERROR, 0.01)
            .set(Axes.MITIGATION, Mitigation.BOTH);
    Runs.ok(settings, new FourierModes(1), coins);
    assertThat(coins.batches).extracting(List::size).containsExactly(24, 24);
  }

  @Test
  void aDeviceThatOnlyCountsCannotGiveExactValues() {
    RunResult result =
        DiagnosedRun.solve(
            new Setup(Runs.advectedSine().build(), TreeAnsatz.of(3), coins), null, true);
    assertThat(result.status()).isEqualTo(Status.FAILED);
    assertThat(result.message()).contains("Use method sef");
    assertThat(coins.batches).isEmpty();
  }
}
