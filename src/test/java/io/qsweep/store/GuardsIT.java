package io.qsweep.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.qsweep.FaultyFileSystem;
import io.qsweep.Folders;
import io.qsweep.Outcome;
import io.qsweep.Parts;
import io.qsweep.Sweeps;
import io.qsweep.sweep.Redo;
import io.qsweep.tables.Results;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.io.FileUtils;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What keeps a commit from deleting anything that it should not. */
@Tag(Parts.SWEEPS)
class GuardsIT {
  private static final String GRID =
      "grid: {equation: advection, method: ideal, final_time: 1/8, qubits: ";
  private static final String QUBITS =
      "SELECT qubits FROM runs JOIN summary USING (qubits) ORDER BY 1";

  @TempDir static Path shared;
  private static final Sweeps sweeps = new Sweeps();

  @TempDir Path folder;

  /** The folder after one sweep, and after a second. */
  @BeforeAll
  static void sweepTwice() throws IOException {

    sweeps.run(shared.resolve("older"), GRID + "3}");
    sweeps.run(
        Folders.copy(shared.resolve("older"), shared.resolve("newer")), GRID + "3, cfl: 0.25}");
  }

  @ParameterizedTest
  @CsvSource({
    "newer, older, is not in the manifest",
    "older, newer, is missing or cut short",
    "newer, none, the manifest is lost or damaged"
  })
  void tablesAndStateFromDifferentTimesAreLeftUntouched(String tables, String state, String cause)
      throws IOException {
    Folders.copy(shared.resolve(tables), folder);
    FileUtils.deleteDirectory(folder.resolve("state").toFile());
    if (Files.exists(shared.resolve(state))) {
      Folders.copy(shared.resolve(state).resolve("state"), folder.resolve("state"));
    }
    List<String> before = Folders.files(folder);
    Outcome.of("run", "jobs/equations/heat.yaml", "--out", folder)
        .refused(cause + ". Nothing was changed");
    assertThat(Folders.files(folder)).isEqualTo(before);
  }

  @Test
  void uncommittedFilesStayIfTheJournalThatHasTheirRunsIsGone() throws IOException {
    Folders.copy(shared.resolve("older"), folder);
    assertThatThrownBy(
            () ->
                addARun(
                    (operation, path) -> {
                      if (operation.equals("create") && path.matches(".*manifests/.*-2")) {
                        throw new IOException("crash");
                      }
                    }))
        .hasMessage("crash");
    FileUtils.deleteDirectory(folder.resolve(ResultsFolder.JOURNAL).toFile());
    List<String> before = Folders.files(folder);
    assertThatThrownBy(() -> sweeps.run(folder, GRID + "3}"))
        .hasMessageContaining(".runs is missing");
    assertThat(Folders.files(folder)).isEqualTo(before);
  }

  @Test
  void aFileThatDoesNotReadBackReplacesNothing() throws Exception {
    Folders.copy(shared.resolve("older"), folder);
    assertThatThrownBy(
            () ->
                addARun(
                    (operation, path) -> {
                      if (operation.equals("open") && path.contains("/fields/part-000002")) {
                        byte[] content = Files.readAllBytes(Path.of(path));
                        content[content.length / 4] ^= 1;
                        Files.write(Path.of(path), content);
                      }
                    }))
        .hasMessageContaining("does not read back, so nothing was replaced");
    assertThat(Folders.query(folder, QUBITS)).containsExactly("3");
    assertThat(sweeps.run(folder, GRID + "3..4}")).contains("2 done");
    assertThat(Folders.query(folder, QUBITS)).containsExactly("3", "4");
  }

  @Test
  void tooFewRowsReplaceNothing() throws Exception {
    ResultsFolder results = sweeps.folder(Folders.copy(shared.resolve("older"), folder));
    try (FolderLock lock = results.lock();
        Transaction transaction = new Transaction(new Tasks(() -> sweeps.spark(), results), lock)) {
      Transaction.Change nothing =
          new Transaction.Change(Table.RUNS, transaction.base().parts(Table.RUNS), List.of(), 1);
      assertThatThrownBy(() -> transaction.commit(List.of(nothing)))
          .hasMessageContaining("0 rows, not 1");
    }
    assertThat(Folders.query(folder, QUBITS)).containsExactly("3");
  }

  @Test
  void aCommitThatLandsAfterASuccessorsDoesNotCount() throws Exception {
    Folders.copy(shared.resolve("older"), folder);
    assertThatThrownBy(
            () ->
                addARun(
                    (operation, path) -> {
                      if (operation.equals("create") && path.matches(".*manifests/.*-2")) {
                        sweeps.run(folder, GRID + "5}");
                      }
                    }))
        .isInstanceOf(FolderLock.Lost.class);
    assertThat(sweeps.run(folder, GRID + "3..5}")).contains("3 done");
    assertThat(Folders.query(folder, QUBITS)).containsExactly("3", "4", "5");
  }

  @Test
  void aFolderWithoutItsSweepsStillGrows() throws Exception {
    Folders.copy(shared.resolve("older"), folder);
    FileUtils.deleteDirectory(folder.resolve("sweeps").toFile());
    sweeps.run(folder, GRID + "4}");
    assertThat(Folders.query(folder, QUBITS)).containsExactly("3", "4");
  }

  @Test
  void aQueryOutlivesTheFilesAndTheJournalThatItStartedWith() throws Exception {
    Folders.copy(shared.resolve("older"), folder);
    assertThatThrownBy(
            () ->
                addARun(
                    (operation, path) -> {
                      if (operation.equals("create") && path.contains("manifests")) {
                        throw new IOException("crash");
                      }
                    }))
        .hasMessage("crash");
    ResultsFolder results = sweeps.folder(folder, (operation, path) -> {});
    SparkSession reader = sweeps.spark().newSession();
    Part fields = Contents.of(results).parts(Table.FIELDS).get(0);
    byte[] content = Files.readAllBytes(folder.resolve(fields.path()));
    Reading reading = new Reading(results);
    try (reading;
        InputStream open = new MovableFile(results, fields.path(), fields.bytes())) {
      new Results(() -> reader, results).registerViews();
      assertThat(open.readNBytes(100)).isEqualTo(Arrays.copyOf(content, 100));

      sweeps.run(results, GRID + "[3, 5]}", Redo.EVERYTHING);
      assertThat(Folders.query(folder, QUBITS)).containsExactly("3", "4", "5");
      assertThat(open.readAllBytes()).isEqualTo(Arrays.copyOfRange(content, 100, content.length));
      assertThat(
              reader
                  .sql("SELECT qubits FROM runs JOIN fields USING (run_id) WHERE t = 0")
                  .collectAsList())
          .extracting(row -> row.getInt(0))
          .containsExactlyInAnyOrder(3, 4);
    }
    // A reader that was killed keeps nothing for long.
    Files.setLastModifiedTime(
        Files.createFile(folder.resolve("state/readers/killed")), FileTime.fromMillis(0));
    sweeps.run(folder, GRID + "3}");
    assertThat(Folders.files(folder.resolve("state"))).hasSize(2);
  }

  private void addARun(FaultyFileSystem.Observer observer) throws IOException {
    sweeps.run(sweeps.folder(folder, observer), GRID + "4}", Redo.NOTHING);
  }
}
