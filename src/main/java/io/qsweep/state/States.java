package io.qsweep.state;

import io.qsweep.ansatz.GridValues;
import io.qsweep.ansatz.Representation;
import io.qsweep.ansatz.StateFamily;
import io.qsweep.basis.Basis;
import io.qsweep.equation.Coefficient;
import io.qsweep.equation.Encoding;
import io.qsweep.equation.Factor;
import io.qsweep.equation.Operand;
import io.qsweep.equation.Polynomial.Monomial;
import io.qsweep.equation.Problem;
import io.qsweep.expression.Expression;
import io.qsweep.linalg.LowRank;
import io.qsweep.linalg.Vectors;
import io.qsweep.scheme.Constraint;
import io.qsweep.scheme.Scheme;
import io.qsweep.scheme.StageEquations;
import io.qsweep.space.Counts;
import io.qsweep.space.Quadratic;
import io.qsweep.space.Stencil;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * The fields and coefficients at each level of a time step, as grid values or as coordinates. The
 * arrays are never replaced, so a stage can hold on to them.
 */
public final class States {
  private final Problem problem;
  private final List<StageEquations> stages;

  /** By level: what is solved on that state, once a stage has made it. */
  private final List<List<Constraint>> constraints = new ArrayList<>();

  private final StateFamily ansatz;
  private final Representation representation;
  private final Basis[] fieldBases;
  private final double[][][] values;

  /** What the ansatz keeps beside those coordinates. */
  private final double[][][] points;

  private final Coefficients coefficients;

  /** Each field's lift as an operand, or -1 where that is zero. */
  private final int[] lifts;

  private double unknownTime;

  /** Starts at the initial data, as grid values. */
  public States(Problem problem, Scheme scheme) {
    this(problem, scheme, GridValues.NONE, 0);
  }

  /** The same on an ansatz, for a run to this time. */
  public States(Problem problem, Scheme scheme, StateFamily ansatz, double finalTime) {
    this(problem, scheme.stages(), ansatz, ansatz.represent(problem, scheme, finalTime));
  }

  /** The same for any stages, in these coordinates. */
  public States(
      Problem stated,
      List<? extends StageEquations> stages,
      StateFamily ansatz,
      Representation representation) {
    Basis any = representation.basis(Encoding.projection(stated.walls(0)));
    this.stages = List.copyOf(stages);
    problem = stated.inModes(any.isModal() ? stated.space().sideOf(any.length()) / 2 : 0);
    this.ansatz = ansatz;
    this.representation = representation;
    int spare = stages.size() + 1;
    constraints.add(constraintsOn(0, 0, spare));
    stages.forEach(
        stage ->
            constraints.add(
                stage.isFullyImplicit()
                    ? List.of()
                    : constraintsOn(stage.resultLevel(), stage.resultTime(), spare)));
    values =
        new double[problem.constraints().blocks().isEmpty() ? spare : spare + 1]
            [problem.fieldCount()][];
    points = new double[values.length][problem.fieldCount()][];

    lifts = new int[problem.fieldCount()];
    fieldBases = new Basis[problem.fieldCount()];
    for (int field = 0; field < problem.fieldCount(); field++) {
      Encoding encoding = Encoding.projection(problem.walls(field));
      fieldBases[field] = representation.basis(encoding);
      double[] initial = representation.encode(problem.onGrid(field, 0), encoding);
      double[] point = ansatz.newPoint();
      if (problem.constraints().leavesMeanFree(field, 0)) {
        fieldBases[field].takeMeanOff(initial);
      }
      ansatz.fit(initial, point);
      for (int level = 0; level < values.length; level++) {
        values[level][field] = initial.clone();
        points[level][field] = point.clone();
      }
      List<Monomial> lift = problem.liftItself(field).monomials();
      lifts[field] = lift.isEmpty() ? -1 : lift.get(0).factors().get(0).operand().index();
    }
    coefficients = new Coefficients(problem, this.stages, ansatz, representation, values);
  }

  public Problem problem() {
    return problem;
  }

  /** Those of one step. */
  public List<StageEquations> stages() {
    return stages;
  }

  /** Those that are solved on the initial data. */
  public List<Constraint> atStart() {
    return constraints.get(0);
  }

  /** All that a step solves, in order: each stage, and then the constraints on its result. */
  public List<StageEquations> inAStep() {
    return problem.equation().isStationary()
        ? List.of()
        : stages.stream()
            .flatMap(
                stage ->
                    Stream.concat(Stream.of(stage), constraints.get(stage.resultLevel()).stream()))
            .toList();
  }

  /** Both of those. */
  public List<StageEquations> inARun() {
    return Stream.concat(atStart().stream(), inAStep().stream()).toList();
  }

  private List<Constraint> constraintsOn(int level, double time, int spare) {
    return problem.constraints().blocks().stream()
        .map(block -> new Constraint(block, level, time, spare))
        .toList();
  }

  public StateFamily ansatz() {
    return ansatz;
  }

  public Representation representation() {
    return representation;
  }

  public Coefficients coefficients() {
    return coefficients;
  }

  /** What an operand's coordinates are the weights of. */
  public Basis basis(int operand) {
    Coefficient coefficient = problem.coefficient(operand);
    return coefficient == null ? fieldBases[operand] : representation.basis(coefficient.encoding());
  }

  /** The same for a factor, once it has its differences. */
  public Basis basis(Factor factor) {
    Basis own = basis(factor.operand().index());
    Counts first = afterLoading(factor).first();
    return first.isZero() ? own : own.differenced(first);
  }

  /** The part of a factor's shifts and differences that its state does not hold. */
  public Stencil afterLoading(Factor factor) {
    return factor.stencil().after(problem.held(factor).stencil());
  }

  /** Whether a term of a field's residual is linear, and in the field's own modes. */
  public boolean staysInModes(int field, Monomial term) {
    return term.factors().size() == 1
        && !isWallResponse(term.factors().get(0))
        && basis(field).isModal()
        && basis(term.factors().get(0)).equals(basis(field));
  }

  /** Whether a factor is an unknown that is no field, but a wall's linear map of one. */
  public boolean isWallResponse(Factor factor) {
    return factor.isUnknown() && factor.operand().index() >= problem.fieldCount();
  }

  /** Says at what time the unknowns are, of the stage that is about to be derived. */
  public void aimAt(double time) {
    unknownTime = time;
  }

  /** That map, at that time. */
  public LowRank wallMap(Factor response) {
    return coefficients.wallMaps.of(response, unknownTime);
  }

  /** How many numbers hold one field. */
  public int length() {
    return values[0][0].length;
  }

  public double[] get(int level, int field) {
    return values[level][field];
  }

  /** What a state {@link Problem#held holds} of a known factor. */
  public double[] get(Factor held) {
    Operand operand = held.operand();
    return operand.index() < problem.fieldCount()
        ? values[operand.level()][operand.index()]
        : coefficients.get(held)[operand.level()];
  }

  /** What the ansatz keeps beside that: of a circuit, the norm and the angles. */
  public double[] point(Factor held) {
    Operand operand = held.operand();
    return operand.index() < problem.fieldCount()
        ? points[operand.level()][operand.index()]
        : coefficients.points(held)[operand.level()];
  }

  /** A field's coordinates as values on the grid, without its lift. It may be the same array. */
  public double[] onGrid(int field, double[] coordinates) {
    return representation.decode(coordinates, Encoding.projection(problem.walls(field)));
  }

  /** A current field at all the points, with what its walls add. */
  public double[] whole(int field) {
    double t = coefficients.time(0);
    if (problem.boundaries().addTerms(field)) {
      return problem
          .function(new Expression.Field(field), Stencil.NONE, t, coefficients.onGrid(0))
          .values();
    }
    double[] whole =
        fieldBases[field].isModal() ? onGrid(field, values[0][field]) : values[0][field].clone();
    problem.lift(field).addTo(whole, 1, t);
    return whole;
  }

  /**
   * In modes: a current field as the weights of its waves, and then on a line between walls the
   * three numbers of a quadratic.
   */
  public double[] series(int field) {
    double[] weights = basis(field).toProducts(values[0][field]).clone();
    if (!problem.space().isWalledLine()) {
      return weights;
    }
    Quadratic added = problem.lift(field).at(coefficients.time(0));
    if (problem.boundaries().addTerms(field)) {
      Quadratic beyond =
          problem.boundaries().beyondModes(field, coefficients.time(0), coefficients.onGrid(0));
      Vectors.addScaled(
          weights, -1, coefficients.encode(beyond, Encoding.projection(problem.walls(field))));
      added = added.plus(1, beyond);
    }
    return DoubleStream.concat(
            Arrays.stream(weights), DoubleStream.of(added.c0(), added.c1(), added.c2()))
        .toArray();
  }

  /** Sets the coefficients that the stage reads, and puts its base where its result goes. */
  public void begin(StageEquations stage, double t, double dt) {
    for (int field = 0; field < problem.fieldCount(); field++) {
      if (problem.isConstrained(field) || stage.keptLevel() != stage.resultLevel()) {
        copy(field, stage.sourceLevel(), stage.resultLevel());
        continue;
      }
      double[] base = values[stage.resultLevel()][field];
      Arrays.fill(base, 0);
      for (int level = 0; level < stage.resultLevel(); level++) {
        Vectors.addScaled(base, stage.stateWeights().get(level), values[level][field]);
      }
    }
    coefficients.begin(stage, t, dt);
  }

  /** Takes a field that the stage has solved for to the state that it belongs to. */
  public void keep(StageEquations stage, int field) {
    copy(field, stage.resultLevel(), stage.keptLevel());
  }

  /** Takes a field's mean off. On a circuit that is classical work, and takes a new fit. */
  public void centre(int level, int field) {
    fieldBases[field].takeMeanOff(values[level][field]);
    ansatz.fit(values[level][field], points[level][field]);
  }

  /** Makes the last stage's result the current state, at level 0. */
  public void advance() {
    for (int field = 0; field < problem.fieldCount(); field++) {
      copy(field, stages.size(), 0);
    }
    coefficients.advance();
  }

  private void copy(int field, int from, int to) {
    System.arraycopy(values[from][field], 0, values[to][field], 0, length());
    System.arraycopy(points[from][field], 0, points[to][field], 0, points[to][field].length);
  }

  /**
   * Of a current field over the grid, in either form, or of its lift if that is more. Of a
   * coefficient, the largest in the step.
   */
  public double rootMeanSquare(int operand) {
    if (operand < problem.fieldCount()) {
      return Math.max(Vectors.norm(values[0][operand]), liftNorm(operand))
          / Math.sqrt(problem.points());
    }
    return coefficients.norm(operand) / Math.sqrt(problem.points());
  }

  /** The largest that a field's lift has in the step. */
  public double liftNorm(int field) {
    return lifts[field] < 0 ? 0 : coefficients.norm(lifts[field]);
  }
}
