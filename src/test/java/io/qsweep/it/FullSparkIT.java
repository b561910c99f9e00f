package io.qsweep.it;

import static io.qsweep.Processes.LAUNCHER;
import static io.qsweep.Processes.SUBMITTER;
import static org.assertj.core.api.Assertions.assertThat;

import io.qsweep.Folders;
import io.qsweep.Outcome;
import io.qsweep.Parts;
import io.qsweep.Processes;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A whole distribution of Spark, with MLlib and its own scripts, which .ci/run has installed. */
@Tag("external")
@Tag(Parts.CLUSTERS)
class FullSparkIT {
  private static final Path PYTHON = Path.of("target/conda/bin/python").toAbsolutePath();
  private static final String SMALL_JOB = "grid: {equation: wave, method: classical, qubits: 4..6}";
  private static final String LARGEST_ROW =
      "SELECT concat('largest ', max(size(on_grid(basis, points, solution)))) FROM fields";
  private static final Object[] QUIET = {
    "--conf", "spark.ui.enabled=false", "--conf", "spark.driver.host=127.0.0.1"
  };

  /** Half the time that idle threads would keep the JVM, and far more than an exit takes. */
  private static final int PATIENCE_SECONDS = 30;

  @TempDir Path temp;
  private Processes shell;
  private Path home;

  @BeforeEach
  void findSpark() throws Exception {
    shell = new Processes(temp);
    Path finder = PYTHON.resolveSibling("find_spark_home.py");
    home = Path.of(shell.run(PYTHON, finder).ok().out().strip());
    shell.environment.put("SPARK_HOME", home.toString());
    shell.environment.put("PYSPARK_PYTHON", PYTHON.toString());
  }

  @AfterEach
  void close() {
    shell.close();
  }

  @Test
  void itHasNoneOfTheJarsClasses() throws IOException {
    Set<String> own = classes(Jars.QSWEEP);
    List<String> jars = Folders.files(home.resolve("jars"));
    assertThat(jars).anyMatch(jar -> jar.startsWith("JTransforms"));
    for (String jar : jars) {
      assertThat(classes(home.resolve("jars").resolve(jar)).stream().filter(own::contains))
          .as(jar)
          .isEmpty();
    }
  }

  /** From 2^13 points Spark's JTransforms sums on threads, which then idle for a minute. */
  @Test
  void sparkSubmitGivesTheLaunchersBitsAndExits() throws Exception {
    Files.writeString(
        temp.resolve("job.yaml"),
        """
        equations:
          rod: {boundary: dirichlet, fields: {u: {rhs: dxx(u)/1e6, initial: sin(pi*x)^3}}}
        grid: {equation: [burgers, rod], method: ideal, qubits: 13..15, dt: 1e-6, final_time: 4e-6}
        """);
    Process submit = shell.start(SUBMITTER, "--master", "local[2]", "--", "run", "job.yaml");
    shell.awaitOutput(submit, "Draw them with");
    assertThat(submit.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)).isTrue();
    assertThat(shell.await(submit).ok().out()).contains("6 ok");

    shell.run(LAUNCHER, "run", "job.yaml", "--out", "own").ok();
    Folders.assertSameRows(temp.resolve("results/job"), temp.resolve("own"));
  }

  @Test
  void theShellCanRequireTheJar() throws Exception {
    Files.writeString(
        temp.resolve("lines"),
        """
        :require %s
        val tables = io.qsweep.sweep.Sweep.of("%s").run(spark, "out")
        tables.createViews()
        spark.sql("%s").show()
        """
            .formatted(Jars.QSWEEP, SMALL_JOB, LARGEST_ROW));
    Object[] fed = {"bash", "-c", "exec \"$@\" <lines", "-", home.resolve("bin/spark-shell")};
    assertThat(shell.run(fed, "--master", "local[2]", QUIET).ok().out()).contains("largest 64");
  }

  /** The executor is a process of its own, and the cell has a job group, as in a notebook. */
  @Test
  void aRunningSessionCanAddTheJar() throws Exception {
    Files.writeString(
        temp.resolve("late.py"),
        """
        from pyspark.sql import SparkSession
        spark = SparkSession.builder.getOrCreate()
        spark.range(2).count()
        spark.sql("ADD JAR '%s'")
        spark.sparkContext.setJobGroup("cell", "a cell")
        tables = spark._jvm.io.qsweep.sweep.Sweep.of("%s").run(spark._jsparkSession, "out")
        tables.createViews()
        spark.sql("%s").show()
        """
            .formatted(Jars.QSWEEP, SMALL_JOB, LARGEST_ROW));
    // Workers write into SPARK_HOME.
    Path writable = Files.createDirectory(temp.resolve("spark"));
    for (String folder : List.of("bin", "jars", "python")) {
      Files.createSymbolicLink(writable.resolve(folder), home.resolve(folder));
    }
    shell.environment.put("SPARK_HOME", writable.toString());
    Path submit = writable.resolve("bin/spark-submit");
    assertThat(
            shell.run(submit, "--master", "local-cluster[1,1,1024]", QUIET, "late.py").ok().out())
        .contains("largest 64");
  }

  @Test
  void sparkConnectIsRefused() throws Exception {
    Files.writeString(temp.resolve("job.yaml"), SMALL_JOB);
    Files.writeString(
        temp.resolve("Client.java"),
        """
        class Client {
          public static void main(String[] remote) throws Exception {
            var spark = org.apache.spark.sql.connect.SparkSession.builder().remote(remote[0]).create();
            try {
              io.qsweep.sweep.Sweep.of("%s").run(spark, "out");
            } catch (io.qsweep.input.InvalidInputException e) {
              System.out.println(e.getMessage());
            }
          }
        }
        """
            .formatted(SMALL_JOB));
    String cause = "Spark Connect does not offer";
    try (ServerSocket silent = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      String remote = "sc://127.0.0.1:" + silent.getLocalPort();
      shell.run(SUBMITTER, "--remote", remote, "--", "run", "job.yaml").refused(cause);
      Outcome.of("sql", temp, "SELECT 1", "--master", remote).refused(cause);
      Outcome.of("sql", temp, "SELECT 1", "--conf", "spark.api.mode=connect").refused(cause);

      Path java = Path.of(System.getProperty("java.home"), "bin", "java");
      String classPath = "%s:%s/jars/connect-repl/*:%2$s/jars/*".formatted(Jars.QSWEEP, home);
      String options = "@" + Path.of("conf/jvm.options").toAbsolutePath();
      assertThat(shell.run(java, options, "-cp", classPath, "Client.java", remote).ok().out())
          .contains(cause);
    }
    assertThat(temp.resolve("results")).doesNotExist();
  }

  private static Set<String> classes(Path jar) throws IOException {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      return zip.stream()
          .map(ZipEntry::getName)
          .filter(name -> name.endsWith(".class"))
          .collect(Collectors.toSet());
    }
  }
}
