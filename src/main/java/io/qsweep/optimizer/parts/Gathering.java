package io.qsweep.optimizer.parts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * Makes one batch of the values that a formula asks for. The formula runs twice: first to show its
 * points, for which it gets zeros, and after {@link #measure} on their values.
 */
public final class Gathering {
  /** A batch ends at this many coordinates, so that it fits in memory. */
  private static final int MOST_COORDINATES = 1 << 22;

  private final BiFunction<List<double[]>, long[], double[]> cost;
  private final DoubleStream.Builder values = DoubleStream.builder();
  private List<double[]> points = new ArrayList<>();
  private LongStream.Builder shots = LongStream.builder();
  private PrimitiveIterator.@Nullable OfDouble measured;

  public Gathering(BiFunction<List<double[]>, long[], double[]> cost) {
    this.cost = cost;
  }

  public double valueAt(double[] point, long itsShots) {
    if (measured != null) {
      return measured.nextDouble();
    }
    points.add(point.clone());
    shots.add(itsShots);
    if (points.size() * point.length >= MOST_COORDINATES) {
      send();
    }
    return 0;
  }

  public void measure() {
    send();
    measured = values.build().iterator();
  }

  private void send() {
    if (!points.isEmpty()) {
      Arrays.stream(cost.apply(points, shots.build().toArray())).forEach(values);
      points = new ArrayList<>();
      shots = LongStream.builder();
    }
  }
}
