package io.qsweep.benchmarks;

import io.qsweep.cost.Overlap;
import io.qsweep.device.Emulator;
import io.qsweep.input.Json;
import io.qsweep.linalg.Vectors;
import io.qsweep.solver.Hardware;
import io.qsweep.solver.RunSpec;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** Times two-state tests that never recur, in a JVM of its own, and prints what noisy.py prints. */
public final class NoisyTestCase {
  private static final long NANOS = 1_500_000_000;
  private static final int COORDINATES = 15;

  private NoisyTestCase() {}

  /** Takes a grid of one noisy run, and how many of the states are new in each test. */
  public static void main(String[] arguments) {
    RunSpec spec = Case.spec(arguments[0], "");
    Emulator device = Hardware.of(spec).newEmulator();
    Overlap first = first(spec.qubits());
    Random random = new Random(1);
    long tests = 0;
    // The first round warms up.
    for (int round = 0; round < 2; round++) {
      tests = 0;
      for (long started = System.nanoTime(); System.nanoTime() - started < NANOS; tests++) {
        Overlap.State ket = arguments[1].equals("2") ? state(random, 1) : first.states().get(1);
        device.run(new Overlap(spec.qubits(), List.of(state(random, 0), ket)), 1);
      }
    }
    System.out.println(
        Json.of(
            Map.of(
                "expectation", device.run(first, 1), "cost_calls", tests, "seconds", NANOS / 1e9)));
  }

  /** The test whose value both sides print. */
  static Overlap first(int qubits) {
    Random random = new Random(0);
    return new Overlap(qubits, List.of(state(random, 0), state(random, 1)));
  }

  private static Overlap.State state(Random random, int shift) {
    double[] coordinates = random.doubles(COORDINATES, -1, 1).toArray();
    Vectors.scale(coordinates, 1 / Vectors.norm(coordinates));
    return new Overlap.State(coordinates, shift);
  }
}
