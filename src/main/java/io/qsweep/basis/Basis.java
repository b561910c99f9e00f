package io.qsweep.basis;

import io.qsweep.space.Counts;
import io.qsweep.space.Sides;
import io.qsweep.space.Space;
import io.qsweep.space.Stencil;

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
}
