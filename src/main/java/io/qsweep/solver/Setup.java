package io.qsweep.solver;

import io.qsweep.algorithm.McLachlan;
import io.qsweep.algorithm.StageAlgorithm;
import io.qsweep.algorithm.Variational;
import io.qsweep.ansatz.CircuitFamily;
import io.qsweep.ansatz.FourierModes;
import io.qsweep.ansatz.GridValues;
import io.qsweep.ansatz.Start;
import io.qsweep.ansatz.StateFamily;
import io.qsweep.cost.CircuitShape;
import io.qsweep.cost.Design;
import io.qsweep.device.Backend;
import io.qsweep.equation.Problem;
import io.qsweep.input.InvalidInputException;
import io.qsweep.layers.Layers;
import io.qsweep.mitigation.Calibrate;
import io.qsweep.mitigation.Mitigation;
import io.qsweep.optimizer.Optimizer;
import io.qsweep.optimizer.Optimizers;
import io.qsweep.qasm.OwnAnsatz;
import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A run's settings, with the ansatz and the device as values. Only here does the engine read the
 * axes of the ansatz, so one that no axis names can take its place. No part of the public API.
 *
 * @param device null for the simulator that the axes describe
 */
public record Setup(
    RunSpec spec, StateFamily ansatz, @Nullable Backend device, Overrides overrides) {
  /**
   * What else a caller gives that no axis can state.
   *
   * @param mitigation for a device whose noise no axis describes
   * @param calibrate goes with that mitigation
   * @param optimizer runs in place of the one that the settings name
   * @param repeatsOptimizer whether the diagnosis may run the optimizer again
   * @param maxShots the run stops before its shots would pass this
   */
  public record Overrides(
      @Nullable Mitigation mitigation,
      Calibrate calibrate,
      @Nullable Optimizer optimizer,
      boolean repeatsOptimizer,
      double maxShots) {
    public static final Overrides NONE = ofOptimizer(null, true);

    private static Overrides ofOptimizer(@Nullable Optimizer optimizer, boolean repeats) {
      return new Overrides(null, Calibrate.CALL, optimizer, repeats, Double.POSITIVE_INFINITY);
    }
  }

  public Setup(RunSpec spec, StateFamily ansatz, @Nullable Backend device) {
    this(spec, ansatz, device, Overrides.NONE);
  }

  public static Setup of(RunSpec spec) {
    CircuitFamily circuit = circuitOf(spec);
    if (circuit != null) {
      return new Setup(
          spec, spec.get(Axes.START) == Start.SEEDED ? circuit.seeded(spec.seed()) : circuit, null);
    }
    Integer modes = spec.modesUsed();
    return new Setup(spec, modes == null ? GridValues.NONE : new FourierModes(modes), null);
  }

  private static @Nullable CircuitFamily circuitOf(RunSpec spec) {
    OwnAnsatz own = Axes.OWN_ANSATZ.usedBy(spec);
    if (own != null) {
      return CircuitFamily.named(own.name(), own.widths().get(0).circuit());
    }
    Layers layers = spec.layers();
    return layers == null
        ? null
        : CircuitFamily.layered(layers, Objects.requireNonNull(spec.get(Axes.ENTANGLEMENT)));
  }

  /** The same ansatz and any optimizer of the caller's under other settings, on their simulator. */
  public Setup with(RunSpecBuilder settings) {
    RunSpec other = settings.build();
    Overrides kept =
        other.optimizer() == null
            ? Overrides.NONE
            : Overrides.ofOptimizer(overrides.optimizer, overrides.repeatsOptimizer);
    return new Setup(other, ansatz, null, kept);
  }

  /** As the axes describe it, with any mitigation of the caller's. */
  public Hardware hardware() {
    Hardware described = Hardware.of(spec);
    return overrides.mitigation == null
        ? described
        : new Hardware(
            described.noise(), overrides.mitigation, overrides.calibrate, described.gateByGate());
  }

  /** The paper's, for a run that has no circuits. */
  public Design design() {
    return Objects.requireNonNullElse(spec.get(Axes.DESIGN), Design.PAPER);
  }

  /** Of a run that has one. */
  public Optimizer optimizer() {
    return overrides.optimizer != null
        ? overrides.optimizer
        : Optimizers.named(Objects.requireNonNull(spec.optimizer()).name());
  }

  /** Null for a method that runs no circuits. */
  public @Nullable StageAlgorithm algorithm() {
    Double cutoff = spec.get(Axes.CUTOFF);
    if (cutoff != null) {
      return new McLachlan(design(), cutoff);
    }
    return spec.cost() == null || spec.optimizer() == null
        ? null
        : new Variational(spec.cost(), design(), this::optimizer, spec.optimizer().options());
  }

  /** The settings with no views and M as it is capped, so that runs with one result are one. */
  public RunSpecBuilder asUsed() {
    RunSpecBuilder settings = spec.toBuilder();
    Axes.VIEWS.forEach(settings::unset);
    Integer used = spec.modesUsed();
    return used == null ? settings : settings.modes(used);
  }

  /** What runs its circuits, on one thread. Null where their values follow from coordinates. */
  public @Nullable Backend newBackend() {
    return device == null && isSimulated() ? hardware().newEmulator() : device;
  }

  /** Whether its tests' values come from their circuits. */
  public boolean isSimulated() {
    return hardware().needsCircuits() || design() == Design.REGISTER;
  }

  /** Whether it has shots on a device, whose time depends on each circuit and on their batches. */
  public boolean isTimed() {
    return spec.shots() != null && spec.get(Axes.DEVICE) != null;
  }

  /** Throws InvalidInputException for the widest of these that the device cannot run. */
  public void requireRoom(@Nullable Backend on, Set<CircuitShape> shapes) {
    Comparator<CircuitShape> widestFirst = Comparator.comparingInt(shape -> -shape.width());
    Optional<String> refusal =
        on == null
            ? Optional.empty()
            : shapes.stream()
                .filter(shape -> on.refusal(shape).isPresent())
                .min(widestFirst.thenComparing(CircuitShape::toString))
                .flatMap(on::refusal);
    if (refusal.isPresent()) {
      throw new InvalidInputException(
          spec.equation() + " at " + spec.qubits() + " qubits has a circuit " + refusal.get());
    }
    if (hardware().mitigation().rescales()) {
      // An ansatz refuses a test for which it has no calibration.
      shapes.forEach(shape -> shape.preparation().calibration(shape.example()));
    }
  }

  public Problem problem() {
    return new Problem(spec.equation(), spec.params(), spec.points());
  }

  /** The same on at most so many points, where a coarser grid serves. */
  public Problem problem(int mostPoints) {
    return new Problem(
        spec.equation(), spec.params(), Math.min(spec.points(), spec.space().sideOf(mostPoints)));
  }

  /** The largest value of an axis that the grid leaves as it is. */
  public double most(Axis<?> axis) {
    return axis == Axes.MODES ? spec.points() / 2.0 - 1 : Double.POSITIVE_INFINITY;
  }

  /** A warning, where the grid has fewer modes than were asked for. */
  Optional<String> cap() {
    return Optional.ofNullable(isCapped() ? spec.modesUsed() : null)
        .map(
            used ->
                "modes %s is capped at %s on %s qubits"
                    .formatted(spec.modes(), used, spec.qubits()));
  }

  /** What {@code limited_by} calls the states that the ansatz lacks. */
  public ErrorSource truncation() {
    if (ansatz.isLinear()) {
      return ErrorSource.MODES;
    }
    return spec.isGiven(Axes.LAYERS) ? ErrorSource.LAYERS : ErrorSource.ANSATZ;
  }

  /** The axes that would give the ansatz more states. */
  public String axesToRaise() {
    if (!ansatz.isFull(spec.space())) {
      return ansatz.sizeAxis();
    }
    return isCapped() ? "qubits" : "qubits and " + ansatz.sizeAxis();
  }

  /** Throws InvalidInputException for a plane with too many points or coordinates. */
  public void requireWithinAPlane() {
    if (spec.dimensions() > 1) {
      requireInPlane(Axes.QUBITS, spec.qubits(), Limits.MAX_PLANE_QUBITS);
      requireInPlane(
          Axes.MODES, Objects.requireNonNullElse(spec.modesUsed(), 0), Limits.MAX_PLANE_MODES);
    }
  }

  private void requireInPlane(Axis<Integer> axis, int value, int most) {
    if (value > most) {
      throw new InvalidInputException(
          "%s is in a plane, where %s counts for each direction and is at most %s, not %s. Lower %2$s."
              .formatted(spec.equation(), axis, most, value));
    }
  }

  private boolean isCapped() {
    return !Objects.equals(spec.modes(), spec.modesUsed());
  }
}
