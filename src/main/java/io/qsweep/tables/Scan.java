package io.qsweep.tables;

import io.qsweep.solver.RunColumn;
import io.qsweep.solver.RunSpec;
import io.qsweep.store.JournalEntry;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;

/** The ids and states of the runs in one file, packed for the trip to the driver. */
public final class Scan implements Serializable {
  private static final long serialVersionUID = 1L;

  final long[] ids;
  private final int[] stateOfRun;
  private final String[][] states;

  /** Each row has a run's id and then {@link RunState#COLUMNS}. */
  Scan(Iterator<Row> rows) {
    LongStream.Builder idList = LongStream.builder();
    IntStream.Builder stateList = IntStream.builder();
    Map<List<String>, Integer> distinct = new LinkedHashMap<>();
    while (rows.hasNext()) {
      Row row = rows.next();
      List<String> state = new ArrayList<>();
      for (int i = 1; i < row.size(); i++) {
        state.add(Objects.toString(row.get(i), ""));
      }
      idList.add(RunSpec.idNumber(row.getString(0)));
      stateList.add(distinct.computeIfAbsent(state, unused -> distinct.size()));
    }
    ids = idList.build().toArray();
    stateOfRun = stateList.build().toArray();
    states =
        distinct.keySet().stream()
            .map(state -> state.toArray(new String[0]))
            .toArray(String[][]::new);
  }

  static Scan of(List<JournalEntry> entries) {
    List<String> names = RunColumn.ALL.stream().map(RunColumn::name).toList();
    int[] wanted = columns().stream().mapToInt(names::indexOf).toArray();
    return new Scan(
        entries.stream()
            .map(JournalEntry::columns)
            .map(all -> RowFactory.create(Arrays.stream(wanted).mapToObj(i -> all[i]).toArray()))
            .iterator());
  }

  static List<String> columns() {
    List<String> columns = new ArrayList<>(List.of("run_id"));
    columns.addAll(RunState.COLUMNS);
    return columns;
  }

  /** Each run's state, in the order of {@link #ids}. */
  List<RunState> states() {
    List<RunState> decoded = Arrays.stream(states).map(RunState::of).toList();
    return Arrays.stream(stateOfRun).mapToObj(decoded::get).toList();
  }
}
