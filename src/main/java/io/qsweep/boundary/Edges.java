package io.qsweep.boundary;

import io.qsweep.expression.Degrees;
import io.qsweep.expression.Expression;
import io.qsweep.space.Direction;
import io.qsweep.space.Sides;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * All the walls of a real field.
 *
 * @param parts the field, and the other part of a complex one, in their order
 * @param all those of x and then those of y, the lower first
 * @param readsField whether a slope of either part reads the field
 * @param isNonlinear whether one does so other than linearly
 */
public record Edges(
    String name,
    List<Integer> parts,
    Sides sides,
    List<Edge> all,
    boolean readsField,
    boolean isNonlinear) {
  /** {@code ofParts} has the walls of each of the parts, and {@code own} is one of those. */
  public static Edges of(
      String name, List<Integer> parts, Sides sides, List<Edge> own, List<List<Edge>> ofParts) {
    int degree =
        ofParts.stream()
            .flatMap(List::stream)
            .mapToInt(edge -> Degrees.of(edge.data(), parts))
            .max()
            .orElse(0);
    return new Edges(name, parts, sides, own, degree > 0, degree > 1);
  }

  /** Both of a direction, or none. */
  public List<Edge> across(Direction direction) {
    return all.stream().filter(edge -> edge.across() == direction).toList();
  }

  Edge at(Direction direction, int end) {
    return all.get((direction == Direction.X ? 0 : all.size() - 2) + end);
  }

  public boolean changesInTime() {
    return all.stream().anyMatch(edge -> edge.data().uses("t"));
  }

  /** Whether what its slopes multiply the field by does. */
  public boolean gainChangesInTime() {
    return readsField && !isNonlinear && linearPart().changesInTime();
  }

  /** Whether a wall that does not read the field holds anything but zero. */
  boolean hasData(Map<String, Double> params) {
    return all.stream().anyMatch(edge -> !edge.readsField() && edge.data().fixedValue(params) != 0);
  }

  /** Whether a {@link Lift} alone does not make the field less it a mirror image of itself. */
  public boolean addsTerms(Map<String, Double> params, boolean inPlane) {
    return readsField || (inPlane && hasData(params));
  }

  Edges linearPart() {
    return mapped(Degrees::linearPart);
  }

  Edges bound(double t, Map<String, Double> params) {
    return mapped(data -> data.bound(t, params));
  }

  private Edges mapped(UnaryOperator<Expression> change) {
    return new Edges(
        name,
        parts,
        sides,
        all.stream().map(edge -> edge.with(change.apply(edge.data()))).toList(),
        readsField,
        isNonlinear);
  }
}
