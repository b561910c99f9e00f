package io.qsweep.basis;

import io.qsweep.linalg.Vectors;
import io.qsweep.space.Counts;
import io.qsweep.space.Sides;
import io.qsweep.space.Space;
import io.qsweep.space.Stencil;

/** The basis in which a state's coordinates are its values on the grid. */
public record Points(Space space, Sides walls) implements Basis {
  @Override
  public int length() {
    return space.points();
  }

  @Override
  public int singles() {
    return length();
  }

  @Override
  public Points differenced(Counts first) {
    return new Points(space, walls.differenced(first));
  }

  @Override
  public Multiplier multiplier(double weight, Stencil stencil) {
    if (!stencil.equals(Stencil.NONE)) {
      throw new IllegalArgumentException("grid values are shifted by their ProductGrid");
    }
    return new Multiplier(Vectors.of(length(), i -> weight), new double[length()], length());
  }

  @Override
  public boolean isModal() {
    return false;
  }
}
