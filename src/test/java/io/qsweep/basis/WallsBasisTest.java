package io.qsweep.basis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.qsweep.Grids;
import io.qsweep.Parts;
import io.qsweep.linalg.Vectors;
import io.qsweep.solver.ErrorNorms;
import io.qsweep.space.Counts;
import io.qsweep.space.Direction;
import io.qsweep.space.Directions;
import io.qsweep.space.Line;
import io.qsweep.space.Sides;
import io.qsweep.space.Space;
import io.qsweep.space.Stencil;
import io.qsweep.space.Walls;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

@ParameterizedClass
@EnumSource(value = Walls.class, mode = EnumSource.Mode.EXCLUDE, names = "PERIODIC")
@Tag(Parts.ENGINE)
class WallsBasisTest {
  private final Walls walls;
  private final Random random = new Random(2);

  WallsBasisTest(Walls walls) {
    this.walls = walls;
  }

  @ParameterizedTest
  @CsvSource({"4, 1", "16, 7", "64, 2"})
  void agreesWithTheSeriesSummedTermByTerm(int points, int modes) {
    Space space = Space.of(new Line(-1, 2, points, true));
    Waves waves = Waves.of(space, modes, Sides.of(walls));
    double[] theta = Grids.random(random, waves.length());
    double[] u = Grids.decode(theta, points, walls);
    assertThat(waves.transform().decode(theta)).containsExactly(u, within(1e-13));
    double[] any = Grids.random(random, points);
    assertThat(waves.transform().encode(any))
        .containsExactly(Grids.encode(any, modes, walls), within(1e-13));
    assertThat(waves.mean(theta))
        .isCloseTo(Arrays.stream(u).average().orElseThrow(), within(1e-13));
    assertThat(waves.line(Direction.X).valuesAt(1).apply(theta)[1]).isCloseTo(u[2], within(1e-13));
    assertThat(waves.coarsening(2).apply(theta)[1])
        .isCloseTo(Arrays.stream(u, points / 2, points).average().orElseThrow(), within(1e-13));
    double[] differenced = new double[theta.length];
    waves.multiplier(1, Stencil.NONE.differenced(Direction.X, 1, 0)).apply(theta, differenced);
    assertThat(waves.differenced(new Counts(1, 0)).transform().decode(differenced)[1])
        .isCloseTo((u[2] - u[0]) / (2 * space.cell()), within(1e-12));
  }

  @Test
  void aSmoothFunctionThatIgnoresTheWallsIsFittedToThirdOrder() {
    double[] u = new double[1024];
    Arrays.setAll(u, i -> Math.exp((i + 0.5) / u.length));
    double[] errors = new double[2];
    for (int i = 0; i < 2; i++) {
      EndFit fit = new EndFit(LineWaves.of(new Line(0, 1, u.length, true), 8 << i, walls));
      double[] own = Grids.decode(fit.ownPart(u), u.length, walls);
      double[] other = Grids.decode(fit.otherPart(u), u.length, walls.differenced());
      errors[i] = ErrorNorms.between(Grids.plus(own, 1, other), u).l1();
    }
    assertThat(errors[0] / errors[1]).isGreaterThan(6);
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 40})
  void joinIsTheTransposeOfSplitForAnyRest(int modes) {
    Waves waves = Waves.of(Space.of(new Line(0, 1, 1024, true)), modes, Sides.of(walls));
    ProductGrid grid = ProductGrid.of(waves.space(), modes, 2, Directions.NONE);
    Transform transform = grid.transform(waves, Counts.ZERO);
    double[] values = Grids.random(random, grid.samples());
    double[][] split = {new double[waves.length()], new double[transform.restLength()]};
    transform.split(values, split[0], split[1]);
    double[][] any = {Grids.random(random, split[0].length), Grids.random(random, split[1].length)};
    double[] joined = new double[values.length];
    transform.join(any[0], any[1], 0, joined);
    grid.weigh(joined);
    assertThat(Grids.dot(values, joined))
        .isCloseTo(Grids.dot(split[0], any[0]) + Grids.dot(split[1], any[1]), within(1e-11));
  }

  @Test
  void theFitOfAStepHasNoLongParts() {
    for (int points = 8; points <= 256; points *= 2) {
      double[] u = new double[points];
      Arrays.fill(u, 0, points / 3, 1);
      for (int modes = 1; modes < points / 2; modes++) {
        EndFit fit = new EndFit(LineWaves.of(new Line(0, 1, points, true), modes, walls));
        assertThat(Vectors.norm(fit.otherPart(u)))
            .as("%d, %d", points, modes)
            .isLessThan(25 * Vectors.norm(u));
      }
    }
  }

  /** A table serves the first, and gridding the others. */
  @ParameterizedTest
  @CsvSource({"512, 5", "512, 40", "128, 63"})
  void aShiftedProductAndItsMirrorImageHaveTheirOverlaps(int points, int modes) {
    Waves waves = Waves.of(Space.of(new Line(0, 1, points, true)), modes, Sides.of(walls));
    ProductGrid grid = ProductGrid.of(waves.space(), modes, 2, Directions.X);
    double[] theta = Grids.random(random, waves.length());
    double[] product = new double[grid.samples()];
    grid.fill(1, Directions.X, product);
    Vectors.multiply(product, grid.transform(waves, new Counts(3, 0)).decode(theta));
    double[] u = Grids.decode(theta, points, walls);
    double[] odd = new double[points];
    Arrays.setAll(odd, i -> (walls.at(u, i + 3) - walls.at(u, i - 3)) / 2);
    assertThat(grid.transform(waves, Counts.ZERO).encode(product))
        .containsExactly(Grids.encode(odd, modes, walls), within(1e-12));
  }

  /** The last two take several panels of nodes, and all the points. */
  @ParameterizedTest
  @CsvSource({"128, 7, 4", "4096, 1, 2", "4096, 7, 3", "4096, 40, 4", "256, 100, 3"})
  void aProductOfTheHighestModesHasItsSumOnTheFewSamples(int points, int modes, int factors) {
    Space space = Space.of(new Line(0, 1, points, true));
    Waves waves = Waves.of(space, modes, Sides.of(walls));
    ProductGrid grid = ProductGrid.of(space, modes, factors, Directions.NONE);
    double[] theta = new double[waves.length()];
    theta[theta.length - 1] = Math.sqrt(points / 2.0);
    theta[theta.length - 2] = Math.sqrt(points / 8.0);
    double[] onSamples = grid.transform(waves, Counts.ZERO).decode(theta);
    Arrays.setAll(onSamples, i -> Math.pow(onSamples[i], factors));
    grid.weigh(onSamples);
    double sum =
        Arrays.stream(Grids.decode(theta, points, walls)).map(u -> Math.pow(u, factors)).sum();
    assertThat(Arrays.stream(onSamples).sum()).isCloseTo(sum, within(1e-12 * points));
    assertThat(grid.samples())
        .isLessThanOrEqualTo(Math.min(points, 3 * factors * waves.length() + 10));
  }
}
