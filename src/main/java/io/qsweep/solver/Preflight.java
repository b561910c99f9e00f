package io.qsweep.solver;

import io.qsweep.ansatz.StateFamily;
import io.qsweep.basis.Basis;
import io.qsweep.checks.AnsatzCheck;
import io.qsweep.checks.CircuitShapes;
import io.qsweep.checks.DataCheck;
import io.qsweep.checks.TimeAliasing;
import io.qsweep.cost.CostForm;
import io.qsweep.equation.Problem;
import io.qsweep.input.Names;
import io.qsweep.input.Numbers;
import io.qsweep.run.FirstCost;
import io.qsweep.scheme.Scheme;
import io.qsweep.scheme.Stability;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Looks at runs before they start: refuses those that cannot work, and collects warnings. */
public final class Preflight {
  /** Each kind of check stops after this many distinct settings; later faults make failed rows. */
  private static final int MOST_SETTINGS = 1000;

  /** Terms this many times their sum leave it six digits. */
  private static final double NOTABLE_CANCELLATION = 1e9;

  private final Set<String> warnings = new LinkedHashSet<>();
  private final Set<List<?>> dataSeen = new HashSet<>();
  private final Set<List<?>> stepsSeen = new HashSet<>();
  private final Set<List<?>> schemesSeen = new HashSet<>();
  private final Set<List<?>> stabilitySeen = new HashSet<>();
  private final Set<List<?>> stiffnessSeen = new HashSet<>();
  private final Set<List<?>> circuitsSeen = new HashSet<>();
  private final Set<List<?>> gatesSeen = new HashSet<>();

  /** Throws InvalidInputException if the run cannot work. */
  public void inspect(RunSpec spec) {
    Setup setup = Setup.of(spec);
    StateFamily ansatz = setup.ansatz();
    AnsatzCheck.requirePossible(setup);
    AnsatzCheck.requireRoom(setup);
    setup.cap().ifPresent(warnings::add);
    if (isNew(
        dataSeen,
        spec.equation(),
        spec.params(),
        spec.qubits(),
        ansatz.span(),
        setup.cap(),
        spec.finalTime())) {
      warnings.addAll(new DataCheck(setup).warnings());
    }

    if (!spec.equation().isBuiltIn()
        && isNew(stepsSeen, spec.equation(), spec.params(), spec.timeGrid())) {
      checkSteps(spec, setup.problem());
    }
    if (spec.method() != Method.CLASSICAL
        && !spec.equation().isBuiltIn()
        && isNew(schemesSeen, spec.equation(), spec.params(), spec.scheme())) {
      spec.scheme().requireCircuitsFor(setup.problem());
    }
    if (spec.scheme().hasStabilityLimit()
        && isNew(
            stabilitySeen,
            spec.equation(),
            spec.params(),
            spec.qubits(),
            ansatz.label(),
            spec.scheme(),
            spec.timeGrid())) {
      checkStability(spec, ansatz, setup.problem());
    }
    if (!ansatz.isLinear()
        && spec.scheme().isImplicit()
        && isNew(
            stiffnessSeen,
            spec.equation(),
            spec.params(),
            spec.qubits(),
            spec.method(),
            spec.timeGrid())) {
      Optional.ofNullable(AnsatzCheck.stiffness(setup)).ifPresent(warnings::add);
    }
    Hardware hardware = Hardware.of(spec);
    hardware.doubtAboutUnits().ifPresent(warnings::add);
    if (isNew(
        circuitsSeen,
        spec.equation(),
        spec.qubits(),
        spec.scheme(),
        spec.cost(),
        spec.simulator(),
        ansatz.sizeAxis(),
        hardware.isNoisy() ? ansatz.span() : null)) {
      setup.requireRoom(setup.newBackend(), CircuitShapes.of(setup));
    }
    if (hardware.needsCircuits()
        && spec.method() == Method.SVF
        && spec.cost() == CostForm.PAPER
        && isNew(
            gatesSeen,
            spec.equation(),
            spec.params(),
            spec.qubits(),
            spec.scheme(),
            spec.timeGrid().dt(),
            ansatz.sizeAxis(),
            hardware.isNoisy())) {
      checkCancellation(spec, ansatz, hardware);
    }
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  private static boolean isNew(Set<List<?>> seen, @Nullable Object... setting) {
    return seen.size() < MOST_SETTINGS && seen.add(Arrays.asList(setting));
  }

  private void checkSteps(RunSpec spec, Problem problem) {
    int parts = TimeAliasing.resolvingParts(problem, spec.timeGrid());
    if (parts > 1) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "a source, coefficient or wall of %s varies between time steps of %s; lower %s at least %d times",
              spec.equation(),
              Numbers.rounded(spec.timeGrid().dt(), 3),
              spec.stepAxis(),
              parts));
    }
  }

  private void checkStability(RunSpec spec, StateFamily ansatz, Problem problem) {
    Basis modes = ansatz.basis(problem.space(), problem.walls(0));
    TimeGrid grid = spec.timeGrid();
    if (Stability.isPastLimit(problem, spec.scheme(), modes, grid.length(1), grid.steps())) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "%s is past its stability limit for %s at %d qubits, %s, %s %s; lower %5$s%s",
              Names.of(spec.scheme()),
              spec.equation(),
              spec.qubits(),
              ansatz.label(),
              spec.stepAxis(),
              text(spec.stepAxis(), spec),
              stablerScheme(spec, problem)));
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
      warnings.add(
          "the paper cost of "
              + spec.equation()
              + " at "
              + spec.qubits()
              + " qubits is lost in the rounding of simulated gates; "
              + (ansatz.isLinear() ? "use cost increment" : "use fewer qubits")
              + (hardware.isNoisy() ? "" : " or simulator fast"));
    }
  }
}
