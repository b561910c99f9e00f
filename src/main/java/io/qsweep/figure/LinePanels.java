package io.qsweep.figure;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.DeviationRenderer;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;

/** Panels of curves with bands. They share their axes, and a name has one colour in all of them. */
public final class LinePanels {
  /** Okabe and Ito's colours, which colour-blind readers can tell apart, with grey for yellow. */
  private static final int[] COLOURS = {
    0x0072b2, 0xe69f00, 0x009e73, 0xd55e00, 0xcc79a7, 0x56b4e9, 0x000000, 0x999999
  };

  public static final int MOST_CURVES = COLOURS.length;
  public static final int MOST_PANELS = 6;

  /** Of the values' size: a narrower axis would show only rounding. */
  private static final double LEAST_RANGE = 1e-6;

  private static final BasicStroke SOLID =
      new BasicStroke(1.6f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
  private static final BasicStroke DASHED =
      new BasicStroke(1.2f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {5, 4}, 0);

  /** How an axis is marked. */
  public enum Spacing {
    FROM_ZERO,
    LINEAR,
    /** Linear, and no wider than the values, however small they are. */
    TIGHT,
    WHOLE_NUMBERS,
    LOGARITHMIC
  }

  public record Scale(String label, Spacing spacing) {
    public static final Scale QUBITS = new Scale("qubits", Spacing.WHOLE_NUMBERS);

    public static final Scale TIME = new Scale("t", Spacing.FROM_ZERO);

    boolean holds(double value) {
      return Double.isFinite(value) && (spacing != Spacing.LOGARITHMIC || value > 0);
    }
  }

  private final Scale x;
  private final Scale y;
  private final boolean markers;
  private final Map<String, Map<String, YIntervalSeries>> panels = new LinkedHashMap<>();
  private final List<String> curveNames = new ArrayList<>();
  private final DoubleSummaryStatistics xs = new DoubleSummaryStatistics();
  private final DoubleSummaryStatistics ys = new DoubleSummaryStatistics();
  private final Set<String> zeroCurves = new LinkedHashSet<>();
  private String dashed = "";
  private String referenceName = "";
  private double reference = Double.NaN;

  public LinePanels(Scale x, Scale y, boolean markers) {
    this.x = x;
    this.y = y;
    this.markers = markers;
  }

  /** Adds a point with its band, unless it is missing or has no logarithm. */
  public void add(String panel, String curve, double at, double value, double low, double high) {
    if (!x.holds(at) || !y.holds(value)) {
      if (value == 0 && x.holds(at)) {
        zeroCurves.add(panel.isEmpty() ? curve : curve + " (" + panel + ")");
      }
      return;
    }
    double bottom = y.holds(low) ? low : value;
    panels
        .computeIfAbsent(panel, unused -> new LinkedHashMap<>())
        .computeIfAbsent(curve, YIntervalSeries::new)
        .add(at, value, bottom, high);
    if (!curveNames.contains(curve)) {
      curveNames.add(curve);
    }
    xs.accept(at);
    ys.accept(bottom);
    ys.accept(high);
  }

  /** Gives these curves their colours and places in the legend, whichever of them are drawn. */
  public void keepColoursFor(List<String> names) {
    curveNames.addAll(names);
  }

  /** Draws this curve dashed, and in no colour. */
  public void dash(String curve) {
    dashed = curve;
  }

  /** A dashed level across every panel. */
  public void reference(String name, double level) {
    if (y.holds(level)) {
      referenceName = name;
      reference = level;
      ys.accept(level);
    } else if (level == 0) {
      zeroCurves.add(name);
    }
  }

  /** Empty if there is nothing to draw or to say. It has no panels if every curve is zero. */
  public Optional<Figure> figure(String kind, String title, String caption) {
    if (panels.isEmpty() && zeroCurves.isEmpty()) {
      return Optional.empty();
    }
    List<JFreeChart> charts = new ArrayList<>();
    panels.forEach((heading, curves) -> charts.add(chart(heading, curves)));
    LegendItemCollection items = new LegendItemCollection();
    curveNames.stream()
        .filter(name -> panels.values().stream().anyMatch(curves -> curves.containsKey(name)))
        .forEach(name -> items.add(legendItem(name, stroke(name), colour(name))));
    if (!referenceName.isEmpty()) {
      items.add(legendItem(referenceName, DASHED, Color.DARK_GRAY));
    }
    LegendTitle legend = new LegendTitle(() -> items);
    legend.setItemFont(Charts.FONT);
    legend.setItemLabelPadding(new RectangleInsets(2, 2, 2, 12));
    int columns = charts.size() == 4 ? 2 : Math.min(3, charts.size());
    int width = columns < 3 ? 440 : 330;
    int height = columns < 3 ? 320 : 260;
    return Optional.of(
        new Figure(kind, title, caption + zerosLeftOut(), charts, columns, width, height, legend));
  }

  private String zerosLeftOut() {
    if (zeroCurves.isEmpty()) {
      return "";
    }
    int more = zeroCurves.size() - MOST_CURVES;
    return " Not drawn where they are exactly zero, which a logarithmic axis cannot show: "
        + zeroCurves.stream().limit(MOST_CURVES).collect(Collectors.joining("; "))
        + (more > 0 ? "; and " + more + " more." : ".");
  }

  private JFreeChart chart(String heading, Map<String, YIntervalSeries> curves) {
    YIntervalSeriesCollection data = new YIntervalSeriesCollection();
    DeviationRenderer renderer = new DeviationRenderer(true, markers || xs.getMin() == xs.getMax());
    renderer.setAlpha(0.18f);
    for (Map.Entry<String, YIntervalSeries> curve : curves.entrySet()) {
      int index = data.getSeriesCount();
      data.addSeries(curve.getValue());
      renderer.setSeriesPaint(index, colour(curve.getKey()));
      renderer.setSeriesFillPaint(index, colour(curve.getKey()));
      renderer.setSeriesStroke(index, stroke(curve.getKey()));
      renderer.setSeriesShape(index, new Ellipse2D.Double(-2.5, -2.5, 5, 5));
    }
    XYPlot plot = new XYPlot(data, axis(x, xs, markers ? 0.04 : 0), axis(y, ys, 0.05), renderer);
    Color grid = new Color(0xe4e4e4);
    plot.setDomainGridlinePaint(grid);
    plot.setRangeGridlinePaint(grid);
    plot.setDomainGridlineStroke(new BasicStroke(0.6f));
    plot.setRangeGridlineStroke(new BasicStroke(0.6f));
    if (!referenceName.isEmpty()) {
      plot.addRangeMarker(new ValueMarker(reference, Color.DARK_GRAY, DASHED));
    }
    return Charts.panel(heading, plot);
  }

  private static ValueAxis axis(Scale scale, DoubleSummaryStatistics values, double margin) {
    if (scale.spacing() == Spacing.LOGARITHMIC) {
      return new DecadeAxis(scale.label(), values.getMin(), values.getMax());
    }
    NumberAxis axis = new NumberAxis(scale.label());
    if (scale.spacing() == Spacing.WHOLE_NUMBERS) {
      axis.setStandardTickUnits(NumberAxis.createIntegerTickUnits());
      axis.setRange(values.getMin() - 0.25, values.getMax() + 0.25);
    } else if (scale.spacing() == Spacing.LINEAR) {
      double room = margin * Math.max(1, values.getMax() - values.getMin());
      axis.setRange(values.getMin() - room, values.getMax() + room);
    } else if (scale.spacing() == Spacing.TIGHT) {
      double size = Math.max(Math.abs(values.getMin()), Math.abs(values.getMax()));
      double room =
          size == 0
              ? 1
              : Math.max(margin * (values.getMax() - values.getMin()), LEAST_RANGE * size);
      axis.setRange(values.getMin() - room, values.getMax() + room);
    } else {
      axis.setRange(0, values.getMax() > 0 ? values.getMax() * (1 + margin) : 1);
    }
    return axis;
  }

  private BasicStroke stroke(String curve) {
    return curve.equals(dashed) ? DASHED : SOLID;
  }

  private Color colour(String curve) {
    return curve.equals(dashed)
        ? Color.DARK_GRAY
        : new Color(COLOURS[curveNames.indexOf(curve) % COLOURS.length]);
  }

  private static LegendItem legendItem(String name, BasicStroke stroke, Color colour) {
    BasicStroke bold = stroke.equals(SOLID) ? new BasicStroke(3) : stroke;
    return new LegendItem(
        Charts.shortened(name, 36), "", "", "", new Line2D.Double(-9, 0, 9, 0), bold, colour);
  }
}
