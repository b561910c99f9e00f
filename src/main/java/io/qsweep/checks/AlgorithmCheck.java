package io.qsweep.checks;

import io.qsweep.algorithm.Algorithm;
import io.qsweep.input.InvalidInputException;
import io.qsweep.input.Names;
import io.qsweep.solver.Axes;
import io.qsweep.solver.Limits;
import io.qsweep.solver.RunSpec;
import io.qsweep.solver.Setup;

/** What McLachlan's principle cannot work with. */
public final class AlgorithmCheck {

  private AlgorithmCheck() {}

  /** Throws InvalidInputException where there are no angles to move, or no rate to move them by. */
  public static void requirePossible(Setup setup) {
    RunSpec spec = setup.spec();
    if (spec.get(Axes.ALGORITHM) != Algorithm.MCLACHLAN) {
      return;
    }
    int states = setup.ansatz().tangents().map(own -> own.states() - 1).orElse(0);
    String lack = null;
    if (setup.ansatz().isLinear()) {
      lack = "moves the angles of a circuit, and modes have none. Use ansatz layered, or your own";
    } else if (spec.equation().hasConstraints()) {
      lack =
          "moves a field at its rate, and a constraint of %s gives none. Use algorithm residual"
              .formatted(spec.equation());
    } else if (spec.scheme().isImplicit()) {
      lack =
          "measures a rate at a known state, and %s needs one at the unknown. Use scheme euler, heun or rk4"
              .formatted(Names.of(spec.scheme()));
    } else if (states > Limits.MAX_TANGENT_STATES) {
      lack =
          "takes a test for each pair of rotations, with a cry counted twice. The limit is %s of them, and %s have %s. Lower %s or qubits"
              .formatted(
                  Limits.MAX_TANGENT_STATES,
                  setup.ansatz().size(),
                  states,
                  setup.ansatz().sizeAxis());
    } else if ((long) states * spec.space().points() > Limits.MAX_LAYERED_SLOPES) {
      lack =
          "is simulated with a state for each rotation, and those of %s would take more than %s numbers. Lower %s or qubits"
              .formatted(
                  setup.ansatz().size(), Limits.MAX_LAYERED_SLOPES, setup.ansatz().sizeAxis());
    }
    if (lack != null) {
      throw new InvalidInputException(
          "algorithm mclachlan " + lack + "; in a job, exclude the pair.");
    }
  }
}
