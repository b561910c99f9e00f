package io.qsweep.solver;

import io.qsweep.input.InvalidInputException;
import java.util.Locale;
import java.util.Objects;

/** Refuses a run that is past {@link Limits} by several of its axes together. */
final class SizeCheck {
  private SizeCheck() {}

  /** Throws InvalidInputException for a plane with too many points or coordinates. */
  static void requirePossible(RunSpec spec) {
    if (spec.dimensions() > 1) {
      requireInPlane(spec, Axes.QUBITS, spec.qubits(), Limits.MAX_PLANE_QUBITS);
      requireInPlane(
          spec,
          Axes.MODES,
          Objects.requireNonNullElse(spec.modesUsed(), 0),
          Limits.MAX_PLANE_MODES);
    }
  }

  /** The same for what a sweep cannot store, and for too large a joint minimisation. */
  static void requireRoom(RunSpec spec) {
    Integer coordinates = spec.modes() == null ? null : spec.parameters();
    int fields = spec.equation().realFieldCount();
    long values = (coordinates == null ? spec.gridPoints() : coordinates) * fields;
    if (values * spec.timeGrid().recordedTimes() > Limits.MAX_RECORDED_VALUES) {
      throw new InvalidInputException(
          "a run at "
              + spec.qubits()
              + " qubits would record more than "
              + Limits.MAX_RECORDED_VALUES
              + " numbers. Lower samples or "
              + (coordinates == null ? "qubits." : "modes."));
    }
    if (spec.scheme().isImplicit() && coordinates != null && values > Limits.MAX_JOINT_UNKNOWNS) {
      throw new InvalidInputException(
          "an implicit stage would have more than "
              + Limits.MAX_JOINT_UNKNOWNS
              + " unknowns. Lower modes, or use an explicit scheme.");
    }
  }

  private static void requireInPlane(RunSpec spec, Axis<Integer> axis, int value, int most) {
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
}
