package io.qsweep.tables;

import static org.assertj.core.api.Assertions.assertThat;

import io.qsweep.Folders;
import io.qsweep.Parts;
import io.qsweep.Sweeps;
import io.qsweep.solver.Solver;
import io.qsweep.sweep.Messages;
import io.qsweep.sweep.Redo;
import io.qsweep.sweep.Sweep;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A folder that grows by many sweeps has the rows of one that was written at once. */
@Tag(Parts.SWEEPS)
class UpdateIT {
  private static final Path VERSION_ONE = Path.of("src/test/resources/format-1");
  private static final String GRID = "{equation: wave, final_time: 1/8, optimizer: newton, ";

  private static final Sweeps sweeps = new Sweeps();

  @TempDir Path temp;

  @Test
  void anyOrderOfSeedsResolutionsAndRepeatsGivesTheSameRows() throws Exception {
    Random random = new Random(Long.getLong("qsweep.seed", 5));
    Path grown = temp.resolve("grown");
    List<String> grids = new ArrayList<>();
    for (int sweep = 0; sweep < 8; sweep++) {
      String qubits = Arrays.toString(random.ints(2, 3, 7).toArray());
      String seeds = Arrays.toString(random.ints(2, 1, 4).toArray());
      grids.add(
          GRID
              + "shots: 1e"
              + (5 + random.nextInt(2))
              + ", qubits: "
              + qubits
              + ", seed: "
              + seeds
              + "}");
      sweeps.run(sweeps.folder(grown), "grid: " + grids.get(sweep), Redo.EVERYTHING);
    }
    sweeps.run(temp.resolve("at once"), "grids: " + grids);
    Folders.assertSameRows(grown, temp.resolve("at once"));
    assertThat(Folders.query(grown, "SELECT DISTINCT kind FROM convergence")).hasSize(2);
  }

  @Test
  void onlyTheFilesThatHoldChangedRowsAreReplaced() throws Exception {
    String first = "grid: " + GRID + "qubits: 3..4, shots: 1e6, seed: ";
    sweeps.run(temp, first + "1}");
    assertThat(replacedBy("grid: " + GRID + "qubits: 3..4}", Redo.NOTHING)).isEmpty();
    assertThat(replacedBy(first + "2}", Redo.NOTHING)).containsExactly("summary/part-000001");
    assertThat(replacedBy(first + "2}", Redo.EVERYTHING))
        .hasSize(5)
        .allMatch(file -> file.endsWith("part-000003"));

    List<String> rows = Folders.fingerprint(temp);
    Files.delete(temp.resolve("summary").resolve(Folders.files(temp.resolve("summary")).get(0)));
    assertThat(replacedBy(first + "1}", Redo.NOTHING))
        .noneMatch(file -> file.matches("(runs|errors|fields).*"));
    assertThat(Folders.fingerprint(temp)).isEqualTo(rows);
  }

  /**
   * Version 1 wrote its manifest, deleted the old files, and then moved the new ones into place.
   */
  @Test
  void aVersionOneFolderThatWasKilledInACommitMigratesAndGrows() throws Exception {
    Folders.copy(VERSION_ONE, temp);
    String fields = "fields/" + Folders.files(temp.resolve("fields")).get(0);
    Folders.copy(temp.resolve("fields"), temp.resolve("state/staging/fields"));
    Files.write(temp.resolve(fields), new byte[10]);
    Files.write(temp.resolve("runs/part-old.parquet"), new byte[10]);
    Files.move(temp.resolve("state/manifests/000001"), temp.resolve("state/manifests/000002"));
    Files.writeString(
        temp.resolve("state/manifests/000001"), "part runs part-old.parquet 10\nend\n");
    // The migration itself was killed too, while it changed the version.
    Files.writeString(temp.resolve("qsweep-format"), "");

    String job = Files.readString(VERSION_ONE.resolve("sweeps/000002/job.yaml"));
    StringWriter said = new StringWriter();
    Sweep.of(job)
        .reportingTo(new Messages(new PrintWriter(said), false))
        .dryRun(new Results(() -> sweeps.spark(), sweeps.folder(temp)));
    assertThat(said.toString()).contains("7 finished runs come from another engine version");
    sweeps.run(temp, "grid: " + GRID + "qubits: 3}");

    assertThat(temp.resolve("qsweep-format")).hasContent("3");
    assertThat(
            Folders.query(
                temp,
                "SELECT engine_version, count(*), count(limited_by) FROM runs GROUP BY 1 ORDER BY 1"))
        .containsExactly("1 7 0", Solver.ENGINE_VERSION + " 1 1");
    assertThat(Folders.files(temp.resolve("state"))).hasSize(2);
    assertThat(Folders.query(temp, "SELECT DISTINCT first_x, dx * points, boundary FROM fields"))
        .containsExactly("0.0 1.0 periodic");
    for (String rows :
        List.of(
            "SELECT run_id, field, step, t, basis, points, solution FROM fields",
            "SELECT run_id, field, step, t, l1, l2, linf, cost_calls FROM errors",
            "SELECT run_id, params, seconds, l1 FROM runs")) {
      assertThat(Folders.query(temp, rows))
          .doesNotHaveDuplicates()
          .containsAll(Folders.query(VERSION_ONE.toAbsolutePath(), rows));
    }
  }

  /** Each by its table and the number of the commit that wrote it. */
  private List<String> replacedBy(String job, Redo redo) throws IOException {
    List<String> before = Folders.files(temp);
    sweeps.run(sweeps.folder(temp), job, redo);
    return before.stream()
        .filter(file -> file.endsWith(".parquet") && !Files.exists(temp.resolve(file)))
        .map(file -> file.replaceAll("(part-\\d+).*", "$1"))
        .toList();
  }
}
