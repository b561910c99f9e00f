package io.qsweep.equation;

import io.qsweep.input.InvalidInputException;
import io.qsweep.space.Direction;
import io.qsweep.space.Walls;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A field's walls. Both of a direction are null where it is periodic, or the domain lacks it. */
public record Boundary(
    @Nullable Wall left, @Nullable Wall right, @Nullable Wall bottom, @Nullable Wall top) {
  static final Boundary NONE = new Boundary(null, null, null, null);

  /** Throws InvalidInputException for a direction with one wall. */
  public Boundary {
    requirePair(Direction.X, left, right);
    requirePair(Direction.Y, bottom, top);
  }

  /** In x alone. */
  public Boundary(Wall left, Wall right) {
    this(left, right, null, null);
  }

  /** Both walls of a direction, the lower first; or none. */
  public List<Wall> along(Direction direction) {
    Wall low = direction == Direction.X ? left : bottom;
    Wall high = direction == Direction.X ? right : top;
    return low == null || high == null ? List.of() : List.of(low, high);
  }

  Walls walls(Direction direction) {
    List<Wall> pair = along(direction);
    return pair.isEmpty()
        ? Walls.PERIODIC
        : Walls.of(pair.get(0).kind() == Wall.Kind.VALUE, pair.get(1).kind() == Wall.Kind.VALUE);
  }

  private static void requirePair(Direction direction, @Nullable Wall low, @Nullable Wall high) {
    if ((low == null) != (high == null)) {
      throw new InvalidInputException(
          "the boundary has a wall at one end only. Give %s one too: %s"
              .formatted(direction.walls().get(low == null ? 0 : 1), Wall.SPELLINGS));
    }
  }
}
