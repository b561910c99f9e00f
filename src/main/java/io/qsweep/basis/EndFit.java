package io.qsweep.basis;

import io.qsweep.linalg.Vectors;
import java.util.ArrayList;
import java.util.List;

/**
 * Fits any smooth function between walls, by the 2M+1 waves of some walls and the two lowest of the
 * opposite kind. Those two take the values or slopes at the ends that the others lack, so the error
 * falls faster by two powers of M.
 */
public final class EndFit {
  private static final int OTHERS = 2;

  /** Of a function's norm: less outside the modes than this is rounding. */
  public static final double ROUNDING = 1e-14;

  /** A wave that the modes hold to this share has little to mend. */
  private static final double INDEPENDENT = 3e-4;

  private final Transform own;
  private final LineWaves others;
  private final Transform ofOthers;

  /** Orthonormal: what the own waves miss of some mixes of the others. */
  private final List<double[]> tails = new ArrayList<>();

  private final List<double[]> mixes = new ArrayList<>();

  public EndFit(LineWaves waves) {
    this(waves, INDEPENDENT);
  }

  /** One that must be close, and so keeps the other waves for as long as rounding lets it. */
  public static EndFit close(LineWaves waves) {
    return new EndFit(waves, Math.sqrt(ROUNDING));
  }

  private EndFit(LineWaves waves, double independent) {
    own = waves.transform();
    others = LineWaves.of(waves.line(), waves.modes(), waves.walls().differenced());
    ofOthers = others.transform();
    // With few modes left out, a jump looks like a small tail. Fitting it would make the parts far
    // longer than their sum, and shot noise with them.
    double points = waves.line().points();
    double least = Math.max(independent, 0.5 / (points * (points - waves.length())));
    for (int p = 0; p < OTHERS; p++) {
      double[] mix = new double[waves.length()];
      mix[p] = 1;
      double[] tail = ofOthers.decode(mix);
      Vectors.addScaled(tail, -1, own.decode(own.encode(tail)));
      for (int earlier = 0; earlier < tails.size(); earlier++) {
        double overlap = Vectors.dot(tail, tails.get(earlier));
        Vectors.addScaled(tail, -overlap, tails.get(earlier));
        Vectors.addScaled(mix, -overlap, mixes.get(earlier));
      }
      double norm = Vectors.norm(tail);
      if (norm > least) {
        Vectors.scale(tail, 1 / norm);
        Vectors.scale(mix, 1 / norm);
        tails.add(tail);
        mixes.add(mix);
      }
    }
  }

  /** The waves of {@link #otherPart}. */
  public LineWaves others() {
    return others;
  }

  /** The coordinates of the least-squares fit in the opposite waves: zero but for two. */
  public double[] otherPart(double[] values) {
    double[] missed = values.clone();
    Vectors.addScaled(missed, -1, own.decode(own.encode(values)));
    double norm = Vectors.norm(values);
    double[] part = new double[others.length()];
    for (int i = 0; i < tails.size(); i++) {
      double overlap = Vectors.dot(missed, tails.get(i));
      Vectors.addScaled(part, Math.abs(overlap) > ROUNDING * norm ? overlap : 0, mixes.get(i));
    }

    return part;
  }

  /** The coordinates of the rest of the fit. */
  public double[] ownPart(double[] values) {
    return own.encode(withoutOtherPart(values));
  }

  /** The values that {@link #ownPart} is the projection of. */
  public double[] withoutOtherPart(double[] values) {
    double[] rest = values.clone();
    Vectors.addScaled(rest, -1, ofOthers.decode(otherPart(values)));
    return rest;
  }
}
