package io.qsweep.circuit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.qsweep.Circuits;
import io.qsweep.Grids;
import io.qsweep.Parts;
import io.qsweep.Runs;
import io.qsweep.ansatz.CircuitFamily;
import io.qsweep.cost.Calibration;
import io.qsweep.cost.CircuitShape;
import io.qsweep.cost.CostForm;
import io.qsweep.cost.Design;
import io.qsweep.cost.HadamardCircuit;
import io.qsweep.cost.HadamardTest;
import io.qsweep.cost.Overlap;
import io.qsweep.cost.Ring;
import io.qsweep.device.FastSimulator;
import io.qsweep.device.GateSimulator;
import io.qsweep.equation.Equation;
import io.qsweep.layers.Layers;
import io.qsweep.run.FirstCost;
import io.qsweep.scheme.Scheme;
import io.qsweep.solver.Axes;
import io.qsweep.solver.RunSpec;
import io.qsweep.solver.RunSpecBuilder;
import io.qsweep.solver.Setup;
import io.qsweep.space.Walls;
import io.qsweep.terms.CostFunction;
import io.qsweep.terms.Costs;
import io.qsweep.terms.RandomEquation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The compact design measures the paper's cost, with fewer gates. */
@Tag(Parts.CIRCUITS)
class CompactTest {
  private static final int WIDEST = 14;

  @ParameterizedTest
  @CsvSource({"3, 11", "7, 26", "15, 57"})
  void twoStatesTakeThePublishedCnotsOfOneRealState(int modes, long cnots) {
    for (int qubits : List.of(6, 16)) {
      Circuit circuit = widest(Runs.of("advection", qubits).modes(modes), Design.COMPACT);

      assertThat(circuit.cnots()).isEqualTo(cnots);
      assertThat(1 << circuit.qubits()).isEqualTo(4 * (modes + 1));
    }
  }

  /** Loaders of 57 and 26, ten controlled phases, four controlled Z and four controlled H. */
  @ParameterizedTest
  @ValueSource(ints = {6, 16})
  void burgersDoesNotGrowWithTheGrid(int qubits) {
    Circuit circuit = widest(Runs.of("burgers", qubits).modes(7), Design.COMPACT);

    assertThat(circuit.qubits()).isEqualTo(10);
    assertThat(circuit.cnots()).isEqualTo(57 + 26 + 2 * 10 + 4 + 4);
  }

  @ParameterizedTest
  @CsvSource({"advection, 92", "wave, 50", "burgers, 154"})
  void layersTakeAtMostHalf(String equation, long cnots) {
    RunSpecBuilder settings = Runs.of(equation, 6).layers(4);
    List<Long> paper = cnots(settings, Design.PAPER);
    List<Long> compact = cnots(settings, Design.COMPACT);

    assertThat(Collections.max(compact)).isEqualTo(cnots);
    assertThat(compact).hasSameSizeAs(paper);
    for (int i = 0; i < paper.size(); i++) {
      assertThat(2 * compact.get(i)).isLessThanOrEqualTo(paper.get(i));
    }
  }

  @Test
  void betweenWallsAPlainOverlapNeedsNoMirrorImages() {
    Equation heat =
        Runs.stated("[0, 1]", "{left: {value: 0}, right: {slope: 0}}", "dxx(u)", "x*(2 - x)");

    assertThat(cnots(RunSpec.builder(heat, 6).cost(CostForm.INCREMENT), Design.COMPACT))
        .containsOnly(26L);
  }

  @ParameterizedTest
  @MethodSource("io.qsweep.terms.RandomEquation#linesAndPlanes")
  void inModesItsGatesGiveThePapersCost(List<Walls> walls) {
    boolean plane = walls.size() == 2;
    Random random = new Random(31);
    Set<String> kinds = new HashSet<>();
    for (int trial = 0; trial < 12; trial++) {
      // The smallest grids alias, and the others have more points than a product is taken on.
      int points = 8 << random.nextInt(plane ? 2 : 4);
      int modes = plane ? 1 : 1 + random.nextInt(2);
      RandomEquation system =
          new RandomEquation(random, RandomEquation.oneOrTwo(walls, random), points, modes);
      Scheme scheme = trial % 4 == 3 ? Scheme.BACKWARD_EULER : Scheme.EULER;
      Costs costs =
          Costs.ofRandom(
              system,
              scheme,
              0,
              trial % 3 == 0 ? CostForm.PAPER : CostForm.INCREMENT,
              points,
              modes,
              random);
      if (costs != null) {
        assertGivesThePapersCost(costs, kinds, random);
      }
    }
    assertThat(kinds).contains("2 states");
    assertThat(plane || kinds.contains("3 states")).isTrue();
  }

  @ParameterizedTest
  @MethodSource("io.qsweep.terms.RandomEquation#linesAndPlanes")
  void soDoThoseOfAnyCircuit(List<Walls> walls) {
    boolean plane = walls.size() == 2;
    Random random = new Random(32);
    Set<String> kinds = new HashSet<>();
    for (int trial = 0; trial < (plane ? 3 : 8); trial++) {
      int qubits = plane ? 4 : 3;
      CircuitFamily ansatz =
          trial % 3 == 0
              ? CircuitFamily.layered(new Layers(qubits, 2))
              : Circuits.family(Circuits.random(qubits, 14, random));
      RandomEquation system = new RandomEquation(random, List.of(walls), plane ? 4 : 8, null);
      assertGivesThePapersCost(
          Costs.onCircuit(system.equation(), Scheme.EULER, 0, ansatz, random), kinds, random);
    }
    assertThat(kinds).contains("2 states");
  }

  /** The paper's overlap is the sum on the whole ring, and its gates are held to that elsewhere. */
  @Test
  void aProductOfAnyDegreeIsThePapersTimesTheGain() {
    Random random = new Random(33);
    for (int trial = 0; trial < 40; trial++) {
      List<Ring> rings = RandomTests.rings(random, trial % 4 == 0);
      int states = 2 + random.nextInt(rings.size() == 1 ? 4 : 2);
      Overlap paper = RandomTests.overlap(RandomTests.shape(rings, states), random);
      HadamardCircuit compact =
          new HadamardCircuit(new Overlap(rings, paper.states(), Design.COMPACT), 1);
      int factorBits =
          rings.stream()
              .mapToInt(
                  ring ->
                      Math.min(ring.qubits(), 32 - Integer.numberOfLeadingZeros(2 * ring.modes())))
              .sum();
      double gain = Math.pow(2, (paper.qubits() - factorBits) * (states - 2) / 2.0);

      assertThat(new FastSimulator(Noise.NONE).run(compact.overlap(), 1))
          .as("%s states on %s", states, rings)
          .isCloseTo(gain * RandomTests.sumOnTheGrid(paper), within(1e-12));
      assertThat(compact.shape().cnots()).isEqualTo(compact.gates().cnots());
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 3, 4, 6, RandomTests.OF_A_DEVICE})
  void underNoiseTheFastSimulatorIsTheDensityMatrix(int kind) {
    Random random = new Random(kind);
    Noise noise = RandomTests.noise(kind, random);
    List<Overlap> tests = new ArrayList<>();
    for (Ring ring : List.of(new Ring(5, 3, 0), new Ring(4, 1, 0), new Ring(2, 1, 0))) {
      int states = 2 + tests.size();
      Overlap paper = RandomTests.overlap(RandomTests.shape(List.of(ring), states), random);
      tests.add(new Overlap(paper.rings(), paper.states(), Design.COMPACT));
    }
    Equation drift =
        Runs.stated("[0, 1]", kind % 2 == 0 ? "periodic" : "dirichlet", "dx(u)*dx(u)", "x");
    CircuitFamily ansatz = Circuits.family(Circuits.random(2, 8, random));
    CostFunction cost =
        Costs.onCircuit(drift, Scheme.EULER, 0, ansatz, random)
            .in(Design.COMPACT)
            .functions()
            .get(0);
    Costs.tests(cost, Grids.random(random, ansatz.newPoint().length))
        .forEach(test -> tests.add(test.overlap()));

    for (Overlap test : tests) {
      int folds = 1 + 2 * random.nextInt(2);
      assertThat(new FastSimulator(noise).run(test, folds))
          .as("%s", test.shape())
          .isCloseTo(new GateSimulator(noise).run(test, folds), within(1e-12));
    }
  }

  private static void assertGivesThePapersCost(Costs paper, Set<String> kinds, Random random) {
    Costs compact = paper.in(Design.COMPACT);
    int fields = paper.states().problem().fieldCount() / paper.functions().size();
    for (int i = 0; i < paper.functions().size(); i++) {
      double[] point =
          Grids.random(
              random,
              fields * paper.states().ansatz().parameters(paper.states().problem().space()));
      CostFunction cost = compact.functions().get(i);
      double sum = cost.tests.moveTo(cost.chart.apply(point));
      List<HadamardTest> tests = Costs.tests(cost, point);
      for (HadamardTest test : tests) {
        sum += test.weight() * test.expectation();
        CircuitShape shape = test.overlap().shape();
        if (shape.width() <= WIDEST && random.nextInt(tests.size()) < 6) {
          assertItsGatesGive(test.expectation(), test.overlap());
          kinds.add(shape.design() == Design.COMPACT ? shape.states() + " states" : "paper");
          if (shape.states() == 2 || !shape.preparation().sizeAxis().contains("depth")) {
            Calibration calibration = shape.preparation().calibration(test.overlap());
            assertThat(calibration.overlap().shape()).isEqualTo(shape);
            assertItsGatesGive(calibration.signal()[0], calibration.overlap());
          }
        }
      }
      double expected = Costs.value(paper.functions().get(i), point);
      assertThat(sum).isCloseTo(expected, within(1e-10 * (1 + Math.abs(expected))));
    }
  }

  private static void assertItsGatesGive(double value, Overlap test) {
    Circuit circuit = new HadamardCircuit(test, 1).gates();
    assertThat(StateVector.ancillaExpectation(circuit))
        .as("%s", test.shape())
        .isCloseTo(value, within(1e-11));
    assertThat(circuit.cnots()).isEqualTo(test.shape().cnots());
  }

  private static List<Long> cnots(RunSpecBuilder settings, Design design) {
    return circuits(settings, design).map(Circuit::cnots).toList();
  }

  private static Circuit widest(RunSpecBuilder settings, Design design) {
    return circuits(settings, design).max(Comparator.comparingLong(Circuit::cnots)).orElseThrow();
  }

  private static Stream<Circuit> circuits(RunSpecBuilder settings, Design design) {
    return FirstCost.circuits(Setup.of(settings.set(Axes.DESIGN, design).build())).stream()
        .map(test -> new HadamardCircuit(test.overlap(), 1).gates());
  }
}
