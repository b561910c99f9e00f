package io.qsweep.tables;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.LongStream;

/** Which derived rows an update has to compute again, and which runs those read. */
final class Touched {
  /** Convergence compares only the runs of one series and seed. */
  private record Ladder(long series, long seed) {}

  private static final int RESOLUTIONS_FOR_EXACT = 2;
  private static final int RESOLUTIONS_FOR_SELF = 3;

  final Resolutions resolutions;

  /** The runs whose rows of convergence change. */
  final Selection compared;

  /** Those of them whose solutions are compared too. */
  final Selection selfCompared;

  /** The series whose rows of summary change, and how many rows they have. */
  final Selection series;

  final long settings;

  private final RunIndex index;
  private final AnsatzNames names;
  private final Set<Long> wholeSeries = new HashSet<>();
  private final Set<Ladder> ladders = new HashSet<>();

  Touched(RunIndex index, Labels labels, boolean everything) {
    this.index = index;
    names = labels.ansatzes;
    resolutions = new Resolutions(index.all(), names);
    Resolutions before = new Resolutions(index.stored(), names);
    Set<RunState> renamed =
        index.distinctStates().stream().filter(labels::renames).collect(Collectors.toSet());
    index
        .stored()
        .filter(run -> everything || renamed.contains(run.state()))
        .forEach(run -> wholeSeries.add(names.seriesOf(run)));
    Set<Long> all = new HashSet<>(wholeSeries);
    for (Scan.Run run : index.fresh) {
      all.add(names.seriesOf(run));
      // A new resolution changes which ones are neighbours, for every seed.
      if (resolutions.count(names.seriesOf(run)) > before.count(names.seriesOf(run))) {
        wholeSeries.add(names.seriesOf(run));
      } else {
        ladders.add(new Ladder(names.seriesOf(run), run.seed()));
      }
    }
    compared = runsWith(RESOLUTIONS_FOR_EXACT);
    selfCompared = runsWith(RESOLUTIONS_FOR_SELF);
    boolean anyStored = all.stream().anyMatch(id -> before.count(id) > 0);
    series = Selection.ofSeries(all.stream().mapToLong(Long::longValue), anyStored);
    settings = all.stream().mapToLong(resolutions::count).sum();
  }

  private Selection runsWith(int fewestResolutions) {
    Predicate<Scan.Run> touched =
        run ->
            resolutions.count(names.seriesOf(run)) >= fewestResolutions
                && (wholeSeries.contains(names.seriesOf(run))
                    || ladders.contains(new Ladder(names.seriesOf(run), run.seed())));
    long[] stored = index.stored().filter(touched).mapToLong(Scan.Run::id).toArray();
    return Selection.ofRuns(
        LongStream.concat(
            Arrays.stream(stored), index.fresh.stream().filter(touched).mapToLong(Scan.Run::id)),
        stored.length > 0);
  }
}
