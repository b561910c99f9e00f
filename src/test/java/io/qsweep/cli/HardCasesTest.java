package io.qsweep.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.qsweep.Outcome;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The right values are closed forms, by the scheme's amplification factor. */
class HardCasesTest {
  private static final String EQUATIONS = "src/test/resources/hard-equations.yaml";

  @ParameterizedTest
  @CsvSource({
    "hyper --qubits 9 --cfl 8 CN, 5.07802e-6",
    "heat --qubits 16 --cfl 64 --final-time 0.0625 CN, 1.65009e-5"
  })
  void stiffTermsAndFineGridsLoseNothingToCancellation(String run, double l1) throws IOException {
    for (String how :
        List.of("--method ideal", "--optimizer newton", "--optimizer newton --cost increment")) {
      assertL1(run + " " + how, l1, 1e-5);
    }
  }

  @Test
  void norDoFiniteDifferences() throws IOException {
    assertL1("hyper --qubits 16 --cfl 1024 CN --method classical", 1.03190e-5, 1e-5);
  }

  private static void assertL1(String run, double l1, double relativeError) throws IOException {
    JsonNode row = row(run);
    assertThat(row.get("status").asText()).as(run).isEqualTo("ok");
    assertThat(row.get("l1").asDouble()).as(run).isCloseTo(l1, within(relativeError * l1));
  }

  private static JsonNode row(String run) throws IOException {
    return new ObjectMapper().readTree(solve(run).out());
  }

  private static Outcome solve(String run) {
    String command =
        "solve " + EQUATIONS + " --json --equation " + run.replace("CN", "--scheme crank-nicolson");
    return Outcome.of((Object[]) command.split(" ", -1)).ok();
  }
}
