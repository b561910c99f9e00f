package io.qsweep.terms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.qsweep.Grids;
import io.qsweep.Parts;
import io.qsweep.Runs;
import io.qsweep.ansatz.CircuitFamily;
import io.qsweep.ansatz.FourierModes;
import io.qsweep.ansatz.InWaves;
import io.qsweep.circuit.StateVector;
import io.qsweep.cost.CostForm;
import io.qsweep.cost.HadamardCircuit;
import io.qsweep.cost.HadamardTest;
import io.qsweep.equation.Equation;
import io.qsweep.equation.FieldDefinition;
import io.qsweep.equation.Problem;
import io.qsweep.layers.Layers;
import io.qsweep.linalg.Vectors;
import io.qsweep.measurement.Estimator;
import io.qsweep.measurement.Estimators;
import io.qsweep.measurement.Meter;
import io.qsweep.mitigation.Mitigation;
import io.qsweep.mitigation.Mitigator;
import io.qsweep.run.Evolution;
import io.qsweep.run.Recorder;
import io.qsweep.scheme.Scheme;
import io.qsweep.solver.Solution;
import io.qsweep.solver.TimeGrid;
import io.qsweep.space.Direction;
import io.qsweep.space.Space;
import io.qsweep.space.Walls;
import io.qsweep.state.States;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Random systems whose last field has a constraint, against plain arithmetic with ghost points. */
@Tag(Parts.ENGINE)
class ConstraintPropertyTest {
  private static final double DT = 1.0 / 1024;

  @ParameterizedTest
  @MethodSource("io.qsweep.terms.RandomEquation#linesAndPlanes")
  void aClassicalRunKeepsItsConstraintAndItsScheme(List<Walls> walls) {
    Random random = new Random(32);
    int checked = 0;
    for (int trial = 0; trial < 9; trial++) {
      int qubits = walls.size() == 1 ? 3 + random.nextInt(2) : 2;
      List<List<Walls>> fields = RandomEquation.oneOrTwo(walls, random);
      RandomEquation system =
          new RandomEquation(random, fields, 1 << qubits, null, RandomEquation.Extra.values());
      if (system.isPastALimit()) {
        continue;
      }
      checked++;
      Scheme scheme =
          List.of(Scheme.EULER, Scheme.CRANK_NICOLSON, Scheme.BACKWARD_EULER).get(trial % 3);
      Problem problem = new Problem(system.constrained(), Map.of(), 1 << qubits);
      Evolution run = new Evolution(new States(problem, scheme));
      run.settle(0);
      double[][] before = fields(run);
      assertThat(Vectors.largest(system.constraint(before, 0)))
          .as("%s", problem.equation().fields())
          .isLessThan(1e-11);
      if (fields.size() == 2) {
        run.step(new TimeGrid(1, DT, DT, DT, 1), 0, 1);
        double[][] after = fields(run);
        double implicit = trial % 3 / 2.0;
        double[] known = Grids.plus(before[0], DT * (1 - implicit), system.rhs(0, before, 0));
        assertThat(after[0])
            .as("%s by %s", problem.equation().fields(), scheme)
            .containsExactly(
                Grids.plus(known, DT * implicit, system.rhs(0, after, DT)), within(1e-13));
        assertThat(Vectors.largest(system.constraint(after, DT))).isLessThan(1e-11);
      }
    }
    assertThat(checked).isGreaterThan(6);
  }

  @ParameterizedTest
  @MethodSource("io.qsweep.terms.RandomEquation#linesAndPlanes")
  void itsCostIsItsSquareAndGatesAgree(List<Walls> walls) {
    Random random = new Random(33);
    int side = walls.size() == 1 ? 8 : 4;
    int circuits = 0;
    for (int trial = 0; trial < 6; trial++) {
      boolean inModes = trial % 3 < 2;

      RandomEquation system =
          new RandomEquation(
              random,
              RandomEquation.oneOrTwo(walls, random),
              inModes ? 8 : side,
              inModes ? Integer.valueOf(1) : null);
      Costs costs =
          system.isPastALimit()
              ? null
              : costs(system, inModes, side, Runs.SQUARES.get(trial % 3 % 2), random);
      if (costs == null) {
        continue;
      }
      CostFunction cost = costs.functions().get(0);
      int last = costs.states().problem().fieldCount() - 1;
      double[] constants = new double[3];
      double[] point = {};
      for (int tried = 0; tried < constants.length; tried++) {
        point =
            Grids.random(
                random, costs.states().ansatz().parameters(costs.states().problem().space()));
        double[][] u = new double[last + 1][];
        Arrays.setAll(u, field -> costs.known(0, field));
        u[last] =
            Grids.plus(
                costs.onGrid(cost.chart.apply(point), last),
                costs.form() == CostForm.INCREMENT ? 1 : 0,
                u[last]);
        double[] residual = system.constraint(u, Costs.T);
        double gain = costs.states().problem().constraints().gain(last);
        double squared = Grids.dot(residual, residual) / gain / gain;
        constants[tried] = squared - Costs.value(cost, point);
        assertThat(constants[tried])
            .as("%s", costs.states().problem().equation().fields())
            .isCloseTo(constants[0], within(1e-11 * (squared + Math.abs(constants[0]))));
      }
      circuits += assertGatesAgree(cost, point, random);
    }
    assertThat(circuits).isGreaterThan(8);
  }

  /** Here A is a flux with a random coefficient, less a constant, and f is random too. */
  @ParameterizedTest
  @MethodSource("io.qsweep.terms.RandomEquation#linesAndPlanes")
  void anEnergyIsTheFieldAgainstItsResidualAndGatesAgree(List<Walls> walls) {
    Random random = new Random(34);
    int side = walls.size() == 1 ? 8 : 4;
    RandomEquation system = new RandomEquation(random, List.of(walls), side, null);
    FieldDefinition drawn = system.equation().fields().get(0);
    double a = random.nextDouble();
    String flux =
        "dx((2 + sin(2*pi*x + %s))*dx(f0)) + %s".formatted(a, walls.size() == 1 ? "0" : "dyy(f0)");
    Equation equation =
        Equation.of(
            "energy",
            Map.of(),
            system.equation().domain(),
            List.of(
                FieldDefinition.constraint(
                    "f0", flux + " - f0 = exp(cos(x + " + a + "))", null, drawn.boundary())));
    Problem problem = new Problem(equation, Map.of(), side);
    States states = new States(problem, Scheme.EULER, layers(problem.space()), 0);
    Costs costs = Costs.of(states, states.atStart().get(0), 0, CostForm.ENERGY);
    CostFunction cost = costs.functions().get(0);
    double[] point = Grids.random(random, states.ansatz().parameters(problem.space()));
    double[] u = cost.chart.apply(point).clone();
    Space space = problem.space();
    double energy = 0;
    for (int k = 0; k < u.length; k++) {
      int i = k % side;
      int j = k / side;
      IntToDoubleFunction row =
          at -> walls.get(0).sign(at, side) * u[walls.get(0).image(at, side) + j * side];
      IntToDoubleFunction c = at -> 2 + Math.sin(2 * Math.PI * space.at(Direction.X, at) + a);
      double image = u[k];
      for (int to : List.of(-1, 1)) {
        image -=
            (c.applyAsDouble(i) + c.applyAsDouble(i + to))
                / 2
                * (row.applyAsDouble(i + to) - u[k])
                * side
                * side;
        if (walls.size() == 2) {
          image -=
              (walls.get(1).sign(j + to, side) * u[i + walls.get(1).image(j + to, side) * side]
                      - u[k])
                  * side
                  * side
                  / 4;
        }
      }
      energy += u[k] * (image / 2 + Math.exp(Math.cos(space.at(Direction.X, i) + a)));
    }
    double scale = 2 / Math.abs(problem.constraints().gain(0));
    assertThat(Costs.value(cost, point)).isCloseTo(scale * energy, within(1e-9));
    Estimator exact =
        new Estimators(new Meter(), 0, null, null, new Mitigator(Mitigation.NONE)).of(cost, false);
    exact.prepare(Costs.LENGTHS, new double[point.length]);
    assertThat(exact.evaluate(point)).isCloseTo(scale * energy, within(1e-9));
    assertThat(assertGatesAgree(cost, point, random)).isPositive();
  }

  /** These hold any function on 8 or 16 points. */
  private static CircuitFamily layers(Space space) {
    return CircuitFamily.layered(space.isPlane() ? new Layers(4, 5) : new Layers(3, 3));
  }

  /** Null where the constraint has too many terms. */
  private static Costs costs(
      RandomEquation system, boolean inModes, int side, CostForm form, Random random) {
    Problem problem = new Problem(system.constrained(), Map.of(), inModes ? 8 : side);
    States states =
        inModes
            ? new States(
                problem,
                Scheme.EULER.stages(),
                new FourierModes(1),
                new InWaves(problem.space(), 1, 1))
            : new States(problem, Scheme.EULER, layers(problem.space()), 0);
    for (int field = 0; inModes && field < problem.fieldCount(); field++) {
      System.arraycopy(
          Grids.random(random, states.length()), 0, states.get(0, field), 0, states.length());
    }
    return Costs.unlessPastALimit(() -> Costs.of(states, states.atStart().get(0), 0, form));
  }

  /** Returns how many circuits it has run. */
  private static int assertGatesAgree(CostFunction cost, double[] point, Random random) {
    List<HadamardTest> tests = new ArrayList<>(Costs.tests(cost, point));
    tests.removeIf(test -> test.overlap().shape().width() > 13);
    Collections.shuffle(tests, random);
    List<HadamardTest> some = tests.subList(0, Math.min(6, tests.size()));
    for (HadamardTest test : some) {
      assertThat(StateVector.ancillaExpectation(new HadamardCircuit(test.overlap(), 1).gates()))
          .as(test.term())
          .isCloseTo(test.expectation(), within(1e-10));
    }
    return some.size();
  }

  private static double[][] fields(Evolution run) {
    return Recorder.solutions(run.states).stream().map(Solution::values).toArray(double[][]::new);
  }
}
