package io.qsweep.basis;

import io.qsweep.linalg.SparseMatrix;
import io.qsweep.linalg.Vectors;
import java.util.function.IntToDoubleFunction;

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
    return with(p -> re[p] + other.re[p], p -> im[p] + other.im[p]);
  }

  public Multiplier times(double weight) {
    Multiplier product = new Multiplier(re.clone(), im.clone(), singles);
    Vectors.scale(product.re, weight);
    Vectors.scale(product.im, weight);
    return product;
  }

  public Multiplier times(Multiplier other) {
    return with(
        p -> re[p] * other.re[p] - im[p] * other.im[p],
        p -> re[p] * other.im[p] + im[p] * other.re[p]);
  }

  /** This operator on a state's mean alone, in waves whose first is the constant. */
  public Multiplier onMean() {
    return with(p -> p == 0 ? re[0] : 0, p -> 0);
  }

  /** One on as many modes, with this real number for each. */
  public Multiplier replacedBy(IntToDoubleFunction real) {
    return with(real, p -> 0);
  }

  /** The operator that acts on the other side of an overlap. */
  public Multiplier transposed() {
    return with(p -> re[p], p -> -im[p]);
  }

  /** Between walls: the size of this and of an operator whose result is at right angles to its. */
  Multiplier hypot(Multiplier across) {
    IntToDoubleFunction size =
        p -> StrictMath.hypot(re[p], StrictMath.hypot(across.re[p], across.im[p]));
    return with(p -> Math.copySign(size.applyAsDouble(p), re[p]), p -> im[p]);
  }

  public double real(int mode) {
    return re[mode];
  }

  public double imaginary(int mode) {
    return im[mode];
  }

  /** The real part as the diagonal of a matrix on coordinates: all that θ·Aθ sees of it. */
  public double[] diagonal() {
    return Vectors.of(re.length + pairs, j -> re[j < re.length ? j : j - pairs]);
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

  private Multiplier with(IntToDoubleFunction real, IntToDoubleFunction imaginary) {
    return new Multiplier(Vectors.of(re.length, real), Vectors.of(re.length, imaginary), singles);
  }
}
