package io.qsweep.optimizer;

import static org.assertj.core.api.Assertions.assertThat;

import io.qsweep.Grids;
import io.qsweep.Parts;
import io.qsweep.optimizer.parts.CmaSearch;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.MultivariateFunction;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleBounds;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.CMAESOptimizer;
import org.apache.commons.math3.random.MersenneTwister;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The calls that reach 1e-9, beside those of Commons Math's active CMA-ES. */
@Tag(Parts.ENGINE)
class CmaEsTest {
  private static final int SEEDS = 7;
  private static final int GENERATIONS = 2000;
  private static final double SIGMA = 0.3;
  private static final double TARGET = 1e-9;

  /** Each has the minimum 0, at the origin. */
  private enum Standard {
    SPHERE,
    ELLIPSOID,
    CIGAR,
    DISCUS,
    DIFFERENT_POWERS,
    ROSENBROCK;

    double at(double[] x) {
      double sum = 0;
      for (int i = 0; i < x.length; i++) {
        double place = i / (x.length - 1.0);
        double square = x[i] * x[i];
        sum +=
            switch (this) {
              case SPHERE -> square;
              case ELLIPSOID -> Math.pow(1e6, place) * square;
              case CIGAR -> i == 0 ? square : 1e6 * square;
              case DISCUS -> i == 0 ? 1e6 * square : square;
              case DIFFERENT_POWERS -> Math.pow(square, 1 + 2 * place);
              case ROSENBROCK ->
                  place == 1 ? 0 : square + 100 * Math.pow(x[i + 1] - square - 2 * x[i], 2);
            };
      }
      return sum;
    }
  }

  @ParameterizedTest
  @CsvSource({
    "SPHERE, 3, false",
    "SPHERE, 15, false",
    "ELLIPSOID, 3, false",
    "ELLIPSOID, 10, false",
    "CIGAR, 10, false",
    "DISCUS, 10, false",
    "DIFFERENT_POWERS, 10, false",
    "ROSENBROCK, 2, false",
    "ROSENBROCK, 10, false",
    "SPHERE, 15, true",
    "ELLIPSOID, 15, true"
  })
  void needsNoMoreCallsThanCommonsMath(Standard function, int n, boolean diagonal) {
    int population = 4 + (int) (3 * Math.log(n));
    double own =
        medianCalls(
            function,
            n,
            diagonal,
            (cost, seed) ->
                new CmaSearch(n, population, SIGMA, diagonal, new Random(seed))
                    .run(
                        points -> points.stream().mapToDouble(cost::value).toArray(),
                        Long.MAX_VALUE,
                        GENERATIONS));
    double[] sigmas = new double[n];
    Arrays.fill(sigmas, SIGMA);
    double library =
        medianCalls(
            function,
            n,
            diagonal,
            (cost, seed) ->
                new CMAESOptimizer(
                        GENERATIONS,
                        0,
                        true,
                        diagonal ? 1 : 0,
                        0,
                        new MersenneTwister(seed),
                        false,
                        null)
                    .optimize(
                        MaxEval.unlimited(),
                        new ObjectiveFunction(cost),
                        GoalType.MINIMIZE,
                        SimpleBounds.unbounded(n),
                        new InitialGuess(new double[n]),
                        new CMAESOptimizer.Sigma(sigmas),
                        new CMAESOptimizer.PopulationSize(population)));
    assertThat(library).isFinite();
    assertThat(own).isLessThanOrEqualTo(library);
  }

  /**
   * The function is turned at random, unless only variances adapt. A search may never get there.
   */
  private static double medianCalls(
      Standard function,
      int n,
      boolean diagonal,
      BiConsumer<MultivariateFunction, Integer> search) {
    double[] calls = new double[SEEDS];
    for (int seed = 0; seed < SEEDS; seed++) {
      RealMatrix turn = diagonal ? MatrixUtils.createRealIdentityMatrix(n) : rotation(n, seed);
      long[] count = {0};
      try {
        search.accept(
            x -> {
              double[] turned = turn.operate(x);
              Arrays.setAll(turned, j -> turned[j] - 1);
              double value = function.at(turned);
              count[0]++;
              if (value < TARGET) {
                throw new CancellationException();
              }
              return value;
            },
            seed);
        calls[seed] = Double.POSITIVE_INFINITY;
      } catch (CancellationException reached) {
        calls[seed] = (double) count[0];
      }
    }
    Arrays.sort(calls);
    return calls[SEEDS / 2];
  }

  private static RealMatrix rotation(int n, int seed) {
    Random random = new Random(100 + seed);
    double[][] rows =
        IntStream.range(0, n).mapToObj(row -> Grids.random(random, n)).toArray(double[][]::new);
    return new QRDecomposition(MatrixUtils.createRealMatrix(rows)).getQ();
  }
}
