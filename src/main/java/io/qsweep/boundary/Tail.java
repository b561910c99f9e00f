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
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What a field in modes has beyond them and its lift. Waves cannot take a slope or a value at a
 * wall that the lift leaves open, and without it their error would fall only as 1/M. So each row
 * also has the part of a quadratic that is at right angles to the waves, in the amount that its
 * wall asks for.
 */
final class Tail implements GridFunction.Fields {
  /** The quadratic with unit data at one wall, as its part in the waves and the rest. */
  @SuppressWarnings("ArrayRecordComponent") // A carrier that is never compared.
  private record Shape(double[] inWaves, double[] rest) {}

  /** What all the tails of a run in M modes share. Like its states, it serves one thread. */
  static final class Shapes {
    private final Space space;
    private final int modes;
    private final Map<LineWaves, Transform> transforms = new HashMap<>();
    private final Map<List<?>, Shape> byWall = new HashMap<>();

    Shapes(Space space, int modes) {
      this.space = space;
      this.modes = modes;
    }

    private Shape of(Edge edge, Sides sides) {
      Direction across = edge.across();
      return byWall.computeIfAbsent(
          List.of(across, edge.end(), sides),
          unused -> {
            double[] rest = new double[space.side()];
            Quadratic.fitting(
                    sides.along(across), 1 - edge.end(), edge.end(), space.line(across).length())
                .addTo(rest, rest.length);
            double[] inWaves = projected(rest, across, sides);
            Vectors.addScaled(rest, -1, inWaves);
            return new Shape(inWaves, rest);
          });
    }

    private double[] projected(double[] values, Direction along, Sides sides) {
      Transform transform =
          transforms.computeIfAbsent(
              LineWaves.of(space.line(along), modes, sides.along(along)), LineWaves::transform);
      return transform.decode(transform.encode(values));
    }
  }

  /**
   * How much of one wall's shape each row of one part has, and that as the waves along the wall
   * hold it.
   */
  @SuppressWarnings("ArrayRecordComponent") // A carrier that is never compared.
  private record Share(int field, Edge edge, Shape shape, double[] byRow, double[] byRowInWaves) {}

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
    int rows = space.points() / space.side();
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
                  shapes.of(edge, edges.get(field).sides()),
                  new double[rows],
                  new double[rows]));
        }
      }
      shares.addAll(added);
      for (int row = 0; row < rows; row++) {
        fill(added, row, smooth, soFar);
      }
    }
    for (Share share : shares) {
      double[] inWaves =
          space.isPlane()
              ? shapes.projected(
                  share.byRow, share.edge.across().other(), edges.get(share.field).sides())
              : share.byRow;
      System.arraycopy(inWaves, 0, share.byRowInWaves, 0, rows);
    }
  }

  /** At a real point. */
  @Override
  public double at(int field, int i, int j) {
    return sum(field, i, j, false);
  }

  /** The waves of those quadratics, with which it is smooth again. */
  double inWaves(int field, int i, int j) {
    return sum(field, i, j, true);
  }

  private double sum(int field, int i, int j, boolean inWaves) {
    double sum = 0;
    for (Share share : shares) {
      double[] shape = inWaves ? share.shape.inWaves : share.shape.rest;
      double[] byRow = inWaves ? share.byRowInWaves : share.byRow;
      sum +=
          share.field != field
              ? 0
              : share.edge.across() == Direction.X ? shape[i] * byRow[j] : shape[j] * byRow[i];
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
    // Each wall first loses what the rest gives it. A value then takes its own.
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
    return at.field == by.field ? by.shape.rest[at.edge.inside(0, space)] + halfCell : 0;
  }
}
