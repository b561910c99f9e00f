package io.qsweep.terms;

import static org.assertj.core.api.Assertions.assertThat;

import io.qsweep.Grids;
import io.qsweep.ansatz.CircuitFamily;
import io.qsweep.ansatz.FourierModes;
import io.qsweep.ansatz.InWaves;
import io.qsweep.basis.Waves;
import io.qsweep.cost.CostForm;
import io.qsweep.cost.Design;
import io.qsweep.cost.HadamardTest;
import io.qsweep.equation.Equation;
import io.qsweep.equation.Factor;
import io.qsweep.equation.Problem;
import io.qsweep.input.InvalidInputException;
import io.qsweep.layers.Layers;
import io.qsweep.measurement.Lengths;
import io.qsweep.scheme.Scheme;
import io.qsweep.scheme.StageEquations;
import io.qsweep.space.Space;
import io.qsweep.state.States;
import io.qsweep.stepper.FieldGroup;
import io.qsweep.stepper.Minimisation;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;

/** The cost functions of one stage, with random asymmetric states at every level. */
public record Costs(
    States states, List<FieldGroup> groups, CostForm form, List<Minimisation> minimisations) {
  public static final double T = 0.3;
  static final double DT = 0.2;
  public static final Lengths LENGTHS = new Lengths(1, 1, 1, 1);

  public static Costs of(
      Equation equation,
      Scheme scheme,
      int stageIndex,
      CostForm form,
      int points,
      int modes,
      double dt,
      Random random) {
    Problem problem = new Problem(equation, equation.defaults(), points);
    States states =
        new States(
            problem,
            scheme.stages(),
            new FourierModes(modes),
            new InWaves(problem.space(), modes, modes));
    for (int level = 0; level <= stageIndex; level++) {
      for (int field = 0; field < problem.fieldCount(); field++) {
        double[] theta = Grids.random(random, states.length());
        System.arraycopy(theta, 0, states.get(level, field), 0, theta.length);
      }
    }
    return of(states, scheme.stages().get(stageIndex), dt, form);
  }

  /** The paper's costs on the layered ansatz. */
  public static Costs layered(
      Equation equation, Scheme scheme, int stage, Layers layers, Random random) {
    return onCircuit(equation, scheme, stage, CircuitFamily.layered(layers), random);
  }

  public static Costs onCircuit(
      Equation equation, Scheme scheme, int stage, CircuitFamily ansatz, Random random) {
    States states =
        new States(
            new Problem(
                equation,
                equation.defaults(),
                1
                    << (ansatz.preparation().circuit().qubits()
                        / equation.domain().intervals().size())),
            scheme,
            ansatz,
            0);
    for (int level = 0; level <= stage; level++) {
      for (int field = 0; field < states.problem().fieldCount(); field++) {
        double[] point = states.point(Factor.of(level, field));
        Arrays.setAll(point, j -> 2 * random.nextGaussian());
        System.arraycopy(
            states.ansatz().chart(1).orElseThrow().valuesAt(point),
            0,
            states.get(level, field),
            0,
            states.length());
      }
    }
    return of(states, scheme.stages().get(stage), DT, CostForm.PAPER);
  }

  public static Costs of(States states, StageEquations stage, double dt, CostForm form) {
    states.begin(stage, T, dt);
    return new Costs(states, FieldGroup.of(states, stage, T, dt), form, List.of()).in(Design.PAPER);
  }

  /** The same states, and their costs in this design. */
  public Costs in(Design design) {
    Costs costs =
        new Costs(
            states,
            groups,
            form,
            groups.stream().map(group -> Minimisation.of(group, form, design)).toList());
    costs.functions().forEach(CostFunction::prepareTests);
    return costs;
  }

  public List<CostFunction> functions() {
    return minimisations.stream().map(Minimisation::cost).toList();
  }

  /** The circuits of one call. */
  public static List<HadamardTest> tests(CostFunction cost, double[] point) {
    cost.tests.moveTo(cost.chart.apply(point));
    return cost.tests.circuits(point);
  }

  /** The sum of the terms' exact values. */
  public static double value(CostFunction cost, double[] point) {
    double norms = cost.tests.moveTo(cost.chart.apply(point));
    return norms + Arrays.stream(cost.tests.tested()).mapToDouble(Term::value).sum();
  }

  /** Null where the system has too many terms. */
  public static Costs layered(
      RandomEquation system, Scheme scheme, int stage, Layers layers, Random random) {
    return unlessPastALimit(() -> layered(system.equation(), scheme, stage, layers, random));
  }

  /** Null where the system has too many terms. */
  public static Costs ofRandom(
      RandomEquation system,
      Scheme scheme,
      int stage,
      CostForm form,
      int points,
      int modes,
      Random random) {
    return unlessPastALimit(
        () -> of(system.equation(), scheme, stage, form, points, modes, DT, random));
  }

  static Costs unlessPastALimit(Supplier<Costs> costs) {
    try {
      return costs.get();
    } catch (InvalidInputException pastALimit) {
      assertThat(pastALimit).hasMessageContaining(" terms");
      return null;
    }
  }

  /** A known field on the grid. */
  double[] known(int level, int field) {
    return onGrid(states.get(level, field), field);
  }

  double[] onGrid(double[] coordinates, int field) {
    Space space = states.problem().space();
    return states.basis(field) instanceof Waves waves
        ? Grids.alongEach(
            waves.toProducts(coordinates),
            space.each(waves.walls()::along),
            (line, walls) -> Grids.decode(line, space.side(), walls))
        : coordinates;
  }
}
