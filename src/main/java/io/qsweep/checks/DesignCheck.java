package io.qsweep.checks;

import io.qsweep.cost.CostForm;
import io.qsweep.cost.Design;
import io.qsweep.input.InvalidInputException;
import io.qsweep.optimizer.Optimizer;
import io.qsweep.optimizer.Optimizers;
import io.qsweep.solver.Axes;
import io.qsweep.solver.Setup;
import java.util.stream.Collectors;

/** What a design of circuits cannot work with. */
public final class DesignCheck {
  private DesignCheck() {}

  /** Throws InvalidInputException where nothing would use what a register measures. */
  public static void requirePossible(Setup setup) {
    if (setup.design() != Design.REGISTER) {
      return;
    }
    String lack = null;
    if (!setup.ansatz().isLinear()) {
      lack =
          "reads a state's coordinates, and the angles of %s are none. Use design compact with it"
              .formatted(setup.ansatz().label());
    } else if (setup.spec().cost() != CostForm.INCREMENT) {
      lack =
          "would measure the whole field again in each stage under cost %s. Use cost increment with it"
              .formatted(Axes.COST.cell(setup.spec()));
    } else if (!setup.optimizer().takesGradients()) {
      String takers =
          Optimizers.BUILT_IN.stream()
              .filter(Optimizer::takesGradients)
              .map(Optimizer::name)
              .collect(Collectors.joining(", "));
      lack =
          "measures whole gradients, which %s does not take. Use one of %s with it"
              .formatted(setup.optimizer().name(), takers);
    }
    if (lack != null) {
      throw new InvalidInputException("design register " + lack + "; in a job, exclude the pair.");
    }
  }
}
