package io.qsweep;

import io.qsweep.optimizer.Objective;
import io.qsweep.optimizer.Optimizer;
import io.qsweep.optimizer.Optimizers;
import io.qsweep.optimizer.Options;
import io.qsweep.optimizer.Termination;
import io.qsweep.optimizer.Workload;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.random.RandomGenerator;

/**
 * Newton, but system properties can make it throw, hang, or dawdle and log, with no change of run
 * id.
 */
public final class ScriptedOptimizer implements Optimizer {
  public static final String THROW = "scripted.throw";

  /** While this is set, it spins and ignores interrupts. */
  public static final String HANG = "scripted.hang";

  /** A file that gains a line with the process id after each minimisation. */
  public static final String LOG = "scripted.log";

  /** The calls that it says a minimisation takes. */
  public static final String CALLS = "scripted.calls";

  public static final Duration DAWDLE = Duration.ofMillis(100);

  @Override
  public String name() {
    return "scripted";
  }

  @Override
  public Workload workload(Options options, int dimension, boolean sampled) {
    String calls = System.getProperty(CALLS);
    return calls == null
        ? Optimizer.super.workload(options, dimension, sampled)
        : new Workload(Double.parseDouble(calls), 0);
  }

  @Override
  public Termination minimize(
      Objective objective, double[] point, Options options, RandomGenerator random) {
    if (System.getProperty(THROW) != null) {
      throw new IllegalStateException(System.getProperty(THROW));
    }
    while (System.getProperty(HANG) != null) {
      Thread.onSpinWait();
    }
    if (System.getProperty(LOG) != null) {
      LockSupport.parkNanos(DAWDLE.toNanos());
      log(Path.of(System.getProperty(LOG)));
    }
    Optimizer newton = Optimizers.named("newton");
    return newton.minimize(objective, point, Options.of(newton, Map.of()), random);
  }

  private static void log(Path file) {
    try {
      Files.writeString(
          file,
          ProcessHandle.current().pid() + "\n",
          StandardOpenOption.CREATE,
          StandardOpenOption.APPEND);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
