package io.qsweep.figure;

import java.awt.Color;

/** The viridis scale, between nine of its colours. It grows lighter throughout, as grey needs. */
public record Viridis(double low, double high) {
  private static final int[] STOPS = {
    0x440154, 0x472d7b, 0x3b528b, 0x2c728e, 0x21918c, 0x28ae80, 0x5ec962, 0xaddc30, 0xfde725
  };

  /** A value past an end takes that end's colour. */
  public Color colourOf(double value) {
    double position = Math.max(0, Math.min(1, (value - low) / (high - low))) * (STOPS.length - 1);
    int stop = Math.min(STOPS.length - 2, (int) position);
    int rgb = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      int from = (STOPS[stop] >> shift) & 0xff;
      int to = (STOPS[stop + 1] >> shift) & 0xff;
      rgb |= (int) Math.round(from + (position - stop) * (to - from)) << shift;
    }
    return new Color(rgb);
  }
}
