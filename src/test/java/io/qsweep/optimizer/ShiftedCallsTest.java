package io.qsweep.optimizer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.qsweep.Circuits;
import io.qsweep.Grids;
import io.qsweep.Parts;
import io.qsweep.equation.BuiltInEquations;
import io.qsweep.layers.Layers;
import io.qsweep.linalg.Vectors;
import io.qsweep.measurement.Estimator;
import io.qsweep.measurement.Estimators;
import io.qsweep.measurement.Meter;
import io.qsweep.measurement.RunRandom;
import io.qsweep.mitigation.Mitigation;
import io.qsweep.mitigation.Mitigator;
import io.qsweep.scheme.Scheme;
import io.qsweep.space.Walls;
import io.qsweep.stepper.Minimisation;
import io.qsweep.terms.Costs;
import io.qsweep.terms.RandomEquation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Calls that share their work, against the same calls made one by one with the same random numbers.
 */
@Tag(Parts.ENGINE)
class ShiftedCallsTest {
  private static final List<Scheme> SCHEMES =
      List.of(Scheme.HEUN, Scheme.RK4, Scheme.IMEX, Scheme.CRANK_NICOLSON);

  private final Random random = new Random(3507);

  /** What some calls gave, and what they were counted as. */
  private record Seen(List<Double> values, List<Number> counts) {}

  /**
   * A random equation can have a test that is 0 by symmetry, so only the first trials have whole
   * counts.
   */
  @ParameterizedTest
  @CsvSource({
    "0, false, 40",
    "100, false, 8",
    "20000, true, 8",
    "10000000000, false, 40",
    "10000000000, true, 16"
  })
  void gradientsSweepsAndBatchesGiveAndCountWhatSingleCallsDo(
      long shots, boolean timed, int trials) {
    for (int trial = 0; trial < trials; trial++) {
      Minimisation stage = stage(trial);
      if (stage != null) {
        Seen plain = see(stage, shots, timed, false);
        Seen shared = see(stage, shots, timed, true);
        assertThat(shared.counts).as("trial %s", trial).isEqualTo(plain.counts);
        double size = 1 + plain.values.stream().mapToDouble(Math::abs).max().orElseThrow();
        assertThat(shared.values.stream().mapToDouble(value -> value).toArray())
            .as("trial %s", trial)
            .containsExactly(
                plain.values.stream().mapToDouble(value -> value).toArray(), within(1e-9 * size));
      }
    }
  }

  @Test
  void aCoordinateThatTurnsNoGateHasNoParameterShift() {
    Minimisation stage = stage(0);
    Estimator estimator = estimator(stage, new Meter(), 0, false);
    double[] point = stage.begin(estimator);
    assertThatThrownBy(() -> stage.objective(estimator).slopeAlong(point, 0, 0))
        .hasMessageContaining("turns gates");
  }

  private Minimisation stage(int trial) {
    Scheme scheme = SCHEMES.get(trial % 4);
    int last = scheme.stages().size() - 1;
    Walls walls = List.of(Walls.values()).get(trial % 5);
    Costs costs =
        switch (trial / 4 % 4) {
          case 0 -> Costs.layered(BuiltInEquations.WAVE, scheme, last, new Layers(3, 2), random);
          case 1 ->
              Costs.onCircuit(
                  BuiltInEquations.BURGERS,
                  scheme,
                  last,
                  Circuits.family(Circuits.everyGate()),
                  random);
          default ->
              Costs.layered(
                  new RandomEquation(
                      random,
                      RandomEquation.oneOrTwo(List.of(walls), random),
                      8,
                      null,
                      RandomEquation.Extra.WALL_DATA),
                  scheme,
                  last,
                  new Layers(3, 1),
                  random);
        };
    return costs == null ? null : costs.minimisations().get(0);
  }

  private static Estimator estimator(Minimisation stage, Meter meter, long shots, boolean timed) {
    return new Estimators(
            meter,
            shots,
            shots == 0 ? null : new RunRandom(5),
            null,
            new Mitigator(Mitigation.NONE),
            timed)
        .of(stage.cost(), false);
  }

  private static Seen see(Minimisation stage, long shots, boolean timed, boolean sharing) {
    Meter meter = new Meter();
    Estimator estimator = estimator(stage, meter, shots, timed);
    Objective whole = stage.objective(estimator);
    Objective cost = sharing ? whole : oneByOne(whole);
    List<Double> values = new ArrayList<>();
    // The second minimisation must keep nothing of the first, which ends recentred.
    for (int minimisation = 0; minimisation < 2; minimisation++) {
      double[] point = stage.begin(estimator).clone();
      // At the start some tests are exactly 0 or 1, where rounding decides how a draw goes.
      Vectors.addScaled(point, 0.2, Grids.random(new Random(1), point.length));
      List<double[]> batch = new ArrayList<>(List.of(point.clone()));
      for (int axis = 0; axis < point.length; axis++) {
        if (cost.harmonics(axis) > 0) {
          values.add(cost.slopeAlong(point, axis, shots));
        }
        batch.add(point.clone());
        batch.get(axis + 1)[axis] += 0.9;
      }
      for (int axis = 0; axis < point.length; axis++) {
        for (double length : List.of(2.1, -1e-3, 0.0, -point[axis])) {
          values.add(cost.evaluateAlong(point, axis, length, shots / (1 + axis % 2)));
        }
        point[axis] += 0.4;
        if (axis == 2) {
          whole.recentre(point);
        }
      }
      batch.add(point);
      long[] each = batch.stream().mapToLong(unused -> shots).toArray();
      Arrays.stream(cost.evaluateAll(batch, each)).forEach(values::add);
    }
    return new Seen(values, List.of(meter.calls(), meter.circuits(), meter.shots(), meter.cnots()));
  }

  private static Objective oneByOne(Objective cost) {
    return new Objective() {
      @Override
      public double evaluate(double[] point, long shots) {
        return cost.evaluate(point, shots);
      }

      @Override
      public long shots() {
        return cost.shots();
      }

      @Override
      public double distance() {
        return cost.distance();
      }

      @Override
      public double size() {
        return cost.size();
      }

      @Override
      public int degree() {
        return cost.degree();
      }

      @Override
      public Curvature curvature() {
        return null;
      }

      @Override
      public boolean isAngle(int coordinate) {
        return cost.isAngle(coordinate);
      }

      @Override
      public int harmonics(int coordinate) {
        return cost.harmonics(coordinate);
      }
    };
  }
}
