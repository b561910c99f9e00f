package io.qsweep.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.qsweep.Folders;
import io.qsweep.Outcome;
import io.qsweep.Parts;
import io.qsweep.Sweeps;
import io.qsweep.store.Contents;
import io.qsweep.store.FolderLock;
import io.qsweep.store.Part;
import io.qsweep.store.ResultsFolder;
import io.qsweep.store.Table;
import io.qsweep.sweep.Redo;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The folder has two runs of one job, and in each table's second file one run of another. */
@Tag(Parts.SWEEPS)
class RepairIT {
  private static final String GRID = "{equation: advection, method: ideal, final_time: 1/8, ";
  private static final String OWN = GRID + "qubits: 3..4}";
  private static final String OTHER = GRID + "qubits: 3, cfl: 0.25}";
  private static final String TIMINGS = "SELECT run_id, seconds FROM runs";

  private interface Harm {
    void to(Path folder) throws IOException;
  }

  @TempDir static Path shared;
  private static final Sweeps sweeps = new Sweeps();
  private static Path sound;

  /** The same runs, with one file for each table. */
  private static Path atOnce;

  @TempDir Path temp;

  @BeforeAll
  static void sweep() throws IOException {

    sound = shared.resolve("sound");
    atOnce = shared.resolve("at once");
    sweeps.run(sound, "grid: " + OWN);
    sweeps.run(sound, "grid: " + OTHER);
    sweeps.run(atOnce, "grids: " + List.of(OWN, OTHER));
  }

  static Stream<Arguments> harms() {
    return Stream.of(
        harm("lost state", 3, 0, at -> FileUtils.deleteDirectory(at.resolve("state").toFile())),
        harm("a bit of the manifest", 3, 0, at -> Folders.flipBit(file(at, "state/manifests"), 9)),
        harm("lost fields", 1, 2, at -> Files.delete(file(at, "fields"))),
        harm("runs cut short", 1, 2, at -> cutShort(file(at, "runs"))),
        harm("a bit of errors", 1, 2, at -> Folders.flipBit(file(at, "errors"), 40)),
        harm("a bit of summary", 3, 0, at -> Folders.flipBit(file(at, "summary"), 40)),
        harm(
            "no manifest, and a bit of errors and of fields",
            1,
            2,
            at -> {
              Files.delete(file(at, "state/manifests"));
              Folders.flipBit(file(at, "errors"), 40);
              Folders.flipBit(file(at, "fields"), 40);
            }),
        harm(
            "unknown files",
            3,
            0,
            at -> {
              Files.writeString(at.resolve("runs/part-text.parquet"), "mine");
              Files.createFile(at.resolve("runs/part-empty.parquet"));
              Files.copy(file(at, "errors"), at.resolve("fields/part-errors.parquet"));
              Files.copy(file(at, "errors"), at.resolve("errors/part-1 (copy).parquet"));
              Files.copy(file(atOnce, "fields"), at.resolve("fields/part-again.parquet"));
              Folders.copy(atOnce.resolve("runs"), at.resolve("runs/part-folder.parquet"));
            }),
        harm(
            "no manifest, and every row twice",
            3,
            0,
            at -> {
              Files.delete(file(at, "state/manifests"));
              for (String table : List.of("runs", "errors", "fields")) {
                Files.copy(file(atOnce, table), at.resolve(table + "/part-0.parquet"));
              }
            }));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("harms")
  void wholeRunsAreKeptAndTheOthersRunAgain(String name, int kept, int dropped, Harm harm)
      throws Exception {
    harm.to(Folders.copy(sound, temp));
    Map<String, String> before = Folders.digests(temp);
    assertThat(repair(sweeps.folder(temp)))
        .contains("kept " + kept + " whole", "and dropped " + dropped + " ");
    Map<String, String> after = Folders.digests(temp);
    before.keySet().removeIf(file -> file.matches("(convergence|summary)/.*"));
    assertThat(after.values()).as("nothing is deleted").containsAll(before.values());

    assertThat(sweeps.run(temp, "grid: " + OWN)).endsWith(dropped + " to run");
    assertThat(Folders.fingerprint(temp)).isEqualTo(Folders.fingerprint(sound));
    assertThat(Folders.query(temp, TIMINGS))
        .filteredOn(Folders.query(sound, TIMINGS)::contains)
        .hasSize(kept);
  }

  @Test
  void aSoundOrBusyFolderIsLeftAlone() throws IOException {
    ResultsFolder folder = sweeps.folder(Folders.copy(sound, temp));
    assertThat(repair(folder)).contains("nothing to repair");
    assertThat(Folders.digests(temp)).isEqualTo(Folders.digests(sound));
    try (FolderLock lock = folder.lock()) {
      Files.delete(file(temp, "fields"));
      assertThatThrownBy(() -> repair(folder)).hasMessageContaining("another sweep is writing");
      lock.confirm();
    }
  }

  /** Of runs and errors a part is kept, and the fields that it needs are in an unknown file. */
  @Test
  void aCrashAtAnyChangeLosesNothing() throws Exception {
    Path damaged = Folders.copy(atOnce, temp.resolve("damaged"));
    Folders.flipBit(file(damaged, "fields"), 40);
    Files.copy(file(sound, "fields"), damaged.resolve("fields/part-found.parquet"));
    List<String> contents =
        Folders.digests(damaged).entrySet().stream()
            .filter(file -> !file.getKey().matches("(convergence|summary)/.*"))
            .map(Map.Entry::getValue)
            .toList();
    int crashAt = 0;
    for (boolean crashed = true; crashed; crashAt++) {
      Path folder = Folders.copy(damaged, temp.resolve("crash-" + crashAt));
      AtomicInteger changesLeft = new AtomicInteger(crashAt);
      ResultsFolder faulty =
          sweeps.folder(
              folder,
              (operation, path) -> {
                boolean counts = operation.matches("sync|copy|delete") && !path.contains("lease");
                if ((counts ? changesLeft.decrementAndGet() : changesLeft.get()) < 0) {
                  throw new IOException("crash");
                }
              });
      crashed = catchThrowable(() -> repair(faulty)) != null;
      repair(sweeps.folder(folder));
      Contents found = Contents.of(sweeps.folder(folder));
      assertThat(Table.MEASURED)
          .as("after change %d", crashAt)
          .extracting(table -> Part.rowsOf(found.parts(table)))
          // 2 and 4 steps, and the start of each.
          .containsExactly(2L, 8L, 8L, 0L, 0L);
      assertThat(Folders.digests(folder).values()).containsAll(contents);
    }
    assertThat(crashAt).isGreaterThan(15);
  }

  @Test
  void runsThatOnlyAnUnfinishedCommitStillHasAreKept() throws Exception {
    Folders.copy(sound, temp);
    ResultsFolder faulty =
        sweeps.folder(
            temp,
            (operation, path) -> {
              if (operation.equals("create") && path.matches(".*manifests/.*-2")) {
                throw new IOException("crash");
              }
            });
    assertThatThrownBy(() -> sweeps.run(faulty, "grid: " + GRID + "qubits: 5}", Redo.NOTHING))
        .hasMessage("crash");
    FileUtils.deleteDirectory(temp.resolve("state/journal").toFile());
    assertThat(repair(sweeps.folder(temp))).contains(".runs is missing", "kept 4 whole runs");
    assertThat(sweeps.run(temp, "grid: " + GRID + "qubits: 3..5}")).endsWith(" 0 to run");
  }

  @ParameterizedTest
  @CsvSource({"format-1, 7, 0", "format-2, 14, 1"})
  void anOlderFolderWithoutItsManifestKeepsItsJournalAndThresholds(
      String name, int runs, int thresholds) throws Exception {
    Path fixture = Path.of("src/test/resources", name).toAbsolutePath();
    Folders.copy(fixture, temp);
    FileUtils.deleteDirectory(temp.resolve("state/manifests").toFile());
    assertThat(repair(sweeps.folder(temp))).contains("kept " + runs + " whole runs");
    assertThat(sweeps.run(temp, Files.readString(temp.resolve("sweeps/000002/job.yaml"))))
        .endsWith(" 0 to run");
    assertThat(Folders.query(temp, TIMINGS))
        .hasSize(runs)
        .containsAll(Folders.query(fixture, TIMINGS));
    assertThat(Folders.query(temp, "FROM thresholds")).hasSize(thresholds);
  }

  @Test
  void theRefusalNamesTheFlagWhoseDryRunChangesNothing() throws Exception {
    Path folder = Folders.copy(sound, temp.resolve("results"));
    Path job = Files.writeString(temp.resolve("job.yaml"), "grid: " + OWN);
    Files.delete(file(folder, "fields"));
    Map<String, String> before = Folders.digests(folder);
    Outcome.of("sql", folder, "SELECT 1").refused("--repair");
    Outcome.of("run", job, "--out", folder).refused("--repair");
    Outcome dry = Outcome.of("run", job, "--out", folder, "--repair", "--dry-run").ok();
    assertThat(dry.err()).contains("is missing", "would keep 1 whole run, and drop 2");
    assertThat(dry.out()).contains("0 done, 2 to run");
    assertThat(Folders.digests(folder)).isEqualTo(before);

    assertThat(Outcome.of("run", job, "--out", folder, "--repair").ok().err())
        .contains("kept 1 whole run", "state/damaged", "0 done, 2 to run");
    assertThat(Folders.fingerprint(folder)).isEqualTo(Folders.fingerprint(sound));
  }

  private static String repair(ResultsFolder folder) throws IOException {
    StringWriter said = new StringWriter();
    Repair.run(() -> sweeps.spark(), folder, new PrintWriter(said));
    return said.toString();
  }

  private static Arguments harm(String name, int kept, int dropped, Harm harm) {
    return Arguments.of(name, kept, dropped, harm);
  }

  /** The oldest. */
  private static Path file(Path folder, String place) throws IOException {
    return folder.resolve(place).resolve(Folders.files(folder.resolve(place)).get(0));
  }

  private static void cutShort(Path file) throws IOException {
    Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 100));
  }
}
