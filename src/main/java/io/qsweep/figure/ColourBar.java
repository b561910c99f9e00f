package io.qsweep.figure;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import org.jfree.chart.ui.RectangleEdge;

/** The colours of a map, over their values. */
public record ColourBar(String label, Viridis scale) implements Key {
  private static final int LENGTH = 240;
  private static final int THICKNESS = 10;
  private static final int UNDER_THE_BAR = 18;

  @Override
  public double height(double width) {
    return THICKNESS + UNDER_THE_BAR + name(width).height();
  }

  @Override
  public void draw(Graphics2D graphics, double top, double width) {
    BufferedImage colours = new BufferedImage(LENGTH, 1, BufferedImage.TYPE_INT_RGB);
    for (int i = 0; i < LENGTH; i++) {
      double value = scale.low() + (i + 0.5) / LENGTH * (scale.high() - scale.low());
      colours.setRGB(i, 0, scale.colourOf(value).getRGB());
    }
    Rectangle bar = new Rectangle((int) (width - LENGTH) / 2, (int) top, LENGTH, THICKNESS);
    graphics.drawImage(colours, bar.x, bar.y, bar.width, bar.height, null);
    new RoundAxis(scale.low(), scale.high())
        .draw(graphics, bar.getMaxY(), bar, bar, RectangleEdge.BOTTOM, null);
    name(width).draw(graphics, width / 2, top + THICKNESS + UNDER_THE_BAR, 0.5);
  }

  private Text name(double width) {
    return Text.wrapped(label, Text.LABEL, width);
  }
}
