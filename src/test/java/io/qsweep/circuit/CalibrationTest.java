package io.qsweep.circuit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.qsweep.Parts;
import io.qsweep.ansatz.FourierModes;
import io.qsweep.cost.Calibration;
import io.qsweep.cost.CircuitShape;
import io.qsweep.cost.HadamardCircuit;
import io.qsweep.cost.Overlap;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag(Parts.CIRCUITS)
class CalibrationTest {
  @Test
  void itHasTheTestsNoisyGatesAndTheValueThatItClaims() {
    Random random = new Random(1402);
    for (int trial = 0; trial < 60; trial++) {
      int states = 2 + trial % 3;
      assertCalibrates(RandomTests.overlap(random.nextInt(3, 8 - states), states, random));
    }
  }

  static void assertCalibrates(Overlap test) {
    Calibration calibration = test.shape().preparation().calibration(test);
    assertThat(noisyGates(calibration.overlap())).isEqualTo(noisyGates(test));
    assertThat(calibration.signal()[0])
        .as("%s", test.shape())
        .isCloseTo(
            StateVector.ancillaExpectation(new HadamardCircuit(calibration.overlap(), 1).gates()),
            within(1e-12))
        .isGreaterThan(0.01);
  }

  @Test
  void itsValueTellsNothingOfTheTestsStates() {
    Random random = new Random(1403);
    for (CircuitShape shape :
        List.of(
            RandomTests.shape(5, 3, 2, 0),
            RandomTests.shape(5, 7, 2, 16),
            RandomTests.shape(4, 3, 3, 0))) {
      assertThat(FourierModes.PREPARATION.calibration(RandomTests.overlap(shape, random)).signal())
          .isEqualTo(
              FourierModes.PREPARATION.calibration(RandomTests.overlap(shape, random)).signal());
    }
  }

  private static List<Gate> noisyGates(Overlap test) {
    return new HadamardCircuit(test, 1)
        .gates().gates().stream()
            .filter(gate -> gate.kind() != Gate.Kind.U1)
            .map(gate -> new Gate(gate.kind(), gate.control(), gate.target(), 0))
            .toList();
  }
}
