package io.qsweep.cost;

import io.qsweep.basis.Basis;
import io.qsweep.space.Counts;
import java.util.List;

/** How circuits prepare the states of an ansatz. Equal ones give the same gates. */
public interface Preparation {
  /** What a job sets the size of its states by, such as "modes". */
  String sizeAxis();

  /** Whether a prepared state's amplitudes are its grid values, and not its Fourier modes. */
  boolean givesGridValues();

  /** How many numbers a state on these rings has. */
  int numbers(List<Ring> rings);

  /**
   * What a circuit is given of one function, on so many mirror images of it.
   *
   * @param unit its coordinates over their norm
   * @param point what the ansatz keeps beside its coordinates
   * @param widest the basis with the most coordinates among those of the circuit's states
   */
  Overlap.State state(
      Basis basis, double[] unit, double[] point, Counts shift, Basis widest, Counts copies);

  /** For the register that starts at qubit {@code first} of a circuit of this width. */
  RegisterGates gates(int width, int first, List<Ring> rings);

  /** Those of a design other than the paper's. */
  TestGates compactGates(CircuitShape shape);

  Calibration calibration(Overlap test);
}
