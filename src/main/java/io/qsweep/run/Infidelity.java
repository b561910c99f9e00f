package io.qsweep.run;

import io.qsweep.linalg.Vectors;
import java.util.Arrays;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** 1 - |<u, v>|² / (|u|² |v|²), for a real part and perhaps an imaginary one of each. */
final class Infidelity {
  /** Sums of squares between this and one over it have lost nothing to their exponents. */
  private static final double SAFE = 1e-140;

  private Infidelity() {}

  /** Null where either is zero, or not finite. */
  static @Nullable Double between(double[][] u, double[][] v) {
    double ofU = squaredNorm(u);
    double ofV = squaredNorm(v);
    if (Math.min(ofU, ofV) > SAFE && Math.max(ofU, ofV) < 1 / SAFE) {
      return Math.min(1, across(u, v, ofV) / ofU);
    }
    if (Stream.of(u, v).anyMatch(parts -> largest(parts) == 0)) {
      return null;
    }
    double[][] unitU = rescaled(u);
    double[][] unitV = rescaled(v);
    double value = across(unitU, unitV, squaredNorm(unitV)) / squaredNorm(unitU);
    return Double.isNaN(value) ? null : Math.min(1, value);
  }

  /** The squared part of u at right angles to v. One less a cosine would end at 1e-16. */
  private static double across(double[][] u, double[][] v, double ofV) {
    boolean complex = u.length > 1;
    double re = (Vectors.dot(v[0], u[0]) + (complex ? Vectors.dot(v[1], u[1]) : 0)) / ofV;
    double im = complex ? (Vectors.dot(v[0], u[1]) - Vectors.dot(v[1], u[0])) / ofV : 0;
    double sum = 0;
    for (int i = 0; i < u[0].length; i++) {
      double real = u[0][i] - re * v[0][i] + (complex ? im * v[1][i] : 0);
      double imaginary = complex ? u[1][i] - re * v[1][i] - im * v[0][i] : 0;
      sum += real * real + imaginary * imaginary;
    }
    return sum;
  }

  private static double squaredNorm(double[][] parts) {
    return Vectors.dot(parts[0], parts[0])
        + (parts.length > 1 ? Vectors.dot(parts[1], parts[1]) : 0);
  }

  private static double largest(double[][] parts) {
    return Arrays.stream(parts).mapToDouble(Vectors::largest).max().orElseThrow();
  }

  private static double[][] rescaled(double[][] parts) {
    double largest = largest(parts);
    return Arrays.stream(parts)
        .map(part -> Vectors.of(part.length, i -> part[i] / largest))
        .toArray(double[][]::new);
  }
}
