package io.qsweep.circuit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.qsweep.Circuits;
import io.qsweep.Parts;
import io.qsweep.Runs;
import io.qsweep.ansatz.CircuitFamily;
import io.qsweep.cost.CircuitShape;
import io.qsweep.cost.HadamardCircuit;
import io.qsweep.cost.HadamardTest;
import io.qsweep.cost.Overlap;
import io.qsweep.device.SplitSimulator;
import io.qsweep.equation.Equation;
import io.qsweep.layers.Layers;
import io.qsweep.optimizer.OptimizerSpec;
import io.qsweep.scheme.Scheme;
import io.qsweep.solver.Effort;
import io.qsweep.solver.RunSpecBuilder;
import io.qsweep.solver.Simulator;
import io.qsweep.space.Walls;
import io.qsweep.terms.Costs;
import io.qsweep.terms.RandomEquation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

@Tag(Parts.CIRCUITS)
class LayeredGatesTest {
  private final Random random = new Random(1507);

  @ParameterizedTest
  @EnumSource(Walls.class)
  void gatesAgreeWithTheFastEngine(Walls walls) {
    Set<List<Object>> kinds = new HashSet<>();
    for (HadamardTest test : randomTests(walls, 18, 12, 13)) {
      GatesTest.assertGatesAgree(test);
      CircuitShape shape = test.overlap().shape();
      kinds.add(List.of(shape.states(), shape.isSigned()));
    }
    boolean walled = walls != Walls.PERIODIC;
    assertThat(kinds)
        .contains(List.of(2, false), List.of(2, walled), List.of(3, walled), List.of(4, walled));
  }

  @ParameterizedTest
  @EnumSource(
      value = Walls.class,
      names = {"PERIODIC", "VALUES", "SLOPE_AND_VALUE"})
  void fastNoiseAgreesWithTheDensityMatrix(Walls walls) {
    List<HadamardTest> tests = randomTests(walls, 12, 3, 7);
    assertThat(tests).hasSizeGreaterThan(10);
    List<Noise> noises =
        List.of(
            RandomTests.noise(0, random),
            RandomTests.noise(RandomTests.KINDS_OF_NOISE - 1, random));
    List<SplitSimulator> simulators = noises.stream().map(SplitSimulator::new).toList();
    for (int i = 0; i < tests.size(); i++) {
      Overlap test = tests.get(i).overlap();
      int folds = i % 3 == 0 ? 3 : 1;
      assertThat(simulators.get(i % 2).run(test, folds))
          .as("%s", test.shape())
          .isCloseTo(
              DensityMatrix.ancillaExpectation(
                  new HadamardCircuit(test, folds).gates(), noises.get(i % 2)),
              within(1e-12));
    }
  }

  @ParameterizedTest
  @EnumSource(Walls.class)
  void aCalibrationHasTheTestsNoisyGatesAndTheValueThatItClaims(Walls walls) {
    List<HadamardTest> tests = randomTests(walls, 9, 6, 11);
    assertThat(tests).hasSizeGreaterThan(10);
    tests.forEach(test -> CalibrationTest.assertCalibrates(test.overlap()));
  }

  @Test
  void aUsersCircuitAgreesOnGatesAndUnderNoise() {
    for (int trial = 0; trial < 40; trial++) {
      Equation equation =
          Runs.stated(
              "[0, 1]", trial % 4 == 0 ? "dirichlet" : "periodic", "-u*dx(u)", "sin(2*pi*x)");
      CircuitFamily ansatz =
          Circuits.family(Circuits.random(trial % 4 == 0 ? 2 : 3, 1 + trial / 4, random));
      List<HadamardTest> tests =
          Costs.onCircuit(equation, Scheme.HEUN, 0, ansatz, random)
              .minimisations()
              .get(0)
              .testsAt(random);
      tests.forEach(GatesTest::assertGatesAgree);
      Overlap test = tests.get(random.nextInt(tests.size())).overlap();
      Noise noise = RandomTests.noise(RandomTests.KINDS_OF_NOISE - 1, random);
      assertThat(new SplitSimulator(noise).run(test, 1))
          .isCloseTo(
              DensityMatrix.ancillaExpectation(new HadamardCircuit(test, 1).gates(), noise),
              within(1e-12));
    }
  }

  /** A state has 2 CNOTs an angle and n - 1 a layer; a shift, two QFTs of n(n - 1) and 2n more. */
  @Test
  void aRunCountsTheClosedFormOfCnots() {
    long state = 2 * 5 * 4 + 4 * 3;
    long shift = 2 * 5 * 4 + 2 * 5;
    OptimizerSpec brief = OptimizerSpec.of("nft", Map.of("max_calls", "1"));
    Effort advection =
        Runs.ok(Runs.of("advection", 5).layers(3).finalTime(0.01).optimizer(brief)).effort();
    assertThat(advection.circuitQubits()).isEqualTo(6);
    assertThat(advection.circuitCnots()).isEqualTo(2 * state + shift);
    Effort burgers =
        Runs.ok(Runs.of("burgers", 5).layers(3).finalTime(0.01).optimizer(brief)).effort();
    assertThat(burgers.circuitQubits()).isEqualTo(11);
    assertThat(burgers.circuitCnots()).isEqualTo(3 * state + shift + 5);
  }

  @ParameterizedTest
  @ValueSource(strings = {"advection", "wave", "burgers"})
  void aWholeRunOnGatesEndsWhereTheFastOneDoes(String equation) {
    RunSpecBuilder settings =
        Runs.of(equation, 2).param("x0", 0.4).layers(1).finalTime(0.25).optimizer(Runs.NEWTON);
    double[] fast = Runs.finalValues(Runs.ok(settings));
    assertThat(Runs.finalValues(Runs.ok(settings.simulator(Simulator.GATES))))
        .containsExactly(fast, within(1e-10));
  }

  /** Some from each of these many random systems, with norms of either sign. */
  private List<HadamardTest> randomTests(Walls walls, int systems, int fromEach, int widest) {
    List<HadamardTest> chosen = new ArrayList<>();
    for (int trial = 0; trial < systems; trial++) {
      Layers layers = new Layers(2 + trial % 2, random.nextInt(3));
      RandomEquation system =
          new RandomEquation(
              random,
              RandomEquation.oneOrTwo(List.of(walls), random),
              layers.points(),
              null,
              RandomEquation.Extra.WALL_DATA);
      Scheme scheme = List.of(Scheme.HEUN, Scheme.IMEX, Scheme.BACKWARD_EULER).get(trial % 3);
      Costs costs = Costs.layered(system, scheme, scheme.stages().size() - 1, layers, random);
      if (costs != null) {
        List<HadamardTest> tests = new ArrayList<>(costs.minimisations().get(0).testsAt(random));
        tests.removeIf(test -> test.overlap().shape().width() > widest);
        Collections.shuffle(tests, random);
        chosen.addAll(tests.subList(0, Math.min(fromEach, tests.size())));
      }
    }
    return chosen;
  }
}
