package io.qsweep.basis;

import io.qsweep.linalg.Vectors;
import io.qsweep.space.Walls;
import java.util.Arrays;
import java.util.IntSummaryStatistics;

/**
 * Takes a state of many modes to any places between walls, in O(M log M): by a fast transform to a
 * grid of its own, and a Gaussian mean of that grid's values near each place. The modes are first
 * divided by what the mean does to them. This is Dutt and Rokhlin's gridding.
 */
final class GriddedTransform extends WeightedTransform {
  // With four points to the shortest half wave, these leave aliasing and the tails at rounding.
  private static final double VARIANCE = 2.5;
  private static final int TAPS = 28;

  private final Walls walls;
  private final CosineTransform toGrid;
  private final double[] gains;
  private final double[] scaled;
  private final double[] grid;

  /** The grid with its ghost points, from {@link #firstPadded}. */
  private final double[] padded;

  private final int firstPadded;
  private final int[] firstTaps;
  private final double[] taps;

  GriddedTransform(LineWaves waves, double[] places, double[] weights) {
    super(waves.length(), places.length, weights);
    walls = waves.walls();
    grid = new double[8 * Integer.highestOneBit(length())];
    LineWaves onGrid = waves.withPoints(grid.length);
    toGrid = new CosineTransform(onGrid);
    double ratio = (double) grid.length / waves.line().points();
    scaled = new double[length()];
    gains =
        Vectors.of(
            length(),
            p ->
                StrictMath.exp(VARIANCE * onGrid.angle(p) * onGrid.angle(p) / 2)
                    * Math.sqrt(ratio / (2 * Math.PI * VARIANCE)));
    firstTaps = new int[places.length];
    taps = new double[places.length * TAPS];
    for (int i = 0; i < places.length; i++) {
      double place = (places[i] + 0.5) * ratio - 0.5;
      firstTaps[i] = (int) Math.ceil(place) - TAPS / 2;
      for (int tap = 0; tap < TAPS; tap++) {
        double distance = firstTaps[i] + tap - place;
        taps[i * TAPS + tap] = StrictMath.exp(-distance * distance / (2 * VARIANCE));
      }
    }
    IntSummaryStatistics firsts = Arrays.stream(firstTaps).summaryStatistics();
    firstPadded = firsts.getMin();
    padded = new double[firsts.getMax() + TAPS - firstPadded];
  }

  @Override
  public void decode(double[] coordinates, double[] values) {
    Arrays.setAll(scaled, p -> gains[p] * coordinates[p]);
    toGrid.decode(scaled, grid);
    Arrays.setAll(padded, j -> walls.at(grid, firstPadded + j));
    for (int i = 0; i < values.length; i++) {
      int from = firstTaps[i] - firstPadded;
      double sum = 0;
      for (int tap = 0; tap < TAPS; tap++) {
        sum += taps[i * TAPS + tap] * padded[from + tap];
      }
      values[i] = sum;
    }
  }

  @Override
  public void encode(double[] values, double[] coordinates) {
    Arrays.fill(padded, 0);
    for (int i = 0; i < values.length; i++) {
      int from = firstTaps[i] - firstPadded;
      double weighted = rootWeight(i) * rootWeight(i) * values[i];
      for (int tap = 0; tap < TAPS; tap++) {
        padded[from + tap] += taps[i * TAPS + tap] * weighted;
      }
    }
    Arrays.fill(grid, 0);

    for (int j = 0; j < padded.length; j++) {
      grid[walls.image(firstPadded + j, grid.length)] +=
          walls.sign(firstPadded + j, grid.length) * padded[j];
    }
    toGrid.encode(grid, coordinates);
    Vectors.multiply(coordinates, gains);
  }
}
