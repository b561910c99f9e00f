package io.qsweep.mitigation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.qsweep.Parts;
import io.qsweep.cost.Overlap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Tag(Parts.CIRCUITS)
class MitigationTest {
  private static final Overlap TEST =
      new Overlap(
          3,
          List.of(
              new Overlap.State(new double[] {0.6, 0.8, 0}, 0),
              new Overlap.State(new double[] {1, 0, 0}, 1)));

  /** The test of 0.6 keeps 0.8 a fold, and its calibration 0.9. */
  @ParameterizedTest
  @CsvSource({"NONE, 0.48, 1", "RESCALE, 0.53333333, 2", "ZNE, 0.5664, 2", "BOTH, 0.58930041, 4"})
  void eachIsItsFormulaOnWhatWasMeasured(Mitigation mitigation, double expected, int circuits) {
    List<Integer> folded = new ArrayList<>();
    Device device =
        (circuit, folds) -> {
          folded.add(folds);
          return circuit.equals(TEST) ? 0.6 * Math.pow(0.8, folds) : Math.pow(0.9, folds);
        };
    assertThat(mitigation.estimate(TEST, device)).isCloseTo(expected, within(1e-8));
    assertThat(folded).hasSize(circuits).hasSize(mitigation.circuits());
    assertThat(Collections.max(folded)).isEqualTo(mitigation.mostFolds());
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, -0.1})
  void aCalibrationWithNoSignalLeavesTheTestAsMeasured(double calibration) {
    assertThat(
            Mitigation.RESCALE.estimate(
                TEST, (circuit, folds) -> circuit.equals(TEST) ? 0.25 : calibration))
        .isEqualTo(0.25);
  }
}
