package io.qsweep.rotations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.qsweep.Grids;
import io.qsweep.Parts;
import io.qsweep.layers.Entanglement;
import io.qsweep.layers.Layers;
import java.util.Arrays;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

@Tag(Parts.ENGINE)
class AmplitudesTest {
  @ParameterizedTest(name = "{0} qubits, {1} layers")
  @CsvFileSource(resources = "/layered.csv", numLinesToSkip = 1)
  void equalsTheOracle(int qubits, int depth, String angles, String amplitudes) {
    assertThat(chained(new Layers(qubits, depth)).at(numbers(angles), 0))
        .containsExactly(numbers(amplitudes), within(1e-14));
  }

  @Test
  void whatItKeepsChangesNoBit() {
    Random random = new Random(1501);
    Layers layers = new Layers(5, 4);
    Amplitudes used = chained(layers);
    double[] angles = Grids.random(random, layers.angles());
    for (int trial = 0; trial < 200; trial++) {
      angles[random.nextInt(angles.length)] = trial % 50 == 7 ? Double.NaN : random.nextGaussian();
      assertThat(used.at(angles, 0)).isEqualTo(chained(layers).at(angles, 0));
      Arrays.setAll(angles, k -> Double.isNaN(angles[k]) ? 0 : angles[k]);
    }
  }

  @Test
  void halfAnglesAreThoseOfTheJdkAtAnySize() {
    Random random = new Random(1502);
    HalfAngles halves = new HalfAngles(1);
    for (int trial = 0; trial < 20_000; trial++) {
      double angle = random.nextGaussian() * Math.pow(10, trial % 12 - 3);
      halves.set(0, angle);
      assertThat(
              Math.hypot(
                  halves.cos[0] - StrictMath.cos(angle / 2),
                  halves.sin[0] - StrictMath.sin(angle / 2)))
          .as("at %s", angle)
          .isLessThan(4e-16);
    }
  }

  private static Amplitudes chained(Layers layers) {
    return new Amplitudes(Entanglement.CHAIN.circuit(layers));
  }

  private static double[] numbers(String text) {
    return Pattern.compile(" ").splitAsStream(text).mapToDouble(Double::parseDouble).toArray();
  }
}
