package io.qsweep.it;

import static io.qsweep.Processes.LAUNCHER;
import static io.qsweep.Processes.SUBMITTER;
import static org.assertj.core.api.Assertions.assertThat;

import io.qsweep.Outcome;
import io.qsweep.Parts;
import io.qsweep.Processes;
import io.qsweep.ScriptedOptimizer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The launcher on machines and in shells that are set up in other ways. */
@Tag(Parts.PROCESSES)
class MachinesIT {
  private static final String SOLVE = "'" + LAUNCHER + "' solve --equation wave --qubits 3 --json";

  @TempDir Path temp;
  private Processes shell;

  @BeforeEach
  void openAShell() {
    shell = new Processes(temp);
  }

  @AfterEach
  void closeTheShell() {
    shell.close();
  }

  @Test
  void aHostWithNoNameAndAnotherCollectorCanSweepAndQuery() throws Exception {
    Path hosts = Files.writeString(temp.resolve("hosts"), "127.0.0.1 localhost\n");
    shell.environment.put("QSWEEP_JAVA_OPTS", "-XX:+UseG1GC -Djdk.net.hosts.file=" + hosts);
    Files.writeString(temp.resolve("job.yaml"), "grid: {equation: wave, qubits: 3}");
    shell.run("env", "-u", "SPARK_LOCAL_IP", LAUNCHER, "run", "job.yaml").ok();
    assertThat(
            shell
                .run(
                    "env",
                    "-u",
                    "SPARK_LOCAL_IP",
                    LAUNCHER,
                    "sql",
                    "results/job",
                    "SELECT status FROM runs")
                .ok()
                .out())
        .contains("ok");
  }

  @Test
  void theUsersHeapAndCollectorWinWhereverTheyAreGiven() throws Exception {
    shell.environment.put("JAVA_TOOL_OPTIONS", "-Xmx128m -XX:+UseSerialGC");
    assertThat(shell.run("bash", "-c", SOLVE).ok().out()).contains("\"status\":\"ok\"");
  }

  @Test
  void hadoopsSettingsAreRead() throws Exception {
    Path settings = Files.createDirectory(temp.resolve("hadoop settings"));
    Files.writeString(
        settings.resolve("core-site.xml"),
        "<configuration><property><name>fs.defaultFS</name><value>elsewhere://a</value></property></configuration>");
    shell.environment.put("HADOOP_CONF_DIR", settings.toString());
    shell.run(LAUNCHER, "sql", "out", "SELECT 1").refused("scheme \"elsewhere\"");
  }

  @Test
  @Tag("external")
  @EnabledIfEnvironmentVariable(named = "JAVA_25_HOME", matches = ".+")
  void aJavaTooNewForSparkIsNamed() throws Exception {
    shell.environment.put("JAVA_HOME", System.getenv("JAVA_25_HOME"));
    shell.environment.put("SPARK_HOME", Path.of("target/spark-3.5.10").toAbsolutePath().toString());
    shell
        .run(SUBMITTER, "--", "sql", "out", "SELECT 1")
        .refused("Spark 3.5.10, with Hadoop 3.3.4, does not run on Java 25");
  }

  @Test
  void anInterruptedSweepSaysSoAndHowToGoOn() throws Exception {
    Files.writeString(
        temp.resolve("job.yaml"),
        "grid: {equation: wave, qubits: 5, optimizer: scripted, final_time: 100}");
    shell.environment.put("QSWEEP_JAVA_OPTS", "-D" + ScriptedOptimizer.LOG + "=log");
    Process sweep = shell.start(LAUNCHER, "run", "job.yaml", "--jars", Jars.scripted(temp));
    shell.awaitLines(sweep, temp.resolve("log"), 1);
    // Java takes this as it does Ctrl-C, which a shell's background job ignores.
    sweep.destroy();
    Outcome outcome = shell.await(sweep);
    assertThat(outcome.status()).isEqualTo(128 + 15);
    assertThat(outcome.err())
        .containsOnlyOnce("qsweep:")
        .contains("interrupted")
        .endsWith("repeating the command goes on from them.\n");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void outputToAFullDiskFailsButAReaderMayLeaveEarly() throws Exception {
    Outcome full = shell.run("bash", "-c", SOLVE + " >/dev/full");
    assertThat(full.status()).isOne();
    assertThat(full.err()).contains("the output is cut short");
    assertThat(shell.run("bash", "-o", "pipefail", "-c", SOLVE + " | true").ok().err())
        .doesNotContain("cut short");
  }
}
