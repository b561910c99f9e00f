package io.qsweep.boundary;

import io.qsweep.expression.GridFunction;
import io.qsweep.space.Direction;
import io.qsweep.space.Quadratic;
import io.qsweep.space.Sides;
import io.qsweep.space.Space;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The walls of a problem's real fields, on one grid. A field is what a state holds of it, which is
 * a mirror image of itself at each wall; plus its {@link Lift}; plus its {@link Ghosts}, which only
 * slopes that read the field and data in a plane need.
 */
public final class Boundaries {
  private final List<Edges> edges;
  private final Space space;
  private final Map<String, Double> params;
  private final List<Lift> lifts = new ArrayList<>();
  private final BitSet added = new BitSet();
  private final boolean isLifted;
  private final Tail.@Nullable Shapes shapes;

  /** {@code modes} is the M of the states, or 0 where they hold grid values. */
  public Boundaries(
      List<Edges> edges,
      IntPredicate constrained,
      Space space,
      Map<String, Double> params,
      int modes) {
    this.edges = edges;
    this.space = space;
    this.params = params;
    for (int field = 0; field < edges.size(); field++) {
      lifts.add(new Lift(edges.get(field), constrained.test(field), space, params));
      added.set(field, edges.get(field).addsTerms(params, space.isPlane()));
    }
    isLifted = edges.stream().anyMatch(each -> each.hasData(params));
    shapes = modes == 0 ? null : new Tail.Shapes(space, modes);
  }

  public Edges edges(int field) {
    return edges.get(field);
  }

  public Lift lift(int field) {
    return lifts.get(field);
  }

  public boolean addTerms() {
    return !added.isEmpty();
  }

  public boolean addTerms(int field) {
    return added.get(field);
  }

  public boolean areInModes() {
    return shapes != null;
  }

  /** Whether the walls of a field, or of its other part, pass a test. */
  public boolean anyPart(int field, Predicate<Edges> test) {
    return edges(field).parts().stream().map(this::edges).anyMatch(test);
  }

  /** Whether a slope across this direction reads the field. */
  public boolean readAcross(int field, Direction direction) {
    return anyPart(field, part -> part.across(direction).stream().anyMatch(Edge::readsField));
  }

  /** What is held at any point, from that at the real ones. */
  public GridFunction.Fields mirrored(GridFunction.Fields held) {
    int side = space.side();
    return (field, i, j) -> {
      if (i >= 0 && i < side && j >= 0 && j < side) {
        return held.at(field, i, j);
      }
      Sides walls = edges.get(field).sides();
      return walls.x().sign(i, side)
          * walls.y().sign(j, side)
          * held.at(field, walls.x().image(i, side), walls.y().image(j, side));
    };
  }

  public GridFunction.Fields lifts(double t) {
    Lift.Surface[] surfaces =
        lifts.stream().map(lift -> lift.surface(t)).toArray(Lift.Surface[]::new);
    return (field, i, j) -> surfaces[field].at(i, j);
  }

  /** The fields at any point. */
  public GridFunction.Fields whole(double t, GridFunction.Fields held) {
    if (addTerms()) {
      return ghosts(t, held).whole();
    }
    GridFunction.Fields mirrored = mirrored(held);
    if (!isLifted) {
      return mirrored;
    }
    GridFunction.Fields lifted = lifts(t);
    return (field, i, j) -> mirrored.at(field, i, j) + lifted.at(field, i, j);
  }

  /**
   * What the walls add to what is held and the lifts. In modes that is this with {@code inWaves}
   * false, which is smooth, less this with it true.
   */
  public GridFunction.Fields added(double t, GridFunction.Fields held, boolean inWaves) {
    return piece(ghosts(t, held), inWaves);
  }

  /** Where the slopes are linear: the part of that which is in proportion to what is held. */
  public GridFunction.Fields response(double t, GridFunction.Fields held, boolean inWaves) {
    List<Edges> linear = edges.stream().map(each -> each.linearPart().bound(t, params)).toList();
    return piece(
        new Ghosts(space, linear, added, mirrored(held), GridFunction.ZERO, shapes), inWaves);
  }

  /**
   * On a line: a field is what is held, plus its lift, plus what its modes miss of this quadratic.
   */
  public Quadratic beyondModes(int field, double t, GridFunction.Fields held) {
    Tail tail = addTerms(field) ? ghosts(t, held).tail(field) : null;
    return tail == null ? Quadratic.ZERO : tail.whole(field, edges(field).sides().x());
  }

  private GridFunction.Fields piece(Ghosts ghosts, boolean inWaves) {
    if (shapes == null) {
      return ghosts;
    }
    GridFunction.Fields waves =
        mirrored((field, i, j) -> Objects.requireNonNull(ghosts.tail(field)).inWaves(field, i, j));
    return inWaves ? waves : (field, i, j) -> ghosts.at(field, i, j) + waves.at(field, i, j);
  }

  private Ghosts ghosts(double t, GridFunction.Fields held) {
    return new Ghosts(
        space,
        edges.stream().map(each -> each.bound(t, params)).toList(),
        added,
        mirrored(held),
        lifts(t),
        shapes);
  }
}
