package io.qsweep.circuit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.qsweep.Parts;
import io.qsweep.Runs;
import io.qsweep.cost.CircuitShape;
import io.qsweep.cost.HadamardCircuit;
import io.qsweep.cost.HadamardTest;
import io.qsweep.cost.Overlap;
import io.qsweep.cost.Ring;
import io.qsweep.device.SplitSimulator;
import io.qsweep.layers.Layers;
import io.qsweep.scheme.Scheme;
import io.qsweep.space.Walls;
import io.qsweep.terms.Costs;
import io.qsweep.terms.RandomEquation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The circuits of planes, whose two rings may differ in size, modes and signs. */
@Tag(Parts.CIRCUITS)
class PlaneGatesTest {
  private final Random random = new Random(1601);

  @ParameterizedTest
  @MethodSource("io.qsweep.terms.RandomEquation#planes")
  void gatesAgreeWithTheFastEngine(List<Walls> walls) {
    boolean walled = !walls.stream().allMatch(Walls.PERIODIC::equals);
    List<List<Object>> wanted = new ArrayList<>(List.of(List.of(2, false), List.of(2, walled)));
    if (walls.stream().mapToInt(Walls::copies).sum() <= 5) {
      wanted.add(List.of(3, walled));
    }
    for (boolean layered : List.of(false, true)) {
      Set<List<Object>> kinds = new HashSet<>();
      for (int round = 0; round < 5 && !kinds.containsAll(wanted); round++) {
        for (HadamardTest test : randomTests(walls, layered)) {
          GatesTest.assertGatesAgree(test);
          CircuitShape shape = test.overlap().shape();
          if (kinds.add(List.of(shape.states(), shape.isSigned()))) {
            CalibrationTest.assertCalibrates(test.overlap());
          }
        }
      }
      assertThat(kinds).containsAll(wanted);
    }
  }

  /** Each ring is its qubits, modes and signs. In the first three, one or both extend a sign. */
  @ParameterizedTest
  @CsvSource({
    "4, 1, 0, 3, 1, 0, 2",
    "2, 1, 0, 4, 1, 0, 2",
    "4, 3, 0, 2, 1, 0, 2",
    "3, 1, 4, 3, 3, 6, 2",
    "2, 1, 0, 2, 1, 2, 3"
  })
  void fastNoiseAgreesWithTheDensityMatrix(
      int xQubits, int xModes, int xSigns, int yQubits, int yModes, int ySigns, int states) {
    CircuitShape shape =
        RandomTests.shape(
            List.of(new Ring(xQubits, xModes, xSigns), new Ring(yQubits, yModes, ySigns)), states);
    for (int folds : states == 2 ? List.of(1, 3) : List.of(1)) {
      assertFastNoiseIsExact(RandomTests.overlap(shape, random), folds);
    }
  }

  @Test
  void soItDoesOnLayersInAChannel() {
    List<HadamardTest> tests = randomTests(List.of(Walls.PERIODIC, Walls.VALUES), true);
    tests.removeIf(test -> test.overlap().states().size() > 2);
    assertThat(tests).hasSizeGreaterThan(5);
    tests.forEach(test -> assertFastNoiseIsExact(test.overlap(), 1));
  }

  /** A loader on b qubits has 4(2^b - 1) CNOTs and one for each other qubit; a QFT has n(n - 1). */
  @Test
  void cnotsFollowTheClosedForm() {
    List<Ring> rings = List.of(new Ring(6, 3, 0), new Ring(7, 7, 0));
    long loader = 4 * 127 + 13 - 7;
    assertThat(RandomTests.shape(rings, 2).cnots()).isEqualTo(2 * loader);
    assertThat(RandomTests.shape(rings, 3).cnots())
        .isEqualTo(3 * loader + 3 * (6 * 5 + 7 * 6) + 7 * 13);
  }

  private void assertFastNoiseIsExact(Overlap test, int folds) {
    Noise all = RandomTests.noise(RandomTests.KINDS_OF_NOISE - 1, random);
    // These circuits are long, and a tenth of the noise leaves more of the value to compare.
    Noise noise =
        new Noise(
            all.cnotError() / 10,
            all.gateError() / 10,
            all.readoutError(),
            10 * all.t1(),
            10 * all.t2());
    assertThat(new SplitSimulator(noise).run(test, folds))
        .as("%s", test.shape())
        .isCloseTo(
            DensityMatrix.ancillaExpectation(new HadamardCircuit(test, folds).gates(), noise),
            within(1e-12));
  }

  /** From each of some random systems, a few of each kind that is narrow enough. */
  private List<HadamardTest> randomTests(List<Walls> walls, boolean layered) {
    List<HadamardTest> chosen = new ArrayList<>();
    for (int trial = 0; trial < 6; trial++) {
      RandomEquation system =
          new RandomEquation(
              random,
              RandomEquation.oneOrTwo(walls, random),
              4,
              null,
              RandomEquation.Extra.WALL_DATA);
      Scheme scheme = List.of(Scheme.HEUN, Scheme.IMEX, Scheme.BACKWARD_EULER).get(trial % 3);
      Costs costs =
          layered
              ? Costs.layered(system, scheme, 0, new Layers(4, 1), random)
              : Costs.ofRandom(system, scheme, 0, Runs.SQUARES.get(trial % 2), 4, 1, random);
      if (costs != null) {
        List<HadamardTest> tests = new ArrayList<>(costs.minimisations().get(0).testsAt(random));
        Collections.shuffle(tests, random);
        Map<List<Object>, Integer> counts = new HashMap<>();
        for (HadamardTest test : tests) {
          CircuitShape shape = test.overlap().shape();
          int width = shape.width();
          if (width <= 13 && counts.merge(List.of(width, shape.isSigned()), 1, Integer::sum) <= 2) {
            chosen.add(test);
          }
        }
      }
    }
    return chosen;
  }
}
