package io.qsweep.benchmarks;

import io.qsweep.job.JobFile;
import io.qsweep.solver.RunResult;
import io.qsweep.solver.RunSpec;
import io.qsweep.solver.Solver;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Times one run in a JVM of its own, and prints what the baselines print. */
public final class Case {
  private static final long WARM_UP_NANOS = 1_500_000_000;
  private static final long MEASURED_NANOS = 1_500_000_000;

  private Case() {}

  /**
   * Takes a grid of one run, such as "equation: wave, qubits: 6", and perhaps a file of equations.
   */
  public static void main(String[] arguments) throws IOException {
    RunSpec spec =
        spec(arguments[0], arguments.length > 1 ? Files.readString(Path.of(arguments[1])) : "");
    // Only the first run computes its diagnosis, which on a large grid would be all the warm-up.
    Solver.solve(spec);
    repeat(spec, WARM_UP_NANOS);
    List<RunResult> results = repeat(spec, MEASURED_NANOS);
    results.sort(Comparator.comparingDouble(RunResult::seconds));
    RunResult median = results.get(results.size() / 2);
    System.out.println(
        "{\"l1\": "
            + (median.finalError() == null ? Double.NaN : median.finalError().l1())
            + ", \"cost_calls\": "
            + (median.effort() == null ? 0 : median.effort().costCalls())
            + ", \"seconds\": "
            + median.seconds()
            + "}");
  }

  static RunSpec spec(String grid, String equations) {
    byte[] job = (equations + "grid: {" + grid + "}").getBytes(StandardCharsets.UTF_8);
    return new JobFile("benchmark", job).job().runs().get(0).spec();
  }

  private static List<RunResult> repeat(RunSpec spec, long nanos) {
    List<RunResult> results = new ArrayList<>();
    for (long started = System.nanoTime(); System.nanoTime() - started < nanos; ) {
      results.add(Solver.solve(spec));
    }
    return results;
  }
}
