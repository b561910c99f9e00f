package io.qsweep.stepper;

import io.qsweep.space.Direction;
import io.qsweep.space.Neighbours;
import io.qsweep.space.Sides;
import io.qsweep.space.Space;
import io.qsweep.threads.Interruption;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * A matrix that couples fields at nearby points of each line or ring in one direction, and its LU
 * factors with row pivoting. Numbering a ring 0, N-1, 1, N-2, ... makes it an ordinary band, so a
 * solve is linear in N; Commons Math has only the dense, cubic one.
 */
final class BandMatrix {
  private final Space space;
  private final Direction along;
  private final int points;
  private final int side;
  private final boolean ring;
  private final int fields;
  private final int size;
  private final int band;

  /** Row r holds columns r - band to r + 2 band; pivoting fills the last third. */
  private final double[] entries;

  private final int[] pivots;
  private final double[] work;

  /** {@code reach} is the largest shift between coupled points. */
  BandMatrix(Space space, Direction along, int fields, int reach) {
    this.space = space;
    this.along = along;
    this.side = space.side();
    this.points = space.points();
    this.ring = !space.line(along).walled();
    this.fields = fields;
    size = points * fields;
    band = Math.min(size, ((ring ? 2 : 1) * reach + 1) * fields) - 1;
    entries = new double[Math.multiplyExact(size, 3 * band + 1)];
    pivots = new int[size];
    work = new double[size];
  }

  void clear() {
    Arrays.fill(entries, 0);
  }

  /**
   * Couples a field at each point i to another at i + shift, with the weight at i. The walls are
   * the second's.
   */
  void add(int rowField, int columnField, int shift, Sides walls, IntToDoubleFunction weights) {
    Neighbours line = new Neighbours(space, along, walls);
    for (int i = 0; i < points; i++) {
      entries[at(position(i, rowField), position(line.image(i, shift), columnField))] +=
          line.sign(i, shift) * weights.applyAsDouble(i);
    }
  }

  void factor() {
    for (int k = 0; k < size; k++) {
      Interruption.check();
      int lastRow = Math.min(size - 1, k + band);
      int lastColumn = Math.min(size - 1, k + 2 * band);
      int pivot = k;
      for (int row = k + 1; row <= lastRow; row++) {
        pivot = Math.abs(entries[at(row, k)]) > Math.abs(entries[at(pivot, k)]) ? row : pivot;
      }
      pivots[k] = pivot;
      for (int column = k; column <= lastColumn; column++) {
        swap(entries, at(k, column), at(pivot, column));
      }
      for (int row = k + 1; row <= lastRow; row++) {
        double ratio = entries[at(row, k)] / entries[at(k, k)];
        entries[at(row, k)] = ratio;
        for (int column = k + 1; column <= lastColumn; column++) {
          entries[at(row, column)] -= ratio * entries[at(k, column)];
        }
      }
    }
  }

  /** Replaces the first fields of a right-hand side with the solution. The others are zero. */
  void solve(double[][] byField) {
    Arrays.fill(work, 0);
    for (int field = 0; field < byField.length; field++) {
      for (int i = 0; i < points; i++) {
        work[position(i, field)] = byField[field][i];
      }
    }
    for (int k = 0; k < size; k++) {
      swap(work, k, pivots[k]);
      for (int row = k + 1; row <= Math.min(size - 1, k + band); row++) {
        work[row] -= entries[at(row, k)] * work[k];
      }
    }
    for (int k = size - 1; k >= 0; k--) {
      double sum = work[k];
      for (int column = k + 1; column <= Math.min(size - 1, k + 2 * band); column++) {
        sum -= entries[at(k, column)] * work[column];
      }
      work[k] = sum / entries[at(k, k)];
    }
    for (int field = 0; field < byField.length; field++) {
      for (int i = 0; i < points; i++) {
        byField[field][i] = work[position(i, field)];
      }
    }
  }

  private int position(int point, int field) {
    int index = space.index(point, along);
    int line = space.index(point, along.other());
    int inLine = !ring ? index : index < side / 2 ? 2 * index : 2 * (side - index) - 1;
    return (line * side + inLine) * fields + field;
  }

  private int at(int row, int column) {
    return row * 3 * band + band + column;
  }

  private static void swap(double[] values, int a, int b) {
    double kept = values[a];
    values[a] = values[b];
    values[b] = kept;
  }
}
