package io.qsweep.basis;

import io.qsweep.linalg.DenseMatrix;
import io.qsweep.linalg.Vectors;
import io.qsweep.space.Counts;
import io.qsweep.space.Direction;
import io.qsweep.space.Directions;
import io.qsweep.space.Space;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Samples on which a product of states has the same sum as on all of a space's points. */
public final class ProductGrid {
  private record Shifted(Basis basis, Counts shift) {}

  private final List<LineGrid> lines;
  private final double[] weights;

  private final Map<Shifted, Transform> transforms = new HashMap<>();
  private final Map<Directions, double[]> signs = new EnumMap<>(Directions.class);

  /** Few costs need it, and on a whole grid it is large. */
  private double[] ones = {};

  private ProductGrid(List<LineGrid> lines) {
    this.lines = lines;
    weights = lines.stream().map(LineGrid::weights).reduce(Vectors::outer).orElseThrow();
  }

  /**
   * For products of up to this many states with M modes.
   *
   * @param mirrored the directions in which, between walls, a second half of the samples takes
   *     every shift the other way
   */
  public static ProductGrid of(Space space, int modes, int factors, Directions mirrored) {
    return new ProductGrid(
        space.each(
            direction ->
                space.line(direction).walled()
                    ? new WalledGrid(space.side(), modes, factors, mirrored.has(direction))
                    : new PeriodicGrid(FourierBasis.forProducts(space.side(), modes, factors))));
  }

  /** For products of any number of states that are held as {@link Points}. */
  public static ProductGrid ofPoints(Space space, Directions mirrored) {
    Predicate<Direction> twice = along -> space.line(along).walled() && mirrored.has(along);
    return new ProductGrid(space.each(along -> new PointGrid(space.side(), twice.test(along))));
  }

  public int samples() {
    return weights.length;
  }

  /** The root of how many points each sample stands for. */
  public double[] rootWeights() {
    return Arrays.stream(weights).map(Math::sqrt).toArray();
  }

  /** A 1 for each sample; do not change it. */
  public double[] ones() {
    ones = ones.length == 0 ? Vectors.of(samples(), i -> 1) : ones;
    return ones;
  }

  public Transform transform(Basis basis, Counts shift) {
    Function<Direction, Transform> ofLine =
        along -> along.in(lines).transform(basis, along, shift.along(along));
    return transforms.computeIfAbsent(
        new Shifted(basis, shift),
        unused -> PlaneTransform.of(basis.space().each(ofLine), layout(basis), weights));
  }

  /**
   * Takes a shifted ket to its weighted overlaps with a shifted bra's functions, signed as by
   * {@link #fill}.
   */
  public ProductMatrix overlaps(
      Basis bra, Counts braShift, Basis ket, Counts ketShift, double weight, Directions odd) {
    int side = bra.space().sideOf(bra.length());
    List<DenseMatrix> matrices = new ArrayList<>();
    for (Direction along : Direction.of(lines)) {
      LineGrid line = along.in(lines);
      Transform toBra = line.transform(bra, along, braShift.along(along));
      Transform ofKet = line.transform(ket, along, ketShift.along(along));
      double[] signed = signs(along, odd);
      Vectors.scale(signed, along == Direction.X ? weight : 1);
      matrices.add(
          DenseMatrix.of(
              side,
              side,
              (coordinates, column) -> {
                double[] values = ofKet.decode(coordinates);
                Vectors.multiply(values, signed);
                toBra.encode(values, column);
              }));
    }
    return new ProductMatrix(matrices, side, layout(bra));
  }

  /** Starts a product from its weight, negated for each mirrored half of these directions. */
  public void fill(double weight, Directions odd, double[] product) {
    Arrays.fill(product, weight);
    if (odd != Directions.NONE) {
      Vectors.multiply(product, signs.computeIfAbsent(odd, this::signs));
    }
  }

  private double[] signs(Directions odd) {
    return Direction.of(lines).stream()
        .map(along -> signs(along, odd))
        .reduce(Vectors::outer)
        .orElseThrow();
  }

  private double[] signs(Direction along, Directions odd) {
    LineGrid line = along.in(lines);
    int samples = line.weights().length;
    boolean negated = odd.has(along) && line.isMirrored();
    return Vectors.of(samples, i -> negated && i >= samples / 2 ? -1 : 1);
  }

  /** Multiplies each sample by the number of points that it stands for. */
  public void weigh(double[] product) {
    Vectors.multiply(product, weights);
  }

  private static @Nullable ModeLayout layout(Basis basis) {
    return basis instanceof Waves waves ? waves.layout() : null;
  }
}
