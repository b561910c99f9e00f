package io.qsweep.search;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The values that searches try: powers of ten whose exponents have been halved as few times as
 * possible, to three digits. They do not depend on a search's ends, so searches share their runs.
 */
final class Lattice {
  /** Three digits can still split any larger factor. */
  static final double FINEST = 1.01;

  /** In decades, and wider than a double's range. */
  private static final double WIDEST_STEP = 512;

  private static final MathContext DIGITS = new MathContext(3);
  private static final double ROUNDING = 1e-12;

  private record Span(double low, double high) {}

  private final double precision;
  private final boolean whole;
  private final Map<Span, Integer> depths = new ConcurrentHashMap<>();

  Lattice(double precision, boolean whole) {
    this.precision = precision;
    this.whole = whole;
  }

  /** The roundest value strictly between two of one sign, or null once they are close enough. */
  @Nullable Double between(double one, double other) {
    double low = Math.min(Math.abs(one), Math.abs(other));
    double high = Math.max(Math.abs(one), Math.abs(other));
    if (high / low <= precision * (1 + ROUNDING) || (whole && high - low <= 1)) {
      return null;
    }
    for (double step = WIDEST_STEP; ; step /= 2) {
      long last = (long) Math.ceil(StrictMath.log10(high) / step);
      for (long k = (long) Math.floor(StrictMath.log10(low) / step); k <= last; k++) {
        double value = rounded(StrictMath.pow(10, (double) k * step));
        if (low < value && value < high) {
          return Math.copySign(value, one);
        }
      }
    }
  }

  /** The most values between these two that one search tries. */
  int depth(double one, double other) {
    Span span = new Span(Math.min(one, other), Math.max(one, other));
    Integer known = depths.get(span);
    if (known == null) {
      Double middle = between(one, other);
      known = middle == null ? 0 : 1 + Math.max(depth(one, middle), depth(middle, other));
      depths.put(span, known);
    }
    return known;
  }

  private double rounded(double value) {
    if (Double.isInfinite(value)) {
      return value;
    }
    return whole && value < 1000
        ? Math.rint(value)
        : new BigDecimal(value).round(DIGITS).doubleValue();
  }
}
