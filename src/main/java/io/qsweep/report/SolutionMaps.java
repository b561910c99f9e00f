package io.qsweep.report;

import io.qsweep.figure.ColourBar;
import io.qsweep.figure.Figure;
import io.qsweep.figure.FigureKind;
import io.qsweep.figure.Panel;
import io.qsweep.figure.RoundAxis;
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
import java.util.stream.Stream;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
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
      return Optional.empty();
    }
    int series = comparison.series().size();
    int columns =
        !space.isPlane()
            ? series
            : comparison.isStationary() ? Figure.columnsFor(series) : mostTimes();
    return Optional.of(
        new Figure(
            FigureKind.SOLUTION.stem(),
            comparison.title() + ": " + shown,
            "A lighter colour is a higher value, and grey has no data. "
                + (space.isPlane()
                    ? "Each series shows the first seed of its finest finished setting, and x and y each have their own scale."
                    : "Time runs upwards, and each panel shows the first seed of a setting.")
                + " The colours span the first series with a finished run, and other values are clipped to them."
                + comparison.leftOut()
                + comparison.caveats(),
            space.isPlane() ? ofPlane(space, scale) : ofLine(space.line(Direction.X), scale),
            columns,
            columns <= 2 ? Figure.Span.COLUMN : Figure.Span.PAGE,
            new ColourBar(shown, scale),
            () -> numbers(space, shown)));
  }

  private Stream<List<? extends @Nullable Object>> numbers(Space space, String shown) {
    List<String> header = new ArrayList<>(List.of("series", "qubits", "t"));
    space.directions().forEach(along -> header.add(along.variable()));
    header.add(shown);
    return Stream.concat(
        Stream.of(header),
        comparison.series().stream()
            .flatMap(
                series -> {
                  String heading = comparison.heading(series);
                  return frames(series).stream().flatMap(frame -> frame.numbers(heading));
                }));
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

  private List<Panel> ofLine(Line line, Viridis scale) {
    List<Panel> panels = new ArrayList<>();
    List<Integer> rows = comparison.qubits();
    for (int qubits : rows) {
      for (List<Setting> series : comparison.series()) {
        List<Frame> frames =
            frames(
                series.stream().filter(setting -> Comparison.qubits(setting) == qubits).toList());
        double finalTime = series.get(0).number("final_time");
        XYPlot plot =
            plot(
                line,
                new RoundAxis(0, finalTime),
                frames.isEmpty() ? null : overTime(frames, line, finalTime, scale));
        String up = series.equals(comparison.series().get(0)) ? qubits + " qubits\nt" : "";
        panels.add(
            new Panel(
                qubits == rows.get(0) ? comparison.heading(series) : "",
                qubits == rows.get(rows.size() - 1) ? "x" : "",
                List.of(new Panel.Part(up, plot, 0.8))));
      }
    }
    return panels;
  }

  private List<Panel> ofPlane(Space space, Viridis scale) {
    Line y = space.line(Direction.Y);
    List<Panel> panels = new ArrayList<>();
    for (List<Setting> series : comparison.series()) {
      List<Frame> frames = frames(series);
      for (int column = 0; column < mostTimes(); column++) {
        Frame frame = column < frames.size() ? frames.get(column) : null;
        XYPlot plot =
            plot(
                space.line(Direction.X),
                new RoundAxis(y.start(), y.end()),
                frame == null ? null : atOneTime(frame, scale));
        boolean lowest =
            comparison.isStationary()
                || series.equals(comparison.series().get(comparison.series().size() - 1));
        panels.add(
            new Panel(
                comparison.heading(series) + (frame == null ? "" : "\n" + when(frame)),
                lowest ? "x" : "",
                List.of(new Panel.Part(column == 0 ? "y" : "", plot, 0.9))));
      }
    }
    return panels;
  }

  private int mostTimes() {
    return comparison.series().stream().mapToInt(series -> frames(series).size()).max().orElse(1);
  }

  private String when(Frame frame) {
    return frame.qubits()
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
        image.setRGB(column, row, (t > lastTime ? NO_DATA : scale.colourOf(value)).getRGB());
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
        image.setRGB(column, row, scale.colourOf(u[i + j * side]).getRGB());
      }
    }
    return image;
  }

  private static XYPlot plot(Line across, RoundAxis up, @Nullable BufferedImage image) {
    XYPlot plot =
        new XYPlot(
            null, new RoundAxis(across.start(), across.end()), up, new XYLineAndShapeRenderer());
    plot.setDomainGridlinesVisible(false);
    plot.setRangeGridlinesVisible(false);
    plot.setBackgroundImage(image);
    plot.setBackgroundImageAlpha(1);
    plot.setBackgroundPaint(NO_DATA);
    return plot;
  }

  private List<Frame> frames(List<Setting> settings) {
    return Frame.of(settings, framesBySetting);
  }
}
