package io.qsweep.circuit;

import io.qsweep.linalg.Vectors;
import io.qsweep.threads.Cores;
import java.util.stream.IntStream;

/**
 * Simulates a wide circuit a {@link Stretch} at a time. The state is cut into tiles that fit the
 * cache and that the stretch does not join. Each is copied into rows, takes the stretch's {@link
 * Fusion}, and is copied back. Idle cores take some of the tiles, which changes no bit.
 */
final class WideState {
  /** The most qubits of a stretch. */
  private static final int ROW_QUBITS = 8;

  /** A stretch leaves so many to the columns, since short rows gain nothing by fusion. */
  private static final int COLUMN_QUBITS = 6;

  /** Those of a tile, whose amplitudes then take 512 kB. */
  private static final int TILE_QUBITS = 15;

  /** So many columns are copied together, which is a line of the cache. */
  private static final int LINE = 8;

  private final double[] re;

  /** Empty while the state is real. */
  private double[] im = {};

  /** The amplitudes from here on are zero, since no gate has reached their qubits. */
  private int reached;

  WideState(Circuit circuit) {
    re = new double[1 << circuit.qubits()];
    re[0] = 1;
    int most = Math.min(ROW_QUBITS, circuit.qubits() - COLUMN_QUBITS);
    reached = LINE << most;
    Stretch.of(circuit, most).forEach(this::run);
  }

  /** The chance of each state of so many of the lowest qubits. */
  double[] chances(int qubits) {
    int states = 1 << qubits;
    int piece = Math.min(re.length, Math.max(states, 1 << TILE_QUBITS));
    double[][] sums = new double[re.length / piece][];
    Cores.share(sums.length, () -> number -> sums[number] = chances(number * piece, piece, states));
    for (int number = 1; number < sums.length; number++) {
      Vectors.addScaled(sums[0], 1, sums[number]);
    }
    return sums[0];
  }

  private double[] chances(int from, int count, int states) {
    double[] sums = new double[states];
    for (int i = from; i < from + count; i++) {
      sums[i & (states - 1)] += re[i] * re[i] + (im.length == 0 ? 0 : im[i] * im[i]);
    }
    return sums;
  }

  private void run(Stretch stretch) {
    Fusion fusion = new Fusion(stretch);
    im = im.length > 0 || fusion.isReal() ? im : new double[re.length];
    reached = Math.max(reached, 2 * Integer.highestOneBit(stretch.qubits()));
    int others = (reached - 1) & ~stretch.qubits();
    int ofColumns = lowest(TILE_QUBITS - Integer.bitCount(stretch.qubits()), others);
    int[] rows = indices(stretch.qubits());
    int[] columns = indices(ofColumns);
    int[] tiles = indices(others - ofColumns);
    Cores.share(
        tiles.length,
        () -> {
          double[][] tileRe = new double[rows.length][columns.length];
          double[][] tileIm = new double[im.length == 0 ? 0 : rows.length][columns.length];
          double[][] endRe = renamed(tileRe, fusion);
          double[][] endIm = renamed(tileIm, fusion);
          return tile -> {
            read(re, tiles[tile], rows, columns, tileRe);
            read(im, tiles[tile], rows, columns, tileIm);
            fusion.run(tileRe, tileIm);
            write(re, tiles[tile], rows, columns, endRe);
            write(im, tiles[tile], rows, columns, endIm);
          };
        });
  }

  private static double[][] renamed(double[][] rows, Fusion fusion) {
    return IntStream.range(0, rows.length)
        .mapToObj(state -> rows[fusion.rowOf(state)])
        .toArray(double[][]::new);
  }

  private static void read(double[] part, int start, int[] rows, int[] columns, double[][] tile) {
    int one = columns[1];
    int two = columns[2];
    int four = columns[4];
    for (int c = 0; c < columns.length; c += LINE) {
      for (int r = 0; r < tile.length; r++) {
        double[] row = tile[r];
        int at = start + columns[c] + rows[r];
        row[c] = part[at];
        row[c + 1] = part[at + one];
        row[c + 2] = part[at + two];
        row[c + 3] = part[at + one + two];
        row[c + 4] = part[at + four];
        row[c + 5] = part[at + four + one];
        row[c + 6] = part[at + four + two];
        row[c + 7] = part[at + four + one + two];
      }
    }
  }

  private static void write(double[] part, int start, int[] rows, int[] columns, double[][] tile) {
    int one = columns[1];
    int two = columns[2];
    int four = columns[4];
    for (int c = 0; c < columns.length; c += LINE) {
      for (int r = 0; r < tile.length; r++) {
        double[] row = tile[r];
        int at = start + columns[c] + rows[r];
        part[at] = row[c];
        part[at + one] = row[c + 1];
        part[at + two] = row[c + 2];
        part[at + one + two] = row[c + 3];
        part[at + four] = row[c + 4];
        part[at + four + one] = row[c + 5];
        part[at + four + two] = row[c + 6];
        part[at + four + one + two] = row[c + 7];
      }
    }
  }

  /** At most so many of the bits that are set. */
  private static int lowest(int count, int bits) {
    int rest = bits;
    for (int k = 0; k < count; k++) {
      rest &= rest - 1;
    }
    return bits - rest;
  }

  /** All that have only these bits, in order. */
  private static int[] indices(int bits) {
    int[] indices = new int[1 << Integer.bitCount(bits)];
    for (int i = 1; i < indices.length; i++) {
      indices[i] = (indices[i - 1] - bits) & bits;
    }
    return indices;
  }
}
