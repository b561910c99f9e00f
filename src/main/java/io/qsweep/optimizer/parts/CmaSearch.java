package io.qsweep.optimizer.parts;

import io.qsweep.linalg.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.util.MathArrays;

/**
 * One search of active CMA-ES from the origin. A generation's samples are at right angles to each
 * other, as far as the dimension allows, which saves calls (H. Wang, M. Emmerich and T. Bäck,
 * 2014).
 */
public final class CmaSearch {
  /** A generation whose values differ by less has converged. */
  private static final double FLAT = 1e-12;

  // Of the first spread.
  private static final double NARROWEST = 1e-11;
  private static final double WIDEST = 1e3;

  public final double[] mean;

  private final int n;
  private final CmaRates rates;
  private final Covariance covariance;
  private final RandomGenerator random;
  private final double firstSigma;
  private final int generationsAFactoring;
  private final double[] stepPath;
  private final double[] shapePath;

  // By sample: its standard normal values, their squared norm, and its step from the mean in
  // sigmas.
  private final double[][] normals;
  private final double[] squaredNorms;
  private final double[][] steps;

  // By rank, once sorted.
  private final double[] values;
  private final double[] sampleOfRank;

  // By coordinate: the steps by rank, and then the shape path.
  private final double[][] plain;
  private final double[][] weighted;

  private final double[][] points;
  private double sigma;
  private long generation;

  /** What the step path lacks of its steady variance, since it starts at zero. */
  private double pathDeficit = 1;

  public CmaSearch(int n, int population, double sigma, boolean diagonal, RandomGenerator random) {
    this.n = n;
    this.random = random;
    this.sigma = sigma;
    firstSigma = sigma;
    rates = new CmaRates(n, population, diagonal);
    covariance = new Covariance(n, diagonal);
    generationsAFactoring = 1 + (int) (1 / (2 * n * (rates.rankOne + rates.rankMany)));
    mean = new double[n];
    points = new double[population][n];
    stepPath = new double[n];
    shapePath = new double[n];
    normals = new double[population][n];
    steps = new double[population][n];
    squaredNorms = new double[population];
    values = new double[population];
    sampleOfRank = new double[population];
    plain = new double[n][population + 1];
    weighted = new double[n][population + 1];
  }

  /** Takes up to this many generations, each a batch. The cost ends it past so many calls. */
  public void run(Function<List<double[]>, double[]> cost, long calls, long generations) {
    boolean goesOn = true;
    while (goesOn && generation < generations) {
      sample(cost, calls - generation * values.length);
      generation++;
      adaptShape(moveMean());
      double stretch = Vectors.norm(stepPath) / rates.normalLength - 1;
      sigma *= StrictMath.exp(Math.min(1, rates.stepPath / rates.damping * stretch));
      double spread = sigma * covariance.widest() / firstSigma;
      goesOn =
          values[values.length - 1] - values[0] >= FLAT
              && spread > NARROWEST
              && spread < WIDEST
              && (generation % generationsAFactoring != 0 || covariance.factor());
    }
  }

  private void sample(Function<List<double[]>, double[]> cost, long callsLeft) {
    // Drawing stops at the first sample that the cost refuses.
    int count = (int) Math.min(values.length - 1, callsLeft) + 1;
    for (int k = 0; k < count; k++) {
      drawNormal(k);
      covariance.shape(normals[k], steps[k]);
      for (int j = 0; j < n; j++) {
        points[k][j] = mean[j] + sigma * steps[k][j];
      }
      sampleOfRank[k] = k;
    }
    System.arraycopy(cost.apply(Arrays.asList(points).subList(0, count)), 0, values, 0, count);
    MathArrays.sortInPlace(values, sampleOfRank);
  }

  /** Turning a normal vector away from the earlier ones, at its own length, leaves it normal. */
  private void drawNormal(int k) {
    double[] normal = normals[k];
    for (int j = 0; j < n; j++) {
      normal[j] = random.nextGaussian();
    }
    squaredNorms[k] = Vectors.dot(normal, normal);
    for (int earlier = k - k % n; earlier < k; earlier++) {
      double along = Vectors.dot(normal, normals[earlier]) / squaredNorms[earlier];
      Vectors.addScaled(normal, -along, normals[earlier]);
    }
    Vectors.scale(normal, Math.sqrt(squaredNorms[k] / Vectors.dot(normal, normal)));
  }

  /** Moves the paths too. Returns whether the shape path paused, as it does while sigma grows. */
  private boolean moveMean() {
    Vectors.scale(stepPath, 1 - rates.stepPath);
    for (int rank = 0; rank < rates.parents; rank++) {
      int k = (int) sampleOfRank[rank];
      Vectors.addScaled(mean, sigma * rates.weights[rank], steps[k]);
      Vectors.addScaled(stepPath, gain(rates.stepPath) * rates.weights[rank], normals[k]);
    }
    pathDeficit *= (1 - rates.stepPath) * (1 - rates.stepPath);
    boolean paused =
        Vectors.norm(stepPath) / Math.sqrt(1 - pathDeficit)
            >= (1.4 + 2.0 / (n + 1)) * rates.normalLength;
    Vectors.scale(shapePath, 1 - rates.shapePath);
    for (int rank = 0; !paused && rank < rates.parents; rank++) {
      Vectors.addScaled(
          shapePath, gain(rates.shapePath) * rates.weights[rank], steps[(int) sampleOfRank[rank]]);
    }
    return paused;
  }

  /** What keeps a path with this learning rate standard normal when selection is random. */
  private double gain(double rate) {
    return Math.sqrt(rate * (2 - rate) * rates.effectiveParents);
  }

  private void adaptShape(boolean paused) {
    double kept = 1 - rates.rankOne;
    kept += paused ? rates.rankOne * rates.shapePath * (2 - rates.shapePath) : 0;
    for (int rank = 0; rank < values.length; rank++) {
      int k = (int) sampleOfRank[rank];
      double weight = rates.rankMany * rates.weights[rank];
      kept -= weight;
      // A long, bad sample must not take more variance than there is.
      offer(rank, steps[k], weight < 0 ? weight * n / squaredNorms[k] : weight);
    }
    offer(values.length, shapePath, rates.rankOne);
    covariance.update(kept, weighted, plain);
  }

  private void offer(int place, double[] vector, double weight) {
    for (int j = 0; j < n; j++) {
      plain[j][place] = vector[j];
      weighted[j][place] = weight * vector[j];
    }
  }
}
