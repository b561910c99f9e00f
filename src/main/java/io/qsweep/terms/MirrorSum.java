package io.qsweep.terms;

import io.qsweep.basis.Basis;
import io.qsweep.cost.Ring;
import io.qsweep.space.Counts;
import io.qsweep.space.Direction;
import io.qsweep.space.Directions;
import io.qsweep.space.Sides;
import io.qsweep.space.Walls;
import java.util.List;

/**
 * How a sum over the points between walls is measured. In each direction a register holds a ring of
 * mirror images of the interval, on which a product T appears beside T', the same with every shift
 * in that direction reversed. Signs on the top qubits make the ring's sum that of (T + T')/2 or of
 * (T - T')/2 over the real points, times the number of copies. Together, the two project on the
 * real points.
 *
 * @param odd the directions in which it takes the difference
 * @param copies of the interval on each ring: 1 where it is periodic
 * @param symmetry that of what is summed, which the signs undo; even where it is periodic
 */
record MirrorSum(Directions odd, Counts copies, Sides symmetry) {

  static final MirrorSum PERIODIC = new MirrorSum(Directions.NONE, new Counts(1, 1), Sides.EVEN);

  /** For a product of states in these bases. */
  static MirrorSum of(List<Basis> factors, Directions odd) {
    Counts copies = new Counts(copies(factors, Direction.X), copies(factors, Direction.Y));
    Sides sides =
        new Sides(symmetry(factors, Direction.X, odd), symmetry(factors, Direction.Y, odd));
    return new MirrorSum(odd, copies, sides);
  }

  private static int copies(List<Basis> factors, Direction along) {
    return factors.stream().mapToInt(basis -> basis.walls().along(along).copies()).max().orElse(1);
  }

  private static Walls symmetry(List<Basis> factors, Direction along, Directions odd) {
    return factors.stream()
        .map(basis -> basis.walls().along(along))
        .reduce(odd.has(along) ? Walls.VALUES : Walls.SLOPES, Walls::times);
  }

  Ring ring(Basis basis, Direction along) {
    return Ring.of(basis, along, copies.along(along), symmetry.along(along));
  }

  /** Whether it is the plain sum round every ring. */
  boolean isPlain() {
    return symmetry.equals(Sides.EVEN);
  }

  /** The part of a shift of all the factors that leaves the sum as it is. */
  Counts free(Counts shift) {
    return new Counts(
        symmetry.x() == Walls.SLOPES ? shift.x() : 0, symmetry.y() == Walls.SLOPES ? shift.y() : 0);
  }
}
