package io.qsweep.figure;

import io.qsweep.input.Names;
import java.awt.Color;
import java.awt.Font;
import java.util.stream.Collectors;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleInsets;

/** The look that all panels share. */
public final class Charts {
  static final Font TITLE_FONT = new Font(Font.SANS_SERIF, Font.BOLD, 14);
  static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 12);
  private static final Font SMALL_FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 11);
  private static final int LONGEST_LINE = 40;

  private Charts() {}

  /** A panel under a heading of any number of lines. */
  public static JFreeChart panel(String heading, XYPlot plot) {
    plot.setBackgroundPaint(Color.WHITE);
    plot.setOutlinePaint(Color.DARK_GRAY);
    plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
    plot.setInsets(new RectangleInsets(4, 4, 2, 12));
    style(plot.getDomainAxis());
    style(plot.getRangeAxis());
    String shown =
        heading
            .lines()
            .map(line -> shortened(line, LONGEST_LINE))
            .collect(Collectors.joining("\n"));
    JFreeChart chart = new JFreeChart(heading.isEmpty() ? null : shown, FONT, plot, false);
    chart.setBackgroundPaint(Color.WHITE);
    if (!heading.isEmpty()) {
      // Centres it over the plot rather than over the plot and its axis.
      chart.getTitle().setPadding(2, 36, 0, 0);
    }
    return chart;
  }

  public static void style(ValueAxis axis) {
    axis.setLabelFont(FONT);
    axis.setTickLabelFont(SMALL_FONT);
    axis.setAxisLineVisible(false);
  }

  /** One line of at most this length. The middle goes, since labels often differ at their ends. */
  static String shortened(String text, int most) {
    // XML has no way to write these, even escaped.
    String line = Names.printable(text).replaceAll("[\\p{Cs}\\x{fffe}\\x{ffff}]", " ");
    int length = line.codePointCount(0, line.length());
    if (length <= most) {
      return line;
    }
    return line.substring(0, line.offsetByCodePoints(0, most / 2))
        + "…"
        + line.substring(line.offsetByCodePoints(0, length - most / 2 + 1));
  }
}
