package io.qsweep.circuit;

import io.qsweep.linalg.Vectors;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/**
 * A {@link Stretch} as a few operations on rows, where a row holds amplitudes that agree in the
 * stretch's qubits. A CNOT only renames rows, and a phase only changes a factor that a row is owed.
 * Gates that mix the same two rows multiply into one matrix, until either meets another row. So a
 * uniformly controlled rotation is one operation on each pair of rows, and nothing where it is the
 * identity.
 */
final class Fusion {
  /** An entry of a unitary matrix that is smaller is rounding. */
  private static final double NEGLIGIBLE = 2e-15;

  private static final double ROOT_OF_HALF = Math.sqrt(0.5);

  /**
   * The real matrix (a b; c d) on two rows' real parts, and on their imaginary parts.
   *
   * @param second -1 for a phase, which acts on the two parts of the first row
   */
  private record Operation(int first, int second, double a, double b, double c, double d) {}

  private final List<Operation> operations = new ArrayList<>();

  /** By a state of the stretch's qubits: the row that now stands for it. */
  private final int[] rowOf;

  // By row: its amplitudes are its own times one complex factor, plus its partner's times another.
  private final int[] partner;
  private final double[] ownRe;
  private final double[] ownIm;
  private final double[] otherRe;
  private final double[] otherIm;

  Fusion(Stretch stretch) {
    int rows = stretch.rows();
    rowOf = IntStream.range(0, rows).toArray();
    partner = rowOf.clone();
    ownRe = Vectors.of(rows, row -> 1);
    ownIm = new double[rows];
    otherRe = new double[rows];
    otherIm = new double[rows];
    for (Gate gate : stretch.gates()) {
      int bit = stretch.bitOf(gate.target());
      switch (gate.kind()) {
        case H -> mix(bit, ROOT_OF_HALF, ROOT_OF_HALF, -1);
        case RY -> mix(bit, Math.cos(gate.angle() / 2), Math.sin(gate.angle() / 2), 1);
        case U1 -> turn(bit, Math.cos(gate.angle()), Math.sin(gate.angle()));
        case CX -> flip(stretch.bitOf(gate.control()), bit);
      }
    }
    for (int row = 0; row < rows; row++) {
      part(row);
      if (Math.abs(ownIm[row]) > NEGLIGIBLE) {
        addPhase(row, ownRe[row], ownIm[row]);
      } else if (ownRe[row] < 0) {
        operations.add(new Operation(row, row, -1, 0, -1, 0));
      }
    }
  }

  /** Whether a real state stays real. */
  boolean isReal() {
    return operations.stream().allMatch(operation -> operation.second >= 0);
  }

  /** Where {@link #run} leaves the amplitudes of a state of the stretch's qubits. */
  int rowOf(int state) {
    return rowOf[state];
  }

  /** On rows that start in the order of their states. {@code im} is empty for a real state. */
  void run(double[][] re, double[][] im) {
    int columns = re[0].length;
    for (Operation each : operations) {
      double[] second = each.second < 0 ? im[each.first] : re[each.second];
      Vectors.mix(re[each.first], second, columns, each.a, each.b, each.c, each.d);
      if (each.second >= 0 && im.length > 0) {
        Vectors.mix(im[each.first], im[each.second], columns, each.a, each.b, each.c, each.d);
      }
    }
  }

  private void flip(int control, int target) {
    int both = control | target;
    for (int one = both; one < rowOf.length; one = (one + 1) | both) {
      int row = rowOf[one];
      rowOf[one] = rowOf[one ^ target];
      rowOf[one ^ target] = row;
    }
  }

  private void turn(int bit, double cos, double sin) {
    for (int one = bit; one < rowOf.length; one = (one + 1) | bit) {
      int row = rowOf[one];
      rotate(ownRe, row, ownIm, row, cos, sin, 1);
      rotate(otherRe, row, otherIm, row, cos, sin, 1);
    }
  }

  /** A Z if the sign is -1, and then a rotation. */
  private void mix(int bit, double cos, double sin, double sign) {
    for (int one = bit; one < rowOf.length; one = (one + 1) | bit) {
      int p = rowOf[one ^ bit];
      int q = rowOf[one];
      if (partner[p] != q) {
        part(p);
        part(q);
        partner[p] = q;
        partner[q] = p;
      }
      rotate(ownRe, p, otherRe, q, cos, sin, sign);
      rotate(ownIm, p, otherIm, q, cos, sin, sign);
      rotate(otherRe, p, ownRe, q, cos, sin, sign);
      rotate(otherIm, p, ownIm, q, cos, sin, sign);
    }
  }

  private static void rotate(
      double[] xs, int i, double[] ys, int j, double cos, double sin, double sign) {
    double x = xs[i];
    double y = sign * ys[j];
    xs[i] = cos * x - sin * y;
    ys[j] = sin * x + cos * y;
  }

  /**
   * Parts a row from its partner. Their matrix is a phase on the partner, a rotation, and a phase
   * on each. The first two become operations, and the rows are still owed the last.
   */
  private void part(int p) {
    int q = partner[p];
    double sin = Math.sqrt(otherRe[q] * otherRe[q] + otherIm[q] * otherIm[q]);
    if (sin > NEGLIGIBLE) {
      Complex first = new Complex(ownRe[p], ownIm[p]);
      double cos = first.abs();
      Complex owedFirst = cos > NEGLIGIBLE ? first.divide(cos) : Complex.ONE;
      Complex owedSecond = new Complex(otherRe[q] / sin, otherIm[q] / sin);
      // The larger entry has the more exact phase.
      Complex before =
          sin > cos
              ? new Complex(-otherRe[p] / sin, -otherIm[p] / sin).multiply(owedFirst.conjugate())
              : new Complex(ownRe[q] / cos, ownIm[q] / cos).multiply(owedSecond.conjugate());
      double sign = Math.signum(before.getReal());
      if (Math.abs(before.getImaginary()) > NEGLIGIBLE) {
        addPhase(q, before.getReal(), before.getImaginary());
        sign = 1;
      }
      operations.add(new Operation(p, q, cos, -sign * sin, sin, sign * cos));
      owe(p, owedFirst.getReal(), owedFirst.getImaginary());
      owe(q, owedSecond.getReal(), owedSecond.getImaginary());
    } else {
      owe(p, ownRe[p], ownIm[p]);
      owe(q, ownRe[q], ownIm[q]);
    }
  }

  private void owe(int row, double re, double im) {
    partner[row] = row;
    ownRe[row] = re;
    ownIm[row] = im;
    otherRe[row] = 0;
    otherIm[row] = 0;
  }

  private void addPhase(int row, double cos, double sin) {
    operations.add(new Operation(row, -1, cos, -sin, sin, cos));
  }
}
