package io.qsweep.state;

import io.qsweep.ansatz.Representation;
import io.qsweep.ansatz.StateFamily;
import io.qsweep.boundary.Lift;
import io.qsweep.equation.Coefficient;
import io.qsweep.equation.Encoding;
import io.qsweep.equation.Factor;
import io.qsweep.equation.Problem;
import io.qsweep.expression.GridFunction;
import io.qsweep.linalg.Vectors;
import io.qsweep.scheme.StageEquations;
import io.qsweep.space.Direction;
import io.qsweep.space.Quadratic;
import io.qsweep.space.Space;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The coefficients at each level of a time step, in the form that the fields have. One is computed
 * only once a stage has asked for it, and its arrays are never replaced.
 */
public final class Coefficients {
  private static final List<Quadratic> POWERS =
      List.of(new Quadratic(1, 0, 0), new Quadratic(0, 1, 0), new Quadratic(0, 0, 1));

  /** A coefficient at each level, and what the ansatz keeps beside it. */
  @SuppressWarnings("ArrayRecordComponent") // A carrier that is never compared.
  private record Held(double[][] values, double[][] points) {}

  private final Problem problem;
  private final List<StageEquations> stages;
  private final StateFamily ansatz;
  private final Representation representation;
  private final double[][][] fields;
  private final double[] times;
  private final Map<Factor, Held> byFactor = new HashMap<>();
  private final List<Factor> changing = new ArrayList<>();

  /** A lift is a sum of these, so following it takes no work on the grid. */
  private final Map<Encoding, List<double[]>> powers = new HashMap<>();

  final WallMaps wallMaps;
  private int sourceLevel;

  /** {@code fields} are those of the states, by level. */
  Coefficients(
      Problem problem,
      List<StageEquations> stages,
      StateFamily ansatz,
      Representation representation,
      double[][][] fields) {
    this.fields = fields;
    this.problem = problem;
    this.stages = stages;
    this.ansatz = ansatz;
    this.representation = representation;
    times = new double[fields.length];
    wallMaps = new WallMaps(problem, representation);
  }

  /** What a state {@link Problem#held holds}, at each level. */
  double[][] get(Factor held) {
    return levels(held).values;
  }

  double[][] points(Factor held) {
    return levels(held).points;
  }

  double time(int level) {
    return times[level];
  }

  /** The largest in the step; of a function of the fields, that at the latest state. */
  double norm(int operand) {
    Factor itself = Factor.of(0, operand);
    if (!(problem.coefficient(operand) instanceof Coefficient.WallTerm wall) || wall.inWaves()) {
      return norm(itself);
    }
    // It lies past the walls, so it counts as the longest wave that has such differences.
    Space space = problem.space();
    return space.directions().stream()
        .mapToDouble(
            along -> norm(itself.differenced(along, 1, 0)) / space.line(along).leastWavenumber())
        .sum();
  }

  private double norm(Factor factor) {
    int operand = factor.operand().index();
    double[][] levels = get(factor);
    if (problem.isSteady(operand) || problem.readsFields(operand)) {
      return Vectors.norm(levels[sourceLevel]);
    }
    return Arrays.stream(levels).mapToDouble(Vectors::norm).max().orElseThrow();
  }

  /** Whether each function of the fields is finite at the latest state. */
  public boolean functionsAreFinite() {
    for (Factor factor : changing) {
      if (readsFields(factor) && !Double.isFinite(Vectors.largest(get(factor)[sourceLevel]))) {
        return false;
      }
    }
    return true;
  }

  /** Takes the functions of the fields again, from a level's fields as they are now. */
  public void followFields(int level) {
    changing.stream().filter(this::readsFields).forEach(factor -> refresh(factor, level));
  }

  /** A formula at a level's time and fields. */
  public GridFunction function(Factor factor, int level) {
    return problem.function(factor, times[level], onGrid(level));
  }

  /** A level's fields at the grid's points. Each is decoded when it is first read. */
  public GridFunction.Fields onGrid(int level) {
    int side = problem.space().side();
    double[][] onGrid = new double[problem.fieldCount()][];
    return (field, i, j) -> {
      if (onGrid[field] == null) {
        onGrid[field] =
            representation.decode(fields[level][field], Encoding.projection(problem.walls(field)));
      }
      return onGrid[field][i + j * side];
    };
  }

  /** Sets the coefficients that the stage reads. */
  void begin(StageEquations stage, double t, double dt) {
    sourceLevel = stage.sourceLevel();
    times[sourceLevel] = t + stage.sourceTime() * dt;
    times[stage.resultLevel()] = t + stage.resultTime() * dt;
    for (Factor factor : changing) {
      refresh(factor, stage.sourceLevel());
      if ((stage.isImplicit() && !readsFields(factor) && stage.keptLevel() == stage.resultLevel())
          || coefficient(factor) instanceof Coefficient.LiftChange
          || (stage.isImplicit() && coefficient(factor) instanceof Coefficient.WallResponse)) {
        refresh(factor, stage.resultLevel());
      }
    }
  }

  /** The last stage's result has become the current state. */
  void advance() {
    times[0] = times[stages.size()];
  }

  private Held levels(Factor held) {
    return byFactor.computeIfAbsent(held.atLevel(0), this::tabulate);
  }

  private Held tabulate(Factor factor) {
    Held held = new Held(new double[times.length][], new double[times.length][]);
    boolean steady = problem.isSteady(factor.operand().index());
    for (int level = 0; level < times.length; level++) {
      if (steady && level > 0) {
        held.values[level] = held.values[0];
        held.points[level] = held.points[0];
      } else {
        held.values[level] = compute(factor, level);
        held.points[level] = ansatz.newPoint();
        ansatz.fit(held.values[level], held.points[level]);
      }
    }
    if (!steady) {
      changing.add(factor);
    }
    return held;
  }

  private void refresh(Factor factor, int level) {
    Held held = levels(factor);
    double[] fresh = compute(factor, level);
    ansatz.fit(fresh, held.points[level]);
    System.arraycopy(fresh, 0, held.values[level], 0, fresh.length);
  }

  private double[] compute(Factor factor, int level) {
    Coefficient coefficient = coefficient(factor);
    Encoding encoding = coefficient.encoding();
    if (coefficient instanceof Coefficient.LiftDerivative lift && !problem.space().isPlane()) {
      Quadratic whole = problem.lift(lift.field()).at(times[level]);
      return encode(
          whole.derivative(lift.order(), problem.space().line(Direction.X).length()), encoding);
    }
    if (coefficient instanceof Coefficient.LiftChange change) {
      return changeUpTo(level, problem.lift(change.field()), encoding);
    }
    if (coefficient instanceof Coefficient.WallResponse response && wallMaps.isSteady(response)) {
      double[] source = fields[level][response.source()];
      double[] image = new double[source.length];
      wallMaps.of(factor, 0).accumulate(source, 0, image, 0);
      return image;
    }
    return representation.encode(problem.values(factor, times[level], onGrid(level)), encoding);
  }

  /** The weights add up to 1, so a lift at rest gives exactly zero. */
  private double[] changeUpTo(int level, Lift lift, Encoding encoding) {
    List<Double> weights =
        level == 0 || level > stages.size() ? List.of() : stages.get(level - 1).stateWeights();
    if (problem.space().isPlane()) {
      double[] change = new double[problem.points()];
      for (int earlier = 0; earlier < weights.size(); earlier++) {
        double[] one = new double[change.length];
        lift.addTo(one, -1, times[earlier]);
        lift.addTo(one, 1, times[level]);
        Vectors.addScaled(change, weights.get(earlier), one);
      }
      return representation.encode(change, encoding);
    }
    Quadratic result = lift.at(times[level]);
    Quadratic change = Quadratic.ZERO;
    for (int earlier = 0; earlier < weights.size(); earlier++) {
      change = change.plus(weights.get(earlier), result.plus(-1, lift.at(times[earlier])));
    }
    return encode(change, encoding);
  }

  double[] encode(Quadratic quadratic, Encoding encoding) {
    List<double[]> encoded = powers.computeIfAbsent(encoding, this::encodePowers);
    double[] sum = new double[encoded.get(0).length];
    Vectors.addScaled(sum, quadratic.c0(), encoded.get(0));
    Vectors.addScaled(sum, quadratic.c1(), encoded.get(1));
    Vectors.addScaled(sum, quadratic.c2(), encoded.get(2));
    return sum;
  }

  private List<double[]> encodePowers(Encoding encoding) {
    List<double[]> encoded = new ArrayList<>();
    for (Quadratic power : POWERS) {
      double[] values = new double[problem.points()];
      power.addTo(values, values.length);
      encoded.add(representation.encode(values, encoding));
    }
    return encoded;
  }

  private boolean readsFields(Factor factor) {
    return problem.readsFields(factor.operand().index());
  }

  private Coefficient coefficient(Factor factor) {
    return Objects.requireNonNull(problem.coefficient(factor.operand().index()));
  }
}
