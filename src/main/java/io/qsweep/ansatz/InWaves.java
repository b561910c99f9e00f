package io.qsweep.ansatz;

import io.qsweep.basis.Basis;
import io.qsweep.basis.EndFit;
import io.qsweep.basis.LineWaves;
import io.qsweep.basis.ProductGrid;
import io.qsweep.basis.Transform;
import io.qsweep.basis.Waves;
import io.qsweep.equation.Encoding;
import io.qsweep.equation.Fit;
import io.qsweep.linalg.Vectors;
import io.qsweep.space.Direction;
import io.qsweep.space.Directions;
import io.qsweep.space.Sides;
import io.qsweep.space.Space;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Functions as the weights of the smoothest waves that fit their walls. */
public final class InWaves extends Representation {
  private record Kind(Sides walls, boolean wide) {}

  private final int modes;
  private final int coefficientModes;
  private final Map<Kind, Waves> waves = new HashMap<>();
  private final Map<Kind, Transform> transforms = new HashMap<>();
  private final Map<LineWaves, EndFit> fits = new HashMap<>();

  /** {@code coefficientModes} is from {@code modes} to half the side. */
  public InWaves(Space space, int modes, int coefficientModes) {
    super(space);
    this.modes = modes;
    this.coefficientModes = coefficientModes;
  }

  @Override
  public Basis basis(Encoding encoding) {
    return waves(new Kind(encoding.heldIn(), encoding.wide()));
  }

  @Override
  public double[] encode(double[] values, Encoding encoding) {
    return encoding.fitted() == Directions.NONE
        ? transform(encoding).encode(values)
        : partOfFit(values, encoding);
  }

  @Override
  public double[] decode(double[] held, Encoding encoding) {
    return transform(encoding).decode(held);
  }

  @Override
  public Fit fit() {
    return Fit.of(coefficientModes, modes, space.side());
  }

  @Override
  public Representation miniature(Space small) {
    return new InWaves(small, 1, fit() == Fit.NARROW ? 1 : fit() == Fit.WIDE ? 3 : 4);
  }

  @Override
  ProductGrid newGrid(int factors, Directions mirrored) {
    return ProductGrid.of(space, coefficientModes, factors, mirrored);
  }

  private double[] partOfFit(double[] values, Encoding encoding) {
    Waves own = waves(new Kind(encoding.walls(), encoding.wide()));
    double[] part =
        space.alongEach(values, space.each(along -> partAlong(along, own.line(along), encoding)));
    // A row that is only rounding still has parts, which would each take circuits.
    if (encoding.opposite() != Directions.NONE
        && Vectors.norm(part) <= EndFit.ROUNDING * Vectors.norm(values)) {
      Arrays.fill(part, 0);
    }
    return own.fromProducts(part);
  }

  private UnaryOperator<double[]> partAlong(Direction along, LineWaves line, Encoding encoding) {
    if (!encoding.fitted().has(along)) {
      return line.transform()::encode;
    }
    EndFit fit = fits.computeIfAbsent(line, encoding.wide() ? EndFit::close : EndFit::new);
    return encoding.opposite().has(along) ? fit::otherPart : fit::ownPart;
  }

  private Waves waves(Kind kind) {
    return waves.computeIfAbsent(
        kind, unused -> Waves.of(space, kind.wide ? coefficientModes : modes, kind.walls));
  }

  private Transform transform(Encoding encoding) {
    return transforms.computeIfAbsent(
        new Kind(encoding.heldIn(), encoding.wide()), kind -> waves(kind).transform());
  }
}
