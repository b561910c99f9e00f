package io.qsweep.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.qsweep.Parts;
import io.qsweep.circuit.Noise;
import io.qsweep.input.InvalidInputException;
import io.qsweep.machine.Machine;
import io.qsweep.machine.Preset;
import io.qsweep.solver.Axes;
import io.qsweep.solver.Hardware;
import io.qsweep.solver.IdText;
import io.qsweep.solver.RunSpec;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag(Parts.INPUT)
class DevicesTest {
  private static final String MINE =
      "devices: {Mine: {from: ibm_kingston, cnot-error: 1e-4, t1: 500}}\n";

  @Test
  void thePresetsHaveThePublishedFigures() {
    assertThat(noise("", "device: ibm-kingston"))
        .isEqualTo(new Noise(1.80e-3, 2.30e-4, 9.52e-3, 4159, 2121, true));
    assertThat(noise("", "device: quantinuum-helios"))
        .isEqualTo(
            new Noise(
                7.9e-4, 2.5e-5, 3.3e-4, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, true));
    assertThat(Preset.IBM_KINGSTON.origin()).contains("2026-04-15", "qiskit-ibm-runtime");
  }

  @Test
  void aJobsDeviceChangesItsPresetAndTheGridChangesBoth() {
    assertThat(noise(MINE, "device: mine"))
        .isEqualTo(new Noise(1e-4, 2.30e-4, 9.52e-3, 500, 1000, true));
    assertThat(noise(MINE, "device: mine, readout_error: 0, t1: 9000"))
        .isEqualTo(new Noise(1e-4, 2.30e-4, 0, 9000, 2121, true));
  }

  @Test
  void anIdCoversADevicesFiguresAndNotTheirSpelling() {
    String id = run(MINE, "device: mine").runId();

    assertThat(run(MINE.replace("1e-4", "0.0001"), "device: MINE, cnot_error: 1e-4").runId())
        .isEqualTo(id);
    assertThat(run(MINE.replace("t1:", "shot_seconds: 1, t1:"), "device: mine").runId())
        .isNotEqualTo(id);
    assertThat(IdText.idealId(run(MINE, "device: mine").canonicalText()))
        .isEqualTo(run("", "method: ideal").runId());
  }

  @Test
  void oneCanBeExcludedByItsName() {
    assertThat(Axes.DEVICE.cell(run(MINE, "device: [mine, ibm-kingston], exclude: {device: mine}")))
        .isEqualTo("ibm-kingston");
  }

  @Test
  void anyDeviceIsReadBackFromItsText() {
    Random random = new Random(3);
    for (int trial = 0; trial < 200; trial++) {
      Map<String, Double> figures = new HashMap<>();
      Machine.KEYS.stream()
          .filter(key -> random.nextBoolean())
          .forEach(key -> figures.put(key, Math.pow(10, random.nextDouble(-12, 6))));
      Machine machine = new Machine("m." + trial, figures);
      assertThat(Axes.DEVICE.parse(Axes.DEVICE.text(machine))).isEqualTo(machine);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {mine: {}} | line 2: unknown device 'min'; did you mean 'mine'?
          [mine] | devices must be a set of 'key: value' lines
          {min: ibm-kingston} | a device must be a set of 'key: value' lines
          {min: {from: ibm}} | unknown preset 'ibm'
          {min: {shot_second: 1}} | did you mean 'shot_seconds'?
          {min: {cnot_error: 2}} | line 1: cnot_error must be a fraction from 0 to 0.75
          {min: {batch_seconds: -2}} | batch_seconds must be from 0 to 1e12, not -2.
          {min: {price_per_second: [1, 2]}} | takes a single value
          {min: {t1: 100, t2: 300}} | line 1: t2 is 300, and no qubit has more than twice its t1 of 100
          {ibm_kingston: {t1: 100}} | ibm-kingston is a preset. Give your device another name
          {"a b=(c)": {}} | 'a b=(c)' is no device's name
          """)
  void aBadOneIsRefusedWithItsLineAndTheFix(String block, String message) {
    assertThatThrownBy(() -> run("devices: " + block + "\n", "device: min"))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }

  private static Noise noise(String devices, String axes) {
    return Hardware.of(run(devices, axes)).noise();
  }

  private static RunSpec run(String devices, String axes) {
    List<RunSpec> runs =
        Jobs.specs(Jobs.of(devices + "grid: {equation: wave, qubits: 4, " + axes + "}"));
    assertThat(runs).hasSize(1);
    return runs.get(0);
  }
}
