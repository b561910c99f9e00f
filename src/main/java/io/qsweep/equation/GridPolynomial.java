package io.qsweep.equation;

import io.qsweep.equation.Polynomial.Monomial;
import io.qsweep.linalg.Vectors;
import java.util.Arrays;
import java.util.function.Function;

/** A polynomial bound to the arrays that hold its factors' values on a grid. */
public final class GridPolynomial {
  private final double[] weights;
  private final double[][][] factors;
  private final double[] product;
  private final double[] sum;

  public GridPolynomial(Polynomial polynomial, int points, Function<Factor, double[]> values) {
    int terms = polynomial.monomials().size();
    weights = new double[terms];
    factors = new double[terms][][];
    for (int term = 0; term < terms; term++) {
      Monomial monomial = polynomial.monomials().get(term);
      weights[term] = monomial.weight();
      factors[term] = monomial.factors().stream().map(values).toArray(double[][]::new);
    }
    product = new double[polynomial.degree() > 2 ? points : 0];
    sum = new double[points];
  }

  /** The values for the factors as they are now, in an array that the next call reuses. */
  public double[] evaluate() {
    Arrays.fill(sum, 0);
    for (int term = 0; term < weights.length; term++) {
      switch (factors[term].length) {
        case 0 -> {
          for (int i = 0; i < sum.length; i++) {
            sum[i] += weights[term];
          }
        }
        case 1 -> Vectors.addScaled(sum, weights[term], factors[term][0]);
        case 2 -> addProduct(weights[term], factors[term][0], factors[term][1]);
        default -> {
          Arrays.fill(product, 1);
          for (double[] factor : factors[term]) {
            Vectors.multiply(product, factor);
          }
          Vectors.addScaled(sum, weights[term], product);
        }
      }
    }
    return sum;
  }

  private void addProduct(double weight, double[] first, double[] second) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += weight * (first[i] * second[i]);
    }
  }
}
