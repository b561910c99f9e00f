package io.qsweep.cost;

import io.qsweep.basis.Basis;
import io.qsweep.basis.ModeLayout;
import io.qsweep.basis.Waves;
import io.qsweep.space.Direction;
import java.util.List;

/**
 * The points of a register in one direction. Between walls they are two or four mirror images of
 * the interval.
 *
 * @param qubits there are 2^qubits of them
 * @param modes the highest Fourier mode of its states; 0 for layered ones
 * @param signs a sum takes point i negated for each of these bits that is set in i
 */
public record Ring(int qubits, int modes, int signs) {
  /**
   * For so many mirror images of a state's line. {@code signs} count from the first qubit past the
   * line's.
   */
  public static Ring of(Basis basis, Direction along, int copies, int signs) {
    int side = basis.space().side();
    return new Ring(
        Integer.numberOfTrailingZeros(side * copies),
        basis instanceof Waves waves ? waves.line(along).modesOnRing(copies) : 0,
        signs * side);
  }

  /** That of the coordinates of Fourier states on these rings. */
  public static ModeLayout layout(List<Ring> rings) {
    return ModeLayout.onRings(rings.stream().map(Ring::modes).toList());
  }
}
