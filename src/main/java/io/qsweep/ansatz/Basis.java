package io.qsweep.ansatz;

import io.qsweep.space.Space;
import io.qsweep.space.Walls;

/** What the coordinates of a state are the weights of. */
public interface Basis {
  Space space();

  /** How the state continues past the ends. */
  Walls walls();

  /** The number of coordinates. */
  int length();

  /** That of the state's first difference. */
  Basis differenced();

  /** Whether a shift, or a difference, mixes a coordinate with no more than its own mode's. */
  boolean hasModes();

  /** A weight times a shift and differences. Without {@link #hasModes}, only the weight. */
  Multiplier multiplier(double weight, double shift, int dx, int dxx);
}
