package io.qsweep.qasm;

import io.qsweep.rotations.Angle;
import java.util.List;

/** An angle as a file writes it. In a gate's definition, it depends on the gate's arguments. */
interface Formula {
  /** Throws InvalidInputException unless the value is affine in one parameter. */
  Angle at(List<Angle> arguments);
}
