package io.qsweep.circuit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.qsweep.Folders;
import io.qsweep.Outcome;
import io.qsweep.Parts;
import io.qsweep.Processes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag(Parts.CIRCUITS)
class NoisyExportTest {
  private static final Noise NOISE = new Noise(1e-3, 1e-4, 0.01, 2000, 1500);
  private static final Object[] FLAGS = {
    "--equation=burgers",
    "--qubits=3",
    "--cost=increment",
    "--param=x0=0.37",
    "--cnot-error=1e-3",
    "--gate-error=1e-4",
    "--readout-error=0.01",
    "--t1=2000",
    "--t2=1500"
  };
  private static final Pattern GATE =
      Pattern.compile("(h|ry|u1|cx)(?:\\((.*)\\))? (?:q\\[(\\d+)],)?q\\[(\\d+)];");

  @TempDir Path folder;

  @Test
  void eachFileGivesItsValuesAndTheyGiveTheMitigatedOne() throws IOException {
    JsonNode terms = export("both", 8);
    for (JsonNode term : terms) {
      assertThat(term.get("noise"))
          .hasToString(
              "{\"cnot_error\":0.001,\"gate_error\":1.0E-4,\"readout_error\":0.01,\"t1\":2000.0,\"t2\":1500.0,\"time_unit\":\"cnot\"}");
      double[] measured = new double[4];
      for (int i = 0; i < 4; i++) {
        JsonNode entry = i == 0 ? term : term.get("mitigation").get(i - 1);
        Circuit circuit = read(entry);
        measured[i] = DensityMatrix.ancillaExpectation(circuit, NOISE);
        assertThat(entry.get("noisy_expectation").asDouble()).isCloseTo(measured[i], within(1e-12));
        assertThat(entry.get("expectation").asDouble())
            .isCloseTo(StateVector.ancillaExpectation(circuit), within(1e-12));
        assertThat(circuit.cnots()).isEqualTo(term.get("cnots").asLong() * (i < 2 ? 1 : 3));
      }
      double known = term.get("mitigation").get(0).get("expectation").asDouble();
      assertThat(term.get("mitigated_expectation").asDouble())
          .isCloseTo(
              known * (1.5 * measured[0] / measured[1] - 0.5 * measured[2] / measured[3]),
              within(1e-11));
    }
  }

  @Test
  void aLaterExportLeavesNoneOfMitigationsFiles() throws IOException {
    export("both", 8);
    assertThat(export("none", 2).get(0).has("mitigation")).isFalse();
    assertThat(Folders.files(folder))
        .containsExactlyInAnyOrder("term-001.qasm", "term-002.qasm", "terms.json");
  }

  @Test
  @Tag("external")
  void qiskitKeepsEveryCnotAndValueAtEveryOptimizationLevel(@TempDir Path logs) throws Exception {
    Map<String, JsonNode> entries = new HashMap<>();
    for (JsonNode entry : export("both", 8)) {
      entries.put(entry.get("file").asText(), entry);
      entry.get("mitigation").forEach(added -> entries.put(added.get("file").asText(), added));
    }
    try (Processes shell = new Processes(logs)) {
      Path python = Path.of("target/conda/bin/python").toAbsolutePath();
      Path script = Path.of("src/test/python/compile_export.py").toAbsolutePath();
      List<String> lines = shell.run(python, script, folder).ok().out().lines().toList();
      assertThat(lines).hasSize(8 * 4);
      for (String line : lines) {
        String[] words = line.split(" ", -1);
        JsonNode entry = entries.get(words[0]);
        assertThat(Long.parseLong(words[2])).as(line).isEqualTo(entry.get("cnots").asLong());
        assertThat(Double.parseDouble(words[3]))
            .as(line)
            .isCloseTo(entry.get("expectation").asDouble(), within(1e-9));
      }
    }
  }

  private JsonNode export(String mitigation, int circuits) throws IOException {
    assertThat(
            Outcome.of("circuits", FLAGS, "--mitigation", mitigation, "--out", folder).ok().out())
        .startsWith("Wrote " + circuits + " circuits");
    JsonNode terms = new ObjectMapper().readTree(folder.resolve("terms.json").toFile());
    assertThat(terms).hasSize(2);
    return terms;
  }

  private Circuit read(JsonNode entry) throws IOException {
    Circuit circuit = new Circuit(entry.get("qubits").asInt());
    String text = Files.readString(folder.resolve(entry.get("file").asText()));
    Matcher gate = GATE.matcher(text);
    while (gate.find()) {
      String qubits = gate.group().substring(gate.group().indexOf(' '));
      assertThat(text.startsWith("\nbarrier" + qubits, gate.end())).as(gate.group()).isTrue();
      int target = Integer.parseInt(gate.group(4));
      switch (gate.group(1)) {
        case "h" -> circuit.h(target);
        case "ry" -> circuit.ry(target, Double.parseDouble(gate.group(2)));
        case "u1" -> circuit.phase(target, Double.parseDouble(gate.group(2)));
        default -> circuit.cx(Integer.parseInt(gate.group(3)), target);
      }
    }
    return circuit;
  }
}
