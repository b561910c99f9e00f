package io.qsweep.tables;

import io.qsweep.solver.RunSpec;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The numbers of qubits at which each series has runs, so that a query need not read them all. */
final class Resolutions implements Serializable {
  private static final long serialVersionUID = 1L;

  private final long[] series;

  /** For each series, bit n stands for n qubits. */
  private final int[] qubits;

  Resolutions(Stream<Scan.Run> runs, AnsatzNames names) {
    this(runs.map(run -> Map.entry(names.seriesOf(run), run.qubits())));
  }

  /** Takes the series and the qubits of each run. */
  Resolutions(Stream<Map.Entry<Long, Integer>> runs) {
    Map<Long, Integer> found = new TreeMap<>();
    runs.forEach(run -> found.merge(run.getKey(), 1 << run.getValue(), (a, b) -> a | b));
    series = found.keySet().stream().mapToLong(Long::longValue).toArray();
    qubits = found.values().stream().mapToInt(Integer::intValue).toArray();
  }

  int count(long seriesId) {
    return Integer.bitCount(of(seriesId));
  }

  /** How many of the series' resolutions are coarser. */
  int position(String seriesId, int resolution) {
    return Integer.bitCount(of(RunSpec.idNumber(seriesId)) & ((1 << resolution) - 1));
  }

  private int of(long seriesId) {
    int place = Arrays.binarySearch(series, seriesId);
    return place < 0 ? 0 : qubits[place];
  }
}
