package io.qsweep.store;

import static org.assertj.core.api.Assertions.assertThat;

import io.qsweep.Folders;
import io.qsweep.Outcome;
import io.qsweep.Parts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Each fixture has a release's tables, and the journal of its second sweep, which was cut short.
 * Beside it is what commit 5bcb207 prints of every table, less the nulls, so a column that is added
 * later passes only if it is null. None of them is ever regenerated.
 */
@Tag(Parts.SWEEPS)
class ReleasedFoldersIT {
  private static final Path FIXTURES = Path.of("src/test/resources");
  private static final String NEW_GRID =
      "  - {equation: wave, method: ideal, qubits: 3, final_time: 1/16}\n";
  private static final String EVERY_ROW =
      Stream.of(Table.values())
          .map(table -> "SELECT * FROM " + table.tableName())
          .collect(Collectors.joining(";"));

  @TempDir Path temp;

  @ParameterizedTest
  @CsvSource({"format-1, 7, advection", "format-2, 14, rod"})
  void itOpensUnchangedAndGrowsWithEveryValueKept(String name, int runs, String equation)
      throws Exception {
    Path folder = Folders.copy(FIXTURES.resolve(name), temp.resolve(name));
    Map<String, String> before = Folders.digests(folder);
    assertThat(rowsOf(folder)).containsExactlyInAnyOrderElementsOf(released(name));
    Outcome.of("report", folder, "--out", temp.resolve("report")).ok();
    assertThat(temp.resolve("report/index.html")).content().contains(equation);
    assertThat(Folders.digests(folder)).isEqualTo(before);

    Path job = Files.writeString(temp.resolve("job.yaml"), "grids:\n" + NEW_GRID);
    Outcome.of("run", job, "--out", folder).ok();
    assertThat(folder.resolve("qsweep-format")).hasContent("3");
    assertThat(Contents.of(ResultsFolder.at(folder.toString(), new Configuration())).parts())
        .allMatch(Part::hasChecksums);
    assertThat(rowsOf(folder)).doesNotHaveDuplicates().containsAll(released(name));
    assertThat(Folders.query(folder, "SELECT count(*) FROM runs")).containsExactly(runs + 1 + "");
    for (String sweep : List.of("000001", "000002")) {
      Path old = folder.resolve("sweeps/" + sweep + "/job.yaml");
      assertThat(Outcome.of("run", old, "--out", folder, "--dry-run").ok().out())
          .contains(" 0 to run");
    }
  }

  /** With no journal the derived tables are read from their files, and not computed. */
  @Test
  void everyTableCanGainAColumn() throws Exception {
    Path folder = Folders.copy(FIXTURES.resolve("format-2"), temp.resolve("results"));
    ResultsFolder results = ResultsFolder.at(folder.toString(), new Configuration());
    results.storage().delete(results.path(ResultsFolder.JOURNAL));
    Manifests manifests = new Manifests(results);
    List<Part> inAnotherLayout = new ArrayList<>();
    for (Part file : manifests.latest().parts()) {
      String checksums = ParquetFiles.verified(results, file).checksums();
      inAnotherLayout.add(
          new Part(file.table(), file.path(), file.bytes(), file.rows(), "0", checksums));
    }
    Files.write(
        folder.resolve(ResultsFolder.MANIFESTS).resolve(manifests.names().get(0)),
        new Manifest(inAnotherLayout, List.of(), List.of()).text());
    assertThat(rowsOf(folder))
        .hasSize(9 + 27 + 27 + 6 + 9 + 1)
        // The journal adds a seed to this row of summary.
        .filteredOn(row -> !row.matches(".*\"method\":\"sef\".*\"runs\":1,.*"))
        .isSubsetOf(released("format-2"));
  }

  @Test
  void olderReleasesAreKeptAwayFromTheStartOfASweep() throws IOException {
    Folders.copy(FIXTURES.resolve("format-2"), temp);
    ResultsFolder.at(temp.toString(), new Configuration()).recordSweep(new byte[0], "{}");
    assertThat(temp.resolve("qsweep-format")).hasContent("3");
  }

  private static List<String> rowsOf(Path folder) {
    return comparable(Outcome.of("sql", folder, EVERY_ROW, "--format", "json").ok().out()).stream()
        .map(row -> withoutDefault(row, "entanglement", "chain", "layered"))
        .map(row -> withoutDefault(row, "start", "fixed", "layered"))
        .map(row -> withoutDefault(row, "design", "paper", "svf|sef"))
        .map(row -> withoutDefault(row, "algorithm", "residual", "svf|sef"))
        .map(row -> withoutDefault(row, "calibrate", "call", "rescale|both"))
        .toList();
  }

  /** Released runs had the default of an axis that they lack, in just the rows that it affects. */
  private static String withoutDefault(String row, String axis, String value, String affected) {
    String cell = ",\"%s\":\"%s\"".formatted(axis, value);
    assertThat(row.contains(cell)).as(row).isEqualTo(row.matches(".*:\"(" + affected + ")\".*"));
    return row.replace(cell, "");
  }

  private static List<String> released(String name) throws IOException {
    return comparable(Files.readString(FIXTURES.resolve(name + ".jsonl")));
  }

  /** An order is computed again, by a logarithm whose last digit can depend on the machine. */
  private static List<String> comparable(String rows) {
    return rows.replaceAll(",\"\\w+\":null", "")
        .replaceAll("(order\\w*\":-?\\d+\\.\\d{9})\\d+", "$1")
        .lines()
        .toList();
  }
}
