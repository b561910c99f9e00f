package io.qsweep.ansatz;

import io.qsweep.basis.Basis;
import io.qsweep.basis.Points;
import io.qsweep.basis.ProductGrid;
import io.qsweep.equation.Encoding;
import io.qsweep.equation.Fit;
import io.qsweep.space.Directions;
import io.qsweep.space.Space;
import java.util.HashMap;
import java.util.Map;

/**
 * The coordinates in which a run holds its functions: their values at all the points, unless a
 * subclass has fewer. An array that it returns may be the one given.
 */
public class Representation {
  private record Products(int factors, Directions mirrored) {}

  final Space space;
  private final Map<Products, ProductGrid> grids = new HashMap<>();

  Representation(Space space) {
    this.space = space;
  }

  /** What the coordinates are the weights of. */
  public Basis basis(Encoding encoding) {
    return new Points(space, encoding.heldIn());
  }

  public double[] encode(double[] values, Encoding encoding) {
    return values;
  }

  public double[] decode(double[] held, Encoding encoding) {
    return held;
  }

  /** How a coefficient that multiplies a field is held. */
  public Fit fit() {
    return Fit.NARROW;
  }

  /** One with the same kinds of state, and so of circuit, on a grid of 8 points a side. */
  public Representation miniature(Space small) {
    return new Representation(small);
  }

  /** Costs are derived many times in a run, and share their grids. */
  public final ProductGrid productGrid(int factors, Directions mirrored) {
    return grids.computeIfAbsent(
        new Products(factors, mirrored), unused -> newGrid(factors, mirrored));
  }

  ProductGrid newGrid(int factors, Directions mirrored) {
    return ProductGrid.ofPoints(space, mirrored);
  }
}
