package io.qsweep.optimizer.parts;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * Makes one batch of the answers that a formula asks for. The formula runs twice: first to show its
 * points, for which it gets a blank, and after {@link #measure} on their answers.
 */
public final class Gathering<T> {
  /** A batch ends at this many coordinates, so that it fits in memory. */
  private static final int MOST_COORDINATES = 1 << 22;

  private final BiFunction<List<double[]>, long[], List<T>> cost;
  private final T blank;
  private final List<T> answers = new ArrayList<>();
  private List<double[]> points = new ArrayList<>();
  private LongStream.Builder shots = LongStream.builder();
  private @Nullable Iterator<T> measured;

  public Gathering(BiFunction<List<double[]>, long[], List<T>> cost, T blank) {
    this.cost = cost;
    this.blank = blank;
  }

  public T at(double[] point, long itsShots) {
    if (measured != null) {
      return measured.next();
    }
    points.add(point.clone());
    shots.add(itsShots);
    if (points.size() * point.length >= MOST_COORDINATES) {
      send();
    }
    return blank;
  }

  public void measure() {
    send();
    measured = answers.iterator();
  }

  private void send() {
    if (!points.isEmpty()) {
      answers.addAll(cost.apply(points, shots.build().toArray()));
      points = new ArrayList<>();
      shots = LongStream.builder();
    }
  }
}
