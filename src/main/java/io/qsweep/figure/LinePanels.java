package io.qsweep.figure;

import java.awt.BasicStroke;
import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.DeviationRenderer;
import org.jfree.chart.ui.Layer;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;
import org.jspecify.annotations.Nullable;

/** Panels of curves with bands. A name has one pen in all of them. */
public final class LinePanels {
  public static final int MOST_CURVES = Pen.ALL.size();
  public static final int MOST_PANELS = 6;

  private static final String EXACT = "exact";
  private static final Color GRID_LINES = new Color(0xececec);

  private record Curve(String name, boolean isExact) {}

  /** {@code lower} is for the plot beneath, or NaN. */
  private record Point(
      Curve curve, double at, double value, double low, double high, double lower) {}

  private final Scale x;
  private final Scale y;
  private final boolean markers;
  private final Map<String, List<Point>> panels = new LinkedHashMap<>();
  private final List<String> curveNames = new ArrayList<>();
  private final Set<String> zeroCurves = new LinkedHashSet<>();
  private final DoubleSummaryStatistics across = new DoubleSummaryStatistics();
  private @Nullable Scale beneath;
  private String referenceName = "";
  private double reference = Double.NaN;

  /** The panels share their axes. */
  public LinePanels(Scale x, Scale y, boolean markers) {
    this.x = x;
    this.y = y;
    this.markers = markers;
  }

  /** Each panel has upright axes of its own, and a second plot if any point has a value for it. */
  public static LinePanels stacked(Scale x, Scale y, Scale beneath) {
    LinePanels panels = new LinePanels(x, y, false);
    panels.beneath = beneath;
    return panels;
  }

  /** Makes the level axis reach this place. */
  public void include(double at) {
    across.accept(at);
  }

  /** Adds a point with its band, unless it is missing or has no logarithm. */
  public void add(String panel, String curve, double at, double value, double low, double high) {
    add(
        panel,
        new Point(
            new Curve(curve, false), at, value, y.holds(low) ? low : value, high, Double.NaN));
  }

  /** Adds a point, and its value in the plot beneath. */
  public void add(String panel, String curve, double at, double value, double lower) {
    add(panel, new Point(new Curve(curve, false), at, value, value, value, lower));
  }

  private void add(String panel, Point point) {
    String name = point.curve().name();
    if (x.holds(point.at()) && y.holds(point.value())) {
      panels.computeIfAbsent(panel, unused -> new ArrayList<>()).add(point);
      across.accept(point.at());
      if (!point.curve().isExact() && !curveNames.contains(name)) {
        curveNames.add(name);
      }
    } else if (point.value() == 0 && x.holds(point.at())) {
      zeroCurves.add(panel.isEmpty() ? name : name + " (" + panel + ")");
    }
  }

  /** Adds a point of an exact curve. {@code which} tells it from a panel's others, or is empty. */
  public void addExact(String panel, String which, double at, double value) {
    Curve curve = new Curve(which.isEmpty() ? EXACT : EXACT + ", " + which, true);
    add(panel, new Point(curve, at, value, value, value, Double.NaN));
  }

  /** Gives these curves their pens and places in the key, whichever of them are drawn. */
  public void keepPensFor(List<String> names) {
    curveNames.addAll(names);
  }

  /** A level across every panel. */
  public void reference(String name, double level) {
    if (y.holds(level)) {
      referenceName = name;
      reference = level;
    } else if (level == 0) {
      zeroCurves.add(name);
    }
  }

  /** Empty if there is nothing to draw or to say. It has no panels if every curve is zero. */
  public Optional<Figure> figure(String stem, String title, String caption) {
    if (panels.isEmpty() && zeroCurves.isEmpty()) {
      return Optional.empty();
    }
    List<Point> all = panels.values().stream().flatMap(List::stream).toList();
    Scale lower = all.stream().anyMatch(point -> Double.isFinite(point.lower())) ? beneath : null;
    int count = panels.size();
    int columns = count * (lower == null ? 1 : 2) <= 2 ? 1 : Figure.columnsFor(count);
    List<Panel> drawn = new ArrayList<>();
    panels.forEach((heading, points) -> drawn.add(panel(heading, points, all, lower, columns)));
    Figure.Span span = columns == 1 ? Figure.Span.COLUMN : Figure.Span.PAGE;
    return Optional.of(
        new Figure(
            stem,
            title,
            caption + zerosLeftOut(),
            drawn,
            columns,
            span,
            key(all),
            () -> numbers(all, lower)));
  }

  private String zerosLeftOut() {
    if (zeroCurves.isEmpty()) {
      return "";
    }
    int more = zeroCurves.size() - MOST_CURVES;
    return " These are not drawn where they are exactly zero, which a logarithmic axis cannot show: "
        + zeroCurves.stream().limit(MOST_CURVES).collect(Collectors.joining("; "))
        + (more > 0 ? "; and " + more + " more." : ".");
  }

  private Panel panel(
      String heading, List<Point> points, List<Point> all, @Nullable Scale lower, int columns) {

    double shape = columns == 3 ? 0.75 : 0.62;
    XYPlot plot = plot(points, y.axis(heights(beneath == null ? all : points), 0.05));
    if (!referenceName.isEmpty()) {
      Pen pen = Pen.REFERENCE;
      plot.addRangeMarker(new ValueMarker(reference, pen.colour(), pen.stroke()), Layer.BACKGROUND);
    }
    List<Panel.Part> parts = new ArrayList<>(List.of(new Panel.Part(y.label(), plot, shape)));
    if (lower != null) {
      List<Point> under =
          points.stream()
              .filter(each -> Double.isFinite(each.lower()))
              .map(
                  each ->
                      new Point(
                          each.curve(),
                          each.at(),
                          each.lower(),
                          each.lower(),
                          each.lower(),
                          Double.NaN))
              .toList();
      parts.add(
          new Panel.Part(
              lower.label(), plot(under, lower.axis(heights(under), 0.08)), 0.55 * shape));
    }
    return new Panel(heading, x.label(), parts);
  }

  private DoubleSummaryStatistics heights(List<Point> points) {
    DoubleStream ends =
        points.stream().flatMapToDouble(point -> DoubleStream.of(point.low(), point.high()));
    return DoubleStream.concat(ends, DoubleStream.of(points.isEmpty() ? 0 : reference))
        .filter(Double::isFinite)
        .summaryStatistics();
  }

  private XYPlot plot(List<Point> points, ValueAxis up) {
    // The last is drawn first, and so lies beneath the others.
    Map<Curve, YIntervalSeries> curves =
        new TreeMap<>(
            Comparator.comparing(Curve::isExact)
                .thenComparing(curve -> -curveNames.indexOf(curve.name()))
                .thenComparing(Curve::name));
    for (Point point : points) {
      curves
          .computeIfAbsent(point.curve(), curve -> new YIntervalSeries(curves.size()))
          .add(point.at(), point.value(), point.low(), point.high());
    }
    YIntervalSeriesCollection data = new YIntervalSeriesCollection();
    DeviationRenderer renderer = new DeviationRenderer(true, false);
    renderer.setAlpha(0.15f);
    renderer.setDrawOutlines(false);
    curves.forEach(
        (curve, series) -> {
          int index = data.getSeriesCount();
          Pen pen = curve.isExact() ? Pen.REFERENCE : penOf(curve.name());
          data.addSeries(series);
          renderer.setSeriesPaint(index, pen.colour());
          renderer.setSeriesFillPaint(index, pen.colour());
          renderer.setSeriesStroke(index, pen.stroke());
          renderer.setSeriesShape(index, pen.marker());
          renderer.setSeriesShapesVisible(index, markers || series.getItemCount() == 1);
        });
    XYPlot plot = new XYPlot(data, x.axis(across, markers ? 0.04 : 0), up, renderer);
    plot.setDomainGridlinePaint(GRID_LINES);
    plot.setRangeGridlinePaint(GRID_LINES);
    plot.setDomainGridlineStroke(new BasicStroke(0.6f));
    plot.setRangeGridlineStroke(new BasicStroke(0.6f));
    return plot;
  }

  private Pen penOf(String curve) {
    return Pen.ALL.get(curveNames.indexOf(curve) % MOST_CURVES);
  }

  private Key key(List<Point> all) {
    Set<Curve> drawn = all.stream().map(Point::curve).collect(Collectors.toSet());
    List<Map.Entry<String, Pen>> entries = new ArrayList<>();
    curveNames.stream()
        .filter(name -> drawn.contains(new Curve(name, false)))
        .forEach(name -> entries.add(Map.entry(name, penOf(name))));
    if (!referenceName.isEmpty() || drawn.stream().anyMatch(Curve::isExact)) {
      entries.add(Map.entry(referenceName.isEmpty() ? EXACT : referenceName, Pen.REFERENCE));
    }
    return new CurveKey(entries, markers || across.getMin() == across.getMax());
  }

  private Stream<List<? extends @Nullable Object>> numbers(List<Point> all, @Nullable Scale lower) {
    boolean banded = all.stream().anyMatch(point -> point.low() != point.high());
    List<String> header = new ArrayList<>(List.of("panel", "curve", x.label(), y.label()));
    header.addAll(
        lower != null ? List.of(lower.label()) : banded ? List.of("low", "high") : List.of());
    List<List<? extends @Nullable Object>> rows = new ArrayList<>(List.of(header));
    panels.forEach(
        (heading, points) -> {
          for (Point point : points) {
            Double third = lower == null ? point.low() : point.lower();
            rows.add(
                Arrays.<@Nullable Object>asList(
                        heading.isEmpty() ? null : heading,
                        point.curve().name(),
                        point.at(),
                        point.value(),
                        third.isNaN() ? null : third,
                        point.high())
                    .subList(0, header.size()));
          }
        });
    if (!referenceName.isEmpty()) {
      rows.add(
          Arrays.<@Nullable Object>asList(null, referenceName, null, reference, null, null)
              .subList(0, header.size()));
    }
    return rows.stream();
  }
}
