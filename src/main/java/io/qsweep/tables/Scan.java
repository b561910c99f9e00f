package io.qsweep.tables;

import io.qsweep.search.RunOutcome;
import io.qsweep.search.Usage;
import io.qsweep.solver.RunSpec;
import io.qsweep.store.Contents;
import io.qsweep.store.JournalEntry;
import io.qsweep.store.JournalFile;
import io.qsweep.store.ParquetFiles;
import io.qsweep.store.Part;
import io.qsweep.store.ResultsFolder;
import io.qsweep.store.Table;
import java.io.IOException;
import java.io.Serializable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the driver needs of each run in one file of the runs table or the journal. */
final class Scan implements Serializable {
  private static final long serialVersionUID = 1L;

  private static final List<String> NUMBERS =
      List.of(
          "run_id",
          "series_id",
          "seed",
          "qubits",
          "trace_rows",
          "observable_rows",
          "l1_mean",
          "l1_to_ideal",
          "total_shots",
          "l1_truncation",
          "l1_grid",
          "relative_error",
          "batches",
          "qpu_seconds",
          "qpu_price");
  private static final int TRACE_ROWS = NUMBERS.indexOf("trace_rows");
  private static final int OBSERVABLE_ROWS = NUMBERS.indexOf("observable_rows");
  private static final int FIRST_REAL = NUMBERS.indexOf("l1_mean");
  private static final List<String> COLUMNS =
      Stream.of(NUMBERS, RunState.COLUMNS, List.of("observables")).flatMap(List::stream).toList();

  /** The numbers kept for a run: those of {@link #NUMBERS}, then these two. */
  private static final int STATE = NUMBERS.size();

  private static final int SNAPSHOTS = STATE + 1;
  private static final int WIDTH = SNAPSHOTS + 1;

  private final long[] numbers;
  private final RunState[] states;

  /** The final values, by the place of each run that has any. */
  private final HashMap<Integer, Map<String, Double>> observables;

  private Scan(Builder built) {
    numbers = built.numbers.build().toArray();
    observables = built.observables;
    states = built.states.keySet().stream().map(RunState::of).toArray(RunState[]::new);
  }

  static Scan ofTable(ResultsFolder folder, Part file) throws IOException {
    Builder builder = new Builder();
    ParquetFiles.forEachRow(folder, file, COLUMNS, values -> builder.add(values, 0));
    return new Scan(builder);
  }

  static Scan ofJournal(ResultsFolder folder, Contents.Pending file) throws IOException {
    int[] wanted = COLUMNS.stream().mapToInt(Schemas::placeInRuns).toArray();
    Builder builder = new Builder();
    for (JournalEntry entry : JournalFile.read(folder, file)) {
      @Nullable Object[] all = entry.columns();
      builder.add(Arrays.stream(wanted).mapToObj(i -> all[i]).toArray(), entry.snapshotCount());
    }
    return new Scan(builder);
  }

  /** Views of the runs, in the file's order. */
  Stream<Run> runs() {
    return IntStream.range(0, numbers.length / WIDTH).mapToObj(Run::new);
  }

  List<RunState> distinctStates() {
    return List.of(states);
  }

  final class Run {
    final int place;

    private Run(int place) {
      this.place = place;
    }

    long id() {
      return number(0);
    }

    /** As it is stored; {@link AnsatzNames#seriesOf} gives it after any renaming. */
    long series() {
      return number(1);
    }

    /** Zero in a series that has no seeds. */
    long seed() {
      return number(2);
    }

    int qubits() {
      return (int) number(3);
    }

    RunState state() {
      return states[(int) number(STATE)];
    }

    RunOutcome outcome() {
      return new RunOutcome(
          state().status(),
          real(0),
          real(1),
          new Usage(real(2), real(6), real(7), real(8)),
          real(3) + real(4),
          real(5),
          observables.getOrDefault(place, Map.of()));
    }

    /** Its rows in a measured table. Those of errors and fields are known only in the journal. */
    long rowsIn(Table table) {
      return switch (table) {
        case RUNS -> 1;
        case TRACES -> number(TRACE_ROWS);
        case OBSERVABLES -> number(OBSERVABLE_ROWS);
        default -> number(SNAPSHOTS);
      };
    }

    private double real(int which) {
      return Double.longBitsToDouble(number(FIRST_REAL + which));
    }

    private long number(int which) {
      return numbers[place * WIDTH + which];
    }
  }

  private static final class Builder {
    private final LongStream.Builder numbers = LongStream.builder();
    private final Map<List<@Nullable Object>, Integer> states = new LinkedHashMap<>();

    private final HashMap<Integer, Map<String, Double>> observables = new HashMap<>();
    private int count;

    void add(@Nullable Object[] values, int snapshots) {
      if (values[values.length - 1] instanceof Map<?, ?> last) {
        Map<String, Double> byName = new HashMap<>();
        last.forEach((name, value) -> byName.put((String) name, (Double) value));
        observables.put(count, Map.copyOf(byName));
      }
      count++;
      for (int i = 0; i < FIRST_REAL; i++) {
        numbers.add(
            values[i] instanceof String id
                ? RunSpec.idNumber(id)
                : values[i] instanceof Number number ? number.longValue() : 0);
      }
      for (int i = FIRST_REAL; i < STATE; i++) {
        numbers.add(
            Double.doubleToLongBits(
                values[i] instanceof Number real ? real.doubleValue() : Double.NaN));
      }
      List<@Nullable Object> state =
          Arrays.asList(Arrays.copyOfRange(values, STATE, values.length));
      state.set(state.size() - 1, values[TRACE_ROWS] != null);
      numbers.add(states.computeIfAbsent(state, unused -> states.size())).add(snapshots);
    }
  }
}
