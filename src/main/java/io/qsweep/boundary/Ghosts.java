package io.qsweep.boundary;

import io.qsweep.expression.GridFunction;
import io.qsweep.linalg.DenseMatrix;
import io.qsweep.space.Direction;
import io.qsweep.space.Space;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the walls add to the fields at one time, beyond their lifts and the mirror images of what is
 * held. At the real points that is only the {@link Tail} of a field in modes. Past a wall it is
 * whatever makes the whole field obey the rule for ghost points, in x and then in y.
 */
final class Ghosts implements GridFunction.Fields {
  private record Row(int firstPart, Direction across, int end, int row) {}

  /**
   * A ghost point's wall, the row that it is in, its index across the wall, and that of its mirror
   * image.
   */
  private record Ghost(Edge edge, int row, int index, int image) {}

  private final Space space;
  private final List<Edges> edges;
  private final BitSet added;
  private final GridFunction.Fields lifts;
  private final GridFunction.Fields plain;
  private final Tail.@Nullable Shapes shapes;
  private final @Nullable Tail[] tails;
  private final Map<Row, WallSlopes> solved = new HashMap<>();

  /**
   * @param edges by field, bound to the time
   * @param added the fields that it adds anything to
   * @param mirrored what is held of the fields, at any point
   * @param shapes null unless that is in modes
   */
  Ghosts(
      Space space,
      List<Edges> edges,
      BitSet added,
      GridFunction.Fields mirrored,
      GridFunction.Fields lifts,
      Tail.@Nullable Shapes shapes) {
    this.space = space;
    this.edges = edges;
    this.added = added;
    this.lifts = lifts;
    this.shapes = shapes;
    plain = (field, i, j) -> mirrored.at(field, i, j) + lifts.at(field, i, j);
    tails = new Tail[edges.size()];
  }

  @Override
  public double at(int field, int i, int j) {
    Ghost ghost = ghost(field, i, j);
    if (ghost == null) {
      Tail tail = tail(field);
      return tail == null
          ? 0
          : tail.at(field, Math.floorMod(i, space.side()), Math.floorMod(j, space.side()));
    }
    Edge edge = ghost.edge;
    double inside = edge.read(this, field, ghost.image, ghost.row);
    double own = lifts.at(field, i, j);
    double ofImage = edge.read(lifts, field, ghost.image, ghost.row);
    double data =
        edge.readsField()
            ? slopes(field, ghost).slope(parts(field).indexOf(field))
            : edge.function(space, GridFunction.NONE).at(ghost.row, ghost.row);
    return edge.holdsValue()
        ? 2 * data - (own + ofImage) - inside
        : inside + (gap(ghost) * data - (own - ofImage));
  }

  /** On grid values, which have no tail. */
  @Override
  public double slope(int field, int i, int j, GridFunction.Fields moved) {
    Ghost ghost = ghost(field, i, j);
    if (ghost == null) {
      return 0;
    }
    Edge edge = ghost.edge;
    double inside =
        edge.read((part, x, y) -> slope(part, x, y, moved), field, ghost.image, ghost.row);
    if (!edge.readsField()) {
      return edge.holdsValue() ? -inside : inside;
    }
    double[] nearest =
        nearest(field, ghost, (part, x, y) -> moved.at(part, x, y) + slope(part, x, y, moved));
    return inside + gap(ghost) * slopes(field, ghost).tangent(parts(field).indexOf(field), nearest);
  }

  @Override
  public boolean reads(int field, int held) {
    return field == held || (edges.get(field).readsField() && parts(field).contains(held));
  }

  /** The fields themselves, with this added. */
  GridFunction.Fields whole() {
    Ghosts ghosts = this;
    return new GridFunction.Fields() {
      @Override
      public double at(int field, int i, int j) {
        return plain.at(field, i, j) + ghosts.at(field, i, j);
      }

      @Override
      public double slope(int field, int i, int j, GridFunction.Fields moved) {
        return moved.at(field, i, j) + ghosts.slope(field, i, j, moved);
      }

      @Override
      public boolean reads(int field, int held) {
        return ghosts.reads(field, held);
      }
    };
  }

  /** Null where the field has none. */
  @Nullable Tail tail(int field) {
    int first = parts(field).get(0);
    if (tails[first] == null && shapes != null && added.get(field)) {
      tails[first] = new Tail(parts(field), edges, shapes, plain, lifts);
    }
    return added.get(field) ? tails[first] : null;
  }

  /** Null for a real point, and for a field that needs nothing added. */
  private @Nullable Ghost ghost(int field, int i, int j) {
    Direction across = isPast(Direction.Y, j) ? Direction.Y : Direction.X;
    int index = across == Direction.X ? i : j;
    if (!added.get(field) || !isPast(across, index)) {
      return null;
    }
    return new Ghost(
        edges.get(field).at(across, index < 0 ? 0 : 1),
        across == Direction.X ? j : i,
        index,
        (index < 0 ? -1 : 2 * space.side() - 1) - index);
  }

  private boolean isPast(Direction across, int index) {
    return (index < 0 || index >= space.side()) && space.line(across).walled();
  }

  private double gap(Ghost ghost) {
    return (ghost.index - ghost.image) * space.line(ghost.edge.across()).spacing();
  }

  private List<Integer> parts(int field) {
    return edges.get(field).parts();
  }

  /** Solving one can take another, at the corner, so this cannot use computeIfAbsent. */
  private WallSlopes slopes(int field, Ghost ghost) {
    Edge edge = ghost.edge;
    Row key = new Row(parts(field).get(0), edge.across(), edge.end(), ghost.row);
    WallSlopes slopes = solved.get(key);
    if (slopes == null) {
      List<WallSlopes.Slot> slots =
          parts(field).stream()
              .map(part -> new WallSlopes.Slot(part, edges.get(part).at(edge.across(), edge.end())))
              .toList();
      double halfCell = edge.outward() * space.line(edge.across()).spacing() / 2;
      slopes =
          new WallSlopes(
              slots,
              ghost.row,
              nearest(field, ghost, whole()),
              DenseMatrix.table(slots.size(), slots.size(), (k, by) -> k == by ? halfCell : 0),
              space);
      solved.put(key, slopes);
    }
    return slopes;
  }

  /** Each of a field's parts at the first point of a ghost's row. */
  private double[] nearest(int field, Ghost ghost, GridFunction.Fields fields) {
    return parts(field).stream()
        .mapToDouble(part -> ghost.edge.read(fields, part, ghost.edge.inside(0, space), ghost.row))
        .toArray();
  }
}
