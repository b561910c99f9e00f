package io.qsweep.diagnosis;

import io.qsweep.run.Run;
import io.qsweep.solver.Axes;
import io.qsweep.solver.Limits;
import io.qsweep.solver.Method;
import io.qsweep.solver.RunResult;
import io.qsweep.solver.RunSpecBuilder;
import io.qsweep.solver.Setup;
import io.qsweep.solver.Simulator;
import io.qsweep.solver.Status;
import io.qsweep.threads.Interruption;
import io.qsweep.threads.SharedCache;
import java.util.Collections;
import java.util.List;
import java.util.Objects;

/** A run's setting again with something changed, and how far each field then is from ideal. */
record Repeats(Setup setup, Reference reference) {
  /** By the run that was repeated, and whether it drew its shots. */
  private static final SharedCache<List<Gap>> RECENT =
      new SharedCache<>(1 << 20, gaps -> 40L * gaps.size());

  /** The settings with no noise and no device. */
  RunSpecBuilder faultless() {
    RunSpecBuilder faultless = setup.asUsed().unset(Axes.DEVICE);
    Axes.NOISE.forEach(faultless::unset);
    return faultless;
  }

  /** What no number of shots would mend: the same optimizer, told of shot noise that is absent. */
  List<Gap> atUnlimitedShots(RunSpecBuilder settings) {
    return shared(settings.copy().method(Method.SEF).shots(Limits.MAX_SHOTS).seed(0), false);
  }

  /** What the run's shots alone do, as far as its mitigation magnifies their noise. */
  List<Gap> onFaultlessHardware(RunSpecBuilder faultless, long seed) {
    double shots =
        (double) Objects.requireNonNull(setup.spec().shots())
            / setup.hardware().mitigation().varianceGain();
    return shared(faultless.copy().shots((long) Math.ceil(shots)).seed(seed), true);
  }

  private List<Gap> shared(RunSpecBuilder settings, boolean drawsShots) {
    Setup other = setup.with(settings.simulator(Simulator.FAST));
    // A rebuilt plug-in comes to Python's JVM in a new loader, which the key must not keep alive.
    int plugIns = System.identityHashCode(Thread.currentThread().getContextClassLoader());
    return RECENT.get(
        List.of(other.spec().runId(), other.ansatz(), other.overrides(), plugIns, drawsShots),
        () -> gapsOf(drawsShots ? new Run(other) : Run.withoutShotNoise(other)));
  }

  private List<Gap> gapsOf(Run other) {
    RunResult repeated = other.attempt();
    // An optimizer can turn an interrupt into a failure, which must not be kept.
    Interruption.check();
    return repeated.status() == Status.OK
        ? reference.gapsOf(repeated)
        : Collections.nCopies(reference.fields().size(), Gap.UNKNOWN);
  }
}
