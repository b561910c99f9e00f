package io.qsweep.solver;

import io.qsweep.ansatz.FourierModes;
import io.qsweep.ansatz.LayeredCircuit;
import io.qsweep.ansatz.StateFamily;
import io.qsweep.equation.Problem;
import io.qsweep.input.InvalidInputException;
import io.qsweep.layers.Layers;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;

/**
 * A run's settings, with the values that its axes name. Only here does the engine read the axes of
 * the ansatz, so one that no axis names can take its place. No part of the public API.
 */
public record Setup(RunSpec spec, StateFamily ansatz) {
  public static Setup of(RunSpec spec) {
    Layers layers = spec.layers();
    Integer modes = spec.modesUsed();
    return new Setup(
        spec,
        layers != null
            ? new LayeredCircuit(layers)
            : modes != null ? new FourierModes(modes) : StateFamily.NONE);
  }

  /** The same ansatz under other settings. */
  public Setup with(RunSpecBuilder settings) {
    return new Setup(settings.build(), ansatz);
  }

  /** The settings with M as it is capped, so that runs which differ only past the cap are one. */
  public RunSpecBuilder asUsed() {
    return isCapped()
        ? spec.toBuilder().modes(Objects.requireNonNull(spec.modesUsed()))
        : spec.toBuilder();
  }

  public Problem problem() {
    return new Problem(spec.equation(), spec.params(), spec.points());
  }

  /** A warning, where the grid has fewer modes than were asked for. */
  Optional<String> cap() {
    return isCapped()
        ? Optional.of(
            "modes "
                + spec.modes()
                + " is capped at "
                + spec.modesUsed()
                + " on "
                + spec.qubits()
                + " qubits")
        : Optional.empty();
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
          String.format(
              Locale.ROOT,
              "%s is in a plane, where %s counts for each direction and is at most %d, not %d. Lower %2$s.",
              spec.equation(),
              axis,
              most,
              value));
    }
  }

  private boolean isCapped() {
    return !Objects.equals(spec.modes(), spec.modesUsed());
  }
}
