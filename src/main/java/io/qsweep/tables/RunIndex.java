package io.qsweep.tables;

import io.qsweep.store.Contents;
import io.qsweep.store.Part;
import io.qsweep.store.Table;
import io.qsweep.store.Tasks;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Every finished run of a folder, on the driver. Retries and speculation can write a run twice; one
 * copy, from the newest sweep, is chosen here for all three measured tables.
 */
final class RunIndex {
  /** The runs table's files, with the runs that the journal replaces. */
  final Map<Part, Scan> tabled = new LinkedHashMap<>();

  /** The journal's chosen runs. */
  final List<Scan.Run> fresh = new ArrayList<>();

  final List<Journal.Slice> slices = new ArrayList<>();

  private final long[] replaced;

  private final Map<Contents.Pending, Scan> journal = new LinkedHashMap<>();
  private final Map<Long, Scan.Run> byId = new HashMap<>();

  /** Files never change, so those that {@code earlier} has read are not read again. */
  RunIndex(Contents contents, Tasks tasks, @Nullable RunIndex earlier) {
    List<Contents.Pending> newestFirst = new ArrayList<>(contents.journal());
    Collections.reverse(newestFirst);
    journal.putAll(
        scans(
            newestFirst,
            earlier == null ? Map.of() : earlier.journal,
            files -> tasks.map(files, Contents.Pending::bytes, Scan::ofJournal)));
    tabled.putAll(
        scans(
            contents.parts(Table.RUNS),
            earlier == null ? Map.of() : earlier.tabled,
            files -> tasks.map(files, Part::bytes, Scan::ofTable)));
    journal.forEach(this::choose);
    LongStream.Builder inBoth = LongStream.builder();
    stored()
        .forEach(
            run -> {
              if (byId.putIfAbsent(run.id(), run) != null) {
                inBoth.add(run.id());
              }
            });
    replaced = inBoth.build().toArray();
  }

  Scan.@Nullable Run run(long runId) {
    return byId.get(runId);
  }

  /** Those that the tables have and the journal replaces. */
  Selection replacedRuns() {
    return Selection.ofRuns(Arrays.stream(replaced), true);
  }

  Stream<Scan.Run> stored() {
    return tabled.values().stream().flatMap(Scan::runs);
  }

  /** A replaced run comes twice. */
  Stream<Scan.Run> all() {
    return Stream.concat(fresh.stream(), stored());
  }

  /** The journal's first. */
  List<RunState> distinctStates() {
    return Stream.concat(journal.values().stream(), tabled.values().stream())
        .flatMap(scan -> scan.distinctStates().stream())
        .distinct()
        .toList();
  }

  private void choose(Contents.Pending file, Scan scan) {
    BitSet chosen = new BitSet();
    scan.runs()
        .forEach(
            run -> {
              if (byId.putIfAbsent(run.id(), run) == null) {
                chosen.set(run.place);
                fresh.add(run);
              }
            });
    slices.add(new Journal.Slice(file, chosen));
  }

  private static <F> Map<F, Scan> scans(
      List<F> files, Map<F, Scan> known, Function<List<F>, List<Scan>> read) {
    Iterator<Scan> next =
        read.apply(files.stream().filter(file -> !known.containsKey(file)).toList()).iterator();
    Map<F, Scan> scans = new LinkedHashMap<>();
    files.forEach(file -> scans.put(file, known.containsKey(file) ? known.get(file) : next.next()));
    return scans;
  }
}
