package io.qsweep.report;

import io.qsweep.input.Names;
import io.qsweep.solver.Solution;
import io.qsweep.space.Direction;
import io.qsweep.space.Line;
import io.qsweep.space.Space;
import io.qsweep.tables.SolutionColumns;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.title.PaintScaleLegend;
import org.jfree.chart.ui.RectangleEdge;

/** Space-time maps of the primary field, resolutions by methods, on one colour scale. */
record SolutionMaps(Comparison comparison, Map<String, List<Setting>> framesBySetting) {
  private static final int PIXELS_ACROSS = 256;
  private static final int PIXELS_UP = 192;
  private static final Color NO_DATA = new Color(0xdddddd);

  Optional<Figure> figure() {
    DoubleSummaryStatistics range = range();
    if (range.getCount() == 0) {
      return Optional.empty();
    }
    double padding =
        range.getMax() > range.getMin() ? 0 : Math.max(0.5, Math.abs(range.getMax()) / 2);
    Viridis scale = new Viridis(range.getMin() - padding, range.getMax() + padding);
    List<JFreeChart> panels = new ArrayList<>();
    for (int qubits : comparison.qubits()) {
      for (List<Setting> series : comparison.series()) {
        panels.add(panel(series, qubits, scale));
      }
    }
    String field = comparison.settings().get(0).text("primary_field") + "(x, t)";
    return Optional.of(
        new Figure(
            "solution",
            comparison.title()
                + ": "
                + (anyFrame().get("solution_im") == null ? field : "|" + field + "|"),
            "The first seed of each setting. The scale spans the first column with a finished run; other values are clipped to it. Grey has no data."
                + comparison.leftOut(),
            panels,
            comparison.series().size(),
            200,
            200,
            colourBar(scale)));
  }

  /** A run that went wrong must not wash out the others, and the first series is the surest. */
  private DoubleSummaryStatistics range() {
    DoubleSummaryStatistics range = new DoubleSummaryStatistics();
    for (List<Setting> series : comparison.series()) {
      series.stream()
          .flatMap(setting -> frames(setting).stream())
          .filter(frame -> frame.text("status").equals("ok"))
          .forEach(frame -> Arrays.stream(values(frame)).forEach(range));
      if (range.getCount() > 0) {
        break;
      }
    }
    return range;
  }

  private JFreeChart panel(List<Setting> series, int qubits, Viridis scale) {
    List<Setting> frames =
        series.stream()
            .filter(setting -> Comparison.qubits(setting) == qubits)
            .flatMap(setting -> frames(setting).stream())
            .toList();
    double finalTime = series.get(0).number("final_time");
    NumberAxis x =
        new NumberAxis(
            qubits == comparison.qubits().get(comparison.qubits().size() - 1) ? "x" : " ");
    Line space = space(anyFrame()).line(Direction.X);
    x.setRange(space.start(), space.end());
    NumberAxis t =
        new NumberAxis(series.equals(comparison.series().get(0)) ? qubits + " qubits: t" : " ");
    t.setRange(0, finalTime);
    XYPlot plot = new XYPlot(null, x, t, new XYLineAndShapeRenderer());
    plot.setDomainGridlinesVisible(false);
    plot.setRangeGridlinesVisible(false);
    if (!frames.isEmpty()) {
      plot.setBackgroundImage(image(frames, finalTime, scale));
      plot.setBackgroundImageAlpha(1);
    }
    JFreeChart chart = Charts.panel(comparison.heading(series), plot);
    plot.setBackgroundPaint(NO_DATA);
    return chart;
  }

  /** Each pixel takes the nearest recorded time and grid point, so the resolution shows. */
  private static BufferedImage image(List<Setting> frames, double finalTime, Viridis scale) {
    BufferedImage image = new BufferedImage(PIXELS_ACROSS, PIXELS_UP, BufferedImage.TYPE_INT_RGB);
    double toNearest = space(frames.get(0)).walled() ? 0 : 0.5;
    double lastTime = frames.get(frames.size() - 1).number("t");
    for (int row = 0; row < PIXELS_UP; row++) {
      double t = finalTime * (PIXELS_UP - row - 0.5) / PIXELS_UP;
      double[] u =
          values(
              Collections.min(
                  frames, Comparator.comparingDouble(frame -> Math.abs(frame.number("t") - t))));
      for (int column = 0; column < PIXELS_ACROSS; column++) {
        double value = u[(int) ((column + 0.5) * u.length / PIXELS_ACROSS + toNearest) % u.length];
        image.setRGB(column, row, (t > lastTime ? NO_DATA : scale.getPaint(value)).getRGB());
      }
    }
    return image;
  }

  private static PaintScaleLegend colourBar(Viridis scale) {
    NumberAxis axis = new NumberAxis();
    axis.setRange(scale.low(), scale.high());
    Charts.style(axis);
    PaintScaleLegend bar = new PaintScaleLegend(scale, axis);
    bar.setPosition(RectangleEdge.BOTTOM);
    bar.setAxisLocation(AxisLocation.BOTTOM_OR_LEFT);
    bar.setStripWidth(12);
    bar.setPadding(4, 60, 0, 60);
    return bar;
  }

  private List<Setting> frames(Setting setting) {
    return framesBySetting.getOrDefault(setting.text("setting_id"), List.of());
  }

  /** All the panels have one domain. */
  private Setting anyFrame() {
    return comparison.settings().stream()
        .flatMap(setting -> frames(setting).stream())
        .findFirst()
        .orElseThrow();
  }

  private static Space space(Setting frame) {
    return Space.of(
        SolutionColumns.line(
            (int) frame.number("grid_points"),
            frame.number("first_x"),
            frame.number("dx"),
            frame.text("boundary")));
  }

  /** A complex field's modulus. */
  private static double[] values(Setting frame) {
    double[] values = values(frame, "solution");
    if (frame.get("solution_im") != null) {
      double[] imaginary = values(frame, "solution_im");
      Arrays.setAll(values, i -> Math.hypot(values[i], imaginary[i]));
    }
    return values;
  }

  private static double[] values(Setting frame, String column) {
    List<?> stored = (List<?>) Objects.requireNonNull(frame.get(column));
    int points = (int) frame.number("points");
    Solution.Basis basis = Names.choose("basis", frame.text("basis"), Solution.Basis.class);
    return new Solution(
            List.of(basis),
            space(frame).withSide(points),
            stored.stream().mapToDouble(value -> (Double) value).toArray())
        .onGrid(Math.min(points, PIXELS_ACROSS));
  }
}
