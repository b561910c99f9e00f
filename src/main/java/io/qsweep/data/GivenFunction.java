package io.qsweep.data;

/**
 * A function of one or two numbers that no formula states. One of a single number ignores {@code
 * b}.
 */
public interface GivenFunction {
  double at(double a, double b);

  /** The derivative by argument 0 or 1. It is asked only of one that is taken of a field. */
  default double slope(int argument, double a, double b) {
    throw new IllegalStateException("only a function of the fields has a slope");
  }

  /** The same for equal functions. Run ids hash it, so it must never change. */
  String id();
}
