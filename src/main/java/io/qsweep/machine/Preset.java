package io.qsweep.machine;

import io.qsweep.input.Names;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** The devices that need no definition. */
public enum Preset {
  IBM_KINGSTON(
      "2026-04-15",
      "the medians of that day's calibration in qiskit-ibm-runtime, IBM's rule for estimating usage, and a third party's price in US dollars",
      Map.of(
          "cnot_error", 1.80e-3,
          "gate_error", 2.30e-4,
          "readout_error", 9.52e-3,
          "t1", 4159.0,
          "t2", 2121.0,
          "cnot_seconds", 68e-9,
          "shot_seconds", 250e-6,
          "batch_seconds", 2.0,
          "price_per_second", 1.6)),

  QUANTINUUM_HELIOS(
      "2025-11",
      "arXiv:2511.05465",
      Map.of("cnot_error", 7.9e-4, "gate_error", 2.5e-5, "readout_error", 3.3e-4));

  private final String date;
  private final String source;

  @SuppressWarnings("ImmutableEnumChecker") // It copies its map.
  private final Machine machine;

  Preset(String date, String source, Map<String, Double> figures) {
    this.date = date;
    this.source = source;
    machine = new Machine(Names.of(this), figures);
  }

  public static List<String> names() {
    return Arrays.stream(values()).map(Names::of).toList();
  }

  public Machine machine() {
    return machine;
  }

  /** Its date and source, as a sentence. */
  public String origin() {
    return "%s is as of %s, from %s.".formatted(machine.name(), date, source);
  }
}
