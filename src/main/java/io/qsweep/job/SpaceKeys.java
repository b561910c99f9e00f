package io.qsweep.job;

import io.qsweep.equation.Boundary;
import io.qsweep.equation.Domain;
import io.qsweep.equation.Wall;
import io.qsweep.input.InvalidInputException;
import io.qsweep.input.Names;
import io.qsweep.job.Node.Entry;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Reads the keys that say where an equation holds. */
final class SpaceKeys {
  private static final String WALLS = "dirichlet, neumann, {value: g} or {slope: q}.";

  private SpaceKeys() {}

  /** {@code [a, b]}, or the same under the key x. */
  static Domain domain(Entry entry) {
    Entry interval = entry;
    if (entry.value() instanceof Node.Mapping) {
      Map<String, Entry> directions = entry.value().entries("domain", List.of("x", "y"));
      refuseSecondDimension(directions.get("y"));
      interval = directions.getOrDefault("x", entry);
    }
    List<Node> ends = interval.value().items();
    if (ends.size() != 2 || !ends.stream().allMatch(Node.Scalar.class::isInstance)) {
      throw new JobException(
          interval.line(),
          "domain takes its two ends, like [0, 2*pi]. Decimals take a point, and an end with a comma in it needs quotes.");
    }
    return new Domain(text(interval, ends.get(0)), text(interval, ends.get(1)));
  }

  /**
   * Null for a periodic one.
   *
   * @param lines is told the line of each side
   */
  static @Nullable Boundary boundary(Entry entry, BiConsumer<String, Integer> lines) {
    if (entry.value() instanceof Node.Sequence) {
      throw new JobException(
          entry.line(), "boundary names its sides, like {left: dirichlet, right: {slope: 1}}.");
    }
    Map<String, Entry> sides =
        entry.value() instanceof Node.Mapping
            ? entry.value().entries("boundary", SpaceKeys::side)
            : Map.of("left", entry, "right", entry);
    refuseSecondDimension(sides.getOrDefault("bottom", sides.get("top")));
    sides.forEach((side, wall) -> lines.accept(side, wall.line()));
    Wall left = wall(sides.get("left"));
    Wall right = wall(sides.get("right"));
    if (left == null && right == null) {
      return null;
    }
    if (left == null || right == null) {
      throw new JobException(
          entry.line(),
          "the boundary has a wall at one end only. Give "
              + (left == null ? "left" : "right")
              + " one too: "
              + WALLS);
    }
    return new Boundary(left, right);
  }

  private static String side(String typed) {
    if (List.of("value", "slope").contains(Names.normalize(typed))) {
      throw new InvalidInputException(
          Names.quote(typed)
              + " belongs to a side. Write {left: {"
              + Names.normalize(typed)
              + ": ...}, right: ...}.");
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
        throw new JobException(
            entry.line(),
            "a wall holds a value or a slope, not "
                + (data.isEmpty() ? "neither" : "both")
                + ". Write "
                + WALLS);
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
          throw new JobException(
              entry.line(),
              Names.unknown("boundary", entry.text(), List.of("periodic", "dirichlet", "neumann"))
                  + " Other data goes under a side, like left: {value: 1} or right: {slope: sin(t)}.");
    };
  }

  private static String text(Entry owner, Node item) {
    return new Entry(item.line(), owner.key(), item, false).text();
  }

  private static void refuseSecondDimension(@Nullable Entry entry) {
    if (entry != null) {
      throw new JobException(
          entry.line(),
          Names.quote(entry.key())
              + " needs another space dimension, and there is only x. State the problem in x and t.");
    }
  }
}
