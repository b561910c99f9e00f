package io.qsweep.solver;

import io.qsweep.basis.Basis;
import io.qsweep.basis.Points;
import io.qsweep.basis.Waves;
import io.qsweep.circuit.HadamardCircuits;
import io.qsweep.cost.CircuitShape;
import io.qsweep.cost.Ring;
import io.qsweep.equation.Fit;
import io.qsweep.equation.Problem;
import io.qsweep.layers.Layers;
import io.qsweep.scheme.CoefficientModes;
import io.qsweep.scheme.Stage;
import io.qsweep.scheme.States;
import io.qsweep.space.Direction;
import io.qsweep.space.Sides;
import io.qsweep.space.Walls;
import io.qsweep.stepper.Minimisation;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;

/** The kinds of circuit that a run has, found without setting up its grid or its modes. */
final class CircuitShapes {
  /** The fewest on which a coefficient's fit can be narrow, wide or whole. */
  private static final int SMALL_QUBITS = 3;

  private CircuitShapes() {}

  /** The widest first. Empty for a method that runs none. */
  static Set<CircuitShape> of(RunSpec spec) {
    Set<CircuitShape> shapes =
        new TreeSet<>(
            Comparator.comparingInt(CircuitShapes::width)
                .reversed()
                .thenComparing(CircuitShape::toString));
    if (spec.cost() == null) {
      return shapes;
    }
    // Which circuits there are does not depend on the grid, so a small one serves.
    Problem problem = new Problem(spec.equation(), spec.params(), 1 << SMALL_QUBITS);
    Integer modes = spec.modesUsed();
    Sides walls = problem.walls(0);
    States states;
    Function<Boolean, Basis> whole;
    if (modes == null) {
      Layers layers = new Layers(Integer.numberOfTrailingZeros(problem.points()), 1);
      states = new States(problem, spec.scheme(), null, null, layers);
      whole = wide -> new Points(spec.space(), walls);
    } else {
      int ofCoefficients =
          CoefficientModes.needed(
              problem.withSide(spec.points()), spec.scheme(), modes, spec.finalTime());
      int small =
          switch (Fit.of(ofCoefficients, modes, spec.points())) {
            case NARROW -> 1;
            case WIDE -> 3;
            case WHOLE -> 4;
          };
      states = new States(problem, spec.scheme(), 1, small, null);
      whole = wide -> Waves.of(spec.space(), wide ? ofCoefficients : modes, walls);
    }
    for (Stage stage : spec.scheme().stages()) {
      for (Minimisation each :
          Minimisation.of(states, stage, 0, spec.timeGrid().dt(), spec.cost())) {
        for (CircuitShape small : each.cost().shapes()) {
          Ring ring = small.rings().get(0);
          boolean wide =
              ring.modes()
                  > Ring.of(states.basis(0), Direction.X, copies(ring), Walls.SLOPES).modes();
          shapes.add(grown(small, whole.apply(wide), spec));
        }
      }
    }
    return shapes;
  }

  static int width(CircuitShape shape) {
    return HadamardCircuits.width(shape.qubits(), shape.states());
  }

  private static int copies(Ring small) {
    return 1 << (small.qubits() - SMALL_QUBITS);
  }

  private static CircuitShape grown(CircuitShape small, Basis any, RunSpec spec) {
    List<Ring> rings =
        any.space()
            .each(
                along -> {
                  Ring ring = along.in(small.rings());
                  return Ring.of(any, along, copies(ring), ring.symmetry(SMALL_QUBITS));
                });
    return new CircuitShape(rings, small.states(), spec.layers(), small.shifted());
  }
}
