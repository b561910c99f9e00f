package io.qsweep.ansatz;

import java.util.Arrays;

/** A sum of shifts and differences as it acts on coordinates: one complex number a mode. */
public final class Multiplier {
  private final int modes;
  private final double[] re;
  private final double[] im;
  private final boolean paired;

  /**
   * Multiplies mode p by re[p] + i im[p]. It keeps the arrays.
   *
   * @param paired a mode is a cosine and a sine, as on a ring; otherwise one coordinate, and im is
   *     0
   */
  Multiplier(double[] re, double[] im, boolean paired) {
    this.paired = paired;
    this.modes = re.length - 1;
    this.re = re;
    this.im = im;
  }

  public Multiplier plus(Multiplier other) {
    double[] sumRe = new double[modes + 1];
    double[] sumIm = new double[modes + 1];
    Arrays.setAll(sumRe, p -> re[p] + other.re[p]);
    Arrays.setAll(sumIm, p -> im[p] + other.im[p]);
    return new Multiplier(sumRe, sumIm, paired);
  }

  public Multiplier times(double weight) {
    double[] productRe = new double[modes + 1];
    double[] productIm = new double[modes + 1];
    for (int p = 0; p <= modes; p++) {
      productRe[p] = weight * re[p];
      productIm[p] = weight * im[p];
    }
    return new Multiplier(productRe, productIm, paired);
  }

  public Multiplier times(Multiplier other) {
    double[] productRe = new double[modes + 1];
    double[] productIm = new double[modes + 1];
    Arrays.setAll(productRe, p -> re[p] * other.re[p] - im[p] * other.im[p]);
    Arrays.setAll(productIm, p -> re[p] * other.im[p] + im[p] * other.re[p]);
    return new Multiplier(productRe, productIm, paired);
  }

  /** The operator that acts on the other side of an overlap. */
  public Multiplier transposed() {
    double[] negated = new double[modes + 1];
    Arrays.setAll(negated, p -> -im[p]);
    return new Multiplier(re, negated, paired);
  }

  /** Between walls: the size of this and of an operator whose result is at right angles to its. */
  Multiplier hypot(Multiplier across) {
    double[] sizes = new double[modes + 1];
    Arrays.setAll(sizes, p -> Math.copySign(StrictMath.hypot(re[p], across.re[p]), re[p]));
    return new Multiplier(sizes, im, paired);
  }

  public double real(int mode) {
    return re[mode];
  }

  public double imaginary(int mode) {
    return im[mode];
  }

  /** The real part as the diagonal of a matrix on coordinates: all that θ·Aθ sees of it. */
  public double[] diagonal() {
    double[] diagonal = new double[paired ? 2 * modes + 1 : modes + 1];
    Arrays.setAll(diagonal, j -> re[j > modes ? j - modes : j]);
    return diagonal;
  }

  /** Writes this operator's action on {@code coordinates} into another array. */
  public void apply(double[] coordinates, double[] result) {
    Arrays.fill(result, 0);
    accumulate(coordinates, 0, result, 0);
  }

  /** Adds this operator's action on coordinates that are zero but for one. */
  void accumulateColumn(int coordinate, double value, double[] result, int to) {
    boolean sine = coordinate > modes;
    int p = sine ? coordinate - modes : coordinate;
    result[to + coordinate] += re[p] * value;
    if (p > 0 && paired) {
      result[to + (sine ? p : modes + p)] += (sine ? -im[p] : im[p]) * value;
    }
  }

  /** Adds this operator's action on the coordinates at {@code from} to those at {@code to}. */
  public void accumulate(double[] source, int from, double[] result, int to) {
    if (!paired) {
      for (int p = 0; p <= modes; p++) {
        result[to + p] += re[p] * source[from + p];
      }
      return;
    }
    result[to] += re[0] * source[from];
    for (int p = 1; p <= modes; p++) {
      double a = source[from + p];
      double b = source[from + modes + p];
      result[to + p] += re[p] * a - im[p] * b;
      result[to + modes + p] += re[p] * b + im[p] * a;
    }
  }
}
