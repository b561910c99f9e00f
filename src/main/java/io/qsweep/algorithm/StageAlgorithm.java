package io.qsweep.algorithm;

import io.qsweep.cost.CircuitShape;
import io.qsweep.cost.HadamardTest;
import io.qsweep.cost.Preparation;
import io.qsweep.stepper.FieldGroup;
import io.qsweep.stepper.StageSolver;
import java.util.List;
import java.util.Set;
import java.util.random.RandomGenerator;

/**
 * How circuits solve a run's stages. It holds nothing of a run, so checks and exports use it too.
 */
public interface StageAlgorithm {

  /** The kinds of circuit that a group takes on an ansatz with this preparation. */
  Set<CircuitShape> shapes(FieldGroup group, Preparation preparation);

  /** The circuits of one call, for the group's states as they are now. */
  List<HadamardTest> tests(FieldGroup group, RandomGenerator random);

  /** What solves the stages of one run. */
  StageSolver.Factory solvers(Bench bench);
}
