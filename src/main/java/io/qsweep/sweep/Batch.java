package io.qsweep.sweep;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import io.qsweep.data.DataTable;
import io.qsweep.job.Job;
import io.qsweep.solver.RunTimeEstimate;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;

/** The runs of one Spark task. */
@DefaultSerializer(BatchSerializer.class)
final class Batch implements Serializable {
  private static final long serialVersionUID = 1L;

  /** A task costs milliseconds, and a journal file more, so no batch is much shorter than this. */
  private static final double SHORTEST_SECONDS = 0.1;

  private static final double LONGEST_SECONDS = 5;
  private static final int USUAL_BATCHES = 400;
  private static final int FEWEST_BATCHES_A_CORE = 4;
  private static final int MOST_BATCHES = 50_000;
  private static final int MOST_RUNS = 4000;

  /** Takes what gives the data of an id, since that does not travel with a batch. */
  private transient Function<Function<String, DataTable>, List<Job.Run>> runs;

  Batch(List<Job.Run> runs) {
    this(data -> runs);
  }

  Batch(Function<Function<String, DataTable>, List<Job.Run>> runs) {
    this.runs = runs;
  }

  /** Where it was made, or of equations with no data. */
  List<Job.Run> runs() {
    return runs(SharedData.NONE);
  }

  List<Job.Run> runs(Function<String, DataTable> data) {
    return runs.apply(data);
  }

  /** Batches, and the estimated time of all their runs. */
  record Plan(List<Batch> batches, double seconds) {}

  /** Long runs come first and alone; short ones follow in batches, which even out the end. */
  static Plan plan(List<Job.Run> runs, int cores) {
    // The estimate can be far too low, as for a user's optimizer, and every core must still get
    // work.
    int mostRuns = Math.min(MOST_RUNS, 1 + (runs.size() - 1) / (FEWEST_BATCHES_A_CORE * cores));
    RunTimeEstimate estimate = new RunTimeEstimate();
    record Estimated(Job.Run run, double seconds) {}
    List<Estimated> longestFirst =
        runs.stream()
            .map(run -> new Estimated(run, estimate.of(run.spec())))
            .sorted(Comparator.comparingDouble(Estimated::seconds).reversed())
            .toList();
    double total = longestFirst.stream().mapToDouble(Estimated::seconds).sum();
    double target = Math.max(SHORTEST_SECONDS, Math.min(LONGEST_SECONDS, total / USUAL_BATCHES));
    target = Math.max(target, total / MOST_BATCHES);
    List<Batch> batches = new ArrayList<>();
    List<Job.Run> open = List.of();
    double filled = Double.POSITIVE_INFINITY;
    for (Estimated next : longestFirst) {
      if (filled + next.seconds() > target || open.size() == mostRuns) {
        open = new ArrayList<>();
        batches.add(new Batch(open));
        filled = 0;
      }
      open.add(next.run());
      filled += next.seconds();
    }
    return new Plan(batches, total);
  }

  /** For a cluster whose user chose Java serialization. */
  private void writeObject(ObjectOutputStream stream) throws IOException {
    Output bytes = new Output(4096, -1);
    kryo().writeObject(bytes, this);
    stream.writeObject(bytes.toBytes());
  }

  private void readObject(ObjectInputStream stream) throws IOException, ClassNotFoundException {
    runs = kryo().readObject(new Input((byte[]) stream.readObject()), Batch.class).runs;
  }

  private static Kryo kryo() {
    Kryo kryo = new Kryo();
    new Registrator().registerClasses(kryo);
    return kryo;
  }
}
