package io.qsweep.run;

import io.qsweep.algorithm.StageAlgorithm;
import io.qsweep.cost.HadamardTest;
import io.qsweep.device.CircuitExport;
import io.qsweep.input.InvalidInputException;
import io.qsweep.scheme.StageEquations;
import io.qsweep.solver.Hardware;
import io.qsweep.solver.RunSpec;
import io.qsweep.solver.Setup;
import io.qsweep.solver.TimeGrid;
import io.qsweep.state.States;
import io.qsweep.stepper.FieldGroup;
import io.qsweep.stepper.Minimisation;
import io.qsweep.stepper.StageSolver;
import io.qsweep.stepper.Stepper;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** A run's cost functions as they are at its start, without running an optimizer. */
public final class FirstCost {
  private static final int MOST_STEPS = 10_000;

  private FirstCost() {}

  /** Of a run that has an optimizer. */
  public static Minimisation minimisation(Setup setup) {
    return Minimisation.of(
        group(setup), Objects.requireNonNull(setup.spec().cost()), setup.design());
  }

  /** The fields of the first cost. */
  static FieldGroup group(Setup setup) {
    RunSpec spec = setup.spec();
    States states = Run.initialStates(setup);
    StageEquations stage = states.inARun().get(0);
    double dt = spec.timeGrid().length(1);
    states.begin(stage, 0, dt);
    return FieldGroup.of(states, stage, 0, dt).get(0).inPresentUnits();
  }

  /** A cost has no circuit while its known states are zero; its minimum is then known too. */
  public static List<HadamardTest> circuits(Setup setup) {
    RunSpec spec = setup.spec();
    StageAlgorithm algorithm = setup.algorithm();
    if (algorithm == null) {
      throw new InvalidInputException("this method runs no circuits. Use svf or sef.");
    }
    List<HadamardTest> found = new ArrayList<>();
    StageSolver.Factory untilFound =
        group ->
            () -> {
              if (found.isEmpty()) {
                found.addAll(algorithm.tests(group, Run.random(spec)));
              }
              if (found.isEmpty()) {
                StageSolver.noiseFree(group).solve();
              }
            };
    Stepper stepper = new Stepper(Run.initialStates(setup), untilFound);
    TimeGrid grid = spec.timeGrid();
    long steps = Math.min(grid.steps(), MOST_STEPS);
    stepper.settle(0);
    for (long step = 0; step < steps && found.isEmpty(); step++) {
      stepper.step(grid.time(step), grid.length(step + 1));
    }
    if (found.isEmpty()) {
      throw new InvalidInputException(
          steps == 0
              ? "no cost function of this run has a circuit, since its sources and guesses are zero. Check them."
              : "no cost function has a circuit in this run's first "
                  + steps
                  + " steps, since nothing changes. Check the initial data.");
    }
    return found;
  }

  /** Those circuits, with their values on the run's hardware. */
  public static CircuitExport export(Setup setup) {
    Hardware hardware = setup.hardware();
    return new CircuitExport(
        circuits(setup), hardware.noise(), hardware.newEmulator(), hardware.mitigation());
  }
}
