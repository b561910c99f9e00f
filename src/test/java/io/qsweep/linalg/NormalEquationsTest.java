package io.qsweep.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.qsweep.Grids;
import io.qsweep.Parts;
import java.util.Random;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** A fit magnifies rounding, so these must have the bits of plain sums and of Commons Math. */
@Tag(Parts.ENGINE)
class NormalEquationsTest {
  private final Random random = new Random(3502);

  @Test
  void aGramMatrixHasTheColumnsDotProducts() {
    for (int rows = 1; rows < 14; rows++) {
      RealMatrix left = matrix(rows, 9);
      RealMatrix right = matrix(rows, 9);
      double[][] lower = Gram.lower(left.getData(), right.getData());
      for (int j = 0; j < 9; j++) {
        double[] column = left.getColumn(j);
        assertThat(lower[j])
            .isEqualTo(Vectors.of(j + 1, k -> Vectors.dot(column, right.getColumn(k))));
      }
    }
  }

  @Test
  void choleskySolvesAsCommonsMathDoes() {
    for (int size = 1; size < 40; size += 3) {
      RealMatrix columns = matrix(size, size);
      RealMatrix normal = columns.transpose().multiply(columns);
      double[] side = Grids.random(random, size);
      RealMatrix damped =
          normal.add(MatrixUtils.createRealIdentityMatrix(size).scalarMultiply(1e-3));
      double[] expected =
          new CholeskyDecomposition(damped).getSolver().solve(new ArrayRealVector(side)).toArray();
      new Cholesky(normal.getData(), 1e-3).solve(side);
      assertThat(side).isEqualTo(expected);
    }
  }

  @Test
  void andRefusesAMatrixThatIsNotPositive() {
    assertThatThrownBy(() -> new Cholesky(new double[][] {{1}, {2, 1}}, 0))
        .isInstanceOf(NonPositiveDefiniteMatrixException.class);
  }

  private RealMatrix matrix(int rows, int columns) {
    return MatrixUtils.createRealMatrix(
        DenseMatrix.table(rows, columns, (i, j) -> random.nextGaussian()));
  }
}
