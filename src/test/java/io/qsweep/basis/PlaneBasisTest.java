package io.qsweep.basis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.qsweep.Grids;
import io.qsweep.Parts;
import io.qsweep.space.Line;
import io.qsweep.space.Sides;
import io.qsweep.space.Space;
import io.qsweep.space.Walls;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@Tag(Parts.ENGINE)
class PlaneBasisTest {
  private final Random random = new Random(1602);

  @ParameterizedTest
  @MethodSource("io.qsweep.terms.RandomEquation#planes")
  void agreesWithTheProductOfTheSeries(List<Walls> walls) {
    Waves waves = Waves.of(space(16, walls), 2, new Sides(walls.get(0), walls.get(1)));
    double[] theta = Grids.random(random, 25);
    double[] u =
        Grids.alongEach(waves.toProducts(theta), walls, (line, own) -> Grids.decode(line, 16, own));
    assertThat(Grids.dot(u, u)).isCloseTo(Grids.dot(theta, theta), within(1e-12));
    assertThat(waves.transform().decode(theta)).containsExactly(u, within(1e-13));
    assertThat(waves.transform().encode(u)).containsExactly(theta, within(1e-13));
    assertThat(waves.mean(theta))
        .isCloseTo(Arrays.stream(u).average().orElseThrow(), within(1e-13));
    double[] halved =
        Grids.alongEach(
            u,
            walls,
            (line, own) ->
                IntStream.range(0, 8)
                    .mapToDouble(
                        i ->
                            own == Walls.PERIODIC
                                ? line[2 * i]
                                : (line[2 * i] + line[2 * i + 1]) / 2)
                    .toArray());
    assertThat(waves.coarsening(8).apply(waves.toProducts(theta)))
        .containsExactly(halved, within(1e-13));
    assertThat(waves.space().coarsen(u, 8)).containsExactly(halved, within(1e-13));
  }

  @ParameterizedTest
  @MethodSource("io.qsweep.terms.RandomEquation#planes")
  void allTheWavesHoldAnyFunction(List<Walls> walls) {
    Transform transform =
        Waves.all(space(8, walls), new Sides(walls.get(0), walls.get(1))).transform();
    double[] u = Grids.random(random, 64);
    assertThat(transform.decode(transform.encode(u))).containsExactly(u, within(1e-13));
  }

  /** The manual's order: q from 0, then p from 0, with (p, q) before (p, -q). */
  @Test
  void aPeriodicPlanesCoordinatesAreThoseOfPlaneWaves() {
    int[][] modes = {{1, 0}, {0, 1}, {1, 1}, {1, -1}};
    double[] theta = Grids.random(random, 9);
    double[] u = new double[64];
    for (int k = 0; k < u.length; k++) {
      u[k] = theta[0] / 8;
      for (int m = 0; m < modes.length; m++) {
        int turns = modes[m][0] * (k % 8) + modes[m][1] * (k / 8);
        double angle = 2 * Math.PI * turns / 8;
        u[k] +=
            Math.sqrt(2) / 8 * (theta[1 + m] * Math.cos(angle) - theta[5 + m] * Math.sin(angle));
      }
    }
    Space space = space(8, List.of(Walls.PERIODIC, Walls.PERIODIC));
    assertThat(Waves.of(space, 1, Sides.PERIODIC).transform().decode(theta))
        .containsExactly(u, within(1e-13));
  }

  private static Space space(int side, List<Walls> walls) {
    return Space.of(
        new Line(0, 1, side, walls.get(0) != Walls.PERIODIC),
        new Line(-1, 2, side, walls.get(1) != Walls.PERIODIC));
  }
}
