package io.qsweep.cost;

import io.qsweep.ansatz.Basis;
import java.util.List;

/**
 * How a sum over the points between walls is measured. A register holds a ring of mirror images of
 * the interval, on which a product T appears beside T', the same with every shift reversed. Signs
 * on the top qubits make the ring's sum that of (T + mirror T')/2 over the real points, times the
 * number of copies. Together, the two values of {@code mirror} project on the real points.
 *
 * @param copies of the interval on the ring: 1 where it is periodic
 * @param signs which of the qubits that number the copies take a Z, from the lowest as bit 0
 */
record Fold(int mirror, int copies, int signs) {
  /** For a product of states in these bases. */
  static Fold of(List<Basis> factors, int mirror) {
    int left = 1;
    int right = 1;
    int copies = 1;
    for (Basis basis : factors) {
      left *= basis.walls().leftSign();
      right *= basis.walls().rightSign();
      copies = Math.max(copies, basis.walls().copies());
    }
    return new Fold(mirror, copies, (mirror * right < 0 ? 1 : 0) | (left * right < 0 ? 2 : 0));
  }

  /** Whether it is the plain sum round the ring, which a shift of all factors leaves as it is. */
  boolean isPlain() {
    return signs == 0;
  }
}
