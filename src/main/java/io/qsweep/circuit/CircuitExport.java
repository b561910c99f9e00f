package io.qsweep.circuit;

import io.qsweep.cost.HadamardTest;
import io.qsweep.input.Clutter;
import io.qsweep.input.InvalidInputException;
import io.qsweep.input.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Stream;

/** Writes a cost function's circuits to a folder: one OpenQASM file each, and terms.json. */
public final class CircuitExport {
  private static final String INDEX = "terms.json";

  private CircuitExport() {}

  /** Replaces an earlier export, and refuses a folder that holds anything else. */
  public static void write(List<HadamardTest> tests, Path folder) throws IOException {
    clear(folder);
    StringJoiner index = new StringJoiner(",\n  ", "[\n  ", "\n]\n").setEmptyValue("[]\n");
    for (int i = 0; i < tests.size(); i++) {
      HadamardTest test = tests.get(i);
      Circuit circuit = HadamardCircuits.of(test.overlap());
      String file = String.format(Locale.ROOT, "term-%03d.qasm", i + 1);
      Files.writeString(folder.resolve(file), OpenQasm.of(circuit));
      Map<String, Object> entry = new LinkedHashMap<>();
      entry.put("file", file);
      entry.put("term", test.term());
      entry.put("weight", test.weight());
      entry.put("expectation", test.expectation());
      entry.put("qubits", circuit.qubits());
      entry.put("gates", circuit.gates().size());
      entry.put("cnots", circuit.cnots());
      entry.put("depth", circuit.depth());
      index.add(Json.of(entry));
    }
    Files.writeString(folder.resolve(INDEX), index.toString());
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
      if (!name.equals(INDEX) && !name.matches("term-\\d+\\.qasm")) {
        throw new InvalidInputException(
            folder + " holds other files, such as " + name + ". Give --out a new or empty folder.");
      }
    }
    for (Path file : old) {
      Files.delete(file);
    }
  }
}
