package io.qsweep.tables;

import io.qsweep.solver.RunSpec;
import io.qsweep.store.Contents;
import io.qsweep.store.JournalEntry;
import io.qsweep.store.JournalFile;
import io.qsweep.store.ParquetFiles;
import io.qsweep.store.Part;
import io.qsweep.store.ResultsFolder;
import java.io.IOException;
import java.io.Serializable;
import java.util.Arrays;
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

  private static final List<String> IDENTITY = List.of("run_id", "series_id", "seed", "qubits");
  private static final List<String> COLUMNS =
      Stream.concat(IDENTITY.stream(), RunState.COLUMNS.stream()).toList();

  /** The numbers kept for a run: those of {@link #IDENTITY}, then these two. */
  private static final int STATE = IDENTITY.size();

  private static final int SNAPSHOTS = STATE + 1;
  private static final int WIDTH = SNAPSHOTS + 1;

  private final long[] numbers;
  private final RunState[] states;

  private Scan(Builder built) {
    numbers = built.numbers.build().toArray();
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

    /** Its rows in errors, and in fields; known only in the journal. */
    long snapshots() {
      return number(SNAPSHOTS);
    }

    private long number(int which) {
      return numbers[place * WIDTH + which];
    }
  }

  private static final class Builder {
    private final LongStream.Builder numbers = LongStream.builder();
    private final Map<List<@Nullable Object>, Integer> states = new LinkedHashMap<>();

    void add(@Nullable Object[] values, int snapshots) {
      for (int i = 0; i < STATE; i++) {
        numbers.add(
            values[i] instanceof String id
                ? RunSpec.idNumber(id)
                : values[i] instanceof Number number ? number.longValue() : 0);
      }
      List<@Nullable Object> state =
          Arrays.asList(Arrays.copyOfRange(values, STATE, values.length));
      numbers.add(states.computeIfAbsent(state, unused -> states.size())).add(snapshots);
    }
  }
}
