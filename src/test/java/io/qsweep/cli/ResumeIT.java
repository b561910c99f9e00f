package io.qsweep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.qsweep.Folders;
import io.qsweep.Outcome;
import io.qsweep.Parts;
import io.qsweep.ScriptedOptimizer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag(Parts.SWEEPS)
class ResumeIT {
  @TempDir Path temp;

  @AfterEach
  void stopThrowing() {
    System.clearProperty(ScriptedOptimizer.THROW);
  }

  @Test
  void runsOnlyWhatIsMissing() throws IOException, SQLException {
    String first =
        "grid: {equation: burgers, qubits: 3..4, shots: 1e6, seed: 1..2, optimizer: newton}";
    assertThat(run(first).ok().err()).contains("4 runs, 0 done, 4 to run");
    List<String> timings = query("SELECT run_id, seconds FROM runs");
    List<String> files = Folders.files(folder());

    String reordered =
        "grid: {seed: [2, 1], optimizer: newton, shots: 1_000_000, qubits: [4, 3], equation: burgers}";
    assertThat(run(reordered).ok().err()).contains("4 runs, 4 done, 0 to run");
    assertThat(Folders.files(folder())).isEqualTo(files);

    String wider =
        """
        grids:
          - &a {equation: burgers, qubits: 3..4, shots: 1e6, seed: 1..3, optimizer: newton}
          - {<<: *a, seed: 1, qubits: 3, cfl: [0.5, 0.5001], params: {nu: [0.0125, 0.02]}}
        """;
    assertThat(run(wider, "--dry-run").ok().out())
        .contains(
            "grid 1 (line 2): 6 runs, 4 done, 2 to run",
            "grid 2 (line 3): 4 runs, 1 done, 3 to run",
            "job: 9 runs, 4 done, 5 to run");
    assertThat(Folders.files(folder())).isEqualTo(files);
    // Spark's own writer would name its files otherwise, and list them in a job through Kryo.
    run(
            wider,
            "--conf=spark.hadoop.mapreduce.output.basename=data",
            "--conf=spark.sql.sources.parallelPartitionDiscovery.threshold=0")
        .ok();
    assertThat(query("SELECT run_id, seconds FROM runs")).hasSize(9).containsAll(timings);

    assertThat(run(first, "--recompute").ok().err()).contains("0 done, 4 to run");
    assertThat(query("SELECT run_id, seconds FROM runs"))
        .hasSize(9)
        .doesNotContainAnyElementsOf(timings);
    Path undisturbed = temp.resolve("undisturbed");
    Outcome.of("run", Files.writeString(temp.resolve("wider.yaml"), wider), "--out", undisturbed)
        .ok();
    Folders.assertSameRows(folder(), undisturbed);
    assertThat(folder().resolve("sweeps/000002/job.yaml")).hasContent(wider);
    assertThat(folder().resolve("sweeps/000003/sweep.json"))
        .content()
        .contains("\"spark_version\":\"4.");
  }

  @Test
  void labelsFollowTheLatestJobAndNeverCollide() throws IOException, SQLException {
    String grid = "grid: {equation: advection, qubits: 3, optimizer: {name: newton, ";
    run(grid + "stride: 2}}").ok();
    assertThat(run(grid + "stride: 3}}").ok().err()).contains("1 to run");
    assertThat(query("SELECT optimizer FROM summary ORDER BY optimizer_options"))
        .containsExactly("newton(stride=2)", "newton");
    assertThat(run(grid + "stride: 2, label: it's wide}}").ok().err()).contains("0 to run");
    assertThat(query("SELECT optimizer FROM runs ORDER BY optimizer_options"))
        .containsExactly("it's wide", "newton");
  }

  @Test
  void failuresAreRowsAndCanBeRetried() throws IOException, SQLException {
    String job =
        """
        timeout: 2s
        grids:
          - {equation: advection, qubits: 3, optimizer: [scripted, newton]}
          - {equation: wave, qubits: 6, final_time: 1e6}
        """;
    System.setProperty(ScriptedOptimizer.THROW, "out of ideas");
    Outcome failed = run(job);
    assertThat(failed.status()).isOne();
    assertThat(failed.err())
        .containsOnlyOnce("failed: java.lang.IllegalStateException: out of ideas")
        .contains("timeout: passed its timeout of 2 s");
    assertThat(query("SELECT status, l1 IS NULL FROM runs ORDER BY 1"))
        .containsExactly("failed true", "ok false", "timeout true");

    stopThrowing();
    assertThat(run(job).status()).isOne();
    assertThat(run(job, "--retry-failed").ok().err()).contains("1 done, 2 to run");
    assertThat(
            query(
                "SELECT status, count(*) FROM runs JOIN errors USING (run_id) GROUP BY 1 ORDER BY 1"))
        .containsExactly("ok 34", "timeout 3");
  }

  /**
   * The fixture has tables, and a journal file that a killed sweep left. It is never regenerated.
   */
  @Test
  void aVersionOneFolderOpensWhole() throws IOException, SQLException {
    Folders.copy(Path.of("src/test/resources/format-1"), folder());
    String counts =
        "SELECT (SELECT count(*) FROM runs) AS runs, (SELECT count(*) FROM errors) AS errors, (SELECT count(*) FROM fields) AS fields,"
            + " (SELECT count(*) FROM summary) AS summary, round(factor, 2) AS factor FROM convergence"
            + " WHERE method = 'classical' AND qubits = 5 AND t = 1 AND kind = 'exact'";
    Outcome interrupted = Outcome.of("sql", folder(), counts, "--format", "csv").ok();
    assertThat(interrupted.out()).endsWith("\n7,21,21,5,3.83\n");
    assertThat(interrupted.err()).contains("a sweep is unfinished");

    assertThat(run(Files.readString(folder().resolve("sweeps/000002/job.yaml"))).ok().err())
        .contains("7 done, 0 to run");
    assertThat(query(counts)).containsExactly("7 21 21 5 3.83");
    assertThat(
            query(
                "SELECT DISTINCT engine_version, l1_to_ideal, l1_truncation, limited_by FROM runs"))
        .containsExactly("1 null null null");
  }

  private Outcome run(String job, String... flags) throws IOException {
    Path file = Files.writeString(temp.resolve("job.yaml"), job);
    return Outcome.of(
        Stream.concat(Stream.of("run", file, "--out", folder()), Stream.of(flags)).toArray());
  }

  private Path folder() {
    return temp.resolve("out");
  }

  private List<String> query(String sql) throws SQLException {
    return Folders.query(folder(), sql);
  }
}
