package io.qsweep.basis;

import io.qsweep.space.Direction;

/** One direction of a {@link ProductGrid}. */
interface LineGrid {
  /** How many points each sample stands for. */
  double[] weights();

  /** Whether a second half of the samples takes every shift the other way. */
  boolean isMirrored();

  /** For the line of a basis that lies in this direction. */
  Transform transform(Basis basis, Direction direction, int shift);
}
