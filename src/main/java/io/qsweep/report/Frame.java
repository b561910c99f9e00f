package io.qsweep.report;

import io.qsweep.rows.SolutionColumns;
import io.qsweep.solver.Solution;
import io.qsweep.space.Line;
import io.qsweep.space.Space;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A row of solutions.sql: the primary field of one run at one time. */
record Frame(Setting row) {
  /** The most values in a direction that a picture takes. */
  private static final int MOST_VALUES = 256;

  /** Those of these settings, given the query's rows by setting. */
  static List<Frame> of(List<Setting> settings, Map<String, List<Setting>> rows) {
    return settings.stream()
        .flatMap(setting -> rows.getOrDefault(setting.text("setting_id"), List.of()).stream())
        .map(Frame::new)
        .toList();
  }

  double time() {
    return row.number("t");
  }

  boolean isOfFinishedRun() {
    return row.text("status").equals("ok");
  }

  boolean isComplex() {
    return row.get("solution_im") != null;
  }

  Space space() {
    Line x = line("first_x", "dx", "boundary");
    return row.get("dy") == null ? Space.of(x) : Space.of(x, line("first_y", "dy", "boundary_y"));
  }

  /** On the run's grid or a coarser one. Of a complex field, the modulus. */
  double[] values() {
    double[] values = values("solution");
    if (isComplex()) {
      double[] imaginary = values("solution_im");
      Arrays.setAll(values, i -> Math.hypot(values[i], imaginary[i]));
    }
    return values;
  }

  int qubits() {
    return Integer.numberOfTrailingZeros(space().side());
  }

  /** For each of its {@link #values}: the label, the qubits, the time, the place and the value. */
  Stream<List<Object>> numbers(String label) {
    double[] values = values();
    Space drawn = space().withSide(space().sideOf(values.length));
    List<Object> shared = List.of(label, qubits(), time());
    return IntStream.range(0, values.length)
        .mapToObj(
            point -> {
              List<Object> cells = new ArrayList<>(shared);
              cells.addAll(drawn.each(along -> drawn.place(point, along)));
              cells.add(values[point]);
              return cells;
            });
  }

  /** Of so many values along a line, the nearest to a pixel, so that the resolution shows. */
  static int nearest(Line line, int values, int pixel, int pixels) {
    return (int) ((pixel + 0.5) * values / pixels + (line.walled() ? 0 : 0.5)) % values;
  }

  private Line line(String first, String spacing, String boundary) {
    int points = (int) row.number("grid_points");
    return SolutionColumns.line(points, row.number(first), row.number(spacing), row.text(boundary));
  }

  private double[] values(String column) {
    List<?> stored = (List<?>) Objects.requireNonNull(row.get(column));
    int points = (int) row.number("points");
    return new Solution(
            SolutionColumns.bases(row.text("basis")),
            space().withSide(points),
            stored.stream().mapToDouble(value -> (Double) value).toArray())
        .onGrid(Math.min(points, MOST_VALUES));
  }
}
