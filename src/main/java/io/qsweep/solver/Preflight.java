package io.qsweep.solver;

import io.qsweep.cost.CostForm;
import io.qsweep.equation.Problem;
import io.qsweep.input.Names;
import io.qsweep.input.Numbers;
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
    SizeCheck.requirePossible(spec);
    LayersCheck.requirePossible(spec);
    SizeCheck.requireRoom(spec);
    Integer modes = spec.modesUsed();
    if (modes != null && !modes.equals(spec.modes())) {
      warnings.add(
          "modes " + spec.modes() + " is capped at " + modes + " on " + spec.qubits() + " qubits");
    }
    if (isNew(
        dataSeen, spec.equation(), spec.params(), spec.qubits(), spec.modes(), spec.finalTime())) {
      warnings.addAll(new DataCheck(spec).warnings());
    }

    if (!spec.equation().isBuiltIn()
        && isNew(stepsSeen, spec.equation(), spec.params(), spec.timeGrid())) {
      checkSteps(spec);
    }
    if (spec.method() != Method.CLASSICAL
        && !spec.equation().isBuiltIn()
        && isNew(schemesSeen, spec.equation(), spec.params(), spec.scheme())) {
      spec.scheme().requireCircuitsFor(new Problem(spec.equation(), spec.params(), spec.points()));
    }
    if (spec.scheme().hasStabilityLimit()
        && isNew(
            stabilitySeen,
            spec.equation(),
            spec.params(),
            spec.qubits(),
            modes,
            spec.get(Axes.ANSATZ),
            spec.scheme(),
            spec.timeGrid())) {
      checkStability(spec);
    }
    if (spec.layers() != null
        && spec.scheme().isImplicit()
        && isNew(
            stiffnessSeen,
            spec.equation(),
            spec.params(),
            spec.qubits(),
            spec.method(),
            spec.timeGrid())) {
      Optional.ofNullable(LayersCheck.stiffness(spec)).ifPresent(warnings::add);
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
        spec.get(Axes.ANSATZ),
        hardware.isNoisy(),
        hardware.isNoisy() ? modes : null)) {
      CircuitShapes.of(spec).forEach(shape -> hardware.requireRoomFor(shape, spec));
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
            spec.get(Axes.ANSATZ),
            hardware.isNoisy())) {
      checkCancellation(spec, hardware);
    }
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  private static boolean isNew(Set<List<?>> seen, @Nullable Object... setting) {
    return seen.size() < MOST_SETTINGS && seen.add(Arrays.asList(setting));
  }

  private void checkSteps(RunSpec spec) {
    Problem problem = new Problem(spec.equation(), spec.params(), spec.points());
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

  private void checkStability(RunSpec spec) {
    Integer modes = spec.modesUsed();
    Problem problem = new Problem(spec.equation(), spec.params(), spec.points());
    TimeGrid grid = spec.timeGrid();
    if (Stability.isPastLimit(problem, spec.scheme(), modes, grid.length(1), grid.steps())) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "%s is past its stability limit for %s at %d qubits, %s, %s %s; lower %5$s%s",
              Names.of(spec.scheme()),
              spec.equation(),
              spec.qubits(),
              modes != null ? modes + " modes" : spec.layers() == null ? "classical" : "layered",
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
  private void checkCancellation(RunSpec spec, Hardware hardware) {
    // The weights do not depend on the layers, and a fit to many would take long.
    RunSpec quick = spec.layers() == null ? spec : spec.toBuilder().layers(0).build();
    if (FirstCost.minimisation(quick).cancellation() > NOTABLE_CANCELLATION) {
      warnings.add(
          "the paper cost of "
              + spec.equation()
              + " at "
              + spec.qubits()
              + " qubits is lost in the rounding of simulated gates; "
              + (spec.layers() == null ? "use cost increment" : "use fewer qubits")
              + (hardware.isNoisy() ? "" : " or simulator fast"));
    }
  }
}
