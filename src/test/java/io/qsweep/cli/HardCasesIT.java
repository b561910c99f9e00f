package io.qsweep.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.qsweep.Outcome;
import io.qsweep.Parts;
import io.qsweep.Runs;
import io.qsweep.job.Job;
import io.qsweep.job.Jobs;
import io.qsweep.linalg.Vectors;
import io.qsweep.solver.Solver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The right values are closed forms, by the scheme's amplification factor. */
@Tag(Parts.ENGINE)
class HardCasesIT {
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
    assertL1(run, l1, 1e-3);
  }

  @Test
  void norDoFiniteDifferences() throws IOException {
    assertL1("hyper --qubits 16 --cfl 1024 CN --method classical", 1.03190e-5, 1e-5);
  }

  @ParameterizedTest
  @MethodSource("io.qsweep.Runs#builtInOptimizers")
  void noOptimizerStopsShort(String optimizer) throws IOException {
    assertL1(
        "heat --qubits 6 -M 15 --final-time 0.0625 CN --optimizer " + optimizer, 0.000952473, 1e-4);
  }

  @Test
  void unitsMakeNoDifference() throws IOException {
    assertL1(
        "sound --qubits 4 -M 3 --final-time 0.25 CN --param a=1e5 --method ideal", 0.0280855, 1e-5);
    assertL1(
        "string --qubits 5 CN --param c=1500 --cfl 0.0002 --final-time 0.0006", 0.00402256, 1e-3);
    String sampled = "string --qubits 5 CN --optimizer newton --cost increment --shots 1e6";
    // Shot noise moves either by a few percent.
    assertL1(sampled + " --param c=30 --cfl 0.01 --final-time 0.03", 0.00402256, 0.2);
    assertL1(sampled + " --param c=1 --cfl 0.3 --final-time 0.9", 0.00402256, 0.2);
  }

  @Test
  void growthIsNotBlowUp() throws IOException {
    Job job =
        job(
            "grids: [{equation: heated, qubits: 4, method: classical}, {equation: logistic, qubits: 5, method: classical, final_time: 30}]");
    double[] heated = Runs.finalValues(Solver.solve(job.runs().get(0).spec()));
    for (int i = 0; i < 16; i++) {
      assertThat(heated[i]).isCloseTo(1e7 * Math.sin(2 * Math.PI * i / 16), within(1e-6));
    }
    for (double u : Runs.finalValues(Solver.solve(job.runs().get(1).spec()))) {
      assertThat(u).isCloseTo(1e9 / (1 + 1e9 * Math.exp(-30)), withinPercentage(0.01));
    }
    assertThat(row("heated --qubits 4 --method classical").get("status").asText()).isEqualTo("ok");
    assertThat(row("logistic --qubits 5 --method classical --final-time 30").get("status").asText())
        .isEqualTo("ok");
  }

  @Test
  void aGridTooCoarseForTheDataIsWarnedOf() {
    assertThat(solve("aliased --qubits 3 --method classical CN").err()).contains("raise qubits");
  }

  @ParameterizedTest
  @CsvSource({
    "late-source --qubits 6 --method ideal, modes",
    "ripple --qubits 7 --method ideal CN, modes",
    "flame --qubits 7 --method ideal --scheme rk4 --cfl 4 --final-time 60, modes",
    "aliased --qubits 3 --method classical CN, grid",
    "advection --qubits 6 --optimizer newton --cost increment --shots 1, shots"
  })
  void aWrongAnswerSaysWhy(String run, String cause) throws IOException {
    assertThat(row(run).get("limited_by").asText()).isEqualTo(cause);
  }

  @Test
  void withAllItsModesTheFlameStaysSmall() throws IOException {
    Job job =
        job(
            "grid: {equation: flame, qubits: 7, method: ideal, scheme: rk4, cfl: 4, final_time: 60, modes: 63}");
    assertThat(Vectors.largest(Runs.finalValues(Solver.solve(job.runs().get(0).spec()))))
        .isBetween(2.0, 4.0);
  }

  private static Job job(String grids) throws IOException {
    return Jobs.of(Files.readString(Path.of(EQUATIONS)).replaceAll("(?m)^grid:.*", grids));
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
