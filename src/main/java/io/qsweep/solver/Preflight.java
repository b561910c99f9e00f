package io.qsweep.solver;

import io.qsweep.ansatz.StateFamily;
import io.qsweep.basis.Basis;
import io.qsweep.checks.AlgorithmCheck;
import io.qsweep.checks.AnsatzCheck;
import io.qsweep.checks.CircuitShapes;
import io.qsweep.checks.DataCheck;
import io.qsweep.checks.DesignCheck;
import io.qsweep.checks.EnergyCheck;
import io.qsweep.checks.TimeAliasing;
import io.qsweep.cost.CostForm;
import io.qsweep.equation.Problem;
import io.qsweep.input.Names;
import io.qsweep.input.Numbers;
import io.qsweep.observable.Observables;
import io.qsweep.run.FirstCost;
import io.qsweep.run.SourceMeans;
import io.qsweep.scheme.Scheme;
import io.qsweep.scheme.Stability;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Looks at runs before they start: refuses those that cannot work, and collects warnings. */
public final class Preflight {
  /** Each kind of check stops after this many distinct settings; later faults make failed rows. */
  private static final int MOST_SETTINGS = 1000;

  /** Terms this many times their sum leave it six digits. */
  private static final double NOTABLE_CANCELLATION = 1e9;

  private final Set<String> warnings = new LinkedHashSet<>();
  private final Map<String, Set<List<?>>> seenByCheck = new HashMap<>();

  /** Throws InvalidInputException if the run cannot work. */
  public void inspect(RunSpec spec) {
    inspect(Setup.of(spec));
  }

  /** The same on the setup's own device. It is no part of the public API. */
  public void inspect(Setup setup) {
    RunSpec spec = setup.spec();
    StateFamily ansatz = setup.ansatz();
    AlgorithmCheck.requirePossible(setup);
    // Looking an optimizer up can mean a search of every jar.
    if (isNew("design", setup.design(), ansatz.isLinear(), spec.cost(), spec.optimizer())) {
      DesignCheck.requirePossible(setup);
    }
    AnsatzCheck.requirePossible(setup);
    AnsatzCheck.requireRoom(setup);
    setup.cap().ifPresent(warnings::add);
    Scheme scheme = spec.scheme();
    TimeGrid grid = spec.timeGrid();
    List<?> equation = List.of(spec.equation(), spec.params());
    List<?> problem = List.of(equation, spec.qubits());
    if (isNew("data", problem, ansatz.span(), setup.cap(), spec.finalTime())) {
      warnings.addAll(new DataCheck(setup).warnings());
    }
    if (spec.equation().hasConstraints() && isNew("means", equation)) {
      SourceMeans.atStart(setup).ifPresent(warnings::add);
    }
    if (!spec.equation().observables().isEmpty() && isNew("places", equation, spec.finalTime())) {
      Observables observables = new Observables(setup.problem());
      List.of(0.0, spec.finalTime()).forEach(observables::requireInside);
    }
    boolean typed = !spec.equation().isBuiltIn();
    if (typed && isNew("steps", equation, grid)) {
      checkSteps(spec, setup.problem());
    }
    if (typed && spec.method() != Method.CLASSICAL && isNew("scheme", equation, scheme)) {
      scheme.requireCircuitsFor(setup.problem());
    }
    EnergyCheck.requirePossible(setup);
    if (spec.equation().spaceOrder() == 1
        && isNew("lean", problem, ansatz.label(), spec.finalTime())) {
      checkLean(spec, ansatz, setup.problem());
    }
    if (scheme.hasStabilityLimit() && isNew("stability", problem, ansatz.label(), scheme, grid)) {
      checkStability(spec, ansatz, setup.problem());
    }
    if (!ansatz.isLinear()
        && isNew("stiff", problem, spec.method(), scheme.isImplicit(), spec.cost(), grid)) {
      AnsatzCheck.stiffness(setup).ifPresent(warnings::add);
    }
    Hardware hardware = setup.hardware();
    hardware.doubtAboutUnits().ifPresent(warnings::add);
    List<?> circuits =
        List.of(spec.qubits(), scheme, ansatz.sizeAxis(), setup.design(), hardware.isNoisy());
    StateFamily held = setup.isSimulated() ? ansatz.span() : null;
    Object calibrated = hardware.mitigation().rescales() ? ansatz.preparation() : null;
    if (isNew("room", spec.equation(), circuits, spec.cost(), spec.simulator(), held, calibrated)) {
      setup.requireRoom(setup.newBackend(), CircuitShapes.of(setup));
    }
    boolean plainSum =
        spec.method() == Method.SVF && spec.cost() != null && spec.cost() != CostForm.INCREMENT;
    if (hardware.needsCircuits() && plainSum && isNew("sum", equation, circuits, grid.dt())) {
      checkCancellation(spec, ansatz, hardware);
    }
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  private boolean isNew(String check, @Nullable Object... setting) {
    Set<List<?>> seen = seenByCheck.computeIfAbsent(check, unused -> new HashSet<>());
    return seen.size() < MOST_SETTINGS && seen.add(Arrays.asList(setting));
  }

  private void checkSteps(RunSpec spec, Problem problem) {
    int parts = TimeAliasing.resolvingParts(problem, spec.timeGrid());
    if (parts > 1) {
      String step = Numbers.rounded(spec.timeGrid().dt(), 3);
      warnings.add(
          "a source, coefficient or wall of %s varies between time steps of %s; lower %s at least %s times"
              .formatted(spec.equation(), step, spec.stepAxis(), parts));
    }
  }

  private void checkStability(RunSpec spec, StateFamily ansatz, Problem problem) {
    Basis modes = ansatz.basis(problem.space(), problem.walls(0));
    TimeGrid grid = spec.timeGrid();
    if (Stability.isPastLimit(problem, spec.scheme(), modes, grid.length(1), grid.steps())) {
      String run = "%s at %s qubits, %s".formatted(spec.equation(), spec.qubits(), ansatz.label());
      Axis<?> step = spec.stepAxis();
      String advice = stablerScheme(spec, problem);
      warnings.add(
          "%s is past its stability limit for %s, %s %s; lower %3$s%s"
              .formatted(Names.of(spec.scheme()), run, step, text(step, spec), advice));
    }
  }

  private void checkLean(RunSpec spec, StateFamily ansatz, Problem problem) {
    if (Stability.leansDownwind(
        problem, ansatz.basis(problem.space(), problem.walls(0)), spec.finalTime())) {
      warnings.add("in %s, %s".formatted(spec.equation(), Stability.DOWNWIND));
    }
  }

  private static String stablerScheme(RunSpec spec, Problem problem) {
    if (spec.method() == Method.CLASSICAL || !problem.hasFunctionsOfFields()) {
      return " or use crank-nicolson";
    }
    return spec.scheme() == Scheme.IMEX ? "" : " or use imex";
  }

  private static <T> String text(Axis<T> axis, RunSpec spec) {
    return axis.text(Objects.requireNonNull(spec.get(axis)));
  }

  /** Gates give each test's value, so their sum cannot be kept from cancelling. */
  private void checkCancellation(RunSpec spec, StateFamily ansatz, Hardware hardware) {
    Setup quick = new Setup(spec, ansatz.quickestToFit(), null);
    if (FirstCost.minimisation(quick).cancellation() > NOTABLE_CANCELLATION) {
      String remedy = ansatz.isLinear() ? "cost increment" : "fewer qubits";
      remedy += hardware.isNoisy() ? "" : " or simulator fast";
      warnings.add(
          "the %s cost of %s at %s qubits is lost in the rounding of simulated gates; use %s"
              .formatted(Axes.COST.cell(spec), spec.equation(), spec.qubits(), remedy));
    }
  }
}
