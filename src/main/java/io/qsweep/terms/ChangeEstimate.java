package io.qsweep.terms;

import io.qsweep.basis.Basis;
import io.qsweep.equation.Factor;
import io.qsweep.equation.Polynomial;
import io.qsweep.equation.Polynomial.Monomial;
import io.qsweep.linalg.Vectors;
import io.qsweep.state.States;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * How far a stage moves its fields from their base, computed classically from the coordinates of
 * known states, with no circuit. For a linear stage with constant coefficients and one known term,
 * as advection's, this is the answer's exact length. The lengths of several terms are added, and a
 * product's is estimated. docs/benchmarks.md has what an optimizer gains by it.
 */
public final class ChangeEstimate {
  /** A product of known factors, the most differenced first, and its weight in each residual. */
  private static final class Product {
    final Load[] factors;
    final double[] weights;

    /** What the factors after the first multiply a norm by: about their root mean squares. */
    double others;

    Product(List<Factor> factors, int fields, States states) {
      this.weights = new double[fields];
      this.factors =
          factors.stream()
              .sorted(Comparator.comparingInt(Factor::order).reversed())
              .map(factor -> new Load(Polynomial.of(1, factor), states, List.of()))
              .toArray(Load[]::new);
    }
  }

  private final int points;
  private final Basis ofFields;
  private final Product[] products;
  private final double[] placed;
  private final double[] damped;

  public ChangeEstimate(List<Polynomial> increments, States states) {
    points = states.problem().points();
    ofFields = states.basis(0);
    Map<List<Factor>, Product> byFactors = new LinkedHashMap<>();
    for (int field = 0; field < increments.size(); field++) {
      for (Monomial term : increments.get(field).filter(each -> each.unknowns() == 0).monomials()) {
        Product product =
            byFactors.computeIfAbsent(
                term.factors(), factors -> new Product(factors, increments.size(), states));
        product.weights[field] = term.weight();
      }
    }
    products = byFactors.values().toArray(new Product[0]);
    placed = new double[increments.size() * states.length()];
    damped = new double[placed.length];
  }

  /** About how long the residual is at no change, for the states as they are now. */
  public double residual() {
    double sum = 0;
    for (Product product : products) {
      product.others = 1;
      for (int i = 0; i < product.factors.length; i++) {
        product.factors[i].refresh();
        product.others *= i == 0 ? 1 : Math.sqrt(product.factors[i].squaredNorm / points);
      }
      sum +=
          Vectors.norm(product.weights)
              * product.others
              * Math.sqrt(product.factors[0].squaredNorm);
    }
    return sum;
  }

  /** After {@link #residual}: about how long the change is, once an implicit stage damps it. */
  public double change(SlopeInverse slopes) {
    double sum = 0;
    for (Product product : products) {
      Load load = product.factors[0];
      double[] first = load.basis.resizedTo(ofFields, load.coordinates);
      for (int field = 0; field < product.weights.length; field++) {
        double weight = product.weights[field] * product.others;
        for (int j = 0; j < first.length; j++) {
          placed[field * first.length + j] = weight * first[j];
        }
      }
      slopes.inverse().apply(placed, damped);
      sum += Vectors.norm(damped);
    }
    return sum;
  }
}
