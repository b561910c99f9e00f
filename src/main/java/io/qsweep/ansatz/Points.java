package io.qsweep.ansatz;

import io.qsweep.space.Space;
import io.qsweep.space.Walls;
import java.util.Arrays;

/** The basis in which a state's coordinates are its values on the grid. */
public record Points(Space space, Walls walls) implements Basis {
  @Override
  public int length() {
    return space.points();
  }

  @Override
  public int singles() {
    return length();
  }

  @Override
  public Points differenced() {
    return new Points(space, walls.differenced());
  }

  @Override
  public Multiplier multiplier(double weight, double shift, int dx, int dxx) {
    if (shift != 0 || dx + dxx > 0) {
      throw new IllegalArgumentException("grid values are shifted by their ProductGrid");
    }
    double[] weights = new double[length()];
    Arrays.fill(weights, weight);
    return new Multiplier(weights, new double[length()], length());
  }
}
