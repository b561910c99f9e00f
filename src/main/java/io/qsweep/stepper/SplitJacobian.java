package io.qsweep.stepper;

import io.qsweep.space.Direction;
import io.qsweep.space.Sides;
import io.qsweep.space.Space;
import io.qsweep.space.Stencil;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * A plane's Jacobian Z + X + Y, taken as (Z + X) Z⁻¹ (Z + Y), where Z couples no two points. These
 * alternating directions follow weights that vary, but miss mixed differences and the shortest
 * waves.
 */
final class SplitJacobian {
  private final Space space;
  private final List<Sides> walls;
  private final Map<Direction, LineJacobian> lines = new EnumMap<>(Direction.class);
  private final double[][] scaled;
  private List<Coupling> local = List.of();

  SplitJacobian(Space space, List<Sides> walls) {
    this.space = space;
    this.walls = walls;
    scaled = new double[walls.size()][space.points()];
  }

  void factor(List<Coupling> couplings) {
    for (Direction along : space.directions()) {
      List<Coupling> own =
          couplings.stream()
              .filter(each -> !each.unknown().stencil().moves(along.other()))
              .toList();
      lines
          .computeIfAbsent(along, unused -> new LineJacobian(space, walls, along, own))
          .factor(own);
    }
    local =
        couplings.stream().filter(each -> each.unknown().stencil().equals(Stencil.NONE)).toList();
  }

  /** Replaces each field's residual with its step. */
  void solve(double[][] byField) {
    Objects.requireNonNull(lines.get(Direction.X)).solve(byField);
    for (int field = 0; field < byField.length; field++) {
      System.arraycopy(byField[field], 0, scaled[field], 0, scaled[field].length);
      Arrays.fill(byField[field], 0);
    }
    local.forEach(each -> each.accumulate(scaled[each.source()], byField[each.field()], 0));
    Objects.requireNonNull(lines.get(Direction.Y)).solve(byField);
  }
}
