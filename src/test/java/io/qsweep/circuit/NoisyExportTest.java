package io.qsweep.circuit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.qsweep.Folders;
import io.qsweep.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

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
    Matcher gate = GATE.matcher(Files.readString(folder.resolve(entry.get("file").asText())));
    while (gate.find()) {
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
