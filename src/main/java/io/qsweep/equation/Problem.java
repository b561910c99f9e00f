package io.qsweep.equation;

import io.qsweep.boundary.Boundaries;
import io.qsweep.boundary.Lift;
import io.qsweep.equation.Polynomial.Monomial;
import io.qsweep.expression.Expression;
import io.qsweep.expression.GridFunction;
import io.qsweep.linalg.Vectors;
import io.qsweep.space.Direction;
import io.qsweep.space.Line;
import io.qsweep.space.Sides;
import io.qsweep.space.Space;
import io.qsweep.space.Stencil;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An equation with its parameters set, on one grid. A complex field counts as two real ones. Its
 * operands are the fields and then the coefficients: the constant 1, and each function of the
 * place, or of fields, in a right-hand side. Between walls, a field's operand is the field less its
 * {@link Lift}.
 */
public final class Problem {

  private final Equation equation;
  private final Map<String, Double> params;
  private final Space space;
  private final List<Component> fields;
  private final Boundaries boundaries;
  private final Operands operands;
  private final Constraints constraints;
  private final List<Expression> stated;
  private final List<Polynomial> startingRhs;
  private final BitSet withoutCircuit = new BitSet();
  private boolean weightsDependOnTime;

  /** {@code side} is the number of points in each direction. */
  public Problem(Equation equation, Map<String, Double> params, int side) {
    this(equation, params, side, 0);
  }

  private Problem(Equation equation, Map<String, Double> params, int side, int modes) {
    this.equation = equation;
    this.params = params;
    space = equation.space(params, side);
    fields = equation.components(params);
    boundaries =
        new Boundaries(
            fields.stream().map(Component::edges).toList(),
            field -> fields.get(field).isConstrained(),
            space,
            params,
            modes);
    operands = new Operands(fields, space, boundaries);
    constraints = new Constraints(this, fields, equation.blocks(params));
    stated = fields.stream().map(field -> withFixedIntegrals(field.rhs())).toList();
    startingRhs = expand(0, Stencils.DIFFERENCES);
  }

  public Equation equation() {
    return equation;
  }

  public Map<String, Double> params() {
    return params;
  }

  public Space space() {
    return space;
  }

  /** All of the grid's. */
  public int points() {
    return space.points();
  }

  public int fieldCount() {
    return fields.size();
  }

  public String fieldName(int field) {
    return fields.get(field).name();
  }

  /** The other part of a complex field; for a real one, itself. */
  public int partner(int field) {
    return fields.get(field).partner();
  }

  /** False for a coefficient. */
  public boolean isConstrained(int operand) {
    return operand < fieldCount() && fields.get(operand).isConstrained();
  }

  public Constraints constraints() {
    return constraints;
  }

  public Boundaries boundaries() {
    return boundaries;
  }

  /** The field that an operand is, or is a linear map of; or -1. */
  public int fieldOf(int operand) {
    return operand < fieldCount()
        ? operand
        : operands.get(operand) instanceof Coefficient.WallResponse response
            ? response.source()
            : -1;
  }

  /** A field's right-hand side or constraint, before it is multiplied out. */
  public Expression stated(int field) {
    return stated.get(field);
  }

  /** Whether the operand is one of these fields, or a function of one. */
  public boolean reads(int operand, List<Integer> some) {
    Coefficient coefficient = operands.get(operand);
    return coefficient == null ? some.contains(operand) : coefficient.reads(some, boundaries);
  }

  /** Whether the operand has one value at all the points, as an integral has. */
  public boolean isUniform(int operand) {
    return operands.get(operand) instanceof Coefficient.Formula formula
        && formula.expression.isUniform();
  }

  /** How many have turned up so far. */
  public int operandCount() {
    return operands.count();
  }

  /** Null for a field. */
  public @Nullable Coefficient coefficient(int operand) {
    return operands.get(operand);
  }

  /** Those whose waves the operand is held in. */
  public Sides walls(int operand) {
    Coefficient coefficient = operands.get(operand);
    return coefficient == null ? fields.get(operand).walls() : coefficient.encoding().heldIn();
  }

  public Lift lift(int field) {
    return boundaries.lift(field);
  }

  /** A field's lift as a polynomial in operands, which is zero where its walls hold only zeros. */
  public Polynomial liftItself(int field) {
    return operands.liftDerivative(field, 0);
  }

  /** What a stage adds to a field's lift, as an operand of level 0; zero for steady walls. */
  public Polynomial liftChange(int field) {
    return lift(field).changesInTime()
        ? operands.alone(new Coefficient.LiftChange(field, Encoding.projection(walls(field))))
        : Polynomial.ZERO;
  }

  /**
   * The part of a factor that a state holds. That is its operand, but a coefficient between walls
   * is no mirror image of itself, so its shifts and differences are taken before it is loaded.
   */
  public Factor held(Factor factor) {
    Operand operand = factor.operand();
    return space.walled()
            && operand.index() > fieldCount()
            && !(operands.get(operand.index()) instanceof Coefficient.OfWalls wall
                && wall.inWaves())
        ? factor
        : new Factor(operand, Stencil.NONE);
  }

  /** Between walls: a coefficient as the parts of its fit; anything else as it is. */
  public Polynomial inParts(Factor factor) {
    return inParts(factor, Fit.NARROW);
  }

  /** The same in any space, for a fit of any width. */
  public Polynomial inParts(Factor factor, Fit fit) {
    return operands.inParts(factor, fit);
  }

  /** How those parts are loaded. */
  public List<Encoding> partsOf(Coefficient coefficient, Fit fit) {
    return operands.partsOf(coefficient, fit);
  }

  /** What equal problems share, as a key. */
  public List<?> identity() {
    return List.of(equation, params, space);
  }

  /**
   * As states in this many modes take it, or with 0 in grid values. They differ only in what the
   * walls add.
   */
  public Problem inModes(int modes) {
    return boundaries.addTerms() && (modes > 0 || boundaries.areInModes())
        ? new Problem(equation, params, space.side(), modes)
        : this;
  }

  /** The same equation on a grid of any side, in grid values. */
  public Problem withSide(int side) {
    return side == space.side() ? inModes(0) : new Problem(equation, params, side);
  }

  /**
   * Each field's right-hand side at time t, or its constraint over its {@link Constraints#gain}, in
   * operands of level 0. Every term has a factor.
   */
  public List<Polynomial> rhs(double t, Stencils stencils) {
    return stencils == Stencils.DIFFERENCES && !weightsDependOnTime
        ? startingRhs
        : expand(t, stencils);
  }

  /**
   * Whether a right-hand side's term is linear in the fields that evolve, with a weight free of the
   * place.
   */
  public boolean isLinear(Monomial term) {
    List<Factor> factors =
        term.factors().stream()
            .filter(
                each -> !(operands.get(each.operand().index()) instanceof Coefficient.WallWeight))
            .toList();
    int first = factors.get(0).operand().index();
    int owner = operands.get(first) instanceof Coefficient.OfWalls wall ? wall.field() : first;
    return factors.size() == 1
        && !isConstrained(owner)
        && !readsFields(first)
        && !(operands.get(first) instanceof Coefficient.Formula);
  }

  /** What drives it in time: each source, coefficient and wall that reads t, at a few places. */
  public List<List<DoubleUnaryOperator>> drivers() {
    return Drivers.of(fields, space, params);
  }

  /** Whether {@link #rhs} changes with t. */
  public boolean weightsDependOnTime() {
    return weightsDependOnTime;
  }

  /** Whether the operand is a coefficient that is the same at all times. */
  public boolean isSteady(int operand) {
    return operand >= fieldCount() && !changesInTime(operand);
  }

  /**
   * Whether the operand is a function or quotient of fields, or comes from a nonlinear slope, and
   * so has no circuit.
   */
  public boolean readsFields(int operand) {
    Coefficient coefficient = operands.get(operand);
    return coefficient != null && coefficient.readsFields(boundaries);
  }

  /** Whether a right-hand side has such an operand. */
  public boolean hasFunctionsOfFields() {
    return IntStream.range(0, operandCount()).anyMatch(this::readsFields);
  }

  /** Whether a field's constraint has such a function of what it is solved for. */
  public boolean constraintLacksCircuit(int field) {
    return withoutCircuit.get(field);
  }

  /** Whether the operand is a coefficient that depends on t, or on the fields. */
  public boolean changesInTime(int operand) {
    Coefficient coefficient = operands.get(operand);
    return coefficient != null && coefficient.changesInTime(boundaries);
  }

  /** A formula on the grid at time t, or a field's initial data for t = 0. */
  public double[] onGrid(int operand, double t) {
    if (operand >= fieldCount()) {
      return values(Factor.of(0, operand), t, this::initialData);
    }
    double[] values = onGrid(formula(operand), space, t, params);
    lift(operand).addTo(values, -1, t);
    return values;
  }

  /**
   * A coefficient under a factor's shift and differences, given the fields' operands at the points.
   */
  public double[] values(Factor factor, double t, GridFunction.Fields held) {
    if (operands.get(factor.operand().index()) instanceof Coefficient.WallWeight weight) {
      GridFunction added =
          of(weight.field(), weight.stencil(), boundaries.response(t, GridFunction.ZERO, false));
      return Vectors.of(points(), point -> added.slope(point, weight.source(), weight.offset()));
    }
    return function(factor, t, held).values();
  }

  /** The same point by point, for a formula, a wall's term or response, or a plane's lift. */
  public GridFunction function(Factor factor, double t, GridFunction.Fields held) {
    Coefficient coefficient = operands.get(factor.operand().index());
    if (coefficient instanceof Coefficient.LiftDerivative lift) {
      return of(lift.field(), factor.stencil(), boundaries.lifts(t));
    }
    if (coefficient instanceof Coefficient.WallTerm wall) {
      return of(wall.field(), factor.stencil(), wall.values(boundaries, t, held));
    }
    if (coefficient instanceof Coefficient.WallResponse wall) {
      return of(wall.field(), factor.stencil(), wall.values(boundaries, t, held));
    }
    return function(formula(factor.operand().index()), factor.stencil(), t, held);
  }

  /** The same for any expression in the problem's real fields. */
  public GridFunction function(
      Expression expression, Stencil stencil, double t, GridFunction.Fields held) {
    GridFunction.Fields whole =
        expression.isPointwise() ? GridFunction.NONE : boundaries.whole(t, held);
    return new GridFunction(space, expression.bound(t, params), stencil, whole);
  }

  private GridFunction of(int field, Stencil stencil, GridFunction.Fields values) {
    return new GridFunction(space, new Expression.Field(field), stencil, values);
  }

  /** A field's operand at one point, at t = 0. */
  public double initialData(int field, int i, int j) {
    return valueAt(field, space.at(Direction.X, i), space.at(Direction.Y, j), 0);
  }

  /** On a line. */
  public double valueAt(int operand, double x, double t) {
    return valueAt(operand, x, 0, t);
  }

  /** A coefficient that reads no field, at one place; or a field's initial data. */
  public double valueAt(int operand, double x, double y, double t) {
    Line line = space.line(Direction.X);
    if (operands.get(operand) instanceof Coefficient.LiftDerivative lift) {
      Lift whole = lift(lift.field());
      return space.isPlane()
          ? whole.at(x, y, t)
          : whole.at(t).derivative(lift.order(), line.length()).at(line.fraction(x));
    }
    double value = formula(operand).value(x, y, t, params);
    return operand < fieldCount() && space.walled() ? value - lift(operand).at(x, y, t) : value;
  }

  public ExactFields exact() {
    return new ExactFields(this, fields);
  }

  /** As {@link ExactFields#onGrid}. The releases have it here. */
  public double @Nullable [] exact(int field, double t) {
    return exact().onGrid(field, t);
  }

  static double[] onGrid(Expression expression, Space space, double t, Map<String, Double> params) {
    return new GridFunction(space, expression.bound(t, params), Stencil.NONE, GridFunction.NONE)
        .values();
  }

  /** An integral that reads neither a field nor t is a number. */
  private Expression withFixedIntegrals(Expression part) {
    if (!part.contains(Expression.Reduction.class::isInstance)) {
      return part;
    }
    boolean fixed =
        part instanceof Expression.Reduction
            && !part.uses("t")
            && !part.contains(Expression.Field.class::isInstance);
    return fixed
        ? new Expression.Constant(function(part, Stencil.NONE, 0, GridFunction.NONE).at(0))
        : part.mapArguments(this::withFixedIntegrals);
  }

  private Expression formula(int operand) {
    return operands.get(operand) instanceof Coefficient.Formula formula
        ? formula.expression
        : fields.get(operand).initial();
  }

  private List<Polynomial> expand(double t, Stencils stencils) {
    List<Polynomial> all = new ArrayList<>();
    for (Component field : fields) {
      Expansion expansion =
          new Expansion(
              field.rhsSource(),
              params,
              t,
              space,
              stencils,
              operands,
              constraints.blockOf(all.size()));
      int index = all.size();
      Polynomial own = operands.loadable(index, expansion.expand(stated(index)));
      all.add(field.isConstrained() ? own.times(1 / constraints.gain(index)) : own);
      // Modes take a wall's gain into the map of their unknown.
      weightsDependOnTime |=
          expansion.usedTime() || (boundaries.areInModes() && field.edges().gainChangesInTime());
      withoutCircuit.set(
          index,
          expansion.leftAnUnknownWhole() || (field.isConstrained() && field.edges().isNonlinear()));
    }
    return all;
  }
}
