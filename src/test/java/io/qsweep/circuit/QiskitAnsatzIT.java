package io.qsweep.circuit;

import static org.assertj.core.api.Assertions.assertThat;

import io.qsweep.Outcome;
import io.qsweep.Parts;
import io.qsweep.Processes;
import io.qsweep.Sweeps;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Qiskit writes the circuits, and checks what qsweep stores and exports for them. */
@Tag(Parts.SWEEPS)
@Tag("external")
class QiskitAnsatzIT {
  private static final Path PYTHON = Path.of("target/conda/bin/python").toAbsolutePath();
  private static final Path SCRIPT = Path.of("src/test/python/own_ansatzes.py").toAbsolutePath();

  @Test
  void storedParametersExportsAndVariancesAgreeWithQiskit(@TempDir Path temp) throws Exception {
    Path job = temp.resolve("job.json");
    try (Processes shell = new Processes(temp)) {
      shell.run(PYTHON, SCRIPT, "write", temp).ok();
      Sweeps.stop();
      Outcome.of("run", job, "--out", temp.resolve("out")).ok();
      for (int k = 0; k < 50; k += 3) {
        Object[] flags = {"--equation=burgers", "--qubits=" + (3 + k % 2), "--ansatz=random" + k};
        Outcome.of("circuits", job, flags, "--out", temp.resolve("export/" + k)).ok();
      }
      Map<String, List<Double>> gaps =
          shell
              .run(PYTHON, SCRIPT, "check", temp)
              .ok()
              .out()
              .lines()
              .map(line -> line.split(" ", -1))
              .collect(
                  Collectors.groupingBy(
                      words -> words[0],
                      Collectors.mapping(words -> Double.valueOf(words[1]), Collectors.toList())));
      assertThat(gaps.get("layered")).hasSize(5 * 4).allMatch(gap -> gap < 1e-12);
      assertThat(gaps.get("library")).hasSize(5).allMatch(gap -> gap < 1e-12);
      assertThat(gaps.get("random")).hasSize(2 * 50).allMatch(gap -> gap < 1e-12);
      assertThat(gaps.get("export")).hasSizeGreaterThan(17 * 3).allMatch(gap -> gap < 1e-10);
      assertThat(gaps.get("variance")).hasSize(2).allMatch(standardErrors -> standardErrors < 3);
    }
  }
}
