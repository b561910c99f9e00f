package io.qsweep.stepper;

import io.qsweep.equation.Factor;
import io.qsweep.equation.GridPolynomial;
import io.qsweep.equation.Operand;
import io.qsweep.equation.Polynomial;
import io.qsweep.equation.Slope;
import io.qsweep.linalg.Vectors;
import io.qsweep.space.Direction;
import io.qsweep.space.Space;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A classical implicit stage's residuals near its latest guess, factored. */
final class Linearisation {
  /** Any weight would do that no problem is likely to cancel. */
  private static final double STAND_IN = Math.E / 4;

  private static final int INVERSE_ITERATIONS = 4;

  private final FieldGroup group;
  private final ImplicitFunctions functions;
  private final Map<Slope, GridPolynomial> slopes = new LinkedHashMap<>();
  private @Nullable Jacobian local;
  private @Nullable LowRankUpdate whole;
  private double largestWeight;
  private boolean lacksAMean;

  /** The places of the constrained fields whose walls admit a constant. */
  private final int[] withConstants;

  Linearisation(
      FieldGroup group, ImplicitFunctions functions, Function<Polynomial, GridPolynomial> onGrid) {
    this.group = group;
    this.functions = functions;
    withConstants =
        IntStream.range(0, group.count)
            .filter(
                i ->
                    group.states.problem().isConstrained(group.fields.get(i))
                        && group.walls().get(i).holdConstants())
            .toArray();
    Slope.of(group.increments())
        .forEach(slope -> slopes.put(slope, onGrid.apply(slope.polynomial())));
  }

  /** Whether it is the same at every guess. */
  boolean isExact() {
    return functions.isEmpty()
        && slopes.keySet().stream().allMatch(slope -> slope.polynomial().unknowns().isEmpty());
  }

  /** Whether it is the same at every step too. */
  boolean isFixed() {
    return functions.isEmpty()
        && slopes.keySet().stream().allMatch(slope -> slope.polynomial().degree() == 0);
  }

  boolean isFactored() {
    return whole != null;
  }

  /** About how many times rounding the error of a solve may be. */
  double largestWeight() {
    return largestWeight;
  }

  /** Brings it to the latest guess. */
  void factor() {
    List<Coupling> couplings = new ArrayList<>();
    slopes.forEach(
        (slope, onGrid) ->
            couplings.add(
                new Coupling(
                    slope.field(),
                    slope.unknown().withIndex(group.placeOf(slope.unknown())),
                    onGrid.evaluate())));
    couplings.addAll(functions.couplings());
    List<LowRankUpdate.Product> products = functions.throughIntegrals();
    if (!products.isEmpty()) {
      standInForIntegrals(couplings, products);
    }
    if (withConstants.length > 0 && products.isEmpty() && !isExact()) {
      standInForLostMeans(couplings);
    }
    if (local == null) {
      Space space = group.states.problem().space();
      local =
          space.isPlane()
              ? new PlaneJacobian(space, group.walls(), group::baseSize, !group.isConstrained())
              : new LineJacobian(space, group.walls(), Direction.X, couplings);
    }
    largestWeight = local.factor(couplings);
    whole = new LowRankUpdate(local::solve, products);
  }

  /** Replaces each field's residual with its step. */
  void solve(double[][] byField) {
    Objects.requireNonNull(whole).solve(byField);
  }

  /** About one over its least eigenvalue, by inverse iteration. */
  double amplification() {
    if (lacksAMean) {
      return Double.POSITIVE_INFINITY;
    }
    Random random = new Random(0);
    double[][] probe = new double[group.count][];
    Arrays.setAll(probe, field -> Vectors.of(group.states.length(), at -> random.nextGaussian()));
    // A solve takes what is far smaller than the fields for rounding.
    double length = group.baseSize() > 0 ? group.baseSize() : 1;
    for (int i = 0; i < INVERSE_ITERATIONS; i++) {
      double weight = length / norm(probe);
      Arrays.stream(probe).forEach(field -> Vectors.scale(field, weight));
      solve(probe);
    }
    return norm(probe) / length;
  }

  /** The sum of the fields' lengths. */
  static double norm(double[][] byField) {
    double sum = 0;
    for (double[] field : byField) {
      sum += Vectors.norm(field);
    }
    return sum;
  }

  /**
   * At a guess of zero, u^3 has no slope, and then nothing may fix the mean until the next step.
   */
  private void standInForLostMeans(List<Coupling> couplings) {
    lacksAMean = false;
    for (int place : withConstants) {
      boolean lost =
          couplings.stream()
              .filter(each -> each.source() == place && each.unknown().order() == 0)
              .allMatch(each -> Vectors.largest(each.weights()) == 0);
      couplings.add(ofMean(place, lost ? STAND_IN : 0));
      lacksAMean |= lost;
    }
  }

  private Coupling ofMean(int place, double weight) {
    return new Coupling(
        place, Factor.of(Operand.MEAN, place), Vectors.of(group.states.length(), at -> weight));
  }

  /** An integral may be all that fixes a field's mean, which the rest must then be given. */
  private void standInForIntegrals(List<Coupling> couplings, List<LowRankUpdate.Product> products) {
    for (int place : withConstants) {
      couplings.add(ofMean(place, STAND_IN));
      products.add(
          new LowRankUpdate.Product(
              LowRankUpdate.column(group.count, place, ofMean(place, -STAND_IN).weights()),
              LowRankUpdate.meanOf(place)));
    }
  }
}
