package io.qsweep.solver;

import io.qsweep.ansatz.Basis;
import io.qsweep.ansatz.Points;
import io.qsweep.ansatz.Waves;
import io.qsweep.circuit.HadamardCircuits;
import io.qsweep.cost.CircuitShape;
import io.qsweep.cost.Ring;
import io.qsweep.equation.Problem;
import io.qsweep.layers.Layers;
import io.qsweep.scheme.Stage;
import io.qsweep.scheme.States;
import io.qsweep.stepper.Minimisation;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** The kinds of circuit that a run has, found without setting up its grid or its modes. */
final class CircuitShapes {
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
    // Which circuits there are does not depend on the grid, so the smallest one serves.
    Problem problem = new Problem(spec.equation(), spec.params(), 1 << Limits.MIN_QUBITS);
    States states =
        spec.layers() == null
            ? new States(problem, spec.scheme(), 1)
            : new States(
                problem,
                spec.scheme(),
                null,
                new Layers(Integer.numberOfTrailingZeros(problem.points()), 1));
    Integer modes = spec.modesUsed();
    Basis whole =
        modes == null
            ? new Points(spec.space(), problem.walls(0))
            : Waves.of(spec.space(), modes, problem.walls(0));
    for (Stage stage : spec.scheme().stages()) {
      for (Minimisation each :
          Minimisation.of(states, stage, 0, spec.timeGrid().dt(), spec.cost())) {
        each.cost().shapes().forEach(small -> shapes.add(grown(small, whole, spec)));
      }
    }
    return shapes;
  }

  static int width(CircuitShape shape) {
    return HadamardCircuits.width(shape.qubits(), shape.states());
  }

  private static CircuitShape grown(CircuitShape small, Basis any, RunSpec spec) {
    List<Ring> rings =
        any.space()
            .each(
                along -> {
                  Ring ring = along.in(small.rings());
                  return Ring.of(
                      any,
                      along,
                      1 << (ring.qubits() - Limits.MIN_QUBITS),
                      ring.signs() >> Limits.MIN_QUBITS);
                });
    return new CircuitShape(rings, small.states(), spec.layers(), small.shifted());
  }
}
