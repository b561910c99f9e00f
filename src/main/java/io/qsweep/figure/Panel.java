package io.qsweep.figure;

import java.awt.Color;
import java.util.List;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleInsets;

/**
 * Plots over one level axis, under a heading. An axis with an empty label shows no numbers either.
 *
 * @param across the label of the level axis
 */
public record Panel(String heading, String across, List<Part> parts) {
  /**
   * One plot.
   *
   * @param up the label of its upright axis
   * @param shape its height over its width, where there is room
   */
  public record Part(String up, XYPlot plot, double shape) {
    public Part {
      plot.setOutlinePaint(Color.BLACK);
      plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
      plot.setInsets(RectangleInsets.ZERO_INSETS);
      plot.getRangeAxis().setTickLabelsVisible(!up.isEmpty());
    }
  }

  public Panel {
    for (int i = 0; i < parts.size(); i++) {
      boolean lowest = i == parts.size() - 1;
      parts.get(i).plot().getDomainAxis().setTickLabelsVisible(lowest && !across.isEmpty());
    }
  }
}
