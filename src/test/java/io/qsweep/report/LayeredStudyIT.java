package io.qsweep.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.qsweep.Folders;
import io.qsweep.Outcome;
import io.qsweep.Parts;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A small comparison of Fourier modes and layers, from its job to its query and report. */
@Tag(Parts.SWEEPS)
class LayeredStudyIT {
  private static final String JOB =
      """
      grids:
        - &base {equation: advection, method: [classical, ideal, svf], qubits: [3, 4], final_time: 1/4, optimizer: lbfgs,
                 ansatz: [fourier, layered], modes: 3, layers: [0, 1, 4]}
        - {<<: *base, method: ideal, qubits: 4, ansatz: layered, find: {least: layers, between: [1, 6], error: 0.035}}
      """;

  @Test
  void itFindsTheLayersAndDrawsThem(@TempDir Path temp) throws Exception {
    Path folder = temp.resolve("out");
    assertThat(
            Outcome.of("run", Files.writeString(temp.resolve("job.yaml"), JOB), "--out", folder)
                .ok()
                .out())
        .contains("limited by layers, raise layers");
    // Two layers have 13 parameters for the 16 points, and three have 17.
    assertThat(Folders.query(folder, "SELECT axis, value, bound, status FROM thresholds"))
        .containsExactly("layers 3.0 2.0 found");
    assertThat(
            Outcome.of("sql", folder, "--file", "jobs/queries/ansatz.sql", "--format=csv")
                .ok()
                .out()
                .lines())
        .hasSize(1 + 2 * 4)
        .anyMatch(row -> row.startsWith("advection,4,layered,,4,21,136,lbfgs,1"))
        .anyMatch(row -> row.startsWith("advection,4,fourier,3,,7,58,lbfgs,"));
    Path stale = Files.createDirectories(folder.resolve("report")).resolve("layers-9.svg");
    Files.writeString(stale, "stale");
    Outcome.of("report", folder).ok();
    assertThat(stale).doesNotExist();
    assertThat(folder.resolve("report/layers-1.svg")).content().contains("3 qubits", "4 qubits");
    assertThat(folder.resolve("report/index.html"))
        .content()
        .contains("4 layers: the parts of the error");
    assertThat(Folders.files(folder.resolve("report")))
        .filteredOn(name -> name.matches("error-parts-\\d+\\.svg"))
        .map(name -> Files.readString(folder.resolve("report").resolve(name)))
        .anyMatch(svg -> svg.contains(">layers<") && !svg.contains(">modes<"))
        .anyMatch(svg -> svg.contains(">modes<") && !svg.contains(">layers<"));
  }
}
