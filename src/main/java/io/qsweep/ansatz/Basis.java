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

  /** How many of them are a mode by themselves, and not its cosine or sine. */
  int singles();

  /** That of the state's first difference. */
  Basis differenced();

  /** A weight times a shift and differences. {@link Points} take only the weight. */
  Multiplier multiplier(double weight, double shift, int dx, int dxx);
}
