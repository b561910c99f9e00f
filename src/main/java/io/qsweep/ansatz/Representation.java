package io.qsweep.ansatz;

import io.qsweep.basis.Basis;
import io.qsweep.basis.ProductGrid;
import io.qsweep.equation.Encoding;
import io.qsweep.equation.Fit;
import io.qsweep.space.Directions;
import io.qsweep.space.Space;
import java.util.HashMap;
import java.util.Map;

/**
 * The coordinates in which a run holds its functions. An array that it returns may be the one
 * given.
 */
public abstract class Representation {
  private record Products(int factors, Directions mirrored) {}

  private final Map<Products, ProductGrid> grids = new HashMap<>();

  /** What the coordinates are the weights of. */
  public abstract Basis basis(Encoding encoding);

  public abstract double[] encode(double[] values, Encoding encoding);

  public abstract double[] decode(double[] held, Encoding encoding);

  /** How a coefficient that multiplies a field is held. */
  public abstract Fit fit();

  /** One with the same kinds of state, and so of circuit, on a grid of 8 points a side. */
  public abstract Representation miniature(Space small);

  /** Costs are derived many times in a run, and share their grids. */
  public final ProductGrid productGrid(int factors, Directions mirrored) {
    return grids.computeIfAbsent(
        new Products(factors, mirrored), unused -> newGrid(factors, mirrored));
  }

  abstract ProductGrid newGrid(int factors, Directions mirrored);
}
