package io.qsweep.cost;

import io.qsweep.basis.Basis;
import io.qsweep.basis.ModeLayout;
import io.qsweep.space.Direction;
import io.qsweep.space.Walls;
import java.util.List;

/**
 * The points of a register in one direction. Between walls they are two or four mirror images of
 * the interval.
 *
 * @param qubits there are 2^qubits of them
 * @param modes the highest Fourier mode of its states; 0 for grid values
 * @param signs a sum takes point i negated for each of these bits that is set in i
 */
public record Ring(int qubits, int modes, int signs) {
  /** For so many mirror images of a line, signed to sum a function of this symmetry. */
  public static Ring of(Basis basis, Direction along, int copies, Walls symmetry) {
    int side = basis.space().side();
    // Every odd image is past a right wall, and the last two of four are past a left one too.
    int signs = (symmetry.rightSign() < 0 ? side : 0) + (symmetry.copies() == 4 ? 2 * side : 0);
    return new Ring(
        Integer.numberOfTrailingZeros(side * copies), basis.modesOnRing(along, copies), signs);
  }

  /** What {@link #of} was given, for a line of 2^lineQubits points. */
  public Walls symmetry(int lineQubits) {
    return Walls.of(Integer.bitCount(signs) == 1, (signs >> lineQubits) % 2 == 1);
  }

  /** The fewest bits that count past so many times its highest mode, or else all its qubits. */
  public int bitsToPass(int times) {
    return Math.min(qubits, Long.SIZE - Long.numberOfLeadingZeros((long) times * modes));
  }

  /** That of the coordinates of Fourier states on these rings. */
  public static ModeLayout layout(List<Ring> rings) {
    return ModeLayout.onRings(rings.get(0).modes(), rings.size() > 1 ? rings.get(1).modes() : 0);
  }
}
