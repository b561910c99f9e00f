package io.qsweep.optimizer;

import java.util.Arrays;
import java.util.List;

/** Nelder-Mead's vertices in order of value, with their running sum, and the moves on them. */
final class Simplex {
  private final Objective objective;
  private final int n;
  private final double inverseN;
  private final double expansion;
  private final double contraction;
  private final double shrinkage;

  /** The n + 1 vertices and two trial points, in no order. */
  private final double[][] rows;

  private final int[] rowOfRank;
  private final double[] values;
  private final double[] sum;

  /** The last swap of vertices. It reaches the sum in the next reflection's loop. */
  private double[] added;

  private double[] removed;
  private int trial;
  private int otherTrial;
  private long callsLeft;
  private long shrinks;

  /** Makes the first simplex. */
  interface Edges {
    /** Moves a copy of the starting point along one edge. */
    void step(int axis, double[] vertex);
  }

  /** Starts from the point and its neighbours, one along each edge. */
  Simplex(Objective objective, double[] point, Edges edges, long budget, boolean adaptive) {
    this.objective = objective;
    n = point.length;
    inverseN = 1.0 / n;
    expansion = adaptive ? 1 + 2.0 / n : 2;
    contraction = adaptive ? 0.75 - 0.5 / n : 0.5;
    shrinkage = adaptive ? 1 - 1.0 / n : 0.5;
    callsLeft = budget;
    rows = new double[n + 3][];
    Arrays.setAll(rows, row -> point.clone());
    rowOfRank = new int[n + 1];
    values = new double[n + 1];
    sum = new double[n];
    added = sum;
    removed = sum;
    trial = n + 1;
    otherTrial = n + 2;
    for (int j = 0; j < n; j++) {
      edges.step(j, rows[j + 1]);
    }
    Arrays.setAll(rowOfRank, row -> row);
    Arrays.fill(values, Double.POSITIVE_INFINITY);
    evaluateAndSort(0);
    addUp();
  }

  double[] best() {
    return rows[rowOfRank[0]];
  }

  /** Moves {@code point} to the mean of the vertices. */
  void centre(double[] point) {
    addUp();
    for (int j = 0; j < n; j++) {
      point[j] = sum[j] / (n + 1);
    }
  }

  boolean hasCallsLeft() {
    return callsLeft > 0;
  }

  long callsLeft() {
    return callsLeft;
  }

  long shrinks() {
    return shrinks;
  }

  /** The worst value less the best. */
  double spread() {
    return values[n] - values[0];
  }

  /** Takes this many iterations, or fewer if the calls run out or the simplex shrinks. */
  void iterate(int count) {
    long before = shrinks;
    for (int i = 0; i < count && callsLeft > 0 && shrinks == before; i++) {
      iterate();
    }
  }

  private void iterate() {
    placeTrials();
    double reflected = evaluate(trial);
    if (reflected < values[n - 1]) {
      if (reflected < values[0]) {
        placeAlongWorst(expansion);
        double expanded = evaluate(otherTrial);
        if (expanded < reflected) {
          otherTrial = replaceWorst(otherTrial, expanded);
          return;
        }
      }
      trial = replaceWorst(trial, reflected);
      return;
    }
    boolean outside = reflected < values[n];
    if (outside) {
      placeAlongWorst(contraction);
    }
    double contracted = evaluate(otherTrial);
    if (outside ? contracted <= reflected : contracted < values[n]) {
      otherTrial = replaceWorst(otherTrial, contracted);
    } else {
      shrink();
    }
  }

  /** One loop updates the sum and places the reflection and the likeliest second trial. */
  private void placeTrials() {
    double[] worst = rows[rowOfRank[n]];
    double[] reflection = rows[trial];
    double[] inside = rows[otherTrial];
    for (int j = 0; j < n; j++) {
      double updated = sum[j] + (added[j] - removed[j]);
      double centroid = (updated - worst[j]) * inverseN;
      double away = centroid - worst[j];
      sum[j] = updated;
      reflection[j] = centroid + away;
      inside[j] = centroid - contraction * away;
    }
  }

  /** Places the other trial at c + reach (c - worst), c being the other vertices' centroid. */
  private void placeAlongWorst(double reach) {
    double[] worst = rows[rowOfRank[n]];
    double[] point = rows[otherTrial];
    double ofSum = (1 + reach) * inverseN;
    double ofWorst = ofSum + reach;
    for (int j = 0; j < n; j++) {
      point[j] = ofSum * sum[j] - ofWorst * worst[j];
    }
  }

  /** Returns the row that is free again. */
  private int replaceWorst(int row, double value) {
    int freed = rowOfRank[n];
    added = rows[row];
    removed = rows[freed];
    insert(row, value, n);
    return freed;
  }

  private void shrink() {
    shrinks++;
    double[] best = best();
    for (int j = 0; j < n; j++) {
      sum[j] += (1 - shrinkage) * ((n + 1) * best[j] - sum[j]);
    }
    added = removed;
    for (int rank = (int) Math.min(n, callsLeft); rank > 0; rank--) {
      double[] vertex = rows[rowOfRank[rank]];
      for (int j = 0; j < n; j++) {
        vertex[j] = best[j] + shrinkage * (vertex[j] - best[j]);
      }
    }
    evaluateAndSort(1);
  }

  /** Takes the vertices from this rank on as one batch, as far as the budget goes. */
  private void evaluateAndSort(int first) {
    int end = first + (int) Math.min(n + 1 - first, callsLeft);
    double[] batch = objective.gainsByBatches() ? evaluateAll(first, end) : null;
    for (int rank = first; rank < end; rank++) {
      values[rank] = batch == null ? evaluate(rowOfRank[rank]) : counted(batch[rank - first]);
    }
    for (int rank = 1; rank <= n; rank++) {
      insert(rowOfRank[rank], values[rank], rank);
    }
  }

  private double[] evaluateAll(int first, int end) {
    List<double[]> vertices = Arrays.stream(rowOfRank, first, end).mapToObj(i -> rows[i]).toList();
    long[] shots = vertices.stream().mapToLong(vertex -> objective.shots()).toArray();
    return objective.evaluateAll(vertices, shots);
  }

  /** Puts a row at its rank among the first {@code count}, after any equal values. */
  private void insert(int row, double value, int count) {
    int rank = count;
    for (; rank > 0 && values[rank - 1] > value; rank--) {
      values[rank] = values[rank - 1];
      rowOfRank[rank] = rowOfRank[rank - 1];
    }
    values[rank] = value;
    rowOfRank[rank] = row;
  }

  private void addUp() {
    added = removed;
    Arrays.fill(sum, 0);
    for (int row : rowOfRank) {
      for (int j = 0; j < n; j++) {
        sum[j] += rows[row][j];
      }
    }
  }

  /** Whether a vertex is further than this from the best, in some coordinate. */
  boolean isWiderThan(double width) {
    double[] best = best();
    for (int rank = n; rank > 0; rank--) {
      double[] vertex = rows[rowOfRank[rank]];
      for (int j = 0; j < n; j++) {
        if (Math.abs(vertex[j] - best[j]) > width) {
          return true;
        }
      }
    }
    return false;
  }

  /** A point past the budget, or with a NaN cost, is worse than any other. */
  private double evaluate(int row) {
    return callsLeft == 0 ? Double.POSITIVE_INFINITY : counted(objective.evaluate(rows[row]));
  }

  private double counted(double value) {
    callsLeft--;
    return Double.isNaN(value) ? Double.POSITIVE_INFINITY : value;
  }
}
