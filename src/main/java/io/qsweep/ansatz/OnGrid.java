package io.qsweep.ansatz;

import io.qsweep.basis.Basis;
import io.qsweep.basis.Points;
import io.qsweep.basis.ProductGrid;
import io.qsweep.equation.Encoding;
import io.qsweep.equation.Fit;
import io.qsweep.space.Directions;
import io.qsweep.space.Space;

/** Functions as their values at all the points. */
final class OnGrid extends Representation {
  private final Space space;

  OnGrid(Space space) {
    this.space = space;
  }

  @Override
  public Basis basis(Encoding encoding) {
    return new Points(space, encoding.heldIn());
  }

  @Override
  public double[] encode(double[] values, Encoding encoding) {
    return values;
  }

  @Override
  public double[] decode(double[] held, Encoding encoding) {
    return held;
  }

  @Override
  public Fit fit() {
    return Fit.NARROW;
  }

  @Override
  public Representation miniature(Space small) {
    return new OnGrid(small);
  }

  @Override
  ProductGrid newGrid(int factors, Directions mirrored) {
    return ProductGrid.ofPoints(space, mirrored);
  }
}
