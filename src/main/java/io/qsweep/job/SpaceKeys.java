package io.qsweep.job;

import io.qsweep.equation.Boundary;
import io.qsweep.equation.Domain;
import io.qsweep.equation.Wall;
import io.qsweep.expression.Unstatable;
import io.qsweep.input.InvalidInputException;
import io.qsweep.input.Names;
import io.qsweep.job.Node.Entry;
import io.qsweep.space.Direction;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Reads the keys that say where an equation holds. */
final class SpaceKeys {

  private SpaceKeys() {}

  /** {@code [a, b]}, or the same under the key x and perhaps under y. */
  static Domain domain(Entry entry) {
    if (!(entry.value() instanceof Node.Mapping)) {
      return new Domain(List.of(interval(entry)));
    }
    Map<String, Entry> directions = entry.value().entries("domain", SpaceKeys::direction);
    Entry x = directions.get("x");
    Entry y = directions.get("y");
    if (x == null) {
      throw entry.error("domain has no x. Write it like [0, 1], or {x: [0, 1], y: [0, 2]}.");
    }
    return new Domain(y == null ? List.of(interval(x)) : List.of(interval(x), interval(y)));
  }

  private static String direction(String typed) {
    if (Names.normalize(typed).equals("z")) {
      throw new InvalidInputException(Names.quote(typed) + Unstatable.THIRD_DIMENSION);
    }
    return Names.choose("key", typed, List.of("x", "y"));
  }

  private static Domain.Interval interval(Entry interval) {
    List<Node> ends = interval.value().items();
    if (ends.size() != 2 || !ends.stream().allMatch(Node.Scalar.class::isInstance)) {
      throw interval.error(
          "domain takes its two ends, like [0, 2*pi]. Decimals take a point, and an end with a comma in it needs quotes.");
    }
    return new Domain.Interval(text(interval, ends.get(0)), text(interval, ends.get(1)));
  }

  /**
   * Null for a periodic one.
   *
   * @param lines is told the line of each side
   */
  static @Nullable Boundary boundary(
      Entry entry, Domain domain, BiConsumer<String, Integer> lines) {
    if (entry.value() instanceof Node.Sequence) {
      throw entry.error("boundary names its sides, like {left: dirichlet, right: {slope: 1}}.");
    }
    Map<String, Entry> sides = new LinkedHashMap<>();
    if (entry.value() instanceof Node.Mapping) {
      sides.putAll(entry.value().entries("boundary", SpaceKeys::side));
    } else {
      domain.directions().forEach(along -> along.walls().forEach(side -> sides.put(side, entry)));
    }
    sides.forEach(
        (side, wall) -> {
          if (Direction.Y.walls().contains(side) && !domain.directions().contains(Direction.Y)) {
            throw wall.error(Names.quote(side) + Unstatable.NEEDS_A_PLANE);
          }
          lines.accept(side, wall.line());
        });
    Wall left = wall(sides.get("left"));
    Wall right = wall(sides.get("right"));
    Wall bottom = wall(sides.get("bottom"));
    Wall top = wall(sides.get("top"));
    Boundary boundary = entry.blame(() -> new Boundary(left, right, bottom, top));
    return left == null && bottom == null ? null : boundary;
  }

  private static String side(String typed) {
    if (List.of("value", "slope").contains(Names.normalize(typed))) {
      throw new InvalidInputException(
          "%s belongs to a side. Write {left: {%s: ...}, right: ...}."
              .formatted(Names.quote(typed), Names.normalize(typed)));
    }
    return Names.choose("side", typed, List.of("left", "right", "bottom", "top"));
  }

  private static @Nullable Wall wall(@Nullable Entry entry) {
    if (entry == null) {
      return null;
    }
    if (entry.value() instanceof Node.Mapping) {
      Map<String, Entry> data = entry.value().entries(entry.key(), List.of("value", "slope"));
      if (data.size() != 1) {
        throw entry.error(
            "a wall holds a value or a slope, not %s. Write %s"
                .formatted(data.isEmpty() ? "neither" : "both", Wall.SPELLINGS));
      }
      String kind = data.keySet().iterator().next();
      return new Wall(
          Names.choose("wall", kind, Wall.Kind.class), data.values().iterator().next().text());
    }
    return switch (Names.normalize(entry.text())) {
      case "periodic" -> null;
      case "dirichlet" -> Wall.DIRICHLET;
      case "neumann" -> Wall.NEUMANN;
      default ->
          throw entry.error(
              Names.unknown("boundary", entry.text(), List.of("periodic", "dirichlet", "neumann"))
                  + " Other data goes under a side, like left: {value: 1} or right: {slope: sin(t)}.");
    };
  }

  private static String text(Entry owner, Node item) {
    return new Entry(item.line(), owner.key(), item, false).text();
  }
}
