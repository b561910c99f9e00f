package io.qsweep.report;

import io.qsweep.equation.Equation;
import io.qsweep.linalg.Vectors;
import io.qsweep.rows.SolutionColumns;
import io.qsweep.solver.Solution;
import io.qsweep.space.Direction;
import io.qsweep.space.Line;
import io.qsweep.space.Space;
import java.io.Serializable;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.spark.sql.catalyst.InternalRow;

/**
 * A line through a domain, along which profiles are drawn. On a line, that is the domain itself.
 *
 * @param place the other coordinate, in a plane
 */
record Cut(Direction along, double place) implements Serializable {
  /** Those of the fields table that {@link #through} reads, in its order. */
  static final List<String> COLUMNS =
      List.of(
          "run_id",
          "t",
          "basis",
          "points",
          "solution",
          "solution_im",
          "first_x",
          "dx",
          "boundary",
          "first_y",
          "dy",
          "boundary_y");

  static final Cut OF_A_LINE = new Cut(Direction.X, 0);

  /** Enough for a curve to look smooth. */
  static final int SMOOTH_POINTS = 256;

  /**
   * The stored field along a cut.
   *
   * @param side the points of the grid that it was taken from
   * @param place the nearest of that grid's to the cut's
   * @param points those that are kept
   * @param parts the real and any imaginary part at those
   */
  @SuppressWarnings("ArrayRecordComponent") // Profiles are never compared.
  record Profile(String runId, double t, int side, double place, int[] points, double[][] parts)
      implements Serializable {}

  /** The row or column over which these frames vary most. The middle one is often a node. */
  static Cut of(List<Frame> frames) {
    Space space = frames.get(0).space();
    Cut best = OF_A_LINE;
    if (!space.isPlane()) {
      return best;
    }
    List<double[]> values = frames.stream().map(Frame::values).toList();
    Space drawn = space.withSide(space.sideOf(values.get(0).length));
    double most = -1;
    for (Direction along : space.directions()) {
      for (int across = 0; across < drawn.side(); across++) {
        double variation = 0;
        for (double[] frame : values) {
          DoubleSummaryStatistics range =
              Arrays.stream(lineOf(frame, drawn, along, across)).summaryStatistics();
          variation += range.getMax() - range.getMin();
        }
        // Rounding must not decide between lines that mirror each other.
        if (variation > most * (1 + 1e-6)) {
          most = variation;
          best = new Cut(along, drawn.at(along.other(), across));
        }
      }
    }
    return best;
  }

  /** Runs on an executor, since a row can be too large to send to the driver. */
  Profile through(InternalRow row) {
    int points = row.getInt(3);
    Line x = lineAt(row, 6);
    Solution solution =
        new Solution(
            SolutionColumns.bases(row.getString(2)),
            row.isNullAt(10) ? Space.of(x) : Space.of(x, lineAt(row, 9)),
            row.getArray(4).toDoubleArray(),
            row.isNullAt(5) ? null : row.getArray(5).toDoubleArray());
    if (solution.basis() != Solution.Basis.GRID) {
      // A few points a wave show all that a series holds.
      int enough = 4 * Integer.highestOneBit(solution.space().sideOf(solution.values().length));
      int side = Math.min(points, Math.max(SMOOTH_POINTS, enough));
      solution = solution.sameSeriesOn(solution.space().withSide(side));
    }
    Space space = solution.space();
    int across = space.isPlane() ? nearest(space.line(along.other())) : 0;
    double[][] whole =
        Arrays.stream(solution.partsOnGrid(space.side()))
            .map(part -> lineOf(part, space, along, across))
            .toArray(double[][]::new);
    int[] kept = extremes(i -> shown(whole, i), space.side());
    double[][] parts =
        Arrays.stream(whole)
            .map(part -> Arrays.stream(kept).mapToDouble(i -> part[i]).toArray())
            .toArray(double[][]::new);
    return new Profile(
        row.getString(0),
        row.getDouble(1),
        space.side(),
        space.at(along.other(), across),
        kept,
        parts);
  }

  /**
   * An equation's exact solution along the line of a profile, at this many points. Empty for none.
   */
  double[][] exact(
      Equation equation, Map<String, Double> params, Space domain, Profile profile, int side) {
    // Every line of this grid that runs along the cut lies on it.
    Line across = new Line(profile.place(), profile.place(), side, false);
    Space space =
        new Space(domain.each(each -> each == along ? domain.line(each).withPoints(side) : across));
    return equation.exactOn(space, profile.t(), params).stream()
        .map(part -> lineOf(part, space, along, 0))
        .toArray(double[][]::new);
  }

  /** A real value, or the modulus of a complex one. */
  static double shown(double[][] parts, int point) {
    return parts.length == 1 ? parts[0][point] : Math.hypot(parts[0][point], parts[1][point]);
  }

  /**
   * All of a few points. Of many, the lowest and highest of each stretch, which keeps an
   * oscillation.
   */
  static int[] extremes(IntToDoubleFunction values, int count) {
    int stretch = Math.max(1, count / SMOOTH_POINTS);
    IntStream.Builder kept = IntStream.builder();
    for (int first = 0; first < count; first += stretch) {
      int lowest = first;
      int highest = first;
      for (int i = first + 1; i < first + stretch; i++) {
        lowest = values.applyAsDouble(i) < values.applyAsDouble(lowest) ? i : lowest;
        highest = values.applyAsDouble(i) > values.applyAsDouble(highest) ? i : highest;
      }
      kept.add(Math.min(lowest, highest)).add(Math.max(lowest, highest));
    }
    return kept.build().distinct().toArray();
  }

  private int nearest(Line across) {
    return (int)
        Math.max(
            0,
            Math.min(across.points() - 1, Math.round((place - across.at(0)) * across.density())));
  }

  private static double[] lineOf(double[] values, Space space, Direction along, int across) {
    if (!space.isPlane()) {
      return values;
    }
    int first = across * space.stride(along.other());
    return Vectors.of(space.side(), i -> values[first + i * space.stride(along)]);
  }

  private static Line lineAt(InternalRow row, int first) {
    return SolutionColumns.line(
        row.getInt(3), row.getDouble(first), row.getDouble(first + 1), row.getString(first + 2));
  }
}
