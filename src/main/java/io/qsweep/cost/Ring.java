package io.qsweep.cost;

import io.qsweep.ansatz.ModeLayout;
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
  /** That of the coordinates of Fourier states on these rings. */
  public static ModeLayout layout(List<Ring> rings) {
    return ModeLayout.onRings(rings.stream().map(Ring::modes).toList());
  }
}
