package io.qsweep.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.qsweep.Outcome;
import io.qsweep.Parts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag(Parts.INPUT)
class FieldsFileTest {
  @TempDir Path temp;

  /** Every scheme is exact for a field that grows at a constant rate. */
  @ParameterizedTest
  @ValueSource(strings = {"classical", "ideal"})
  void eachLineHasItsTimeItsPointAndEveryFieldThere(String method) throws IOException {
    Path job =
        Files.writeString(
            temp.resolve("job.yaml"),
            """
            equations:
              rising:
                domain: {x: [1, 3], y: [0, 1]}
                boundary: {bottom: neumann, top: neumann}
                fields:
                  u: {rhs: 2, initial: sin(pi*x)*cos(pi*y)}
                  psi: {complex: true, rhs: i, initial: cos(pi*x)}
            """);
    Path file = temp.resolve("new/fields.csv");
    Outcome.of(
            "solve",
            job,
            "--equation=rising",
            "--qubits=2",
            "--dt=1/2",
            "--method",
            method,
            "--fields",
            file)
        .ok();
    List<String> lines = Files.readAllLines(file);
    assertThat(lines).hasSize(1 + 3 * 16).startsWith("t,x,y,u,re(psi),im(psi)");
    for (int line = 0; line < 3 * 16; line++) {
      double t = (line >> 4) / 2.0;
      double x = 1 + line % 4 / 2.0;
      double y = (((line >> 2) & 3) + 0.5) / 4;
      double u = Math.sin(Math.PI * x) * Math.cos(Math.PI * y) + 2 * t;
      assertThat(
              Arrays.stream(lines.get(1 + line).split(",")).mapToDouble(Double::valueOf).toArray())
          .containsExactly(new double[] {t, x, y, u, Math.cos(Math.PI * x), t}, within(1e-13));
    }
  }

  @Test
  void aPlaceThatCannotBeWrittenIsRefusedBeforeTheRunAndBadSettingsLeaveTheFile()
      throws IOException {
    Path file = Files.writeString(temp.resolve("earlier.csv"), "kept");
    Outcome.of("solve", "--equation=wave", "--qubits=5", "--fields", temp).refused("is a folder");
    Outcome.of("solve", "--equation=wave", "--qubits=5", "--fields", file.resolve("below.csv"))
        .refused("Give --fields a file");
    Outcome.of("solve", "--equation=wave", "--qubits=1", "--fields", file).refused("qubits");
    assertThat(file).hasContent("kept");
  }
}
