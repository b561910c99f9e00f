package io.qsweep.ansatz;

import io.qsweep.space.Space;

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

  /** On a ring, only for no shift: there a sum's first factor never needs one. */
  Transform transform(Basis basis, int shift);

  Decoder decoder(Basis basis, int shift);

  /** Starts a product from its weight, which the mirrored half takes times {@code mirror}. */
  void fill(double weight, int mirror, double[] product);

  /** Multiplies each sample by the number of points that it stands for. */
  void weigh(double[] product);
}
