package io.qsweep.optimizer.parts;

import io.qsweep.linalg.Vectors;
import java.util.Arrays;

/**
 * The weights and learning rates of N. Hansen, "The CMA evolution strategy: a tutorial" (2016),
 * whose symbols the comments give.
 */
final class CmaRates {
  /** μ: how many of the best samples move the mean. */
  final int parents;

  /** w, by rank. The parents' add up to 1, and the others' are negative. */
  final double[] weights;

  /** μ_eff. */
  final double effectiveParents;

  /** c_σ. */
  final double stepPath;

  /** d_σ. */
  final double damping;

  /** c_c. */
  final double shapePath;

  /** c_1. */
  final double rankOne;

  /** c_μ. */
  final double rankMany;

  /** The mean length of a standard normal vector. */
  final double normalLength;

  CmaRates(int n, int population, boolean diagonal) {
    parents = population / 2;
    weights = Vectors.of(population, rank -> StrictMath.log((population + 1) / (2.0 * (rank + 1))));
    double mu = effective(0, parents);
    effectiveParents = mu;
    stepPath = (mu + 2) / (n + mu + 3);
    damping = 1 + 2 * Math.max(0, Math.sqrt((mu - 1) / (n + 1)) - 1) + stepPath;
    shapePath = (4 + mu / n) / (n + 4 + 2 * mu / n);
    // A diagonal has fewer entries to learn (R. Ros and N. Hansen, 2008).
    double faster = diagonal ? (n + 2) / 3.0 : 1;
    rankOne = faster * 2 / ((n + 1.3) * (n + 1.3) + mu);
    rankMany =
        Math.min(1 - rankOne, faster * 2 * (mu + 1 / mu - 1.75) / ((n + 2.0) * (n + 2.0) + mu));
    normalLength = Math.sqrt(n) * (1 - 1 / (4.0 * n) + 1 / (21.0 * n * n));

    double withoutDecay = 1 + rankOne / rankMany;
    double likeTheParents = 1 + 2 * effective(parents, population) / (mu + 2);
    double stayingPositive = (1 - rankOne - rankMany) / (n * rankMany);
    normalise(0, parents, 1);
    normalise(
        parents, population, -Math.min(withoutDecay, Math.min(likeTheParents, stayingPositive)));
  }

  private double effective(int from, int to) {
    double sum = Arrays.stream(weights, from, to).sum();
    return sum * sum / Arrays.stream(weights, from, to).map(weight -> weight * weight).sum();
  }

  private void normalise(int from, int to, double total) {
    double scale = total / Arrays.stream(weights, from, to).sum();
    for (int rank = from; rank < to; rank++) {
      weights[rank] *= scale;
    }
  }
}
