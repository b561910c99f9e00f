package io.qsweep.checks;

import io.qsweep.algorithm.StageAlgorithm;
import io.qsweep.ansatz.GridValues;
import io.qsweep.ansatz.Representation;
import io.qsweep.basis.Basis;
import io.qsweep.cost.CircuitShape;
import io.qsweep.cost.Ring;
import io.qsweep.equation.Encoding;
import io.qsweep.equation.Problem;
import io.qsweep.scheme.StageEquations;
import io.qsweep.solver.RunSpec;
import io.qsweep.solver.Setup;
import io.qsweep.space.Direction;
import io.qsweep.space.Directions;
import io.qsweep.state.States;
import io.qsweep.stepper.FieldGroup;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The kinds of circuit that a run has, found without setting up its grid or its modes. */
public final class CircuitShapes {
  /** The fewest on which a coefficient's fit can be narrow, wide or whole. */
  private static final int SMALL_QUBITS = 3;

  private CircuitShapes() {}

  /** Empty for a method that runs none. */
  public static Set<CircuitShape> of(Setup setup) {
    RunSpec spec = setup.spec();
    Set<CircuitShape> shapes = new LinkedHashSet<>();
    StageAlgorithm algorithm = setup.algorithm();
    if (algorithm == null) {
      return shapes;
    }
    // Which circuits there are does not depend on the grid, so a small one serves.
    Problem problem = new Problem(spec.equation(), spec.params(), 1 << SMALL_QUBITS);

    Representation whole =
        setup.ansatz().represent(problem.withSide(spec.points()), spec.scheme(), spec.finalTime());
    // They are not fitted, since only their bases count.
    States states =
        new States(
            problem, spec.scheme().stages(), GridValues.NONE, whole.miniature(problem.space()));
    for (StageEquations stage : states.inARun()) {
      for (FieldGroup group : FieldGroup.of(states, stage, 0, spec.timeGrid().dt())) {
        for (CircuitShape small : algorithm.shapes(group, setup.ansatz().preparation())) {
          Ring ring = small.rings().get(0);
          boolean wide = ring.modes() > states.basis(0).modesOnRing(Direction.X, copies(ring));
          Encoding held = new Encoding(problem.walls(0), Directions.NONE, Directions.NONE, wide);
          shapes.add(grown(small, whole.basis(held)));
        }
      }
    }
    return shapes;
  }

  private static int copies(Ring small) {
    return 1 << (small.qubits() - SMALL_QUBITS);
  }

  private static CircuitShape grown(CircuitShape small, Basis any) {
    List<Ring> rings = any.space().each(along -> grown(along.in(small.rings()), any, along));
    return new CircuitShape(rings, small.shifted(), small.preparation(), small.design());
  }

  private static Ring grown(Ring small, Basis any, Direction along) {
    return Ring.of(any, along, copies(small), small.symmetry(SMALL_QUBITS));
  }
}
