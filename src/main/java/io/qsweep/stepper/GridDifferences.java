package io.qsweep.stepper;

import io.qsweep.equation.Factor;
import io.qsweep.equation.Problem;
import io.qsweep.linalg.Vectors;
import io.qsweep.space.Counts;
import io.qsweep.space.Direction;
import io.qsweep.space.Neighbours;
import io.qsweep.space.Sides;
import io.qsweep.space.Space;
import io.qsweep.space.Stencil;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;

/**
 * The factors of some polynomials on the grid. A difference is taken from the one below it, by
 * subtracting neighbours, so its rounding is never that of a stencil's large weights.
 */
final class GridDifferences {
  private final Space space;
  private final IntFunction<Sides> walls;
  private final UnaryOperator<Factor> heldPart;
  private final Function<Factor, double[]> held;

  private final Map<Factor, double[]> differences = new TreeMap<>();

  /** Each comes after the one that it is taken from. */
  private final List<Runnable> updates = new ArrayList<>();

  /**
   * {@code walls} are by operand. {@code held} gives the values of a factor's {@link Problem#held
   * held part}.
   */
  GridDifferences(
      Space space,
      IntFunction<Sides> walls,
      UnaryOperator<Factor> heldPart,
      Function<Factor, double[]> held) {
    this.space = space;
    this.walls = walls;
    this.heldPart = heldPart;
    this.held = held;
  }

  /** The array that {@link #refresh} keeps the factor's values in. */
  double[] valuesOf(Factor factor) {
    if (factor.operand().isMean()) {
      double[] whole = held.apply(factor);
      return differences.computeIfAbsent(
          factor,
          unused -> {
            double[] result = new double[space.points()];
            updates.add(() -> Arrays.fill(result, Vectors.mean(whole)));
            return result;
          });
    }
    if (factor.equals(heldPart.apply(factor))) {
      return held.apply(factor);
    }
    // In each direction the first difference comes last, and no factor has both that and a shift.
    // So what each step is taken from has the field's own symmetry there.
    Stencil stencil = factor.stencil();
    Direction along = stencil.moves(Direction.Y) ? Direction.Y : Direction.X;
    int shift = stencil.shift().along(along);
    int first = stencil.first().along(along);
    Neighbours line = new Neighbours(space, along, walls.apply(factor.operand().index()));
    Factor unshifted = factor.shifted(Counts.of(along, -shift));
    double[] source =
        valuesOf(shift != 0 ? unshifted : factor.differenced(along, -first, first - 1));
    return differences.computeIfAbsent(
        factor,
        unused -> {
          double[] result = new double[space.points()];
          if (shift != 0) {
            updates.add(() -> line.shift(source, shift, result));
          } else {
            updates.add(
                first == 1
                    ? () -> line.firstDifference(source, result)
                    : () -> line.secondDifference(source, result));
          }
          return result;
        });
  }

  void refresh() {
    updates.forEach(Runnable::run);
  }
}
