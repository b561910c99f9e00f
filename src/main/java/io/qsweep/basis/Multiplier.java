package io.qsweep.basis;

import io.qsweep.linalg.SparseMatrix;
import java.util.Arrays;

/** A sum of shifts and differences as it acts on coordinates: one complex number a mode. */
public final class Multiplier {
  private final double[] re;
  private final double[] im;
  private final int singles;
  private final int pairs;

  /**
   * Multiplies mode p by re[p] + i im[p]. It keeps the arrays.
   *
   * @param singles how many modes, at least 1, are one coordinate; see {@link ModeLayout}
   */
  Multiplier(double[] re, double[] im, int singles) {
    this.re = re;
    this.im = im;
    this.singles = singles;
    this.pairs = re.length - singles;
  }

  public Multiplier plus(Multiplier other) {
    double[] sumRe = new double[re.length];
    double[] sumIm = new double[re.length];
    Arrays.setAll(sumRe, p -> re[p] + other.re[p]);
    Arrays.setAll(sumIm, p -> im[p] + other.im[p]);
    return new Multiplier(sumRe, sumIm, singles);
  }

  public Multiplier times(double weight) {
    double[] productRe = new double[re.length];
    double[] productIm = new double[re.length];
    for (int p = 0; p < re.length; p++) {
      productRe[p] = weight * re[p];
      productIm[p] = weight * im[p];
    }
    return new Multiplier(productRe, productIm, singles);
  }

  public Multiplier times(Multiplier other) {
    double[] productRe = new double[re.length];
    double[] productIm = new double[re.length];
    Arrays.setAll(productRe, p -> re[p] * other.re[p] - im[p] * other.im[p]);
    Arrays.setAll(productIm, p -> re[p] * other.im[p] + im[p] * other.re[p]);
    return new Multiplier(productRe, productIm, singles);
  }

  /** The operator that acts on the other side of an overlap. */
  public Multiplier transposed() {
    double[] negated = new double[re.length];
    Arrays.setAll(negated, p -> -im[p]);
    return new Multiplier(re, negated, singles);
  }

  /** Between walls: the size of this and of an operator whose result is at right angles to its. */
  Multiplier hypot(Multiplier across) {
    double[] sizes = new double[re.length];
    Arrays.setAll(
        sizes,
        p ->
            Math.copySign(
                StrictMath.hypot(re[p], StrictMath.hypot(across.re[p], across.im[p])), re[p]));
    return new Multiplier(sizes, im, singles);
  }

  public double real(int mode) {
    return re[mode];
  }

  public double imaginary(int mode) {
    return im[mode];
  }

  /** The real part as the diagonal of a matrix on coordinates: all that θ·Aθ sees of it. */
  public double[] diagonal() {
    double[] diagonal = new double[re.length + pairs];
    Arrays.setAll(diagonal, j -> re[j < re.length ? j : j - pairs]);
    return diagonal;
  }

  /** Writes this operator's action on {@code coordinates} into another array. */
  public void apply(double[] coordinates, double[] result) {
    for (int p = 0; p < singles; p++) {
      result[p] = re[p] * coordinates[p];
    }
    for (int p = singles; p < re.length; p++) {
      double a = coordinates[p];
      double b = coordinates[pairs + p];
      result[p] = re[p] * a - im[p] * b;
      result[pairs + p] = re[p] * b + im[p] * a;
    }
  }

  /** Adds this operator's action on coordinates that are zero but for one. */
  void accumulateColumn(int coordinate, double value, double[] result, int to) {
    boolean sine = coordinate >= re.length;
    int p = sine ? coordinate - pairs : coordinate;
    result[to + coordinate] += re[p] * value;
    if (p >= singles) {
      result[to + (sine ? p : pairs + p)] += (sine ? -im[p] : im[p]) * value;
    }
  }

  /** Writes its entries into the block of a matrix that starts at this row and column. */
  void copyTo(SparseMatrix matrix, int row, int column) {
    for (int p = 0; p < re.length; p++) {
      matrix.set(row + p, column + p, re[p]);
      if (p >= singles) {
        matrix.set(row + p, column + pairs + p, -im[p]);
        matrix.set(row + pairs + p, column + p, im[p]);
        matrix.set(row + pairs + p, column + pairs + p, re[p]);
      }
    }
  }

  /** Adds this operator's action on the coordinates at {@code from} to those at {@code to}. */
  public void accumulate(double[] source, int from, double[] result, int to) {
    // A ring has one single mode, for which starting a loop would take longer than the arithmetic.
    result[to] += re[0] * source[from];
    for (int p = 1; p < singles; p++) {
      result[to + p] += re[p] * source[from + p];
    }
    for (int p = singles; p < re.length; p++) {
      double a = source[from + p];
      double b = source[from + pairs + p];
      result[to + p] += re[p] * a - im[p] * b;
      result[to + pairs + p] += re[p] * b + im[p] * a;
    }
  }
}
