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
import java.util.function.ToLongFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Every finished run of a folder, on the driver. Retries and speculation can write a run twice; one
 * copy, from the newest sweep, is chosen here for all the measured tables.
 */
final class RunIndex {
  /** The runs table's files, with the runs that the journal replaces. */
  final Map<Part, Scan> tabled;

  /** The journal's chosen runs. */
  final List<Scan.Run> fresh = new ArrayList<>();

  final List<Journal.Slice> slices = new ArrayList<>();

  private final long[] replaced;

  private final Map<Contents.Pending, Scan> journal;
  private final Map<Long, Scan.Run> byId = new HashMap<>();

  /** Files never change, so those that {@code earlier} has read are not read again. */
  RunIndex(Contents contents, Tasks tasks, @Nullable RunIndex earlier) {
    List<Contents.Pending> newestFirst = new ArrayList<>(contents.journal());
    Collections.reverse(newestFirst);
    Map<Contents.Pending, Scan> knownJournal = earlier == null ? Map.of() : earlier.journal;
    Map<Part, Scan> knownTabled = earlier == null ? Map.of() : earlier.tabled;
    journal = scans(tasks, newestFirst, knownJournal, Contents.Pending::bytes, Scan::ofJournal);
    tabled = scans(tasks, contents.parts(Table.RUNS), knownTabled, Part::bytes, Scan::ofTable);
    journal.forEach(this::choose);
    LongStream.Builder inBoth = LongStream.builder();
    for (Scan.Run run : stored().toList()) {
      if (byId.putIfAbsent(run.id(), run) != null) {
        inBoth.add(run.id());
      }
    }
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
    for (Scan.Run run : scan.runs().toList()) {
      if (byId.putIfAbsent(run.id(), run) == null) {
        chosen.set(run.place);
        fresh.add(run);
      }
    }
    slices.add(new Journal.Slice(file, chosen));
  }

  private static <F> Map<F, Scan> scans(
      Tasks tasks,
      List<F> files,
      Map<F, Scan> known,
      ToLongFunction<F> bytes,
      Tasks.Work<F, Scan> read) {
    List<F> unread = files.stream().filter(file -> !known.containsKey(file)).toList();
    Iterator<Scan> next = tasks.map(unread, bytes, read).iterator();
    Map<F, Scan> scans = new LinkedHashMap<>();
    files.forEach(file -> scans.put(file, known.containsKey(file) ? known.get(file) : next.next()));
    return scans;
  }
}
