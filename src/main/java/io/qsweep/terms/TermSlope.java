package io.qsweep.terms;

import io.qsweep.cost.ModeRegisters;
import io.qsweep.cost.Overlap;
import io.qsweep.linalg.Vectors;

/** One circuit of a gradient: a term's slopes by one of its unknown loads, which is the bra. */
public final class TermSlope {
  private final Overlap overlap;
  private final double scale;
  private final Summand summand;
  private final Load bra;

  /** {@code scale} is the term's, for a bra of length 1. */
  TermSlope(Overlap overlap, double scale, Summand summand, Load bra) {
    this.overlap = overlap;
    this.scale = scale;
    this.summand = summand;
    this.bra = bra;
  }

  public Overlap overlap() {
    return overlap;
  }

  /** Adds what the circuit's measured signal says of the gradient. */
  public void addTo(double[] gradient, double[] signal) {
    double[] onRings = ((ModeRegisters) summand.shape().gates()).slopes(overlap, signal);
    double[] slopes = bra.basis.fromRings(onRings, summand.widest(), summand.mirrors().copies());
    Vectors.scale(slopes, scale);
    bra.addGradient(slopes, gradient);
  }
}
