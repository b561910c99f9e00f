package io.qsweep.terms;

import java.util.Arrays;

/** How many circuits a call of a cost runs. A state that is zero has none. */
public final class CircuitCount {
  private final TestSum sum;
  private int usual;
  private int withoutMean;

  CircuitCount(TestSum sum) {
    this.sum = sum;
  }

  /** At any point but zero. */
  public int usual() {
    return usual;
  }

  /** The same where each unknown's mean is zero. */
  public int withoutMean() {
    return withoutMean;
  }

  /** At these coordinates, where an unknown state too may be zero. */
  public int at(double[] coordinates) {
    for (Load load : sum.unknownLoads) {
      if (load.isZeroAt(coordinates)) {
        sum.moveLoads(coordinates);
        return whereMoved();
      }
    }
    return usual;
  }

  /** The same where the unknown loads already are. */
  public int whereMoved() {
    for (Load load : sum.unknownLoads) {
      if (load.squaredNorm == 0) {
        return (int) Arrays.stream(sum.tested).filter(term -> term.squaredScale() != 0).count();
      }
    }
    return usual;
  }

  void prepare() {
    usual = 0;
    withoutMean = 0;
    for (Term term : sum.tested) {
      usual += term.knownSquaredScale > 0 ? 1 : 0;
      withoutMean += term.knownSquaredScale > 0 && !term.holdsAMean ? 1 : 0;
    }
  }
}
