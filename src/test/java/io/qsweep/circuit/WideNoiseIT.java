package io.qsweep.circuit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.qsweep.Parts;
import io.qsweep.cost.HadamardCircuit;
import io.qsweep.cost.Overlap;
import io.qsweep.device.SplitSimulator;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The fast noisy simulator on circuits whose checks take seconds. */
@Tag(Parts.CIRCUITS)
@Tag("slow")
class WideNoiseIT {
  private static final int ALL_TOGETHER = RandomTests.KINDS_OF_NOISE - 1;

  @ParameterizedTest
  @CsvSource({"9, 3, 2, 0", "6, 15, 2, 48", "4, 3, 3, 0", "4, 7, 3, 8", "3, 1, 4, 0"})
  void itAgreesWithTheWholeDensityMatrix(int qubits, int modes, int states, int signs) {
    Random random = new Random(qubits + modes);
    Overlap test = RandomTests.overlap(RandomTests.shape(qubits, modes, states, signs), random);
    Noise noise = RandomTests.noise(ALL_TOGETHER, random);
    assertThat(new SplitSimulator(noise).run(test, 1))
        .isCloseTo(
            DensityMatrix.ancillaExpectation(new HadamardCircuit(test, 1).gates(), noise),
            within(1e-12));
  }

  /** Dephasing keeps the matrix sparse at any M. Other noise fills it, so M is the least. */
  @ParameterizedTest
  @CsvSource({"7, 4", "1, " + ALL_TOGETHER})
  void twoStatesAreExactAt16Qubits(int modes, int kind) {
    Random random = new Random(modes);
    Overlap test = RandomTests.overlap(RandomTests.shape(16, modes, 2, 0), random);
    Noise noise = RandomTests.noise(kind, random);
    Circuit circuit = new HadamardCircuit(test, 1).gates();
    assertThat(new SplitSimulator(noise).run(test, 1))
        .isCloseTo(SparseDensity.ancillaExpectation(circuit, noise), within(1e-12))
        .isNotCloseTo(StateVector.ancillaExpectation(circuit), within(1e-4));
  }
}
