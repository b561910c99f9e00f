package io.qsweep.basis;

import io.qsweep.space.Counts;
import io.qsweep.space.Direction;
import io.qsweep.space.Sides;
import io.qsweep.space.Space;
import io.qsweep.space.Stencil;
import java.util.Arrays;

/** What the coordinates of a state are the weights of. */
public interface Basis {
  Space space();

  /** How the state continues past the ends. */
  Sides walls();

  /** The number of coordinates. */
  int length();

  /** How many of them are a mode by themselves, and not its cosine or sine. */
  int singles();

  /** That of the state after a first difference in each direction that counts 1. */
  Basis differenced(Counts first);

  /** A weight times shifts and differences. {@link Points} take only the weight. */
  Multiplier multiplier(double weight, Stencil stencil);

  /** Whether its functions are waves, each of which a shift or a difference only multiplies. */
  boolean isModal();

  /** The angle by which its shortest wave turns from one point to the next. */
  default double highestAngle(Direction along) {
    return Math.PI;
  }

  /** The highest Fourier mode of its states on a ring of mirror images; 0 for grid values. */
  default int modesOnRing(Direction along, int copies) {
    return 0;
  }

  /** The weights of the products of the lines' functions, x fastest. It may be the same array. */
  default double[] toProducts(double[] coordinates) {
    return coordinates;
  }

  /** A state's coordinates, padded or cut to as many as another basis of its kind has. */
  default double[] resizedTo(Basis other, double[] coordinates) {
    return coordinates;
  }

  /**
   * Takes slopes by the Fourier coordinates of a state with its mirror images, padded to the widest
   * basis of its circuit, to slopes by its own coordinates.
   */
  default double[] fromRings(double[] onRings, Basis widest, Counts copies) {
    throw new IllegalStateException("only waves have Fourier coordinates");
  }

  /** For a basis that holds constants, which among waves are the first. */
  default void takeMeanOff(double[] coordinates) {
    if (isModal()) {
      coordinates[0] = 0;
      return;
    }
    double mean = mean(coordinates);
    Arrays.setAll(coordinates, i -> coordinates[i] - mean);
  }

  /** The state's mean over the points. */
  default double mean(double[] coordinates) {
    return Arrays.stream(coordinates).average().orElse(0);
  }
}
