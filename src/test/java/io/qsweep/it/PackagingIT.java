package io.qsweep.it;

import static io.qsweep.Processes.LAUNCHER;
import static org.assertj.core.api.Assertions.assertThat;

import io.qsweep.Folders;
import io.qsweep.Parts;
import io.qsweep.Processes;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag(Parts.PROCESSES)
class PackagingIT {
  /** A path from the top folder, or a source file's bare name. */
  private static final Pattern CITATION =
      Pattern.compile(
          "(?<![\\w/.-])((\\.ci|\\.mvn|benchmarks|conf|docs|jobs|lib|licenses|src|submit)/[\\w./-]*\\w"
              + "|pom\\.xml|(?<=`)[\\w-]+\\.(py|c|csv|java|js|sql)(?=`))");

  private static Path unpacked;

  @TempDir Path temp;

  @BeforeAll
  static void unpack(@TempDir Path folder) throws Exception {
    unpacked = Files.createDirectories(folder.resolve("là bas"));
    try (Processes shell = new Processes(unpacked)) {
      shell.run("tar", "xf", Jars.ARCHIVE, "--strip-components=1").ok();
    }
  }

  @Test
  void theArchiveHasTheFilesThatItsDocsCite() throws Exception {
    List<String> files = Folders.files(unpacked);
    List<String> cited = new ArrayList<>();
    for (String page : files.stream().filter(file -> file.endsWith(".md")).toList()) {
      String text = Files.readString(unpacked.resolve(page));
      CITATION.matcher(text).results().forEach(match -> cited.add(match.group()));
      if (text.contains("target/qsweep.jar")) {
        assertThat(text).as("%s names the archive's jar too", page).contains("lib/qsweep.jar");
      }
    }
    assertThat(cited)
        .contains("benchmarks/run", "jobs/paper.yaml", "pom.xml", "golden.csv")
        .allSatisfy(
            name ->
                assertThat(files.stream().anyMatch(file -> isOrHolds(name, file)))
                    .as(name)
                    .isTrue());
  }

  private static boolean isOrHolds(String cited, String file) {
    return (file + "/").startsWith(cited + "/") || file.endsWith("/" + cited);
  }

  @Test
  void theArchiveRunsTheMainJobWithoutACompiler() throws Exception {
    try (Processes shell = new Processes(unpacked)) {
      assertThat(shell.run("submit/qsweep", "--version").ok().out())
          .isEqualTo("qsweep " + Jars.VERSION + "\n");
      // With the options that users have, so the JVM verifies the classes too.
      shell.environment.remove("JDK_JAVA_OPTIONS");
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
