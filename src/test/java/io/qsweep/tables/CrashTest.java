package io.qsweep.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.qsweep.Folders;
import io.qsweep.Runs;
import io.qsweep.job.Job;
import io.qsweep.solver.Method;
import io.qsweep.solver.RunResult;
import io.qsweep.solver.RunSpec;
import io.qsweep.solver.Solver;
import io.qsweep.store.FolderLock;
import io.qsweep.store.JournalFile;
import io.qsweep.store.Manifest;
import io.qsweep.store.ResultsFolder;
import io.qsweep.store.Table;
import io.qsweep.sweep.Redo;
import io.qsweep.sweep.SparkSettings;
import io.qsweep.sweep.Standing;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The journal and the rewrite of the tables, cut short at every point. */
class CrashTest {
  private static SparkSession spark;
  private static SparkSettings settings;

  @TempDir Path temp;

  /** Fails from some change on. Like an object store it renames by copying, and stops half-way. */
  public static final class Crashing extends RawLocalFileSystem {
    static int changesLeft;

    @Override
    public boolean delete(org.apache.hadoop.fs.Path path, boolean recursive) throws IOException {
      spend();
      return super.delete(path, recursive);
    }

    @Override
    public boolean rename(org.apache.hadoop.fs.Path from, org.apache.hadoop.fs.Path to)
        throws IOException {
      Files.write(
          pathToFile(to).toPath(),
          Arrays.copyOf(Files.readAllBytes(pathToFile(from).toPath()), 100));
      spend();
      return super.rename(from, to);
    }

    private static void spend() throws IOException {
      if (changesLeft-- <= 0) {
        throw new IOException("crash");
      }
    }
  }

  @BeforeAll
  static void startSpark() {
    settings = new SparkSettings(Map.of(), List.of());
    spark = settings.start();
  }

  @AfterAll
  static void stopSpark() {
    spark.stop();
  }

  @Test
  void aFileCutShortGivesTheRunsThatAreWhole() throws IOException {
    byte[] one = journal(3).content();
    byte[] two = journal(3, 4).content();
    for (int length = 0; length <= two.length; length++) {
      assertThat(JournalFile.entries(Arrays.copyOf(two, length)))
          .hasSize(length < one.length ? 0 : length < two.length ? 1 : 2);
    }
    assertThat(JournalFile.entries(two).get(1).snapshots()).isEqualTo(result(4).snapshots());
    two[two.length - 20] ^= 1;
    assertThat(JournalFile.entries(two)).hasSize(1);
  }

  @Test
  void noCrashInARewriteLosesOrRepeatsARun() throws IOException, SQLException {
    Path staged = temp.resolve("staged");
    ResultsFolder folder = open(staged);
    try (FolderLock lock = folder.lock()) {
      folder.appendToJournal(1, 0, 0, journal(3, 4));
      Rewrite.update(read(folder), List.of(), lock);
    }
    // A retried task and a recomputed run have written some runs twice.
    folder.appendToJournal(2, 0, 0, journal(4, 5));
    folder.appendToJournal(2, 1, 0, journal(5, 6));
    Results results = read(folder);
    Manifest next = Rewrite.stage(results, results.labels(List.of()));

    next.commit(folder);
    Path manifest = staged.resolve("state/manifests/000002");
    Files.writeString(manifest, Files.readString(manifest).replace("end\n", "e"));
    assertEachRunOnce(folder);
    next.commit(folder);

    int crashes = 0;
    for (;
        publishCrashes(Folders.copy(staged, temp.resolve("crash-" + crashes)), crashes);
        crashes++) {
      Path copy = temp.resolve("crash-" + crashes);
      assertEachRunOnce(open(copy));
      Rewrite.recover(open(copy));
      assertThat(
              Folders.query(
                  copy,
                  "SELECT qubits, count(*) FROM runs JOIN errors USING (run_id) JOIN summary USING (qubits) GROUP BY 1 ORDER BY 1"))
          .containsExactly("3 2", "4 2", "5 2", "6 2");
      assertThat(Folders.files(copy)).hasSize(8);
    }
    assertThat(crashes).isGreaterThan(15);
  }

  @Test
  void aLostTableIsReportedAndALostDerivedTableIsRebuilt() throws IOException {
    ResultsFolder folder = open(temp);
    try (FolderLock lock = folder.lock()) {
      folder.appendToJournal(1, 0, 0, journal(3));
      Rewrite.update(read(folder), List.of(), lock);
      folder.storage().delete(folder.table(Table.SUMMARY));
      assertThat(Rewrite.update(read(folder), List.of(), lock).count()).isOne();
      assertThat(temp.resolve("summary")).isNotEmptyDirectory();
    }
    folder.storage().delete(folder.table(Table.FIELDS));
    assertThatThrownBy(() -> read(folder)).hasMessageContaining("fields is missing");
  }

  @Test
  void runsOfAnotherEngineAreCounted() throws IOException {
    byte[] content = journal(3).content();
    int frame = 8 + ByteBuffer.wrap(content).getInt();
    content[
            new String(content, StandardCharsets.ISO_8859_1)
                    .indexOf("S\0\0\0\1" + Solver.ENGINE_VERSION)
                + 5] =
        '0';
    CRC32 checksum = new CRC32();
    checksum.update(content, frame + 8, content.length - frame - 8);
    ByteBuffer.wrap(content).putInt(frame + 4, (int) checksum.getValue());
    ResultsFolder folder = open(temp);
    folder
        .storage()
        .write(new org.apache.hadoop.fs.Path(folder.journal(), "000001-0-0.runs"), content);
    folder.appendToJournal(1, 1, 0, journal(4));

    List<Job.Run> runs = List.of(run(3), run(4), run(5));
    Standing standing = Standing.of(runs, read(folder), Redo.NOTHING);
    assertThat(standing.fromOtherEngines()).isOne();
    assertThat(standing.toRun()).containsExactly(run(5));
  }

  private static boolean publishCrashes(Path copy, int changes) {
    Configuration crashing = new Configuration();
    crashing.set("fs.file.impl", Crashing.class.getName());
    crashing.setBoolean("fs.file.impl.disable.cache", true);
    Crashing.changesLeft = changes;
    try {
      Rewrite.recover(new ResultsFolder(new org.apache.hadoop.fs.Path(copy.toUri()), crashing));
      return false;
    } catch (IOException e) {
      assertThat(e).hasMessage("crash");
      return true;
    }
  }

  private static void assertEachRunOnce(ResultsFolder folder) throws IOException {
    read(folder).registerViews();
    assertThat(
            spark
                .sql(
                    "SELECT qubits FROM runs JOIN fields USING (run_id) JOIN summary USING (qubits) WHERE t = 1")
                .collectAsList())
        .extracting(row -> row.getInt(0))
        .containsExactlyInAnyOrder(3, 4, 5, 6);
  }

  private static Results read(ResultsFolder folder) throws IOException {
    Results results = new Results(spark, folder);
    settings.fit(spark, results);
    return results;
  }

  private static ResultsFolder open(Path path) throws IOException {
    return new ResultsFolder(new org.apache.hadoop.fs.Path(path.toUri()), settings.hadoop());
  }

  private static JournalFile journal(int... qubits) throws IOException {
    JournalFile file = new JournalFile();
    for (int each : qubits) {
      file.add(run(each).id(), result(each));
    }
    return file;
  }

  private static Job.Run run(int qubits) {
    RunSpec spec = result(qubits).spec();
    return new Job.Run(RunSpec.idNumber(spec.runId()), spec);
  }

  private static RunResult result(int qubits) {
    return Runs.ok(Runs.of("advection", qubits).method(Method.IDEAL).samples(1));
  }
}
