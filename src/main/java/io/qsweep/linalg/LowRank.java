package io.qsweep.linalg;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** A square matrix that is a sum of a few outer products. */
public record LowRank(List<double[]> columns, List<double[]> rows) {
  /** Adds its action on the coordinates at {@code from} to those at {@code to}. */
  public void accumulate(double[] source, int from, double[] result, int to) {
    for (int k = 0; k < rows.size(); k++) {
      double[] row = rows.get(k);
      double[] column = columns.get(k);
      double weight = 0;
      for (int j = 0; j < row.length; j++) {
        weight += row[j] * source[from + j];
      }
      for (int j = 0; j < column.length; j++) {
        result[to + j] += weight * column[j];
      }
    }
  }

  public LowRank transposed() {
    return new LowRank(rows, columns);
  }

  /** The same, followed by a linear map. */
  public LowRank then(UnaryOperator<double[]> map) {
    return new LowRank(columns.stream().map(map).toList(), rows);
  }

  /** An entry of its diagonal. */
  public double diagonal(int j) {
    return IntStream.range(0, rows.size())
        .mapToDouble(k -> columns.get(k)[j] * rows.get(k)[j])
        .sum();
  }
}
