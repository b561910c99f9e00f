package io.qsweep.benchmarks;

import io.qsweep.circuit.Circuit;
import io.qsweep.circuit.StateVector;
import io.qsweep.cost.HadamardCircuit;
import io.qsweep.cost.HadamardTest;
import io.qsweep.input.Json;
import io.qsweep.run.FirstCost;
import io.qsweep.solver.Setup;
import io.qsweep.threads.Cores;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.Map;

/**
 * Times the gate simulator on a run's widest circuit, in a JVM of its own, and checks its value.
 */
public final class GatesCase {
  private static final long NANOS = 1_500_000_000;
  private static final double TOLERANCE = 1e-9;

  private GatesCase() {}

  /** Takes a grid of one run, a file of equations, and the number of threads. */
  public static void main(String[] arguments) throws IOException {
    HadamardTest test =
        widest(Setup.of(Case.spec(arguments[0], Files.readString(Path.of(arguments[1])))));
    Circuit circuit = new HadamardCircuit(test.overlap(), 1).gates();
    Cores.allow(Integer.parseInt(arguments[2]));
    long runs = 0;
    double seconds = 0;
    // The first round warms up.
    for (int round = 0; round < 2; round++) {
      long started = System.nanoTime();
      for (runs = 0; System.nanoTime() - started < NANOS; runs++) {
        double value = StateVector.ancillaExpectation(circuit);
        if (!(Math.abs(value - test.expectation()) < TOLERANCE)) {
          throw new IllegalStateException(
              "the gates give " + value + ", not " + test.expectation());
        }
      }
      seconds = (double) (System.nanoTime() - started) / 1e9;
    }
    System.out.println(Json.of(Map.of("cost_calls", runs, "seconds", seconds)));
  }

  /** The first of the first cost's widest tests. */
  static HadamardTest widest(Setup setup) {
    return Collections.max(
        FirstCost.circuits(setup), Comparator.comparingInt(test -> test.overlap().shape().width()));
  }
}
