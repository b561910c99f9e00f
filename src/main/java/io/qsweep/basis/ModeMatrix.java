package io.qsweep.basis;

import io.qsweep.linalg.LinearMap;
import io.qsweep.linalg.SparseMatrix;
import java.util.Arrays;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.jspecify.annotations.Nullable;

/** A linear map of several fields' coordinates, end to end, coupling them only within a mode. */
public final class ModeMatrix implements LinearMap {

  /** Writes one mode's entries, by row and column, and returns whether it has any. */
  private interface OfAMode {
    boolean write(int mode, double[][][] re, double[][][] im);
  }

  private final Basis basis;
  private final int length;

  /** Null where one field does not act on the other. */
  private final @Nullable Multiplier[][] blocks;

  /** The zero map. Only the space and length of the basis matter. */
  public ModeMatrix(int fields, Basis basis) {
    this.basis = basis;
    this.length = basis.length();
    this.blocks = new Multiplier[fields][fields];
  }

  public ModeMatrix copy() {
    ModeMatrix copy = new ModeMatrix(blocks.length, basis);
    Arrays.setAll(copy.blocks, row -> blocks[row].clone());
    return copy;
  }

  /** Adds to how the field {@code column} acts on the field {@code row}. */
  public void add(int row, int column, Multiplier multiplier) {
    Multiplier block = blocks[row][column];
    blocks[row][column] = block == null ? multiplier : block.plus(multiplier);
  }

  /** Stands in for a slope that takes a field out of its modes, giving its own as much weight. */
  public void addAcross(int field, Multiplier multiplier) {
    Multiplier own = blocks[field][field];
    blocks[field][field] = own == null ? multiplier : own.hypot(multiplier);
  }

  @Override
  public void accumulate(double[] source, double[] result) {
    for (int row = 0; row < blocks.length; row++) {
      for (int column = 0; column < blocks.length; column++) {
        Multiplier block = blocks[row][column];
        if (block != null) {
          block.accumulate(source, column * length, result, row * length);
        }
      }
    }
  }

  @Override
  public void accumulateColumn(int coordinate, double value, double[] result) {
    if (blocks.length == 1) {
      // Starting the loop below would take longer than the arithmetic.
      Multiplier only = blocks[0][0];
      if (only != null) {
        only.accumulateColumn(coordinate, value, result, 0);
      }
      return;
    }
    int column = coordinate / length;
    for (int row = 0; row < blocks.length; row++) {
      Multiplier block = blocks[row][column];
      if (block != null) {
        block.accumulateColumn(coordinate - column * length, value, result, row * length);
      }
    }
  }

  @Override
  public ModeMatrix transposed() {
    ModeMatrix transposed = new ModeMatrix(blocks.length, basis);
    for (int row = 0; row < blocks.length; row++) {
      for (int column = 0; column < blocks.length; column++) {
        Multiplier block = blocks[row][column];
        transposed.blocks[column][row] = block == null ? null : block.transposed();
      }
    }
    return transposed;
  }

  public SparseMatrix sparse() {
    SparseMatrix matrix = new SparseMatrix(blocks.length * length);
    for (int row = 0; row < blocks.length; row++) {
      for (int column = 0; column < blocks.length; column++) {
        Multiplier block = blocks[row][column];
        if (block != null) {
          block.copyTo(matrix, row * length, column * length);
        }
      }
    }
    return matrix;
  }

  /** Null where a mode's matrix is singular. */
  public @Nullable ModeMatrix inverse() {
    return ofEachMode(
        blocks.length == 1
            ? this::invertNumber
            : (mode, re, im) -> store(inverseOf(realBlock(mode)), mode, re, im));
  }

  /** That of the square root of its symmetric part; null where that is not positive definite. */
  public @Nullable ModeMatrix inverseRoot() {
    return ofEachMode((mode, re, im) -> store(inverseRootOf(realBlock(mode)), mode, re, im));
  }

  private @Nullable ModeMatrix ofEachMode(OfAMode function) {
    int fields = blocks.length;
    int modes = (length + basis.singles()) / 2;
    double[][][] re = new double[fields][fields][modes];
    double[][][] im = new double[fields][fields][modes];
    for (int mode = 0; mode < modes; mode++) {
      if (!function.write(mode, re, im)) {
        return null;
      }
    }
    ModeMatrix inverse = new ModeMatrix(fields, basis);
    for (int row = 0; row < fields; row++) {
      for (int column = 0; column < fields; column++) {
        inverse.add(row, column, new Multiplier(re[row][column], im[row][column], basis.singles()));
      }
    }
    return inverse;
  }

  private boolean invertNumber(int mode, double[][][] re, double[][][] im) {
    Multiplier block = blocks[0][0];
    double a = block == null ? 0 : block.real(mode);
    double b = block == null ? 0 : block.imaginary(mode);
    double square = a * a + b * b;
    re[0][0][mode] = a / square;
    im[0][0][mode] = -b / square;
    return square > SINGULAR * SINGULAR;
  }

  private static @Nullable RealMatrix inverseOf(RealMatrix block) {
    LUDecomposition factors = new LUDecomposition(block, Double.MIN_NORMAL);
    // The real form's determinant is the complex one's squared modulus.
    return factors.getDeterminant() > SINGULAR * SINGULAR ? factors.getSolver().getInverse() : null;
  }

  private static @Nullable RealMatrix inverseRootOf(RealMatrix block) {
    if (!Double.isFinite(block.getFrobeniusNorm())) {
      return null;
    }
    EigenDecomposition eigen =
        new EigenDecomposition(block.add(block.transpose()).scalarMultiply(0.5));
    double[] weights =
        Arrays.stream(eigen.getRealEigenvalues()).map(value -> 1 / Math.sqrt(value)).toArray();
    return Arrays.stream(weights).allMatch(Double::isFinite)
        ? eigen
            .getV()
            .multiply(MatrixUtils.createRealDiagonalMatrix(weights))
            .multiply(eigen.getVT())
        : null;
  }

  private boolean store(@Nullable RealMatrix inverse, int mode, double[][][] re, double[][][] im) {
    if (inverse == null) {
      return false;
    }
    int fields = blocks.length;
    for (int row = 0; row < fields; row++) {
      for (int column = 0; column < fields; column++) {
        re[row][column][mode] = inverse.getEntry(row, column);
        im[row][column][mode] = inverse.getEntry(fields + row, column);
      }
    }
    return true;
  }

  /** One mode's complex matrix, acting on real parts and then imaginary parts. */
  private RealMatrix realBlock(int mode) {
    int fields = blocks.length;
    RealMatrix matrix = MatrixUtils.createRealMatrix(2 * fields, 2 * fields);
    for (int row = 0; row < fields; row++) {
      for (int column = 0; column < fields; column++) {
        Multiplier block = blocks[row][column];
        if (block != null) {
          matrix.setEntry(row, column, block.real(mode));
          matrix.setEntry(fields + row, fields + column, block.real(mode));
          matrix.setEntry(fields + row, column, block.imaginary(mode));
          matrix.setEntry(row, fields + column, -block.imaginary(mode));
        }
      }
    }
    return matrix;
  }
}
