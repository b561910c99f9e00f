package io.qsweep.device;

import io.qsweep.circuit.Circuit;
import io.qsweep.circuit.Noise;
import io.qsweep.circuit.OpenQasm;
import io.qsweep.cost.Design;
import io.qsweep.cost.Experiment;
import io.qsweep.cost.HadamardCircuit;
import io.qsweep.cost.HadamardTest;
import io.qsweep.cost.ReadoutCheck;
import io.qsweep.input.Clutter;
import io.qsweep.input.InvalidInputException;
import io.qsweep.input.Json;
import io.qsweep.linalg.Vectors;
import io.qsweep.mitigation.Mitigation;
import io.qsweep.mitigation.Mitigator;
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
import java.util.function.Supplier;
import java.util.stream.Stream;

/** A cost function's circuits: one OpenQASM file each, and their index, terms.json. */
public final class CircuitExport {
  private static final String INDEX = "terms.json";
  private static final String FOLDED = "-folded";

  private final Noise noise;
  private final Emulator device;
  private final Emulator faultless = new FastSimulator(Noise.NONE);

  /** Mitigation compares its circuits with the plain test, so that must keep its gates too. */
  private final boolean barriers;

  private final List<Map<String, Object>> index = new ArrayList<>();
  private final Map<String, String> files = new LinkedHashMap<>();

  /** {@code device} gives a circuit's outcomes under this noise. */
  public CircuitExport(
      List<HadamardTest> tests, Noise noise, Emulator device, Mitigation mitigation) {
    barriers = mitigation != Mitigation.NONE;
    this.noise = noise;
    this.device = device;
    for (HadamardTest test : tests) {
      String stem = String.format(Locale.ROOT, "term-%03d", index.size() + 1);
      List<Map<String, Object>> entries = new ArrayList<>();
      double[] signal =
          new Mitigator(mitigation)
              .plan(test.overlap(), 0, (circuit, shots) -> addFile(circuit, test, stem, entries))
              .get();
      Map<String, Object> entry = entries.remove(0);
      entry.put("noise", described(noise));
      if (!entries.isEmpty()) {
        entry.put("mitigated_expectation", Vectors.dot(weights(test), signal));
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

  /** Adds one of a test's circuits, with its entry in the index, and returns its noisy outcomes. */
  private Supplier<double[]> addFile(
      Experiment measured, HadamardTest test, String stem, List<Map<String, Object>> entries) {
    Circuit circuit = measured.gates();
    String suffix = suffix(measured, test);
    String file = stem + suffix + ".qasm";
    files.put(file, OpenQasm.of(circuit, measured.measurement(), barriers));
    Map<String, Object> entry = new LinkedHashMap<>();
    entries.add(entry);
    entry.put("file", file);
    if (suffix.isEmpty()) {
      entry.put("term", test.term());
      entry.put("weight", test.weight());
    }
    boolean ofTest = suffix.isEmpty() || suffix.equals(FOLDED);
    boolean read = measured.shape().design() == Design.REGISTER;
    double[] weights =
        ofTest ? weights(test) : Vectors.of(measured.measurement().outcomes() / 2, k -> 1);
    double[] exact =
        read ? faultless.chances(measured) : apart(ofTest ? test.expectation() : calibrated(test));
    double[] noisy = noise.equals(Noise.NONE) ? exact : device.chances(measured);
    entry.put("expectation", Vectors.dot(weights, HadamardCircuit.signal(exact)));
    entry.put("noisy_expectation", Vectors.dot(weights, HadamardCircuit.signal(noisy)));
    entry.put("qubits", circuit.qubits());
    entry.put("gates", circuit.gates().size());
    entry.put("cnots", circuit.cnots());
    entry.put("depth", circuit.depth());
    if (read) {
      entry.put("register_weights", listed(weights));
      entry.put("probabilities", listed(exact));
      entry.put("noisy_probabilities", listed(noisy));
    }
    return () -> noisy;
  }

  private static String suffix(Experiment measured, HadamardTest test) {
    if (measured instanceof HadamardCircuit circuit) {
      return (circuit.overlap().equals(test.overlap()) ? "" : "-calibration")
          + (circuit.folds() > 1 ? FOLDED : "");
    }
    return ((ReadoutCheck) measured).ones() ? "-ones" : "-zeros";
  }

  private static double[] weights(HadamardTest test) {
    return test.overlap().shape().gates().weights(test.overlap());
  }

  private static double calibrated(HadamardTest test) {
    return test.overlap().shape().preparation().calibration(test.overlap()).signal()[0];
  }

  /** Two numbers with exactly this difference. */
  private static double[] apart(double signal) {
    return new double[] {signal, 0};
  }

  private static List<Double> listed(double[] values) {
    return Arrays.stream(values).boxed().toList();
  }

  /** By the axes' names. JSON has null for a time that is infinite. */
  private static Map<String, Object> described(Noise noise) {
    Map<String, Object> entry = new LinkedHashMap<>();
    entry.put("cnot_error", noise.cnotError());
    entry.put("gate_error", noise.gateError());
    entry.put("readout_error", noise.readoutError());
    entry.put("t1", noise.t1());
    entry.put("t2", noise.t2());
    if (noise.idleOnly()) {
      entry.put("relaxing", "idle");
    }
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
      if (!name.equals(INDEX)
          && !name.matches("term-\\d+(-calibration|-zeros|-ones)?(-folded)?\\.qasm")) {
        throw new InvalidInputException(
            folder + " holds other files, such as " + name + ". Give --out a new or empty folder.");
      }
    }
    for (Path file : old) {
      Files.delete(file);
    }
  }
}
