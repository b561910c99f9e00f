package io.qsweep.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.qsweep.Grids;
import io.qsweep.Parts;
import java.util.Random;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag(Parts.ENGINE)
class TruncatedSystemTest {

  /** Gram matrices of any rank, with and without noise that makes them indefinite. */
  @Test
  void itIsTheSumOverTheEigenvectorsThatCommonsMathFinds() {
    Random random = new Random(3401);
    for (int trial = 0; trial < 300; trial++) {
      int size = 1 + random.nextInt(trial % 30 == 0 ? 80 : 12);
      RealMatrix columns =
          MatrixUtils.createRealMatrix(
              DenseMatrix.table(
                  1 + random.nextInt(2 * size),
                  size,
                  (i, j) -> random.nextGaussian() / Math.sqrt(size)));
      RealMatrix noise =
          MatrixUtils.createRealMatrix(
              DenseMatrix.table(size, size, (i, j) -> random.nextGaussian()));
      RealMatrix matrix =
          columns
              .transpose()
              .multiply(columns)
              .add(noise.add(noise.transpose()).scalarMultiply(trial % 3 * 0.02));
      double[] side = Grids.random(random, size);
      double cutoff = Math.pow(10, -random.nextInt(4));
      double damping = trial % 2 * random.nextDouble();

      EigenDecomposition eigen = new EigenDecomposition(matrix);
      RealVector expected = new ArrayRealVector(size);
      for (int k = 0; k < size; k++) {
        RealVector vector = eigen.getEigenvector(k);
        double value = eigen.getRealEigenvalue(k);
        double weight =
            value > cutoff ? Vectors.dot(vector.toArray(), side) / (value + damping) : 0;
        expected = expected.add(vector.mapMultiply(weight));
      }

      assertThat(new TruncatedSystem(matrix.getData(), side, cutoff).solve(damping))
          .as("trial %s", trial)
          .containsExactly(expected.toArray(), within(1e-12 / cutoff / cutoff));
    }
  }

  @Test
  void zerosRepeatsAndBlocksAreOrdinary() {
    assertThat(new TruncatedSystem(Gram.triangle(3), new double[] {1, 2, 3}, 1e-3).solve(0))
        .containsOnly(0);
    // Two equal tangents share their weight, and a negative direction is left out.
    double[][] blocks = {{1}, {1, 1}, {0, 0, 1}, {0, 0, 0, -2}, {0, 0, 0, 0, 1}};
    assertThat(new TruncatedSystem(blocks, new double[] {4, 4, 5, 6, 7}, 1e-3).solve(0))
        .containsExactly(new double[] {2, 2, 5, 0, 7}, within(1e-14));
  }
}
