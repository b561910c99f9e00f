package io.qsweep.tables;

import io.qsweep.solver.RunSpec;
import io.qsweep.store.DamagedFileException;
import io.qsweep.store.ParquetFiles;
import io.qsweep.store.Part;
import io.qsweep.store.ResultsFolder;
import io.qsweep.store.Table;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.commons.lang3.math.NumberUtils;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.MessageTypeParser;
import org.jspecify.annotations.Nullable;

/**
 * What a sound file holds, as far as a repair needs to know.
 *
 * @param file with its checksums and layout
 * @param rows by the id of a run or search, the {@link #keyColumns} of each of its rows
 */
record Holding(Part file, Map<Long, List<String>> rows) implements Serializable {
  /** The tables whose rows a run counts. */
  static final List<Table> COUNTED = List.of(Table.TRACES, Table.OBSERVABLES);

  /** The columns of runs that do so. Files of format versions 1 and 2 lack them. */
  private static final List<String> COUNTS = List.of("trace_rows", "observable_rows");

  /** Reads the whole file. Null if it is damaged, or no file of its table. */
  static @Nullable Holding of(ResultsFolder folder, Part found) throws IOException {
    Part file;
    try {
      file = ParquetFiles.verified(folder, found);
    } catch (DamagedFileException e) {
      return null;
    }
    Table table = file.table();
    if (Table.DERIVED.contains(table)) {
      return new Holding(file, Map.of());
    }
    MessageType schema = ParquetFiles.schemaOf(folder, file);
    MessageType present =
        MessageTypeParser.parseMessageType(RowEncoding.schemaText(Schemas.stored(table)));
    if (!schema.getColumns().stream().allMatch(column -> has(present, column))
        || !keyColumns(table).stream()
            .allMatch(key -> COUNTS.contains(key) || schema.containsField(key))) {
      return null;
    }
    Keys keys = new Keys();
    try {
      ParquetFiles.forEachRow(folder, file, keyColumns(table), keys);
    } catch (IllegalArgumentException e) {
      // An id that is none.
      return null;
    }
    keys.endRun();
    if (file.rows() == Part.UNCOUNTED && schema.equals(present)) {
      String layout = Schemas.layout(table);
      file = new Part(table, file.path(), file.bytes(), keys.count, layout, file.checksums());
    }
    return new Holding(file, keys.byId);
  }

  long rowCount(Set<Long> ids) {
    return ids.stream().mapToLong(id -> rows.getOrDefault(id, List.of()).size()).sum();
  }

  /** Whether the key of a row of runs says that it took no step. */
  static boolean tookNoStep(String key) {
    return key.endsWith(" 0]");
  }

  /** How many rows of a counted table the key of a row of runs says that it has. */
  static int rowsIn(Table table, String key) {
    return NumberUtils.toInt(key.substring(1).split(", ", -1)[COUNTED.indexOf(table)]);
  }

  /** The id, and what tells the rows with one id apart, or two attempts at one run. */
  private static List<String> keyColumns(Table table) {
    return switch (table) {
      case RUNS ->
          List.of("run_id", COUNTS.get(0), COUNTS.get(1), "engine_version", "status", "steps");
      case THRESHOLDS -> List.of("search_id", "status", "value", "bound");
      case TRACES -> List.of("run_id", "call");
      case OBSERVABLES -> List.of("run_id", "name", "step");
      default -> List.of("run_id", "field", "step");
    };
  }

  private static boolean has(MessageType schema, ColumnDescriptor column) {
    return schema.containsPath(column.getPath())
        && schema.getColumnDescription(column.getPath()).getPrimitiveType().getPrimitiveTypeName()
            == column.getPrimitiveType().getPrimitiveTypeName();
  }

  /** Most runs have the same keys as many others, and then share one list. */
  private static final class Keys implements Consumer<@Nullable Object[]> {
    final Map<Long, List<String>> byId = new HashMap<>();
    long count;

    private final Map<List<String>, List<String>> shared = new HashMap<>();
    private final List<String> ofRun = new ArrayList<>();
    private long id;

    @Override
    public void accept(@Nullable Object[] row) {
      long next = RunSpec.idNumber(String.valueOf(row[0]));
      if (ofRun.isEmpty() || next != id) {
        endRun();
        id = next;
        ofRun.addAll(byId.getOrDefault(id, List.of()));
      }
      ofRun.add(Arrays.asList(row).subList(1, row.length).toString());
      count++;
    }

    void endRun() {
      if (!ofRun.isEmpty()) {
        byId.put(id, shared.computeIfAbsent(List.copyOf(ofRun), same -> same));
        ofRun.clear();
      }
    }
  }
}
