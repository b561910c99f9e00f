package io.qsweep.stepper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.qsweep.Grids;
import io.qsweep.Parts;
import io.qsweep.Runs;
import io.qsweep.linalg.Vectors;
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
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Classical implicit steps in a plane that the mean of the weights does not nearly solve. */
@Tag(Parts.ENGINE)
class StiffPlaneTest {
  private static final int SIDE = 64;

  /** Heston's operator, whose weights vanish at two walls. */
  @Test
  void aLongStepWithVaryingWeightsSolvesItsEquation() {
    RunResult result =
        Runs.ok(
            classical(
                    "neumann",
                    "y*x^2/2*dxx(u) + y/20*dyy(u) - x*y/4*dx(dy(u)) + (0.1 - y)*dy(u)",
                    "max(0.5 - x, 0)*(1 + y)")
                .scheme(Scheme.BACKWARD_EULER)
                .dt("1"));
    double[] before = Runs.at(result, 0).solution().values();
    double[] u = Runs.finalValues(result);
    double[] undone = new double[u.length];
    for (int k = 0; k < u.length; k++) {
      int i = k % SIDE;
      int j = k / SIDE;
      double x = (i + 0.5) / SIDE;
      double y = (j + 0.5) / SIDE;
      double dxx = (at(u, i + 1, j) - 2 * u[k] + at(u, i - 1, j)) * SIDE * SIDE;
      double dyy = (at(u, i, j + 1) - 2 * u[k] + at(u, i, j - 1)) * SIDE * SIDE;
      double dy = (at(u, i, j + 1) - at(u, i, j - 1)) * SIDE / 2;
      double dxy =
          (at(u, i + 1, j + 1) - at(u, i - 1, j + 1) - at(u, i + 1, j - 1) + at(u, i - 1, j - 1))
              * SIDE
              * SIDE
              / 4;
      undone[k] = u[k] - (y * x * x / 2 * dxx + y / 20 * dyy - x * y / 4 * dxy + (0.1 - y) * dy);
    }
    assertThat(undone).containsExactly(before, within(1e-11));
  }

  /** The weights are near 1e9, and one mode decays by a closed form. */
  @Test
  void aFourthOrderStepKeepsItsDigits() {
    RunResult result =
        Runs.ok(
            classical("dirichlet", "-laplace(laplace(u))", "sin(pi*x)*sin(2*pi*y)")
                .scheme(Scheme.BACKWARD_EULER)
                .dt("1"));
    double laplace =
        4
            * SIDE
            * SIDE
            * (Math.pow(Math.sin(Math.PI / SIDE / 2), 2) + Math.pow(Math.sin(Math.PI / SIDE), 2));
    double[] expected =
        Grids.plus(
            new double[SIDE * SIDE],
            1 / (1 + laplace * laplace),
            Runs.at(result, 0).solution().values());
    assertThat(Runs.finalValues(result)).containsExactly(expected, within(1e-14));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-150, 1e150})
  void theKrylovMethodServesAFieldOfAnySize(double size) {
    double[][] results = new double[2][];
    for (int i = 0; i < 2; i++) {
      double unit = i == 0 ? 1 : size;
      RunSpecBuilder settings =
          classical("dirichlet", "(1 + x*y)*laplace(u)/50 - dy(u)", unit + "*x*(1 - x)*y");
      results[i] = Runs.finalValues(Runs.ok(settings.qubits(3).scheme(Scheme.CRANK_NICOLSON)));
      Vectors.scale(results[i], 1 / unit);
    }
    assertThat(results[1]).containsExactly(results[0], within(1e-14));
  }

  @ParameterizedTest
  @CsvSource({
    "2*u, the implicit stage is singular",
    "'2*max(sign(x - 0.5), 0)*u', found no solution"
  })
  void aStageWithNoSolutionSaysSo(String rhs, String message) {
    RunResult result =
        Solver.solve(
            classical("periodic", rhs, "1")
                .qubits(3)
                .scheme(Scheme.CRANK_NICOLSON)
                .dt("1")
                .build());
    assertThat(result.status()).isEqualTo(Status.DIVERGED);
    assertThat(result.message()).contains(message);
  }

  private static double at(double[] u, int i, int j) {
    return u[Math.max(0, Math.min(SIDE - 1, i)) + SIDE * Math.max(0, Math.min(SIDE - 1, j))];
  }

  private static RunSpecBuilder classical(String boundary, String rhs, String initial) {
    return RunSpec.builder(Runs.stated("{x: [0, 1], y: [0, 1]}", boundary, rhs, initial), 6)
        .method(Method.CLASSICAL);
  }
}
