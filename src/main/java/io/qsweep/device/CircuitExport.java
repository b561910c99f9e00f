package io.qsweep.device;

import io.qsweep.circuit.Circuit;
import io.qsweep.circuit.Noise;
import io.qsweep.circuit.OpenQasm;
import io.qsweep.cost.HadamardCircuit;
import io.qsweep.cost.HadamardTest;
import io.qsweep.cost.Preparation;
import io.qsweep.input.Clutter;
import io.qsweep.input.InvalidInputException;
import io.qsweep.input.Json;
import io.qsweep.mitigation.Device;
import io.qsweep.mitigation.MitigatedTest;
import io.qsweep.mitigation.Mitigation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Stream;

/** A cost function's circuits: one OpenQASM file each, and their index, terms.json. */
public final class CircuitExport {
  private static final String INDEX = "terms.json";

  private final List<Map<String, Object>> index = new ArrayList<>();
  private final Map<String, String> files = new LinkedHashMap<>();

  /** {@code device} gives a circuit's value under this noise. */
  public CircuitExport(
      List<HadamardTest> tests, Noise noise, Device device, Mitigation mitigation) {
    for (int i = 0; i < tests.size(); i++) {
      HadamardTest test = tests.get(i);
      MitigatedTest mitigated = new MitigatedTest(test.overlap(), mitigation);
      boolean exact = noise.equals(Noise.NONE);
      double[] values =
          mitigated.circuits().stream()
              .mapToDouble(
                  each -> exact ? test.expectation() : device.run(each.overlap(), each.folds()))
              .toArray();
      List<Map<String, Object>> entries = new ArrayList<>();
      String name = String.format(Locale.ROOT, "term-%03d", i + 1);
      // Mitigation compares its circuits with the plain test, so that must keep its gates too.
      boolean barriers = values.length > 1;
      for (HadamardCircuit circuit : mitigated.circuits()) {
        entries.add(addFile(circuit, values[entries.size()], test, name, barriers));
      }
      Map<String, Object> entry = entries.remove(0);
      entry.put("noise", described(noise));
      if (!entries.isEmpty()) {
        entry.put("mitigated_expectation", mitigated.estimate(Arrays.stream(values).iterator()));
        entry.put("mitigation", entries);
      }
      index.add(entry);
    }
  }

  /** An entry for each term. */
  public List<Map<String, Object>> index() {
    return index;
  }

  /** The text of each file that the index names. */
  public Map<String, String> files() {
    return files;
  }

  /** Replaces an earlier export, and refuses a folder that holds anything else. */
  public void write(Path folder) throws IOException {
    clear(folder);
    for (Map.Entry<String, String> file : files.entrySet()) {
      Files.writeString(folder.resolve(file.getKey()), file.getValue());
    }
    StringJoiner lines = new StringJoiner(",\n  ", "[\n  ", "\n]\n").setEmptyValue("[]\n");
    index.forEach(entry -> lines.add(Json.of(entry)));
    Files.writeString(folder.resolve(INDEX), lines.toString());
  }

  /** Adds one of a test's circuits, and returns its entry in the index. */
  private Map<String, Object> addFile(
      HadamardCircuit measured, double value, HadamardTest test, String stem, boolean barriers) {
    boolean calibrates = !measured.overlap().equals(test.overlap());
    String suffix = (calibrates ? "-calibration" : "") + (measured.folds() > 1 ? "-folded" : "");
    Circuit circuit = measured.gates();
    String file = stem + suffix + ".qasm";
    files.put(file, barriers ? OpenQasm.withBarriers(circuit) : OpenQasm.of(circuit));
    Map<String, Object> entry = new LinkedHashMap<>();
    entry.put("file", file);
    if (suffix.isEmpty()) {
      entry.put("term", test.term());
      entry.put("weight", test.weight());
    }
    Preparation gates = test.overlap().shape().preparation();
    double exact = calibrates ? gates.calibration(test.overlap()).value() : test.expectation();
    entry.put("expectation", exact);
    entry.put("noisy_expectation", value);
    entry.put("qubits", circuit.qubits());
    entry.put("gates", circuit.gates().size());
    entry.put("cnots", circuit.cnots());
    entry.put("depth", circuit.depth());
    return entry;
  }

  /** By the axes' names. JSON has null for a time that is infinite. */
  private static Map<String, Object> described(Noise noise) {
    Map<String, Object> entry = new LinkedHashMap<>();
    entry.put("cnot_error", noise.cnotError());
    entry.put("gate_error", noise.gateError());
    entry.put("readout_error", noise.readoutError());
    entry.put("t1", noise.t1());
    entry.put("t2", noise.t2());
    entry.put("time_unit", "cnot");
    return entry;
  }

  private static void clear(Path folder) throws IOException {
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new InvalidInputException(folder + " is a file. Give --out a folder.");
    }
    List<Path> old;
    try (Stream<Path> files = Files.list(Files.createDirectories(folder))) {
      old = files.filter(file -> !Clutter.includes(String.valueOf(file.getFileName()))).toList();
    }
    for (Path file : old) {
      String name = String.valueOf(file.getFileName());
      if (!name.equals(INDEX) && !name.matches("term-\\d+(-calibration)?(-folded)?\\.qasm")) {
        throw new InvalidInputException(
            folder + " holds other files, such as " + name + ". Give --out a new or empty folder.");
      }
    }
    for (Path file : old) {
      Files.delete(file);
    }
  }
}
