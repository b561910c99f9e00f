package io.qsweep.ansatz;

import io.qsweep.space.Space;
import java.util.Arrays;

/** Samples on which a product of states has the same sum as on all of a space's points. */
public interface ProductGrid {
  /** Writes a state's values at the samples. */
  interface Decoder {
    void decode(double[] coordinates, double[] values);
  }

  /**
   * For products of up to this many states with M modes.
   *
   * @param mirrored between walls: a second half of the samples takes every shift the other way
   */
  static ProductGrid of(Space space, int modes, int factors, boolean mirrored) {
    return space.walled()
        ? new WalledGrid(space, modes, factors, mirrored)
        : new PeriodicGrid(FourierBasis.forProducts(space.points(), modes, factors));
  }

  /** For products of any number of states that are held as {@link Points}. */
  static ProductGrid ofPoints(Space space, boolean mirrored) {
    return new PointGrid(space.points(), space.walled() && mirrored ? 2 : 1);
  }

  int samples();

  /** 2 where a second half of the samples takes every shift the other way, else 1. */
  int directions();

  /** On a ring, only for no shift: there a sum's first factor never needs one. */
  Transform transform(Basis basis, int shift);

  default Decoder decoder(Basis basis, int shift) {
    return transform(basis, shift)::decode;
  }

  /** Starts a product from its weight, which the mirrored half takes times {@code mirror}. */
  default void fill(double weight, int mirror, double[] product) {
    int unmirrored = samples() / directions();
    Arrays.fill(product, 0, unmirrored, weight);
    Arrays.fill(product, unmirrored, product.length, mirror * weight);
  }

  /** Multiplies each sample by the number of points that it stands for. */
  void weigh(double[] product);
}
