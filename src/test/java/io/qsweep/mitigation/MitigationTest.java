package io.qsweep.mitigation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.qsweep.Parts;
import io.qsweep.circuit.StateVector;
import io.qsweep.cost.Design;
import io.qsweep.cost.HadamardCircuit;
import io.qsweep.cost.Overlap;
import io.qsweep.input.InvalidInputException;
import io.qsweep.linalg.Vectors;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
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

  /** Three steps of four tests. The shared calibrations take their own shots. */
  @ParameterizedTest
  @CsvSource({"CALL, 24, 10", "STEP, 6, 500", "RUN, 2, 500"})
  void calibrationsRunAsOftenAsAsked(Calibrate calibrate, int count, long shots) {
    List<Long> calibrations = new ArrayList<>();
    Mitigator.Batch device =
        (circuit, itsShots) -> {
          boolean plain = ((HadamardCircuit) circuit).overlap().equals(TEST);
          calibrations.addAll(plain ? List.of() : List.of(itsShots));
          return () -> plain ? new double[] {0.65, 0.35} : new double[] {0.75, 0.25};
        };
    Mitigator mitigator = new Mitigator(Mitigation.BOTH, calibrate, 500);

    for (int test = 0; test < 12; test++) {
      if (test % 4 == 0) {
        mitigator.beginStep();
      }
      assertThat(mitigator.plan(TEST, 10, device).get())
          .containsExactly(new double[] {0.6}, within(1e-15));
    }

    assertThat(calibrations).hasSize(count).containsOnly(shots);
  }

  /** Each qubit has its own two rates, as on a chip, and nothing else is faulty. */
  @Test
  void rescaleUndoesARegistersMisreading() {
    double[][] misread = {{0.01, 0.08}, {0.05, 0.02}, {0, 0.11}};
    Mitigator.Batch chip =
        (circuit, shots) -> {
          double[] truly = StateVector.chances(circuit.gates(), circuit.measurement());
          double[] read = new double[8];
          for (int pair = 0; pair < 64; pair++) {
            double chance = truly[pair / 8];
            for (int qubit = 0; qubit < 3; qubit++) {
              int was = (pair / 8) >> qubit & 1;
              chance *= was == (pair >> qubit & 1) ? 1 - misread[qubit][was] : misread[qubit][was];
            }
            read[pair % 8] += chance;
          }
          return () -> read;
        };
    Overlap.State ket = new Overlap.State(new double[] {0.48, -0.6, 0.64}, 0);
    Overlap test = new Overlap(TEST.rings(), List.of(ket, ket), Design.REGISTER);
    double[] expected = Vectors.of(4, k -> k < 3 ? ket.coordinates()[k] / Math.sqrt(3) : 0);

    assertThat(new Mitigator(Mitigation.RESCALE).plan(test, 1, chip).get())
        .containsExactly(expected, within(1e-14));
    assertThat(new Mitigator(Mitigation.NONE).plan(test, 1, chip).get()[1])
        .isNotCloseTo(expected[1], within(0.03));
  }

  @Test
  void aDeviceOfOneValueIsRefusedARegister() {
    Overlap test = new Overlap(TEST.rings(), TEST.states(), Design.REGISTER);

    assertThatThrownBy(() -> Mitigation.RESCALE.estimate(test, (circuit, folds) -> 0))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("paper or compact");
  }
}
