package io.qsweep.ansatz;

import io.qsweep.linalg.Vectors;
import io.qsweep.rotations.RealCircuit;
import io.qsweep.threads.SharedCache;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.jspecify.annotations.Nullable;

/**
 * Finds the point of a function that is known on the grid. Its results are shared, so runs with the
 * same starts get the same point.
 *
 * @param seed draws the starts; null for the fixed ones
 */
record AngleFit(RealCircuit circuit, @Nullable Long seed) {
  private static final int STARTS = 32;

  /** Every start takes this many steps, and only the best few go on to their minima. */
  private static final int FIRST_STEPS = 40;

  private static final int FINALISTS = 4;

  /** In the fit's unit: a misfit that no other start is worth trying to beat. */
  private static final double EXACT = 1e-12;

  private static final SharedCache<double[]> RECENT =
      new SharedCache<>(32L << 20, pointAndValues -> 2L * Double.BYTES * pointAndValues.length);

  @SuppressWarnings("ArrayRecordComponent") // A carrier that is never compared.
  private record Trial(double[] point, double misfit) {}

  /**
   * Replaces the values by the nearest that it finds in the ansatz, and the point by theirs. A
   * function that changes is followed from its last point, unless that was zero. Zero gets angles
   * in general position, since special ones leave most directions out of reach.
   */
  void fit(double[] values, double[] point) {
    double norm = Vectors.norm(values);
    if (norm == 0 || !Double.isFinite(norm)) {
      System.arraycopy(start(0), 0, point, 0, point.length);
      point[0] = norm;
      return;
    }
    double[] last = Math.abs(point[0]) > 0 ? point.clone() : new double[0];
    double[] found =
        RECENT.get(
            List.of(this, new ArrayRealVector(values), new ArrayRealVector(last)),
            () -> search(values, norm, last));
    System.arraycopy(found, 0, point, 0, point.length);
    System.arraycopy(found, point.length, values, 0, values.length);
  }

  /** The best point, and then its values. */
  private double[] search(double[] values, double norm, double[] last) {
    AngleChart field = new AngleChart(circuit, 1);
    field.expect(norm);
    LevenbergMarquardt solver = new LevenbergMarquardt(field, distanceFrom(values));
    List<Trial> trials = new ArrayList<>();
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < (last.length > 0 ? 1 : STARTS) && least > EXACT; i++) {
      double[] point = last.length > 0 ? last : start(i);
      // The best norm for these angles.
      point[0] = 1 / field.unit();
      point[0] = Vectors.dot(field.valuesAt(point), values) / field.unit();
      trials.add(new Trial(point, solver.minimise(point, FIRST_STEPS)));
      least = Math.min(least, trials.get(i).misfit);
    }
    trials.sort(Comparator.comparingDouble(Trial::misfit));
    double[] best = trials.get(0).point;
    least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < Math.min(FINALISTS, trials.size()) && least > EXACT; i++) {
      double misfit = solver.minimise(trials.get(i).point);
      if (misfit < least) {
        least = misfit;
        best = trials.get(i).point;
      }
    }
    double[] found = Arrays.copyOf(best, best.length + values.length);
    System.arraycopy(field.valuesAt(best), 0, found, best.length, values.length);
    found[0] *= field.unit();
    return found;
  }

  private double[] start(int number) {
    Random random = new Random(number + (seed == null ? 0 : new SplittableRandom(seed).nextLong()));
    return DoubleStream.generate(() -> Math.PI * (2 * random.nextDouble() - 1))
        .limit(1L + circuit.parameters())
        .toArray();
  }

  private static Misfit distanceFrom(double[] target) {
    return new Misfit() {
      @Override
      public int size() {
        return target.length;
      }

      @Override
      public void evaluate(double[] coordinates, double[] residual) {
        Arrays.setAll(residual, i -> coordinates[i] - target[i]);
      }

      @Override
      public void linearise() {}

      @Override
      public void jacobian(double[] change, double[] residual) {
        System.arraycopy(change, 0, residual, 0, residual.length);
      }
    };
  }
}
