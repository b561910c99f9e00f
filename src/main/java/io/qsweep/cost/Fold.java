package io.qsweep.cost;

import io.qsweep.basis.Basis;
import io.qsweep.space.Counts;
import io.qsweep.space.Direction;
import java.util.List;

/**
 * How a sum over the points between walls is measured. In each direction a register holds a ring of
 * mirror images of the interval, on which a product T appears beside T', the same with every shift
 * in that direction reversed. Signs on the top qubits make the ring's sum that of (T + T')/2 or of
 * (T - T')/2 over the real points, times the number of copies. Together, the two project on the
 * real points.
 *
 * @param odd the set of directions in which it takes the difference
 * @param copies of the interval on each ring: 1 where it is periodic
 * @param signs which of the qubits that number the copies take a Z, from the lowest as bit 0
 */
record Fold(int odd, Counts copies, Counts signs) {
  static final Fold PERIODIC = new Fold(0, new Counts(1, 1), Counts.ZERO);

  /** For a product of states in these bases. */
  static Fold of(List<Basis> factors, int odd) {
    Counts copies = new Counts(copies(factors, Direction.X), copies(factors, Direction.Y));
    Counts signs = new Counts(signs(factors, Direction.X, odd), signs(factors, Direction.Y, odd));
    return new Fold(odd, copies, signs);
  }

  private static int copies(List<Basis> factors, Direction along) {
    int copies = 1;
    for (Basis basis : factors) {
      copies = Math.max(copies, basis.walls().along(along).copies());
    }
    return copies;
  }

  private static int signs(List<Basis> factors, Direction along, int odd) {
    int left = 1;
    int right = 1;
    for (Basis basis : factors) {
      left *= basis.walls().along(along).leftSign();
      right *= basis.walls().along(along).rightSign();
    }
    int mirror = along.isIn(odd) ? -1 : 1;
    return (mirror * right < 0 ? 1 : 0) | (left * right < 0 ? 2 : 0);
  }

  /** Whether it is the plain sum round every ring. */
  boolean isPlain() {
    return signs.isZero();
  }

  /** The part of a shift of all the factors that leaves the sum as it is. */
  Counts free(Counts shift) {
    return isPlain()
        ? shift
        : new Counts(signs.x() == 0 ? shift.x() : 0, signs.y() == 0 ? shift.y() : 0);
  }
}
