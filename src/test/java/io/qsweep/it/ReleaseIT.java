package io.qsweep.it;

import static io.qsweep.Processes.LAUNCHER;
import static org.assertj.core.api.Assertions.assertThat;

import io.qsweep.Folders;
import io.qsweep.Parts;
import io.qsweep.Processes;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A user upgrades from each release, which .ci/build-releases has built. */
@Tag("external")
@Tag(Parts.CLUSTERS)
class ReleaseIT {
  private static final String JOB =
      "grid: {equation: advection, method: [ideal, svf], optimizer: {name: coordinate-search, sweeps: 1}, qubits: %s}";

  @TempDir Path temp;

  @ParameterizedTest
  @ValueSource(strings = {"95fd4dc", "5bcb207"})
  void itsPlugInStillRunsAndItsFolderGrows(String commit) throws Exception {
    Path released = Path.of("target/released", commit).toAbsolutePath();
    Path plugIn = Jars.exampleOptimizer(released, temp);
    Path old = released.resolve("submit/qsweep");
    Path job = temp.resolve("job.yaml");
    Path out = temp.resolve("results/job");
    String rows = "SELECT run_id, l1, seconds FROM runs WHERE qubits = 4 ORDER BY 1";
    try (Processes shell = new Processes(temp)) {
      assertThat(shell.run(old, "--version").ok().out()).doesNotContain(Jars.VERSION);
      Files.writeString(job, JOB.formatted("4"));
      shell.run(old, "run", job, "--jars", plugIn).ok();
      List<String> before = Folders.query(out, rows);

      Files.writeString(job, JOB.formatted("4..5"));
      assertThat(shell.run(LAUNCHER, "run", job, "--jars", plugIn).ok().err())
          .contains("2 done, 2 to run");
      assertThat(Folders.query(out, rows)).hasSize(2).isEqualTo(before);

      // It knows of no angles, and must still do better than standing still, which ends 0.029 from
      // ideal.
      assertThat(
              shell
                  .run(
                      LAUNCHER,
                      "solve",
                      "--jars",
                      plugIn,
                      "--optimizer=coordinate-search",
                      "--equation=advection",
                      "--qubits=4",
                      "--ansatz=layered",
                      "--final-time=1/64",
                      "--json")
                  .ok()
                  .out())
          .contains("\"status\":\"ok\"")
          .containsPattern("\"l1_to_ideal\":0\\.0[01]");

      List<String> files = Folders.files(out);
      shell.run(old, "run", job, "--jars", plugIn).refused("Upgrade qsweep");
      assertThat(Folders.files(out)).isEqualTo(files);
    }
    // The golden error, and three calls for each of 15 coordinates.
    assertThat(
            Folders.query(
                out,
                "SELECT round(l1, 9), calls_per_step FROM runs WHERE qubits = 5 ORDER BY method"))
        .containsExactly("0.058525712 null", "0.058525712 45.0");
  }
}
