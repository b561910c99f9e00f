package io.qsweep.job;

import static io.qsweep.job.Jobs.grid;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.qsweep.Parts;
import io.qsweep.input.InvalidInputException;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every fault names the file, the line and the fix. */
@Tag(Parts.INPUT)
class BadJobTest {
  static final String TYPED =
      """
      equations:
        heat:
          params: {k: 0.01}
          fields:
            u:
              rhs: k*dxx(u)
              initial: "sin(2*pi*x)"
      timeout: 5s
      grids:
        - &a {equation: [heat, wave], qubits: 3..4, cfl: {from: 0.1, to: 0.2, factor: 2}}
        - <<: *a
          shots: [1e3, 20_000]
          optimizer: [newton, {name: adam, label: slow, rate: 1/8}]
          params: {k: [1, 2]}
          exclude: [{equation: wave, qubits: 3}]
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          qbits: 4 | 3 | did you mean 'qubits'?
          qubits: 4; seeds: 1..3 | 4 | did you mean 'seed'?
          qubits: 4; Qubits: 5 | 4 | repeats the key on line 3
          qubits: 4; modes: 3; M: 7 | 5 | repeats the key on line 4
          qubits: 4; shots: 1.5 | 4 | whole number
          qubits: 4; shots: 1e16 | 4 | from 1 to 1000000000000000
          qubits: 4; cfl: 0,5 | 4 | with a point
          qubits: 4; cfl: [0,5] | 4 | reads as several values
          qubits: 4; cfl: [1,5, 2,5] | 4 | reads as several values
          qubits: 4; params: {nu: 0,02} | 4 | a comma splits a value
          qubits: 4; params: {nu: [0,02]} | 4 | reads as several values
          qubits: 4; shots: [1,000,000] | 4 | without commas
          qubits: 4; shots: [2,500] | 4 | without commas
          qubits: 4; shots: 20,000 | 4 | without commas
          qubits: [] | 3 | is empty
          qubits: 4; seed: | 4 | is empty
          qubits: 4; optimizer: [] | 4 | is empty
          qubits: 6..3 | 3 | Swap the ends
          qubits: 3-6 | 3 | must be a number
          qubits: 25 | 3 | from 2 to 24
          qubits: 4; cfl: 0.1..0.5 | 4 | needs a step
          qubits: 4; cfl: {from: 1, to: 2, factor: 1} | 4 | never reaches
          qubits: 4; shots: 1e6..1e12 | 4 | step or a factor
          qubits: 4; shots: 1..4000000; seed: 1..4000000 | 2 | 16000000000000 runs
          qubits: 20; cfl: 1e-9 | 2 | more than 1000000000 steps
          qubits: 22; method: classical | 2 | Lower samples
          qubits: 4; method: sef | 2 | needs shots
          modes: 3 | 2 | needs qubits
          qubits: 4; nu: 0.02 | 4 | Write params: {nu
          qubits: 4; samples: 2 | 4 | top level
          qubits: 4; params: {v: 2} | 4 | unknown parameter 'v'
          qubits: 4; params: {sigma: 0} | 2 | not finite
          qubits: 4; exclude: [{qubits: 5}] | 4 | matches no run
          qubits: 4; exclude: [{qubits: 4}] | 2 | every run
          qubits: 4; optimizer:; - name: newton;   strid: 2 | 6 | did you mean 'stride'?
          qubits: 4; optimizer: {name: adam, label: a, rate: [1, 2]} | 4 | one label of its own
          qubits: !!java.io.File 4 | 3 | tags are not supported
          qubits: [4 | 4 | not valid YAML
          qubits: *missing | 3 | Define it first
          """)
  void faultsInAGrid(String lines, int line, String fix) {
    assertRefused(grid(lines), line, fix);
  }

  @Test
  void faultsElsewhere() {
    assertRefused("", 1, "empty");
    assertRefused("qubits: 4", 1, "Indent it under 'grid:'");
    assertRefused("name: ../elsewhere\n" + grid("qubits: 4"), 1, "no slash");
    assertRefused("timeout: soon\n" + grid("qubits: 4"), 1, "like 30s");
    assertRefused(grid("qubits: 4") + "---\nname: b", 5, "second document");
    assertRefused("grid:\n\tequation: wave", 2, "indent with spaces");
    assertRefused(TYPED.replace("k*dxx(u)", "k*sinn(u)"), 6, "in rhs of heat.u, column 3");
    assertRefused(TYPED.replace("2*pi*x", "2*pi*y"), 7, "unknown name 'y'");
    assertRefused(TYPED.replace("heat", "Wave"), 2, "built-in");
  }

  @Test
  void limitsHoldBeforeAnythingIsExpanded() {
    StringBuilder laughs = new StringBuilder("grid: [&a0 [1, 1]");
    for (int i = 1; i < 60; i++) {
      laughs
          .append(", &a")
          .append(i)
          .append(" [*a")
          .append(i - 1)
          .append(", *a")
          .append(i - 1)
          .append("]");
    }
    assertRefused(laughs + "]", 1, "aliases");
    assertRefused("grid: " + "[".repeat(100_000), 1, "nested more than");
    assertThatThrownBy(() -> Jobs.of("#".repeat(2 << 20))).hasMessageContaining("larger than 1 MB");
  }

  @Test
  void aLegacyCodePageIsNotGuessed() {
    byte[] latin = ("#\nname: café\n" + grid("qubits: 4")).getBytes(StandardCharsets.ISO_8859_1);
    assertThatThrownBy(() -> new JobFile("a.yaml", latin))
        .hasMessageStartingWith("a.yaml, line 2:")
        .hasMessageContaining("UTF-8");
  }

  private static void assertRefused(String text, int line, String fix) {
    assertThatThrownBy(() -> Jobs.of(text))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageStartingWith("test.yaml, line " + line + ": ")
        .hasMessageContaining(fix);
  }
}
