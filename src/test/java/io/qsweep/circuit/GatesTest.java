package io.qsweep.circuit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.qsweep.Grids;
import io.qsweep.Parts;
import io.qsweep.Runs;
import io.qsweep.cost.CostForm;
import io.qsweep.cost.HadamardCircuit;
import io.qsweep.cost.HadamardTest;
import io.qsweep.scheme.Scheme;
import io.qsweep.solver.RunResult;
import io.qsweep.solver.RunSpecBuilder;
import io.qsweep.solver.Simulator;
import io.qsweep.space.Walls;
import io.qsweep.terms.CostFunction;
import io.qsweep.terms.Costs;
import io.qsweep.terms.RandomEquation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

@Tag(Parts.CIRCUITS)
class GatesTest {
  @ParameterizedTest
  @CsvSource({
    "-dx(u) + dxxx(u)/99, CRANK_NICOLSON, 6, 2",
    "-u*dx(u) + dxx(u)/80, HEUN, 5, 3",
    "u^3 - dx(u^3) + cos(2*pi*x + t), RK4, 4, 4",
    "-dx(u*u/2), CRANK_NICOLSON, 3, 4",
    "(2 + sin(2*pi*x))*dx(u), CRANK_NICOLSON, 3, 4",
    "u^3, CRANK_NICOLSON, 2, 6"
  })
  void gatesAgreeWithTheFastEngine(String rhs, Scheme scheme, int mostQubits, int mostStates) {
    Random random = new Random(13);
    Set<Integer> stateCounts = new TreeSet<>();
    for (int trial = 0; trial < 16; trial++) {
      int qubits = 2 + random.nextInt(mostQubits - 1);
      int modes = 1 + random.nextInt((1 << (qubits - 1)) - 1);
      CostFunction cost =
          Costs.of(
                  Runs.typed(rhs, "0", null),
                  scheme,
                  random.nextInt(scheme.stages().size()),
                  trial % 2 == 0 ? CostForm.PAPER : CostForm.INCREMENT,
                  1 << qubits,
                  modes,
                  0.1,
                  random)
              .functions()
              .get(0);
      for (HadamardTest test : Costs.tests(cost, Grids.random(random, cost.dimension()))) {
        Circuit circuit = new HadamardCircuit(test.overlap(), 1).gates();
        assertThat(StateVector.ancillaExpectation(circuit))
            .as("%s at %d qubits, M = %d", test.term(), qubits, modes)
            .isCloseTo(test.expectation(), within(1e-10));
        int states = test.overlap().states().size();
        assertThat(circuit.cnots()).isEqualTo(RandomTests.shape(qubits, modes, states, 0).cnots());
        stateCounts.add(states);
      }
    }
    assertThat(stateCounts).contains(2, mostStates);
  }

  @ParameterizedTest
  @EnumSource(value = Walls.class, mode = EnumSource.Mode.EXCLUDE, names = "PERIODIC")
  void gatesAgreeBetweenWalls(Walls walls) {
    Random random = new Random(14);
    Set<List<Object>> kinds = new HashSet<>();
    for (int trial = 0; trial < 24; trial++) {
      int points = 4 << random.nextInt(2);
      RandomEquation system =
          new RandomEquation(
              random,
              RandomEquation.oneOrTwo(List.of(walls), random),
              points,
              null,
              RandomEquation.Extra.WALL_DATA);
      Scheme scheme = List.of(Scheme.HEUN, Scheme.IMEX, Scheme.BACKWARD_EULER).get(trial % 3);
      Costs costs =
          Costs.ofRandom(
              system, scheme, 0, Runs.SQUARES.get(trial % 2), points, points / 2 - 1, random);
      if (costs == null) {
        continue;
      }
      CostFunction cost = costs.functions().get(0);
      List<HadamardTest> tests =
          new ArrayList<>(Costs.tests(cost, Grids.random(random, cost.dimension())));
      tests.removeIf(test -> test.overlap().shape().width() > 13);
      Collections.shuffle(tests, random);
      for (HadamardTest test : tests.subList(0, Math.min(12, tests.size()))) {
        assertThat(StateVector.ancillaExpectation(new HadamardCircuit(test.overlap(), 1).gates()))
            .as("%s of %s", test.term(), costs.states().problem().equation().fields())
            .isCloseTo(test.expectation(), within(1e-10));
        kinds.add(List.of(test.overlap().states().size(), test.overlap().shape().isSigned()));
      }
    }
    assertThat(kinds)
        .contains(
            List.of(2, false),
            List.of(2, true),
            List.of(3, false),
            List.of(3, true),
            List.of(4, true));
  }

  @ParameterizedTest
  @ValueSource(strings = {"advection", "wave", "burgers"})
  void aWholeRunOnGatesEqualsTheFastOne(String equation) {
    for (CostForm form : Runs.SQUARES) {
      RunSpecBuilder settings =
          Runs.of(equation, 3).param("x0", 0.4).optimizer(Runs.NEWTON).cost(form);
      RunResult fast = Runs.ok(settings);
      RunResult gates = Runs.ok(settings.simulator(Simulator.GATES));
      assertThat(Runs.finalValues(gates)).containsExactly(Runs.finalValues(fast), within(1e-10));
      assertThat(gates.effort()).isEqualTo(fast.effort());
    }
  }

  @Test
  void sampledGatesScatterAroundTheExactRun() {
    RunSpecBuilder settings =
        Runs.of("advection", 3).optimizer(Runs.NEWTON).simulator(Simulator.GATES);
    double exact = Runs.ok(settings).finalError().l1();
    RunResult sampled = Runs.ok(settings.shots(100_000_000));
    assertThat(Math.abs(sampled.finalError().l1() - exact)).isBetween(1e-8, 1e-2);
    assertThat(sampled.effort().totalShots()).isEqualTo(1e8 * 6 * 14 * 16);
  }

  /** A loader on b qubits has 4(2^b - 1) CNOTs and n - b for the sign; a QFT has n(n - 1). */
  @Test
  void cnotsFollowTheClosedForm() {
    for (int n = 4; n <= 20; n += 4) {
      long loader = 4L * 15 + n - 4;
      assertThat(RandomTests.shape(n, 5, 2, 0).cnots()).isEqualTo(2 * loader);
      assertThat(RandomTests.shape(n, 7, 3, 0).cnots())
          .isEqualTo(3 * loader + 3L * n * (n - 1) + 7L * n);
    }
  }

  /** In its value, and in the CNOTs that its shape is counted as. */
  static void assertGatesAgree(HadamardTest test) {
    Circuit circuit = new HadamardCircuit(test.overlap(), 1).gates();
    assertThat(StateVector.ancillaExpectation(circuit))
        .as(test.term())
        .isCloseTo(test.expectation(), within(1e-10));
    assertThat(circuit.cnots()).isEqualTo(test.overlap().shape().cnots());
  }
}
