package io.qsweep.benchmarks;

import io.qsweep.solver.RunResult;
import io.qsweep.solver.RunSpec;
import io.qsweep.solver.Solver;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Whole runs at 6 qubits, with their set-up and their recording. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
public class RunBenchmark {
  @Param({"advection", "burgers"})
  public String equation;

  @Param({
    "method: classical",
    "method: ideal",
    "method: svf",
    "shots: 1e11",
    "shots: 2e4, optimizer: newton, cost: increment"
  })
  public String settings;

  private RunSpec spec;

  @Setup
  public void describeTheRun() {
    spec = Case.spec("equation: " + equation + ", qubits: 6, " + settings, "");
  }

  @Benchmark
  public RunResult solve() {
    return Solver.solve(spec);
  }
}
