package io.qsweep.terms;

import io.qsweep.ansatz.StateFamily;
import io.qsweep.basis.Basis;
import io.qsweep.basis.Multiplier;
import io.qsweep.cost.Overlap;
import io.qsweep.equation.Factor;
import io.qsweep.equation.Operand;
import io.qsweep.equation.Polynomial;
import io.qsweep.equation.Polynomial.Monomial;
import io.qsweep.linalg.LowRank;
import io.qsweep.linalg.Vectors;
import io.qsweep.space.Counts;
import io.qsweep.state.States;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The coordinates of a linear expression, which a circuit would load, and their squared norm. */
public final class Load {
  /** Of a part's squared norm: parts that cancel to this leave only rounding, and no state. */
  private static final double CANCELLED = 1e-28;

  private static final double ABOVE_ROUNDING = 1e-8;

  final Polynomial expression;
  final double[] coordinates;
  double squaredNorm;

  final Basis basis;
  private final StateFamily ansatz;
  private final int[] places;
  private final Operand[] operands;

  /** The states that a known load reads. */
  private final double[][] sources;

  /** What the ansatz keeps beside the first of them. Of an unknown, only its length counts. */
  private final double[] kept;

  private final Multiplier[] multipliers;
  private final Multiplier[] transposes;

  /** For each part that is a wall's response to an unknown, its whole map; else null. */
  private final @Nullable LowRank[] wallMaps;

  private final boolean hasWallMap;

  /** Where a point holds these very coordinates, or -1 if they must be computed. */
  private final int placeInPoint;

  /** The gradient of its overlap with a fixed state; empty until it is needed. */
  private double[] witness = {};

  /** A point holds the coordinates of these fields, end to end. */
  Load(Polynomial linear, States states, List<Integer> fields) {
    this.expression = linear;
    this.basis = basisOf(linear, states);
    this.ansatz = states.ansatz();
    this.coordinates = new double[basis.length()];
    SortedMap<Factor, Multiplier> parts = new TreeMap<>();
    for (Monomial term : linear.monomials()) {
      Factor f = term.factors().get(0);
      Factor held = states.problem().held(f);
      Multiplier own = states.basis(held).multiplier(term.weight(), states.afterLoading(f));
      boolean mean = held.operand().isMean();
      parts.merge(
          mean ? held.atLevel(Operand.UNKNOWN) : held, mean ? own.onMean() : own, Multiplier::plus);
    }
    operands = parts.keySet().stream().map(Factor::operand).toArray(Operand[]::new);
    places = new int[operands.length];
    Arrays.setAll(places, part -> fields.indexOf(states.problem().fieldOf(operands[part].index())));
    sources =
        parts.keySet().stream()
            .filter(held -> !held.isUnknown())
            .map(states::get)
            .toArray(double[][]::new);
    kept = isUnknown() ? ansatz.newPoint() : states.point(parts.firstKey());
    multipliers = parts.values().toArray(new Multiplier[0]);
    transposes = new Multiplier[multipliers.length];
    Arrays.setAll(transposes, part -> multipliers[part].transposed());
    List<Factor> held = List.copyOf(parts.keySet());
    wallMaps = new LowRank[held.size()];
    for (int part = 0; part < wallMaps.length; part++) {
      if (states.isWallResponse(held.get(part))) {
        Multiplier after = multipliers[part];
        wallMaps[part] =
            states
                .wallMap(held.get(part))
                .then(
                    column -> {
                      double[] image = new double[column.length];
                      after.apply(column, image);
                      return image;
                    });
      }
    }
    hasWallMap = held.stream().anyMatch(states::isWallResponse);
    Monomial itself = new Monomial(1, List.of(Factor.of(Operand.UNKNOWN, operands[0].index())));
    placeInPoint =
        linear.monomials().equals(List.of(itself)) && !isWallResponse()
            ? field(0) * coordinates.length
            : -1;
  }

  /** All of a load's terms are in the same basis. */
  static Basis basisOf(Polynomial linear, States states) {
    return states.basis(linear.monomials().get(0).factors().get(0));
  }

  boolean isUnknown() {
    return operands[0].isUnknown();
  }

  /** Whether it is an unknown's mean alone. Means sort first. */
  boolean isMean() {
    List<Monomial> terms = expression.monomials();
    return terms.get(terms.size() - 1).factors().get(0).operand().isMean();
  }

  /** Whether it is the whole of a point with so many coordinates. */
  boolean isAllOf(int dimension) {
    return placeInPoint == 0 && coordinates.length == dimension;
  }

  /** Whether its first part is a wall's response to an unknown. */
  boolean isWallResponse() {
    return wallMaps[0] != null;
  }

  /** Recomputes a known load from the states. */
  void refresh() {
    Arrays.fill(coordinates, 0);
    for (int part = 0; part < operands.length; part++) {
      multipliers[part].accumulate(sources[part], 0, coordinates, 0);
    }
    squaredNorm = Vectors.dot(coordinates, coordinates);
  }

  /** An unknown load's coordinates at a point, which may be the point itself. */
  public double[] coordinatesAt(double[] point) {
    if (placeInPoint == 0) {
      return point;
    }
    Arrays.fill(coordinates, 0);
    for (int part = 0; part < operands.length; part++) {
      add(part, point);
    }
    return coordinates;
  }

  /** Where it was last moved to; do not change them. */
  public double[] coordinates() {
    return coordinates;
  }

  /** Whether an unknown load is zero at a point. It may move there to find out. */
  boolean isZeroAt(double[] point) {
    if (placeInPoint >= 0 && point[placeInPoint + coordinates.length - 1] != 0) {
      return false;
    }
    if (hasWallMap && isPlainlyNotZeroAt(point)) {
      return false;
    }
    moveTo(point);
    return squaredNorm == 0;
  }

  /** A wall's map is slow to apply, and one overlap of its result nearly always settles this. */
  private boolean isPlainlyNotZeroAt(double[] point) {
    if (witness.length == 0) {
      witness = new double[point.length];
      addGradient(Vectors.of(coordinates.length, j -> 1.0 / (j + Math.PI)), witness);
    }
    return Math.abs(Vectors.dot(witness, point))
        > ABOVE_ROUNDING * Vectors.norm(witness) * Vectors.norm(point);
  }

  /** Recomputes an unknown load at a point. */
  void moveTo(double[] point) {
    if (placeInPoint >= 0) {
      squaredNorm = Vectors.copyAndSquare(point, placeInPoint, coordinates);
      return;
    }
    Arrays.fill(coordinates, 0);
    double largest = 0;
    for (int part = 0; part < operands.length; part++) {
      add(part, point);
      squaredNorm = Vectors.dot(coordinates, coordinates);
      largest = Math.max(largest, squaredNorm);
    }
    if (squaredNorm < CANCELLED * largest) {
      Arrays.fill(coordinates, 0);
      squaredNorm = 0;
    }
  }

  /** The same for a reader that needs no norm, which takes longer than the copy. */
  void copyFrom(double[] point) {
    if (placeInPoint >= 0) {
      System.arraycopy(point, placeInPoint, coordinates, 0, coordinates.length);
    } else {
      moveTo(point);
    }
  }

  private void add(int part, double[] point) {
    LowRank map = wallMaps[part];
    if (map == null) {
      multipliers[part].accumulate(point, field(part) * coordinates.length, coordinates, 0);
    } else {
      map.accumulate(point, field(part) * coordinates.length, coordinates, 0);
    }
  }

  /** Adds the gradient, by the point, of this unknown load's overlap with {@code ket}. */
  void addGradient(double[] ket, double[] gradient) {
    for (int part = 0; part < operands.length; part++) {
      LowRank map = wallMaps[part];
      if (map == null) {
        transposes[part].accumulate(ket, 0, gradient, field(part) * coordinates.length);
      } else {
        map.transposed().accumulate(ket, 0, gradient, field(part) * coordinates.length);
      }
    }
  }

  /** What a summand's circuit prepares of it. An unknown load must have been moved to the point. */
  Overlap.State state(Counts shift, Summand summand, double[] point) {
    double[] unit = new double[coordinates.length];
    Vectors.addScaled(unit, squaredNorm == 0 ? 0 : 1 / Math.sqrt(squaredNorm), coordinates);
    int length = kept.length;
    double[] own =
        isUnknown() ? Arrays.copyOfRange(point, field(0) * length, (field(0) + 1) * length) : kept;
    return ansatz
        .preparation()
        .state(basis, unit, own, shift, summand.widest(), summand.mirrors().copies());
  }

  int parts() {
    return operands.length;
  }

  /** Which of the point's fields a part reads. */
  int field(int part) {
    return places[part];
  }

  /** Of a wall's response, which couples the modes, only what it does within each. */
  Multiplier multiplier(int part) {
    LowRank map = wallMaps[part];
    return map == null ? multipliers[part] : multipliers[part].replacedBy(map::diagonal);
  }
}
