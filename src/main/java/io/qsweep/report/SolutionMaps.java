package io.qsweep.report;

import io.qsweep.diagnosis.Caveats;
import io.qsweep.figure.Charts;
import io.qsweep.figure.Figure;
import io.qsweep.figure.Viridis;
import io.qsweep.input.Numbers;
import io.qsweep.space.Direction;
import io.qsweep.space.Line;
import io.qsweep.space.Space;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.title.PaintScaleLegend;
import org.jfree.chart.ui.RectangleEdge;
import org.jspecify.annotations.Nullable;

/**
 * Maps of the primary field on one colour scale. On a line they are of space and time, resolutions
 * by methods; in a plane they are of space, methods by times.
 */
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
    // All the panels have one domain.
    Frame any = frames(comparison.settings()).get(0);
    Space space = any.space();
    String variables = (space.isPlane() ? "x, y" : "x") + (comparison.isStationary() ? "" : ", t");
    String field = comparison.settings().get(0).text("primary_field") + "(" + variables + ")";
    String shown = any.isComplex() ? "|" + field + "|" : field;
    if (comparison.isStationary() && !space.isPlane()) {
      return new Profiles(comparison, framesBySetting).figure(shown, caveats());
    }
    return Optional.of(
        new Figure(
            "solution",
            comparison.title() + ": " + shown,
            (space.isPlane()
                    ? "The first seed of each series' finest finished setting; x and y each have their own scale. The colours span the first row"
                    : "The first seed of each setting. The scale spans the first column")
                + " with a finished run; other values are clipped to it. Grey has no data."
                + comparison.leftOut()
                + caveats(),
            space.isPlane() ? ofPlane(space, scale) : ofLine(space.line(Direction.X), scale),
            space.isPlane() ? mostTimes() : comparison.series().size(),
            200,
            space.isPlane() ? 220 : 200,
            colourBar(scale)));
  }

  /** A map can look smooth and plausible where its run is neither. */
  private String caveats() {
    return caveat(
            setting -> setting.number("without_digit") > 0,
            "have runs with " + Caveats.NO_CORRECT_DIGIT)
        + caveat(
            Remedy::hasShortestWave,
            "have reached the grid's shortest wave, which a map is too coarse to show");
  }

  private String caveat(Predicate<Setting> applies, String what) {
    List<String> named = new ArrayList<>();
    for (List<Setting> series : comparison.series()) {
      String qubits =
          series.stream()
              .filter(applies)
              .map(setting -> setting.text("qubits"))
              .collect(Collectors.joining(", "));
      if (!qubits.isEmpty()) {
        named.add(comparison.heading(series).replace('\n', ' ') + " at " + qubits + " qubits");
      }
    }
    return named.isEmpty() ? "" : " These " + what + ": " + String.join("; ", named) + ".";
  }

  /** A run that went wrong must not wash out the others, and the first series is the surest. */
  private DoubleSummaryStatistics range() {
    DoubleSummaryStatistics range = new DoubleSummaryStatistics();
    for (List<Setting> series : comparison.series()) {
      frames(series).stream()
          .filter(Frame::isOfFinishedRun)
          .forEach(frame -> Arrays.stream(frame.values()).forEach(range));
      if (range.getCount() > 0) {
        break;
      }
    }
    return range;
  }

  private List<JFreeChart> ofLine(Line line, Viridis scale) {
    List<JFreeChart> panels = new ArrayList<>();
    for (int qubits : comparison.qubits()) {
      boolean lastRow = qubits == comparison.qubits().get(comparison.qubits().size() - 1);
      for (List<Setting> series : comparison.series()) {
        List<Frame> frames =
            frames(
                series.stream().filter(setting -> Comparison.qubits(setting) == qubits).toList());
        double finalTime = series.get(0).number("final_time");
        boolean firstColumn = series.equals(comparison.series().get(0));
        panels.add(
            panel(
                comparison.heading(series),
                axis(lastRow ? "x" : " ", line.start(), line.end()),
                axis(firstColumn ? qubits + " qubits: t" : " ", 0, finalTime),
                frames.isEmpty() ? null : overTime(frames, line, finalTime, scale)));
      }
    }
    return panels;
  }

  private List<JFreeChart> ofPlane(Space space, Viridis scale) {
    Line x = space.line(Direction.X);
    Line y = space.line(Direction.Y);
    List<JFreeChart> panels = new ArrayList<>();
    for (List<Setting> series : comparison.series()) {
      List<Frame> frames = frames(series);
      for (int column = 0; column < mostTimes(); column++) {
        Frame frame = column < frames.size() ? frames.get(column) : null;
        panels.add(
            panel(
                comparison.heading(series) + "\n" + (frame == null ? " " : when(frame)),
                axis("x", x.start(), x.end()),
                axis(column == 0 ? "y" : " ", y.start(), y.end()),
                frame == null ? null : atOneTime(frame, scale)));
      }
    }
    return panels;
  }

  private int mostTimes() {
    return comparison.series().stream().mapToInt(series -> frames(series).size()).max().orElse(1);
  }

  private String when(Frame frame) {
    int qubits = Integer.numberOfTrailingZeros(frame.space().side());
    return qubits
        + " qubits"
        + (comparison.isStationary() ? "" : ", t = " + Numbers.rounded(frame.time(), 3));
  }

  /** Each pixel takes the nearest recorded time. */
  private static BufferedImage overTime(
      List<Frame> frames, Line line, double finalTime, Viridis scale) {
    BufferedImage image = new BufferedImage(PIXELS_ACROSS, PIXELS_UP, BufferedImage.TYPE_INT_RGB);
    double lastTime = frames.get(frames.size() - 1).time();
    for (int row = 0; row < PIXELS_UP; row++) {
      double t = finalTime * (PIXELS_UP - row - 0.5) / PIXELS_UP;
      double[] u =
          Collections.min(frames, Comparator.comparingDouble(frame -> Math.abs(frame.time() - t)))
              .values();
      for (int column = 0; column < PIXELS_ACROSS; column++) {
        double value = u[Frame.nearest(line, u.length, column, PIXELS_ACROSS)];
        image.setRGB(column, row, (t > lastTime ? NO_DATA : scale.getPaint(value)).getRGB());
      }
    }
    return image;
  }

  private static BufferedImage atOneTime(Frame frame, Viridis scale) {
    BufferedImage image = new BufferedImage(PIXELS_UP, PIXELS_UP, BufferedImage.TYPE_INT_RGB);
    Space space = frame.space();
    double[] u = frame.values();
    int side = space.sideOf(u.length);
    for (int row = 0; row < PIXELS_UP; row++) {
      int j = Frame.nearest(space.line(Direction.Y), side, PIXELS_UP - 1 - row, PIXELS_UP);
      for (int column = 0; column < PIXELS_UP; column++) {
        int i = Frame.nearest(space.line(Direction.X), side, column, PIXELS_UP);
        image.setRGB(column, row, scale.getPaint(u[i + j * side]).getRGB());
      }
    }
    return image;
  }

  private static JFreeChart panel(
      String heading, NumberAxis across, NumberAxis up, @Nullable BufferedImage image) {
    XYPlot plot = new XYPlot(null, across, up, new XYLineAndShapeRenderer());
    plot.setDomainGridlinesVisible(false);
    plot.setRangeGridlinesVisible(false);
    plot.setBackgroundImage(image);
    plot.setBackgroundImageAlpha(1);
    JFreeChart chart = Charts.panel(heading, plot);
    plot.setBackgroundPaint(NO_DATA);
    return chart;
  }

  private static NumberAxis axis(String label, double from, double to) {
    NumberAxis axis = new NumberAxis(label);
    axis.setRange(from, to);
    return axis;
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

  private List<Frame> frames(List<Setting> settings) {
    return settings.stream()
        .flatMap(
            setting -> framesBySetting.getOrDefault(setting.text("setting_id"), List.of()).stream())
        .map(Frame::new)
        .toList();
  }
}
