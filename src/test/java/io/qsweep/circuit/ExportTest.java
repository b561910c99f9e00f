package io.qsweep.circuit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.qsweep.Outcome;
import io.qsweep.Parts;
import io.qsweep.Processes;
import io.qsweep.equation.BuiltInEquations;
import io.qsweep.job.Jobs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.CsvSource;

@ParameterizedClass
@CsvSource({
  "advection, paper, 6",
  "wave, rk4, 1",
  "burgers, paper, 5",
  "burgers, increment, 2",
  "wave, increment, 1",
  "burgers-walls, paper, 3",
  "drift-and-growth, imex, 10",
  "driven, increment, 1",
  "advection, layered, 6",
  "burgers, layered, 5",
  "driven, layered, 3",
  "plane-drift, increment, 1",
  "channel, imex, 9",
  "channel, layered, 4"
})
@Tag(Parts.CIRCUITS)
class ExportTest {
  private final List<Object> flags = new ArrayList<>();
  private final int circuits;
  private final boolean builtIn;

  @TempDir Path folder;
  private JsonNode terms;

  ExportTest(String equation, String variant, int circuits) {
    boolean plane = equation.matches("plane-.*|channel");
    flags.addAll(
        List.of("--equation=" + equation, "--modes=5", plane ? "--qubits=2" : "--qubits=4"));
    flags.add(
        switch (variant) {
              case "rk4", "imex" -> "--scheme=";
              case "layered" -> "--ansatz=";
              default -> "--cost=";
            }
            + variant);
    this.circuits = circuits;
    builtIn = BuiltInEquations.names().contains(equation);
  }

  @BeforeEach
  void export() throws IOException {
    flags.add(
        builtIn
            ? "--param=x0=0.37"
            : Files.writeString(folder.resolve("job.yaml"), Jobs.problems()));
    run("circuits", "--out=" + folder.resolve("qasm"));
    terms = new ObjectMapper().readTree(folder.resolve("qasm/terms.json").toFile());
    assertThat(terms).hasSize(circuits);
  }

  @Test
  void theCountsAreThoseOfTheFiles() throws IOException {
    JsonNode widest = terms.get(0);
    for (JsonNode term : terms) {
      List<String> lines =
          Files.readAllLines(folder.resolve("qasm").resolve(term.get("file").asText()));
      assertThat(lines)
          .startsWith(
              "OPENQASM 2.0;",
              "include \"qelib1.inc\";",
              "qreg q[" + term.get("qubits") + "];",
              "creg c[1];")
          .endsWith("measure q[0] -> c[0];");
      List<String> gates = lines.subList(4, lines.size() - 1);
      assertThat(gates)
          .hasSize(term.get("gates").asInt())
          .allMatch(gate -> gate.matches("(h |(ry|u1)\\(-?[\\d.]+\\) |cx q\\[\\d+],)q\\[\\d+];"));
      assertThat(gates)
          .filteredOn(gate -> gate.startsWith("cx"))
          .hasSize(term.get("cnots").asInt());
      assertThat(term.get("noisy_expectation")).isEqualTo(term.get("expectation"));
      assertThat(term.get("noise"))
          .map(JsonNode::asText)
          .containsExactly("0.0", "0.0", "0.0", "null", "null", "cnot");
      widest =
          Collections.max(
              List.of(widest, term),
              Comparator.<JsonNode>comparingInt(each -> each.get("qubits").asInt())
                  .thenComparingInt(each -> each.get("cnots").asInt()));
    }
    flags.add("--option=max_calls=10");
    assertThat(run("solve", "--json"))
        .contains(
            "\"circuit_qubits\":"
                + widest.get("qubits")
                + ",\"circuit_cnots\":"
                + widest.get("cnots")
                + ",");
  }

  @Test
  @Tag("external")
  void anIndependentSimulatorReproducesEachExpectation() throws Exception {
    try (Processes shell = new Processes(folder)) {
      List<String> simulated =
          shell
              .run("node", Path.of("src/test/node/simulate.js").toAbsolutePath(), "qasm")
              .ok()
              .out()
              .lines()
              .toList();
      assertThat(simulated).hasSize(circuits);
      for (int i = 0; i < circuits; i++) {
        double expected = terms.get(i).get("expectation").asDouble();
        assertThat(Math.abs(expected)).isGreaterThan(1e-5);
        assertThat(Double.parseDouble(simulated.get(i))).isCloseTo(expected, within(1e-8));
      }
    }
  }

  private String run(String command, String flag) {
    List<Object> arguments = new ArrayList<>(List.of(command, flag));
    arguments.addAll(flags);
    return Outcome.of(arguments.toArray()).ok().out();
  }
}
