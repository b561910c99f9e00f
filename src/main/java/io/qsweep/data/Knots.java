package io.qsweep.data;

import io.qsweep.space.Line;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The distinct places, in order, at which a table has values along one of its arguments. */
final class Knots {
  /** Of the range: an end such as 2π is often written in five digits. */
  private static final double ROUNDED = 1e-4;

  final double[] places;

  Knots(double[] places) {
    this.places = places;
  }

  /** From each row's, in any order. */
  static Knots among(double[] all) {
    double[] sorted = all.clone();
    Arrays.sort(sorted);
    int count = 0;
    for (double place : sorted) {
      if (count == 0 || place != sorted[count - 1]) {
        sorted[count++] = place;
      }
    }
    return new Knots(Arrays.copyOf(sorted, count));
  }

  double first() {
    return places[0];
  }

  double last() {
    return places[places.length - 1];
  }

  boolean covers(double place) {
    double slack = ROUNDED * (last() - first());
    return !(place < first() - slack || place > last() + slack);
  }

  /** Whether they go round a ring, with no wider gap at its ends than elsewhere. */
  boolean goRound(Line ring) {
    double widest =
        IntStream.range(1, places.length)
            .mapToDouble(i -> places[i] - places[i - 1])
            .max()
            .orElseThrow();
    double uncovered = Math.max(0, first() - ring.start()) + Math.max(0, ring.end() - last());
    return last() - first() < ring.length() && uncovered <= widest + ROUNDED * ring.length();
  }

  /** The index of one of them. Rows mostly come in order, so {@code guess} is tried first. */
  int indexOf(double place, int guess) {
    return guess < places.length && places[guess] == place
        ? guess
        : Arrays.binarySearch(places, place);
  }

  /** That of the interval which has this place, or of the nearest. */
  int intervalOf(double place) {
    int found = Arrays.binarySearch(places, place + 0.0);
    return Math.max(0, Math.min(places.length - 2, found < 0 ? -found - 2 : found));
  }

  double width(int interval) {
    return places[interval + 1] - places[interval];
  }

  /** How far along an interval a place is. */
  double share(int interval, double place) {
    return (place - places[interval]) / width(interval);
  }
}
