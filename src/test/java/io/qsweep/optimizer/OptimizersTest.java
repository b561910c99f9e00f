package io.qsweep.optimizer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.qsweep.Parts;
import io.qsweep.Runs;
import io.qsweep.cost.CostForm;
import io.qsweep.linalg.Vectors;
import io.qsweep.solver.RunResult;
import io.qsweep.solver.RunSpecBuilder;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What single optimizers promise beyond the contract. */
@Tag(Parts.ENGINE)
class OptimizersTest {
  private static double rosenbrock(double[] x) {
    return 100 * Math.pow(x[1] - x[0] * x[0], 2) + Math.pow(1 - x[0], 2);
  }

  @Test
  void scipyPresetFollowsScipyOnRosenbrock() {
    TestObjective objective = new TestObjective(OptimizersTest::rosenbrock, 0);
    double[] point = {-1.2, 1};
    objective.minimize(new NelderMead(), point, Map.of("preset", "scipy"));
    assertThat(objective.calls).isEqualTo(159);
    assertThat(point).containsExactly(new double[] {1.00002202, 1.00004222}, within(5e-9));
  }

  @ParameterizedTest
  @ValueSource(strings = {"nelder-mead", "powell", "bobyqa", "cma-es"})
  void aSearchKeepsItsBestPointAtTheBudget(String name) {
    for (int budget = 1; budget < 40; budget++) {
      TestObjective objective = new TestObjective(OptimizersTest::rosenbrock, 0);
      double[] point = {-1.2, 1};
      objective.minimize(Optimizers.named(name), point, Map.of("max_calls", "" + budget));
      assertThat(objective.calls).isLessThanOrEqualTo(budget);
      assertThat(rosenbrock(point)).as("budget %d", budget).isEqualTo(objective.lowest);
    }
  }

  @Test
  void newtonWithAKnownCurvatureTakesTwoCallsACoordinate() {
    TestObjective objective = new TestObjective(x -> x[0] * (x[0] - 6) + x[1] * (x[1] + 1), 0);
    objective.curvature = (gradient, step) -> Arrays.setAll(step, j -> gradient[j] / 2);
    double[] point = {7, 7};
    objective.minimize(new Newton(), point, Map.of());
    assertThat(point).containsExactly(new double[] {3, -0.5}, within(1e-13));
    assertThat(objective.calls).isEqualTo(4);
  }

  @Test
  void newtonIteratesOnAQuartic() {
    TestObjective objective =
        new TestObjective(
            x -> Math.pow(x[0] + 0.1 * x[1] * x[1] - 0.6, 2) + Math.pow(x[1] - 1, 2), 0);
    objective.degree = 4;
    double[] point = new double[2];
    objective.minimize(new Newton(), point, Map.of());
    assertThat(point).containsExactly(new double[] {0.5, 1}, within(1e-9));
  }

  @Test
  void optionsAreSpelledOneWayAndDefaultsDropOut() {
    assertThat(OptimizerSpec.of("Nelder_Mead", Map.of("Tolerance", "0.00001", "adaptive", "YES")))
        .isEqualTo(OptimizerSpec.DEFAULT);
    OptimizerSpec spec =
        OptimizerSpec.of(
            "nelder-mead", Map.of("preset", "SciPy", "tolerance", "1e-4", "max-calls", "1e3"));
    assertThat(spec.canonicalText()).isEqualTo("nelder-mead(max_calls=1000,preset=scipy)");
    assertThat(spec.optionsJson()).isEqualTo("{\"max_calls\":1000,\"preset\":\"scipy\"}");
  }

  @Test
  void wrongNamesAndValuesNameTheFix() {
    assertThatThrownBy(() -> OptimizerSpec.of("newtn", Map.of())).hasMessageContaining("'newton'?");
    assertThatThrownBy(() -> OptimizerSpec.of("powell", Map.of("tolerence", "1")))
        .hasMessageContaining("'tolerance'?");
    assertThatThrownBy(() -> OptimizerSpec.of("adam", Map.of("beta1", "1")))
        .hasMessageContaining("below 1");
  }

  @ParameterizedTest
  @CsvSource({"lbfgs, 0", "nft, 1"})
  void underShotsOnAKnownCurvatureTheyTakeNewtonsCalls(String name, int more) {
    RunSpecBuilder settings =
        Runs.of("advection", 4).finalTime(0.125).cost(CostForm.INCREMENT).shots(1_000_000_000_000L);
    RunResult own = Runs.ok(settings.optimizer(OptimizerSpec.of(name, Map.of())));
    assertThat(own.callsPerStep()).isEqualTo(2 * 15 + more);
    assertThat(own.diagnosis().l1ToIdeal()).isLessThan(1e-6);
  }

  /** The first stage leaves phi and Q as they are. */
  @ParameterizedTest
  @ValueSource(strings = {"lbfgs", "nft", "cobyla"})
  void aFieldAtRestIsNoBudgetHit(String name) {
    RunSpecBuilder settings =
        Runs.of("wave", 6).modes(3).finalTime(1.0 / 64).optimizer(OptimizerSpec.of(name, Map.of()));
    assertThat(Runs.ok(settings).effort().budgetHits()).isZero();
  }

  public static final class OwnLbfgs implements Optimizer {
    @Override
    public String name() {
      return "LBFGS";
    }

    @Override
    public Termination minimize(
        Objective objective, double[] point, Options options, RandomGenerator random) {
      return Termination.FINISHED;
    }
  }

  @Test
  void aPlugInKeepsANameThatALaterBuiltInHas(@TempDir Path jar) throws IOException {
    Files.writeString(
        Files.createDirectories(jar.resolve("META-INF/services"))
            .resolve(Optimizer.class.getName()),
        OwnLbfgs.class.getName());
    Thread thread = Thread.currentThread();
    ClassLoader before = thread.getContextClassLoader();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {jar.toUri().toURL()}, before)) {
      thread.setContextClassLoader(loader);
      assertThat(Optimizers.named("lbfgs")).isInstanceOf(OwnLbfgs.class);
      assertThat(Optimizers.named("nft")).isInstanceOf(Nft.class);
    } finally {
      thread.setContextClassLoader(before);
    }
    assertThat(Optimizers.named("lbfgs")).isInstanceOf(Lbfgs.class);
  }

  @Test
  void aPlugInsPreconditionerTakesAGradientToItsOwnCoordinates() {
    double[][] byAxis = {{2, 0}, {3, -1}};
    Preconditioner shear =
        new Preconditioner() {
          @Override
          public void move(double[] step, double[] point) {
            moveAlong(0, step[0], point);
            moveAlong(1, step[1], point);
          }

          @Override
          public void moveAlong(int axis, double length, double[] point) {
            Vectors.addScaled(point, length, byAxis[axis]);
          }

          @Override
          public double distance() {
            return 1;
          }
        };

    assertThat(shear.slopes(new double[] {5, 7})).containsExactly(10, 8);
  }
}
