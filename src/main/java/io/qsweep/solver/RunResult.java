package io.qsweep.solver;

import io.qsweep.diagnosis.Caveats;
import io.qsweep.machine.Machine;
import io.qsweep.observable.Observation;
import io.qsweep.trace.TraceRow;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What one run gave. One that ended early keeps the snapshots it had taken.
 *
 * @param message why the status is not OK, or else any {@link Caveats}
 * @param steps the steps taken
 * @param effort null for a method that runs no circuits
 * @param seconds the time stepping alone
 * @param snapshots by time, then by field
 * @param diagnosis null unless the run is OK and was diagnosed in time
 * @param gradientVariance null unless {@link Axes#LANDSCAPE} asks for it, of a field that is not
 *     zero
 * @param trace empty unless {@link Axes#TRACE} asks for it
 * @param observations by time, then by name
 */
public record RunResult(
    RunSpec spec,
    Status status,
    @Nullable String message,
    long steps,
    @Nullable Effort effort,
    double seconds,
    List<Snapshot> snapshots,
    @Nullable Diagnosis diagnosis,
    @Nullable Double gradientVariance,
    List<TraceRow> trace,
    List<Observation> observations) {

  /** A result with no views. */
  public RunResult(
      RunSpec spec,
      Status status,
      @Nullable String message,
      long steps,
      @Nullable Effort effort,
      double seconds,
      List<Snapshot> snapshots,
      @Nullable Diagnosis diagnosis) {
    this(
        spec, status, message, steps, effort, seconds, snapshots, diagnosis, null, List.of(),
        List.of());
  }

  /** A result with no diagnosis. */
  public RunResult(
      RunSpec spec,
      Status status,
      @Nullable String message,
      long steps,
      @Nullable Effort effort,
      double seconds,
      List<Snapshot> snapshots) {
    this(spec, status, message, steps, effort, seconds, snapshots, null);
  }

  /** An OK result, with what is to be said of it. */
  public RunResult with(@Nullable Diagnosis found, @Nullable String caveat) {
    return new RunResult(
        spec,
        status,
        caveat,
        steps,
        effort,
        seconds,
        snapshots,
        found,
        gradientVariance,
        trace,
        observations);
  }

  /** By recorded time from t = 0, and then by field. */
  public List<List<Solution>> solutions() {
    int fields = spec.equation().fields().size();
    return IntStream.range(0, snapshots.size() / fields)
        .mapToObj(time -> snapshots.subList(time * fields, (time + 1) * fields))
        .map(all -> all.stream().map(Snapshot::solution).toList())
        .toList();
  }

  /** The primary field's error at the final time; null unless the run is OK and has one. */
  public @Nullable ErrorNorms finalError() {
    return status == Status.OK ? last().error() : null;
  }

  /** Each observable that is finite at the final time; null unless the run is OK and has any. */
  public @Nullable SortedMap<String, Double> observables() {
    if (status != Status.OK || observations.isEmpty()) {
      return null;
    }
    SortedMap<String, Double> last = new TreeMap<>();
    for (Observation each : observations) {
      if (each.step() == steps && each.value() != null) {
        last.put(each.name(), each.value());
      }
    }
    return last;
  }

  /** The primary field's {@link Snapshot#infidelity} then; null as for {@link #finalError}. */
  public @Nullable Double infidelity() {
    return status == Status.OK ? last().infidelity() : null;
  }

  private Snapshot last() {
    return snapshots.get(snapshots.size() - spec.equation().fields().size());
  }

  /**
   * The mean of the primary field's l1 over recorded t > 0, or the l1 of a stationary one; null as
   * for {@link #finalError}.
   */
  public @Nullable Double l1Mean() {
    return l1Mean(0);
  }

  public @Nullable Double l1Mean(int field) {
    if (status != Status.OK) {
      return null;
    }
    int fields = spec.equation().fields().size();
    int times = 0;
    double sum = 0;
    for (int i = (spec.equation().isStationary() ? 0 : fields) + field;
        i < snapshots.size();
        i += fields, times++) {
      ErrorNorms error = snapshots.get(i).error();
      if (error == null) {
        return null;
      }
      sum += error.l1();
    }
    return sum / times;
  }

  /** In the device's currency; null where it has no price, or the run no time on it. */
  public @Nullable Double qpuPrice() {
    Machine device = spec.get(Axes.DEVICE);
    Double time = effort == null ? null : effort.qpuSeconds();
    return device == null || time == null ? null : device.price(time);
  }

  /**
   * Cost calls for each step taken, or all of a stationary run's; null with no circuits or no
   * steps.
   */
  public @Nullable Double callsPerStep() {
    long solves = spec.equation().isStationary() ? 1 : steps;
    return effort == null || solves == 0 ? null : (double) effort.costCalls() / solves;
  }
}
