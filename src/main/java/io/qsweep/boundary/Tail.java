package io.qsweep.boundary;

import io.qsweep.basis.LineWaves;
import io.qsweep.basis.Transform;
import io.qsweep.expression.GridFunction;
import io.qsweep.linalg.DenseMatrix;
import io.qsweep.linalg.Vectors;
import io.qsweep.space.Direction;
import io.qsweep.space.Quadratic;
import io.qsweep.space.Sides;
import io.qsweep.space.Space;
import io.qsweep.space.Walls;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * What a field in modes has beyond them and its lift. Waves cannot take a slope or a value at a
 * wall that the lift leaves open, and without it their error would fall only as 1/M. So each row
 * also has the part of a quadratic that is at right angles to the waves, in the amount that its
 * wall asks for.
 */
final class Tail implements GridFunction.Fields {
  /** That part of the quadratics with unit data at one wall, for M modes. */
  static final class Shapes {
    private final Space space;
    private final int modes;
    private final Map<LineWaves, double[][]> byWaves = new ConcurrentHashMap<>();

    Shapes(Space space, int modes) {
      this.space = space;
      this.modes = modes;
    }

    /** By the wall's end. */
    private double[][] of(Direction across, Sides sides) {
      return byWaves.computeIfAbsent(
          LineWaves.of(space.line(across), modes, sides.along(across)),
          waves -> {
            Transform transform = waves.transform();
            double[][] shapes = new double[2][space.side()];
            for (int end = 0; end < 2; end++) {
              Quadratic.fitting(waves.walls(), 1 - end, end, waves.line().length())
                  .addTo(shapes[end], space.side());
              Vectors.addScaled(shapes[end], -1, transform.decode(transform.encode(shapes[end])));
            }
            return shapes;
          });
    }
  }

  /** The share of one wall of one part. */
  @SuppressWarnings("ArrayRecordComponent") // A carrier that is never compared.
  private record Share(int field, Edge edge, double[] shape, double[] byRow) {}

  private final Space space;
  private final List<Share> shares = new ArrayList<>();

  /**
   * That of a field's parts.
   *
   * @param edges by field, bound to a time
   * @param plain what is held of the fields, with their lifts
   */
  Tail(
      List<Integer> parts,
      List<Edges> edges,
      Shapes shapes,
      GridFunction.Fields plain,
      GridFunction.Fields lifts) {
    space = shapes.space;
    GridFunction.Fields smooth = (field, i, j) -> lifts.at(field, i, j) + at(field, i, j);
    GridFunction.Fields soFar = (field, i, j) -> plain.at(field, i, j) + at(field, i, j);
    for (Direction across : space.directions()) {
      List<Share> added = new ArrayList<>();
      for (int field : parts) {
        for (Edge edge : edges.get(field).across(across)) {
          added.add(
              new Share(
                  field,
                  edge,
                  shapes.of(across, edges.get(field).sides())[edge.end()],
                  new double[space.points() / space.side()]));
        }
      }
      shares.addAll(added);
      for (int row = 0; row < space.points() / space.side(); row++) {
        fill(added, row, smooth, soFar);
      }
    }
  }

  /** At a real point. */
  @Override
  public double at(int field, int i, int j) {
    double sum = 0;
    for (Share share : shares) {
      if (share.field == field) {
        sum +=
            share.edge.across() == Direction.X
                ? share.shape[i] * share.byRow[j]
                : share.shape[j] * share.byRow[i];
      }
    }
    return sum;
  }

  /** On a line: the quadratic that it is a part of. */
  Quadratic whole(int field, Walls walls) {
    double[] amounts =
        shares.stream()
            .filter(share -> share.field == field)
            .mapToDouble(share -> share.byRow[0])
            .toArray();
    return Quadratic.fitting(walls, amounts[0], amounts[1], space.line(Direction.X).length());
  }

  private void fill(
      List<Share> added, int row, GridFunction.Fields smooth, GridFunction.Fields soFar) {
    // First each wall loses what the rest gives it. A value then takes its own, and a slope is
    // zero.
    double[] traces =
        added.stream()
            .mapToDouble(share -> share.edge.traceOf(smooth, share.field, row, space))
            .toArray();
    for (int k = 0; k < traces.length; k++) {
      Edge edge = added.get(k).edge;
      added.get(k).byRow[row] =
          (edge.holdsValue() ? edge.function(space, GridFunction.NONE).at(row, row) : 0)
              - traces[k];
    }
    List<Share> slopes = added.stream().filter(share -> !share.edge.holdsValue()).toList();
    if (slopes.isEmpty()) {
      return;
    }
    WallSlopes solved =
        new WallSlopes(
            slopes.stream().map(share -> new WallSlopes.Slot(share.field, share.edge)).toList(),
            row,
            slopes.stream()
                .mapToDouble(
                    share -> share.edge.read(soFar, share.field, share.edge.inside(0, space), row))
                .toArray(),
            DenseMatrix.table(
                slopes.size(), slopes.size(), (k, by) -> gain(slopes.get(k), slopes.get(by))),
            space);
    for (int k = 0; k < slopes.size(); k++) {
      slopes.get(k).byRow[row] += solved.slope(k);
    }
  }

  /** What a unit slope at one wall adds to the value at another, or at itself. */
  private double gain(Share at, Share by) {
    double halfCell =
        at.edge.end() == by.edge.end()
            ? at.edge.outward() * space.line(at.edge.across()).spacing() / 2
            : 0;
    return at.field == by.field ? by.shape[at.edge.inside(0, space)] + halfCell : 0;
  }
}
