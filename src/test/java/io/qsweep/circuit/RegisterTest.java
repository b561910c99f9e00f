package io.qsweep.circuit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.qsweep.Grids;
import io.qsweep.Parts;
import io.qsweep.Runs;
import io.qsweep.cost.CircuitShape;
import io.qsweep.cost.CostForm;
import io.qsweep.cost.Design;
import io.qsweep.cost.Experiment;
import io.qsweep.cost.HadamardCircuit;
import io.qsweep.cost.Overlap;
import io.qsweep.cost.ReadoutCheck;
import io.qsweep.cost.Ring;
import io.qsweep.device.Emulator;
import io.qsweep.device.FastSimulator;
import io.qsweep.device.GateSimulator;
import io.qsweep.equation.Equation;
import io.qsweep.equation.Fit;
import io.qsweep.linalg.Vectors;
import io.qsweep.measurement.Estimator;
import io.qsweep.measurement.Estimators;
import io.qsweep.measurement.Meter;
import io.qsweep.mitigation.Mitigation;
import io.qsweep.mitigation.Mitigator;
import io.qsweep.run.Run;
import io.qsweep.scheme.Scheme;
import io.qsweep.solver.RunSpec;
import io.qsweep.solver.Setup;
import io.qsweep.space.Walls;
import io.qsweep.state.States;
import io.qsweep.terms.CostFunction;
import io.qsweep.terms.Costs;
import io.qsweep.terms.RandomEquation;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.differentiation.DerivativeStructure;
import org.apache.commons.math3.analysis.differentiation.FiniteDifferencesDifferentiator;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The register design's outcomes, and the values and gradients that are made of them. */
@Tag(Parts.CIRCUITS)
class RegisterTest {
  private static final Emulator FAULTLESS = new FastSimulator(Noise.NONE);

  @Test
  void theAncillasTwoOutcomesDifferByTheKetOverTheRootOfItsLength() {
    Overlap paper = RandomTests.overlap(RandomTests.shape(6, 7, 2, 0), new Random(1));
    double[] ket = paper.states().get(1).coordinates();
    HadamardCircuit circuit =
        read(paper.with(Collections.nCopies(2, new Overlap.State(ket, 0))), 1);

    double[] chances = StateVector.chances(circuit.gates(), circuit.measurement());

    assertThat(circuit.gates().cnots()).isEqualTo(26);
    assertThat(HadamardCircuit.signal(chances))
        .containsExactly(Vectors.of(16, k -> k < 15 ? ket[k] / Math.sqrt(15) : 0), within(1e-14));
  }

  @Test
  void anySumWithSignsIsTheWeightedSignalOfItsGates() {
    Random random = new Random(2);
    int byGates = 0;
    for (int trial = 0; trial < 60; trial++) {
      List<Ring> rings =
          RandomTests.rings(random, trial % 3 == 0).stream()
              .map(
                  ring ->
                      new Ring(
                          ring.qubits(), ring.modes(), random.nextInt(4) << (ring.qubits() - 2)))
              .toList();
      Overlap paper = RandomTests.overlap(RandomTests.shape(rings, 2 + random.nextInt(3)), random);
      HadamardCircuit circuit = read(paper, 1);

      assertThat(FAULTLESS.run(circuit.overlap(), 1))
          .as("%s", circuit.shape())
          .isCloseTo(
              circuit.shape().gates().gain() * RandomTests.sumOnTheGrid(paper), within(1e-12));
      if (circuit.shape().width() <= 14) {
        byGates++;
        assertThat(new GateSimulator(Noise.NONE).chances(circuit))
            .containsExactly(FAULTLESS.chances(circuit), within(1e-13));
      }
    }
    assertThat(byGates).isGreaterThan(30);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 6, RandomTests.OF_A_DEVICE})
  void underNoiseItsOutcomesAreThoseOfTheDensityMatrix(int kind) {
    Random random = new Random(kind);
    Noise noise = RandomTests.noise(kind, random);
    for (CircuitShape shape :
        List.of(
            RandomTests.shape(6, 7, 2, 0),
            RandomTests.shape(4, 1, 2, 8),
            RandomTests.shape(3, 3, 3, 0),
            RandomTests.shape(2, 1, 4, 0))) {
      HadamardCircuit test = read(RandomTests.overlap(shape, random), 1 + 2 * random.nextInt(2));
      for (Experiment circuit :
          List.of(test, new ReadoutCheck(test.shape(), random.nextBoolean()))) {
        assertThat(new FastSimulator(noise).chances(circuit))
            .containsExactly(new GateSimulator(noise).chances(circuit), within(1e-13));
      }
    }
  }

  /** DerivedCostPropertyTest holds the paper's value to the squared residual on the grid. */
  @ParameterizedTest
  @MethodSource("io.qsweep.terms.RandomEquation#linesAndPlanes")
  void itsValuesAndGradientsAreThoseOfThePapersCost(List<Walls> walls) {
    boolean plane = walls.size() == 2;
    Random random = new Random(34);
    int checked = 0;
    for (int trial = 0; trial < (plane ? 4 : 12); trial++) {
      int points = 8 << random.nextInt(plane ? 2 : 5);
      int modes = plane ? 1 : 1 + random.nextInt(2);
      RandomEquation system =
          new RandomEquation(random, RandomEquation.oneOrTwo(walls, random), points, modes);
      Scheme scheme = trial % 4 == 3 ? Scheme.BACKWARD_EULER : Scheme.EULER;
      Costs paper = Costs.ofRandom(system, scheme, 0, CostForm.INCREMENT, points, modes, random);
      if (paper != null && paper.functions().get(0).tests.tested().length < 2000) {
        checked++;
        assertMeasures(paper, random);
      }
    }
    assertThat(checked).isGreaterThan(plane ? 1 : 8);
  }

  /** Its states are padded to the coefficient's modes, which reach the ring's shortest wave. */
  @ParameterizedTest
  @ValueSource(strings = {"periodic", "dirichlet", "{left: {value: 1}, right: {slope: 0}}"})
  void soTheyAreWithACoefficientOnTheWholeGrid(String boundary) {
    Random random = new Random(35);
    Equation rough = Runs.stated("[0, 1]", boundary, "abs(x - 0.3)*dx(u)", "sin(pi*x)");
    States states =
        Run.initialStates(
            Setup.of(RunSpec.builder(rough, 4).modes(3).scheme(Scheme.BACKWARD_EULER).build()));
    Costs paper = Costs.of(states, Scheme.BACKWARD_EULER.stages().get(0), 0.1, CostForm.INCREMENT);

    assertThat(states.representation().fit()).isNotEqualTo(Fit.NARROW);
    assertMeasures(paper, random);
  }

  private static void assertMeasures(Costs paper, Random random) {
    CostFunction exact = paper.functions().get(0);
    CostFunction cost = paper.in(Design.REGISTER).functions().get(0);
    Meter meter = new Meter();
    Estimator measured =
        new Estimators(meter, 0, null, FAULTLESS, new Mitigator(Mitigation.NONE)).of(cost, false);
    double[] point = Grids.random(random, cost.dimension());
    double[] along = Grids.random(random, cost.dimension());
    double value = Costs.value(exact, point);
    double slope =
        new FiniteDifferencesDifferentiator(11, 0.02)
            .differentiate(
                (UnivariateFunction) t -> Costs.value(exact, Grids.plus(point, t, along)))
            .value(new DerivativeStructure(1, 1, 0, 0))
            .getPartialDerivative(1);

    assertThat(measured.evaluate(point)).isCloseTo(value, within(1e-10 * (1 + Math.abs(value))));
    assertThat(Vectors.dot(measured.gradient(point), along))
        .isCloseTo(slope, within(1e-9 * (1 + Math.abs(value) + Math.abs(slope))));
    assertThat(meter.calls()).isEqualTo(2);
  }

  private static HadamardCircuit read(Overlap paper, int folds) {
    return new HadamardCircuit(new Overlap(paper.rings(), paper.states(), Design.REGISTER), folds);
  }
}
