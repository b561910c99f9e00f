package io.qsweep.figure;

import java.awt.Graphics2D;

/** What stands under the panels, and says what their lines or colours mean. */
public interface Key {
  double height(double width);

  void draw(Graphics2D graphics, double top, double width);
}
