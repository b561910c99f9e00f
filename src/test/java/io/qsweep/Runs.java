package io.qsweep;

import static org.assertj.core.api.Assertions.assertThat;

import io.qsweep.ansatz.StateFamily;
import io.qsweep.cost.CostForm;
import io.qsweep.device.Backend;
import io.qsweep.diagnosis.DiagnosedRun;
import io.qsweep.equation.BuiltInEquations;
import io.qsweep.equation.Equation;
import io.qsweep.equation.FieldDefinition;
import io.qsweep.job.Equations;
import io.qsweep.job.JobFile;
import io.qsweep.optimizer.OptimizerSpec;
import io.qsweep.scheme.Scheme;
import io.qsweep.solver.Preflight;
import io.qsweep.solver.RunResult;
import io.qsweep.solver.RunSpec;
import io.qsweep.solver.RunSpecBuilder;
import io.qsweep.solver.Setup;
import io.qsweep.solver.Snapshot;
import io.qsweep.solver.Solution;
import io.qsweep.solver.Solver;
import io.qsweep.solver.Status;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Shorthands for setting up runs in tests. */
public final class Runs {
  public static final OptimizerSpec NEWTON = OptimizerSpec.of("newton", Map.of());

  /** The costs that any stage has. */
  public static final List<CostForm> SQUARES = List.of(CostForm.PAPER, CostForm.INCREMENT);

  private Runs() {}

  public static RunSpecBuilder of(String builtIn, int qubits) {
    return RunSpec.builder(BuiltInEquations.named(builtIn), qubits);
  }

  /** An equation in the one field u. */
  public static Equation typed(String rhs, String initial, String exact) {
    return Equation.of("typed", Map.of(), List.of(new FieldDefinition("u", rhs, initial, exact)));
  }

  /** The same with a domain and a boundary, as a job has them. */
  public static Equation stated(String domain, String boundary, String rhs, String initial) {
    return stated(
        "{domain: %s, boundary: %s, fields: {u: {rhs: '%s', initial: '%s'}}}"
            .formatted(domain, boundary, rhs, initial));
  }

  /** From its entry in a job's equations. */
  public static Equation stated(String entry) {
    byte[] job = ("equations:\n  stated: " + entry).getBytes(StandardCharsets.UTF_8);
    return new JobFile("test.yaml", job).equations().named("stated");
  }

  /** Solves, and insists that the run reached its final time. */
  public static RunResult ok(RunSpecBuilder settings) {
    return finished(Solver.solve(settings.build()));
  }

  /** The same, without the comparisons that can take many times as long. */
  public static RunResult undiagnosed(RunSpecBuilder settings) {
    return finished(Solver.solve(settings.build(), null, false));
  }

  private static RunResult finished(RunResult result) {
    assertThat(result.status()).as("%s", result.message()).isEqualTo(Status.OK);
    return result;
  }

  public static List<String> builtInOptimizers() {
    return List.of(
        "nelder-mead newton powell bobyqa cma-es spsa adam icans cobyla lbfgs nft".split(" ", -1));
  }

  /** From a job in the tests' resources. */
  public static Equation from(String job, String name) {
    return equations(job).named(name);
  }

  public static Equations equations(String job) {
    try {
      byte[] text = Files.readAllBytes(Path.of("src/test/resources", job + ".yaml"));
      return new JobFile(job, text).equations();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static List<String> warnings(RunSpec spec) {
    Preflight preflight = new Preflight();
    preflight.inspect(spec);
    return preflight.warnings();
  }

  /** The primary field at a recorded time. */
  public static Snapshot at(RunResult result, double t) {
    return result.snapshots().stream().filter(s -> s.t() == t).findFirst().orElseThrow();
  }

  /** The primary field at the final time. */
  public static Solution last(RunResult result) {
    return at(result, result.spec().finalTime()).solution();
  }

  /** The primary field on the run's grid at the final time. */
  public static double[] finalValues(RunResult result) {
    return last(result).onGrid(result.spec().points());
  }

  /** Two steps of a sine on 8 points; see {@link Grids#advectedSine}. */
  public static RunSpecBuilder advectedSine() {
    return RunSpec.builder(typed("-dx(u)", "sin(2*pi*x)", null), 3)
        .scheme(Scheme.CRANK_NICOLSON)
        .finalTime(0.125);
  }

  /** Solves and diagnoses on an ansatz and a device that no axis need name. */
  public static RunResult ok(RunSpecBuilder settings, StateFamily ansatz, Backend device) {
    return finished(DiagnosedRun.solve(new Setup(settings.build(), ansatz, device), null, true));
  }
}
