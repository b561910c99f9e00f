package io.qsweep.it;

import static org.assertj.core.api.Assertions.assertThat;

import io.qsweep.Folders;
import io.qsweep.Outcome;
import io.qsweep.Parts;
import io.qsweep.Processes;
import io.qsweep.Sweeps;
import java.io.File;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Adds the architecture page's example to Axes, changes nothing else, and uses it. */
@Tag(Parts.PROCESSES)
@Tag("slow")
class AddedAxisIT {
  private static final String SEARCH =
      "grid: {equation: wave, qubits: 3, optimizer: newton, seed: %s, find: {least: shots, between: [1e11, 1e12], within: 2}}";

  @TempDir Path temp;

  @Test
  void oneDeclarationIsEnough() throws Exception {
    Matcher example =
        Pattern.compile("(?s)```java\\n(public static final Axis<.*?)```")
            .matcher(Files.readString(Path.of("docs/architecture.md")));
    assertThat(example.find()).isTrue();
    String axes = Files.readString(Path.of("src/main/java/io/qsweep/solver/Axes.java"));
    Path source =
        Files.writeString(
            temp.resolve("Axes.java"),
            axes.replace("private Axes() {}", example.group(1) + "private Axes() {}"));
    String classPath = System.getProperty("java.class.path");
    Jars.tool("javac", "-proc:none", "-cp", classPath, "-d", temp.resolve("classes"), source);

    Folders.copy(Path.of("src/test/resources/format-1"), temp.resolve("old"));
    new Sweeps().run(temp.resolve("tabled"), SEARCH.formatted("1..2"));
    try (Processes shell = new Processes(temp)) {
      Object[] options = ManagementFactory.getRuntimeMXBean().getInputArguments().toArray();
      shell
          .run(
              Path.of(System.getProperty("java.home"), "bin", "java"),
              options,
              "-Dlog4j2.configurationFile=" + Path.of("conf/log4j2.properties").toAbsolutePath(),
              "-cp",
              temp.resolve("classes") + File.pathSeparator + classPath,
              WithTheAxis.class.getName(),
              temp)
          .ok();
    }
  }

  /** Runs in a JVM that has the axis. */
  static final class WithTheAxis {
    private WithTheAxis() {}

    public static void main(String[] arguments) throws Exception {
      Path temp = Path.of(arguments[0]);
      Path old = temp.resolve("old");
      assertThat(
              Outcome.of("solve", "--equation=wave", "--qubits=3", "--damping=1/2", "--json")
                  .ok()
                  .out())
          .contains(" damping=0.5\"", "\"damping\":0.5,");

      String byMethod =
          "SELECT DISTINCT method, damping FROM runs UNION SELECT method, damping FROM summary ORDER BY 1, 2";
      assertThat(Outcome.of("sql", old, byMethod, "--format=csv").ok().out())
          .isEqualTo("method,damping\nclassical,\nideal,\nsef,1.0\n");
      String job = Files.readString(old.resolve("sweeps/000002/job.yaml"));
      Sweeps sweeps = new Sweeps();
      assertThat(sweeps.run(old, job)).endsWith("7 done, 0 to run");
      assertThat(Folders.query(old, byMethod))
          .containsExactly("classical null", "ideal null", "sef 1.0");
      assertThat(
              sweeps.run(
                  old,
                  """
                    grids:
                      - {equation: wave, method: [ideal, sef], shots: 1e9, qubits: 3..4, optimizer: newton, damping: [1, 2, 3], exclude: {damping: 3}}
                      - {equation: wave, qubits: 3, optimizer: newton, find: {most: damping, between: [4, 5], within: 2}}
                    """))
          .contains("1 search, at most 8 runs");
      assertThat(Folders.query(old, "SELECT axis, damping, status, value FROM thresholds"))
          .containsExactly("damping null always 5.0");
      Path report = temp.resolve("report");
      Outcome.of("report", old, "--out", report).ok();
      assertThat(report.resolve("index.html"))
          .content()
          .contains(">damping<", "most damping within 2");
      assertThat(report.resolve("error-2.svg")).content().contains("damping 2");
      olderRowsGroupWithNewOnes(temp.resolve("tabled"));
      Sweeps.stop();
    }

    /** The fixture's sampled runs are all in its journal, whereas these are in Parquet files. */
    private static void olderRowsGroupWithNewOnes(Path folder) throws Exception {
      String query =
          "SELECT DISTINCT r.damping AS run, s.damping AS setting, t.damping AS threshold FROM runs r JOIN summary s USING (setting_id) JOIN thresholds t USING (setting_id)";
      assertThat(Outcome.of("sql", folder, query, "--format=csv").ok().out())
          .isEqualTo("run,setting,threshold\n1.0,1.0,1.0\n");
      new Sweeps().run(folder, SEARCH.formatted("1..3"));
      assertThat(
              Folders.query(
                  folder, "SELECT DISTINCT method, damping, runs FROM summary ORDER BY 1"))
          .containsExactly("ideal null 1", "sef 1.0 3");
      assertThat(Folders.query(folder, "SELECT damping, seeds_met FROM thresholds"))
          .containsExactly("1.0 3");
    }
  }
}
