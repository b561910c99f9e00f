package io.qsweep.tables;

import io.qsweep.store.Part;
import io.qsweep.store.Table;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the runs that are whole in a damaged folder, and one copy of each of their rows. */
final class Salvage {
  /** The rows that some files have of one run or search, with none taken twice. */
  private record Copy(List<Part> files, Set<String> keys) {
    static Copy of(long id, List<Holding> holdings) {
      Copy copy = new Copy(new ArrayList<>(), new HashSet<>());
      for (Holding holding : holdings) {
        List<String> keys = holding.rows().get(id);
        if (keys != null && Collections.disjoint(copy.keys, keys)) {
          copy.files.add(holding.file());
          copy.keys.addAll(keys);
        }
      }
      return copy;
    }
  }

  final Set<Long> runs = new HashSet<>();

  private final Set<Long> searches = new HashSet<>();
  private final Map<Part, Set<Long>> taken = new HashMap<>();
  private final boolean snapshotsMayBeLost;

  /** The flag says that errors and fields have both lost a file, so neither vouches for a gap. */
  Salvage(boolean snapshotsMayBeLost) {
    this.snapshotsMayBeLost = snapshotsMayBeLost;
  }

  /** Adds what is whole in these files alone. Of two copies of a row, the earlier file's counts. */
  void takeFrom(List<Holding> holdings) {
    List<Holding> ofRuns = of(Table.RUNS, holdings);
    List<Holding> ofErrors = of(Table.ERRORS, holdings);
    List<Holding> ofFields = of(Table.FIELDS, holdings);
    Map<Table, List<Holding>> ofCounted = new EnumMap<>(Table.class);
    Holding.COUNTED.forEach(table -> ofCounted.put(table, of(table, holdings)));
    for (long id : idsIn(ofRuns, runs)) {
      Copy run = Copy.of(id, ofRuns);
      Copy errors = Copy.of(id, ofErrors);
      Copy fields = Copy.of(id, ofFields);
      List<Copy> counted = new ArrayList<>();
      boolean complete = true;
      for (Map.Entry<Table, List<Holding>> table : ofCounted.entrySet()) {
        int rows = Holding.rowsIn(table.getKey(), run.keys.iterator().next());
        Copy copy = Copy.of(id, rows == 0 ? List.of() : table.getValue());
        counted.add(copy);
        complete &= copy.keys.size() == rows;
      }
      // After two attempts that ended differently, nothing says which the other rows are from.
      if (run.keys.size() == 1
          && complete
          && errors.keys.equals(fields.keys)
          && (!errors.keys.isEmpty() || hadNoSnapshot(run))) {
        runs.add(id);
        Stream.concat(Stream.of(run, errors, fields), counted.stream())
            .forEach(copy -> take(id, copy));
      }
    }
    List<Holding> ofThresholds = of(Table.THRESHOLDS, holdings);
    for (long id : idsIn(ofThresholds, searches)) {
      Copy answer = Copy.of(id, ofThresholds);
      if (answer.keys.size() == 1) {
        searches.add(id);
        take(id, answer);
      }
    }
  }

  /** The runs or searches whose rows in this file are kept. */
  Set<Long> takenFrom(Holding holding) {
    return taken.getOrDefault(holding.file(), Set.of());
  }

  private boolean hadNoSnapshot(Copy run) {
    return !snapshotsMayBeLost && run.keys.stream().allMatch(Holding::tookNoStep);
  }

  private void take(long id, Copy copy) {
    copy.files.forEach(file -> taken.computeIfAbsent(file, unused -> new HashSet<>()).add(id));
  }

  private static List<Long> idsIn(List<Holding> holdings, Set<Long> except) {
    return holdings.stream()
        .flatMap(holding -> holding.rows().keySet().stream())
        .filter(id -> !except.contains(id))
        .distinct()
        .toList();
  }

  private static List<Holding> of(Table table, List<Holding> holdings) {
    return holdings.stream().filter(holding -> holding.file().table() == table).toList();
  }
}
