package io.qsweep.equation;

import io.qsweep.space.Walls;

/** A field's two walls. */
public record Boundary(Wall left, Wall right) {
  Walls walls() {
    return Walls.of(left.kind() == Wall.Kind.VALUE, right.kind() == Wall.Kind.VALUE);
  }
}
