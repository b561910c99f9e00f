package io.qsweep.it;

import static io.qsweep.Processes.LAUNCHER;
import static org.assertj.core.api.Assertions.assertThat;

import io.qsweep.Folders;
import io.qsweep.Processes;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PackagingIT {
  @TempDir Path temp;

  @Test
  void theArchiveRunsTheMainJobWithoutACompiler() throws Exception {
    Path unpacked = Files.createDirectories(temp.resolve("là bas"));
    try (Processes shell = new Processes(unpacked)) {
      shell
          .run(
              "tar",
              "xf",
              Path.of("target/qsweep-1.0.0.tar.gz").toAbsolutePath(),
              "--strip-components=1")
          .ok();
      shell.environment.put("LC_ALL", "C");
      shell.environment.put(
          "QSWEEP_JAVA_OPTS",
          "--limit-modules java.se,jdk.unsupported,jdk.management,jdk.security.auth");
      assertThat(shell.run("submit/qsweep", "run", "jobs/paper.yaml").ok().out())
          .contains("226 runs in results/paper: 226 ok.");
    }
    assertThat(
            Folders.query(
                unpacked.resolve("results/paper"),
                "SELECT count(DISTINCT equation) FROM convergence"))
        .containsExactly("3");
  }

  @Test
  void theDocumentedOptimizerBuildsAndRuns() throws Exception {
    Path jar = Jars.exampleOptimizer(Path.of("."), temp);
    Files.writeString(
        temp.resolve("job.yaml"),
        "grid: {equation: advection, qubits: 5, method: [ideal, svf], optimizer: {name: coordinate-search, sweeps: 1}}");
    try (Processes shell = new Processes(temp)) {
      shell.run(LAUNCHER, "run", "job.yaml").refused("Add your own with --jars");
      shell.run(LAUNCHER, "run", "job.yaml", "--jars", jar).ok();
    }
    // The error is the golden one, and there are three calls for each of 15 coordinates.
    assertThat(
            Folders.query(
                temp.resolve("results/job"),
                "SELECT round(l1, 9), calls_per_step FROM runs ORDER BY method"))
        .containsExactly("0.058525712 null", "0.058525712 45.0");
  }
}
