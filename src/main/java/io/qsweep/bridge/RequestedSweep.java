package io.qsweep.bridge;

import io.qsweep.cli.LazySpark;
import io.qsweep.input.Names;
import io.qsweep.job.Job;
import io.qsweep.solver.Status;
import io.qsweep.store.DamagedFileException;
import io.qsweep.store.ResultsFolder;
import io.qsweep.store.Storage;
import io.qsweep.sweep.Messages;
import io.qsweep.sweep.Redo;
import io.qsweep.sweep.SparkSettings;
import io.qsweep.sweep.Sweep;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.Consumer;

/** A sweep that Python has asked for. Its result is the folder, which Python reads by itself. */
final class RequestedSweep {
  final List<Path> jars;

  /** A plain path is on Python's machine, whatever Hadoop's default file system is. */
  final String folder;

  /** The same for Hadoop. */
  final String location;

  final Sweep sweep;
  private final PrintWriter progress;

  /** Throws InvalidInputException before Spark starts. {@code shown} gets what a terminal would. */
  RequestedSweep(Request request, Consumer<String> shown) throws IOException {
    jars = request.loadJars();
    Job job = Objects.requireNonNull(request.job()).job();
    String out = Objects.requireNonNullElse(request.get("out"), "results/" + job.name());
    folder = Storage.isUri(out) ? out : request.resolve(out);
    location = request.location(out);
    progress = new PrintWriter(flushingTo(shown), true);
    sweep =
        Sweep.of(job)
            .redoing(Redo.valueOf(request.required("redo")))
            .reportingTo(new Messages(progress, Boolean.parseBoolean(request.required("redraw"))));
  }

  /** In this JVM, in local mode unless its options name a master. */
  static Map<String, Object> onOwnSpark(Request request, Peer python) throws IOException {
    // Python takes silence from a JVM that it has used before to mean that it died while idle.
    python.send(Kind.PROGRESS, "");
    RequestedSweep asked = new RequestedSweep(request, text -> python.send(Kind.PROGRESS, text));
    SparkSettings settings = new SparkSettings(Map.of(), asked.jars);
    ResultsFolder results = ResultsFolder.at(asked.location, settings.hadoop());
    try (LazySpark spark = new LazySpark(settings)) {
      return asked.result(asked.sweep.run(spark, results, Sweep.Finished::statuses));
    } catch (Exception e) {
      DamagedFileException.throwIfBehind(e);
      throw e;
    }
  }

  Map<String, Object> result(Map<Status, Integer> statuses) {
    StringJoiner ended = new StringJoiner(", ");
    statuses.forEach((status, count) -> ended.add(count + " " + Names.of(status)));
    progress.println(folder + ": " + ended);
    List<String> warnings =
        statuses.containsKey(Status.FAILED)
            ? List.of(
                statuses.get(Status.FAILED) + " runs failed; the message column of runs says why")
            : List.of();
    return Map.of("folder", folder, "warnings", warnings);
  }

  private static Writer flushingTo(Consumer<String> shown) {
    return new StringWriter() {
      @Override
      public void flush() {
        shown.accept(toString());
        getBuffer().setLength(0);
      }
    };
  }
}
