package io.qsweep.terms;

import io.qsweep.basis.ModeMatrix;
import java.util.ArrayList;
import java.util.List;

/**
 * A short change's residuals at the samples where products are taken, weighted to keep their norm.
 * No transform is then needed, to the samples or back.
 */
public final class ResidualTable {
  private final ProductTerms products;
  private final double[] rootWeights;
  private final LinearTable table;

  // By field, and then by sample.
  private final double[][] atBase;
  private final double[][] linear;

  ResidualTable(ProductTerms products, ModeMatrix linearSlopes, int fields, int dimension) {
    this.products = products;
    rootWeights = products.grid().rootWeights();
    atBase = new double[fields][rootWeights.length];
    linear = new double[fields][rootWeights.length];
    List<double[]> targets = new ArrayList<>(List.of(linear));
    targets.addAll(products.movingValues());
    double[] image = new double[dimension + products.restLength()];
    table =
        new LinearTable(
            dimension,
            targets,
            change -> {
              linearSlopes.apply(change, image);
              products.toSamples(image, linear);
              products.moveTo(change);
            });
  }

  public int size() {
    return linear.length * rootWeights.length;
  }

  /** Takes the residuals at no change, in their own coordinates. */
  void prepare(double[] residuals) {
    products.toSamples(residuals, atBase);
  }

  public void evaluate(double[] change, double[] residual) {
    table.fill(change);
    for (int field = 0; field < linear.length; field++) {
      double[] sum = linear[field];
      double[] known = atBase[field];
      double[] varying = products.varyingAtSamples(field);
      for (int i = 0; i < sum.length; i++) {
        sum[i] = rootWeights[i] * (known[i] + sum[i] + varying[i]);
      }
      System.arraycopy(sum, 0, residual, field * sum.length, sum.length);
    }
  }
}
