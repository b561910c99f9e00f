package io.qsweep.cost;

import io.qsweep.ansatz.Multiplier;
import io.qsweep.optimizer.Curvature;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.jspecify.annotations.Nullable;

/**
 * The Hessian of a cost whose quadratic terms hold no known state. The scheme alone fixes it, and
 * it couples the fields only within each mode.
 */
final class ModeCurvature implements Curvature {
  private final Multiplier[][] hessian;
  private final Multiplier[][] inverse;
  private final int length;

  private ModeCurvature(Multiplier[][] hessian, Multiplier[][] inverse, int modes) {
    this.hessian = hessian;
    this.inverse = inverse;
    this.length = 2 * modes + 1;
  }

  /** Null where it is singular, as Crank-Nicolson is for a growth rate of exactly 2/dt. */
  static @Nullable ModeCurvature of(List<Term.Pair> pairs, int fields, int modes) {
    Multiplier[][] hessian = new Multiplier[fields][fields];
    for (Multiplier[] row : hessian) {
      Arrays.fill(row, new Multiplier(new double[modes + 1], new double[modes + 1]));
    }
    for (Term.Pair pair : pairs) {
      Load bra = pair.loads[0];
      Load ket = pair.loads[1];
      for (int i = 0; i < bra.parts(); i++) {
        for (int j = 0; j < ket.parts(); j++) {
          Multiplier block =
              bra.multiplier(i).transposed().times(pair.weightedShift).times(ket.multiplier(j));
          int f = bra.field(i);
          int g = ket.field(j);
          hessian[f][g] = hessian[f][g].plus(block);
          hessian[g][f] = hessian[g][f].plus(block.transposed());
        }
      }
    }
    Multiplier[][] inverse = invert(hessian, modes);
    return inverse == null ? null : new ModeCurvature(hessian, inverse, modes);
  }

  /** The whole Hessian, for a cost of one field. */
  double[] diagonal() {
    return hessian[0][0].diagonal();
  }

  @Override
  public void solve(double[] gradient, double[] step) {
    Arrays.fill(step, 0);
    for (int f = 0; f < inverse.length; f++) {
      for (int g = 0; g < inverse.length; g++) {
        inverse[f][g].accumulate(gradient, g * length, step, f * length);
      }
    }
  }

  private static Multiplier @Nullable [][] invert(Multiplier[][] matrix, int modes) {
    int fields = matrix.length;
    double[][][] re = new double[fields][fields][modes + 1];
    double[][][] im = new double[fields][fields][modes + 1];
    for (int p = 0; p <= modes; p++) {
      DecompositionSolver solver = new LUDecomposition(realBlock(matrix, p)).getSolver();
      if (!solver.isNonSingular()) {
        return null;
      }
      RealMatrix inverse = solver.getInverse();
      for (int f = 0; f < fields; f++) {
        for (int g = 0; g < fields; g++) {
          re[f][g][p] = inverse.getEntry(f, g);
          im[f][g][p] = inverse.getEntry(fields + f, g);
        }
      }
    }
    Multiplier[][] inverse = new Multiplier[fields][fields];
    for (int f = 0; f < fields; f++) {
      for (int g = 0; g < fields; g++) {
        inverse[f][g] = new Multiplier(re[f][g], im[f][g]);
      }
    }
    return inverse;
  }

  /** One mode's complex matrix, acting on real parts and then imaginary parts. */
  private static RealMatrix realBlock(Multiplier[][] matrix, int mode) {
    int fields = matrix.length;
    RealMatrix block = MatrixUtils.createRealMatrix(2 * fields, 2 * fields);
    for (int f = 0; f < fields; f++) {
      for (int g = 0; g < fields; g++) {
        block.setEntry(f, g, matrix[f][g].real(mode));
        block.setEntry(fields + f, fields + g, matrix[f][g].real(mode));
        block.setEntry(fields + f, g, matrix[f][g].imaginary(mode));
        block.setEntry(f, fields + g, -matrix[f][g].imaginary(mode));
      }
    }
    return block;
  }
}
