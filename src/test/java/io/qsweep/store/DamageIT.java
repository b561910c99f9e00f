package io.qsweep.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.qsweep.Folders;
import io.qsweep.Outcome;
import io.qsweep.Parts;
import io.qsweep.Sweeps;
import io.qsweep.sweep.Messages;
import io.qsweep.sweep.Redo;
import io.qsweep.sweep.Sweep;
import io.qsweep.sweep.SweepTables;
import io.qsweep.tables.Results;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One flipped bit stops each way of reading a table, with the file's name and the fix. */
@Tag(Parts.SWEEPS)
class DamageIT {
  private static final String JOB =
      "grid: {equation: advection, method: classical, final_time: 1/8, qubits: 3..5}";
  private static final Path VERSION_TWO = Path.of("src/test/resources/format-2");

  /** In the first page of a file. */
  private static final int EARLY = 40;

  @TempDir static Path sound;
  @TempDir Path temp;

  @BeforeAll
  static void sweep() throws IOException {
    new Sweeps().run(sound, JOB);
  }

  @Test
  void theCommandsNameTheFile() throws IOException {
    Path job = Files.writeString(temp.resolve("job.yaml"), JOB);
    Path folder = Folders.copy(sound, temp.resolve("results"));
    String fields = damage(folder, Table.FIELDS);
    Outcome.of("sql", folder, "FROM fields", "--conf=spark.sql.files.ignoreCorruptFiles=true")
        .refused(fields);
    Outcome.of("report", folder).refused(fields);
    String summary = damage(folder, Table.SUMMARY);
    Outcome.of("run", job, "--out", folder).refused(summary);
    String runs = damage(folder, Table.RUNS);
    Outcome.of("run", job, "--out", folder, "--dry-run").refused(runs);
    Outcome.of("run", job, "--out", folder).refused("--repair");
  }

  @Test
  void aDatasetNamesTheFileInEitherFormat() throws IOException {
    Path older = Folders.copy(VERSION_TWO, temp.resolve("older"));
    Sweeps sweeps = new Sweeps();
    String errors = damage(older, Table.ERRORS);
    assertThatThrownBy(
            () ->
                new Results(() -> sweeps.spark(), sweeps.folder(older))
                    .storedIn(sweeps.spark(), Table.ERRORS)
                    .collectAsList())
        .rootCause()
        .hasMessageContaining(errors);

    Path folder = Folders.copy(sound, temp.resolve("results"));
    Messages none = new Messages(new PrintWriter(Writer.nullWriter()), false);
    try (SweepTables tables =
        Sweep.of(JOB).reportingTo(none).run(sweeps.spark(), folder.toString())) {
      assertThat(tables.fields().collectAsList()).isNotEmpty();
      String fields = damage(folder, Table.FIELDS);
      assertThatThrownBy(() -> tables.fields().collectAsList())
          .rootCause()
          .hasMessageContainingAll(fields, "--repair");
    }
  }

  @Test
  void noCommitGivesDamageFreshChecksums() throws IOException {
    Sweeps sweeps = new Sweeps();
    // The first would write the file again, and the second record its checksums.
    for (Path source : List.of(sound, VERSION_TWO)) {
      Path folder = Folders.copy(source, temp.resolve(source.getFileName()));
      String errors = damage(folder, Table.ERRORS);
      Map<String, String> before = Folders.digests(folder.resolve("errors"));
      assertThatThrownBy(
              () -> sweeps.run(sweeps.folder(folder), JOB.replace("..5", ""), Redo.EVERYTHING))
          .isInstanceOf(DamagedFileException.class)
          .hasMessageContaining(errors);
      assertThat(Folders.digests(folder.resolve("errors"))).isEqualTo(before);
    }
  }

  /** Returns how a message names the file. */
  private static String damage(Path folder, Table table) throws IOException {
    String file = table.tableName() + "/" + Folders.files(folder.resolve(table.tableName())).get(0);
    Folders.flipBit(folder.resolve(file), EARLY);
    return file + " in " + folder + " is damaged";
  }
}
