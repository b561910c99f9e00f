package io.qsweep.it;

import static io.qsweep.Processes.SUBMITTER;
import static org.assertj.core.api.Assertions.assertThat;

import io.qsweep.Folders;
import io.qsweep.Outcome;
import io.qsweep.Parts;
import io.qsweep.Processes;
import io.qsweep.ScriptedOptimizer;
import io.qsweep.store.Table;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.spark.package$;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The packaged jar, through the real SparkSubmit, on a real master and two workers. */
@Tag(Parts.CLUSTERS)
@Tag("slow")
class ClusterIT {
  private static final Path SUBMIT = Path.of("submit").toAbsolutePath();
  static final String JOB =
      """
      equations:
        heat: {data: {k: {x: [0, 0.5, 1], value: [0, 1, 0]}}, fields: {u: {rhs: dxx(u)/100 + k(x), initial: sin(2*pi*x)}}}
      ansatzes:
        tied: 'input float a; input float b; qubit[2] q; ry(a) q[0]; cry(b) q[0], q[1]; ry(a/2) q[1];'
      grids:
        - {equation: advection, qubits: 2, ansatz: tied, optimizer: lbfgs, trace: true, landscape: 10}
        - {equation: [wave, burgers, heat], method: [classical, svf, sef], qubits: 3..5, shots: 1e9, seed: 1..2}
        - {equation: advection, qubits: 3..4, final_time: 1/32, optimizer: scripted, shots: 1e6, seed: 1..40}
        - {equation: wave, qubits: 4, optimizer: newton, seed: 1..3, find: {least: shots, between: [1, 1e8], within: 2, precision: 4}}
      """;

  private static Path local;

  @TempDir Path temp;
  private Processes shell;
  private Path job;
  private String master;

  @BeforeEach
  void writeTheJob() throws IOException {
    job = Files.writeString(temp.resolve("job.yaml"), JOB);
    shell = new Processes(temp);
  }

  @AfterEach
  void stopTheCluster() throws Exception {
    try (Processes all = shell) {
      all.run(SUBMIT.resolve("local-cluster"), "stop").ok();
    }
  }

  @Test
  void losingAnExecutorChangesNoRow() throws Exception {
    startCluster(package$.MODULE$.SPARK_VERSION());
    Path log = temp.resolve("finished");
    Process driver =
        submit(
            "--conf",
            "spark.executor.extraJavaOptions=-D" + ScriptedOptimizer.LOG + "=" + log,
            "--conf",
            "spark.speculation=true",
            "--conf",
            "spark.default.parallelism=1",
            "--",
            "run",
            job,
            "--out",
            "out");
    shell.awaitLines(driver, log, 5);
    ProcessHandle executor =
        ProcessHandle.of(Long.parseLong(Files.readAllLines(log).get(0))).orElseThrow();
    List<String> workers = List.of(workerId("worker-1"), workerId("worker-2"));
    assertThat(workers).contains("" + executor.parent().orElseThrow().pid());
    executor.destroyForcibly();

    shell.await(driver).ok();
    assertThat(Files.readAllLines(log)).hasSizeGreaterThan(80);
    Folders.assertSameRows(temp.resolve("out"), localTwin());
  }

  @Test
  void theDriverCanRunOnAWorker() throws Exception {
    startCluster(package$.MODULE$.SPARK_VERSION());
    shell
        .await(
            submit(
                "--deploy-mode",
                "cluster",
                "--conf",
                "spark.standalone.submit.waitAppCompletion=true",
                "--",
                "run",
                job,
                "--out",
                temp.resolve("out")))
        .ok();
    Folders.assertSameRows(temp.resolve("out"), localTwin());
  }

  @Test
  @Tag("external")
  void theSameJarRunsOnSparkThreeFive() throws Exception {
    startCluster("3.5.10");
    shell
        .await(
            submit(
                "--properties-file",
                SUBMIT.resolveSibling("conf/standalone.conf"),
                "--",
                "run",
                job,
                "--out",
                "out"))
        .ok();
    assertThat(temp.resolve("out/sweeps/000001/sweep.json"))
        .content()
        .contains("\"spark_version\":\"3.5.10\"");
    Path local = localTwin();
    Folders.assertSameRows(
        temp.resolve("out"),
        local,
        List.of(Table.RUNS, Table.ERRORS, Table.FIELDS, Table.CONVERGENCE, Table.THRESHOLDS));
    // The two versions of Spark round an interpolated percentile differently.
    String summary =
        "SELECT setting_id, ok, round(COLUMNS('median|p10|p90|factor|order'), 9) FROM summary ORDER BY 1";
    assertThat(Folders.query(temp.resolve("out"), summary))
        .isEqualTo(Folders.query(local, summary));

    String query =
        "SELECT params, array(runs) AS n FROM summary JOIN (SELECT max(l1) FROM errors) WHERE shots = 1e6 ORDER BY qubits";
    assertThat(
            shell
                .run(
                    SUBMITTER,
                    "--conf",
                    "spark.ui.enabled=false",
                    "--",
                    "sql",
                    "out",
                    query,
                    "--format",
                    "json")
                .ok()
                .out())
        .startsWith("{\"params\":{\"sigma\":0.15,\"v\":1.0,\"x0\":0.5},\"n\":[40]}");
    shell.run(SUBMITTER, "--conf", "spark.ui.enabled=false", "--", "report", "out").ok();
    assertThat(temp.resolve("out/report/solution-1.png")).isNotEmptyFile();
  }

  private void startCluster(String sparkVersion) throws Exception {
    shell.environment.put("QSWEEP_CLUSTER_PORT", "" + Processes.freePort());
    shell.environment.put("QSWEEP_CLUSTER_DIR", temp.resolve("cluster").toString());
    shell.environment.put(
        "SPARK_HOME", Path.of("target/spark-" + sparkVersion).toAbsolutePath().toString());
    master = shell.run(SUBMIT.resolve("local-cluster"), "start").ok().out().strip();
  }

  private Process submit(Object... arguments) throws IOException {
    return shell.start(
        SUBMITTER,
        "--master",
        master,
        "--jars",
        Jars.scripted(temp),
        "--conf",
        "spark.ui.enabled=false",
        arguments);
  }

  private String workerId(String name) throws IOException {
    return Files.readString(temp.resolve("cluster/" + name + ".pid")).strip();
  }

  /** Checks that the cluster wrote the results, and gives those of local mode. */
  private Path localTwin() throws Exception {
    assertThat(temp.resolve("out/sweeps/000001/sweep.json")).content().contains(master);
    return inLocalMode();
  }

  /** The rows that every cluster must give. A JVM computes them once. */
  static synchronized Path inLocalMode() throws IOException {
    if (local == null) {
      Path folder = Files.createTempDirectory(Path.of("target").toAbsolutePath(), "local-mode");
      Outcome.of(
              "run",
              Files.writeString(folder.resolve("job.yaml"), JOB),
              "--out",
              folder.resolve("out"))
          .ok();
      local = folder.resolve("out");
    }
    return local;
  }
}
