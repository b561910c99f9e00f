package io.qsweep;

import static org.assertj.core.api.Assertions.assertThat;

import io.qsweep.store.Table;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;

/** Looks into results folders with DuckDB, which shares no code with Spark or qsweep. */
public final class Folders {
  private static final List<Table> MAY_BE_EMPTY =
      List.of(Table.THRESHOLDS, Table.TRACES, Table.OBSERVABLES);

  private Folders() {}

  /** Each row of the answer, with its values joined by spaces. Every table is a view. */
  public static List<String> query(Path folder, String sql) throws SQLException {
    Properties offline = new Properties();
    offline.setProperty("autoinstall_known_extensions", "false");
    try (Connection duck = DriverManager.getConnection("jdbc:duckdb:", offline);
        Statement statement = duck.createStatement()) {
      for (Table table : Table.values()) {
        // Released formats lack some tables.
        if (MAY_BE_EMPTY.contains(table) && !Files.exists(folder.resolve(table.tableName()))) {
          continue;
        }
        String files =
            folder.resolve(table.tableName()).toString().replace("'", "''").replace("[", "[[]");
        statement.execute(
            "CREATE VIEW " + table.tableName() + " AS FROM read_parquet('" + files + "/*')");
      }
      List<String> rows = new ArrayList<>();
      try (ResultSet result = statement.executeQuery(sql)) {
        while (result.next()) {
          StringJoiner row = new StringJoiner(" ");
          for (int column = 1; column <= result.getMetaData().getColumnCount(); column++) {
            row.add(result.getString(column));
          }
          rows.add(row.toString());
        }
      }
      return rows;
    }
  }

  /** Insists that two folders have the same rows in every table, timings aside. */
  public static void assertSameRows(Path actual, Path expected) throws SQLException {
    assertSameRows(actual, expected, List.of(Table.values()));
  }

  public static void assertSameRows(Path actual, Path expected, List<Table> tables)
      throws SQLException {
    for (Table table : tables) {
      String all = comparable(table);
      List<String> rows = query(actual, all).stream().sorted().toList();
      assertThat(rows)
          .as(table.tableName())
          .isEqualTo(query(expected, all).stream().sorted().toList());
      if (!MAY_BE_EMPTY.contains(table)) {
        assertThat(rows).as(table.tableName()).isNotEmpty();
      }
    }
  }

  /** Each table's number of rows and a sum of their hashes, timings aside. */
  public static List<String> fingerprint(Path folder) throws SQLException {
    return query(
            folder,
            Stream.of(Table.values())
                .map(table -> "SELECT count(*), sum(hash(t)) FROM (" + comparable(table) + ") t")
                .collect(Collectors.joining(" UNION ALL ")))
        .stream()
        .sorted()
        .toList();
  }

  private static String comparable(Table table) {
    return "SELECT * "
        + (table == Table.RUNS ? "EXCLUDE seconds" : "")
        + " FROM "
        + table.tableName();
  }

  /** Every file under the folder, by its relative path. */
  public static List<String> files(Path folder) throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.filter(Files::isRegularFile)
          .map(file -> folder.relativize(file).toString())
          .sorted()
          .toList();
    }
  }

  /** A hash of each file's content, by its relative path. */
  public static Map<String, String> digests(Path folder) throws IOException {
    Map<String, String> digests = new TreeMap<>();
    for (String file : files(folder)) {
      digests.put(file, DigestUtils.sha256Hex(Files.readAllBytes(folder.resolve(file))));
    }
    return digests;
  }

  /** Changes one bit of the byte at that place. Doing so again undoes it. */
  public static void flipBit(Path file, int place) throws IOException {
    try (RandomAccessFile open = new RandomAccessFile(file.toFile(), "rw")) {
      open.seek(place);
      int flipped = open.read() ^ (1 << (place % Byte.SIZE));
      open.seek(place);
      open.write(flipped);
    }
  }

  public static Path copy(Path from, Path to) throws IOException {
    for (String file : files(from)) {
      Files.createDirectories(to.resolve(file).getParent());
      Files.copy(from.resolve(file), to.resolve(file));
    }
    return to;
  }
}
