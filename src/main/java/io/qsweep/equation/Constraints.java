package io.qsweep.equation;

import io.qsweep.boundary.Edges;
import io.qsweep.expression.Degrees;
import io.qsweep.expression.Expression;
import io.qsweep.expression.GridFunction;
import io.qsweep.expression.Operation;
import io.qsweep.linalg.Vectors;
import io.qsweep.space.Direction;
import io.qsweep.space.Sides;
import io.qsweep.space.Space;
import io.qsweep.space.Stencil;
import io.qsweep.space.Walls;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** What follows from how a problem's constraints are written. */
public final class Constraints {
  /** In each direction: enough to show what an operator does to the longest waves. */
  private static final int SIDE = 8;

  /** Of the second wave beside the first, which alone might be one that the operator cancels. */
  private static final double OVERTONE = 0.1;

  private final Problem problem;
  private final List<List<Integer>> blocks;
  private final double[] gains;

  /** Of the problem, it reads only the space and the parameters yet. */
  Constraints(Problem problem, List<Component> fields, List<List<Integer>> blocks) {
    this.problem = problem;
    this.blocks = blocks;
    gains =
        Vectors.of(
            fields.size(),
            i ->
                fields.get(i).isConstrained()
                    ? gain(fields, i, problem.space(), problem.params())
                    : 1);
  }

  /** The constrained fields, in the groups that are solved together, and in their order. */
  public List<List<Integer>> blocks() {
    return blocks;
  }

  /** The one that has this field; empty for a field that evolves. */
  public List<Integer> blockOf(int field) {
    return blocks.stream().filter(block -> block.contains(field)).findFirst().orElse(List.of());
  }

  /** What a field's constraint is divided by in {@link Problem#rhs}; 1 for a field that evolves. */
  public double gain(int field) {
    return gains[field];
  }

  /** Whether a constrained field would still solve its constraints with a constant added. */
  public boolean leavesMeanFree(int field, double t) {
    if (!problem.isConstrained(field)
        || !problem.walls(field).holdConstants()
        || edges(field).readsField()) {
      return false;
    }
    List<Polynomial> all = problem.rhs(t, Stencils.DIFFERENCES);
    return blockOf(field).stream()
        .flatMap(row -> all.get(row).factors().stream())
        .noneMatch(
            factor ->
                problem.coefficient(factor.operand().index()) instanceof Coefficient.Formula formula
                    ? readsLevelOf(field, formula.expression)
                    : factor.operand().index() == field && factor.order() == 0);
  }

  /** Whether a block's constraints are anything but linear in its fields. */
  public boolean isNonlinear(List<Integer> block) {
    return block.stream()
        .anyMatch(
            field -> Degrees.of(problem.stated(field), block) > 1 || edges(field).isNonlinear());
  }

  public boolean anyIsNonlinear() {
    return blocks.stream().anyMatch(this::isNonlinear);
  }

  /**
   * Whether constraints that have one solution now have one at all times: they are linear, and only
   * their sources change.
   */
  public boolean staySolvable() {
    return !anyIsNonlinear()
        && blocks.stream()
            .allMatch(
                block ->
                    block.stream()
                        .allMatch(
                            field ->
                                !multipliesByWhatChanges(problem.stated(field), block)
                                    && !edges(field).gainChangesInTime()));
  }

  /** Whether the operand is a function of a constrained field, which at first is only a guess. */
  public boolean readsAGuess(int operand) {
    return blocks.stream().anyMatch(block -> problem.reads(operand, block));
  }

  /**
   * The constrained fields, in the least groups that must be solved together. Each group comes
   * after those that it reads.
   *
   * @throws ExpressionException for a field that its group's constraints do not read
   */
  static List<List<Integer>> blocksOf(List<Component> fields) {
    List<Integer> bound =
        IntStream.range(0, fields.size())
            .filter(i -> fields.get(i).isConstrained())
            .boxed()
            .toList();
    BitSet[] needs = new BitSet[fields.size()];
    for (int field : bound) {
      needs[field] = new BitSet();
      bound.stream()
          .filter(
              other ->
                  other == field
                      || fields.get(field).rhs().reads(other)
                      || fields.get(field).edges().all().stream()
                          .anyMatch(edge -> edge.data().reads(other)))
          .forEach(needs[field]::set);
    }
    for (int through : bound) {
      bound.stream()
          .filter(field -> needs[field].get(through))
          .forEach(field -> needs[field].or(needs[through]));
    }
    // Fields that need each other need the same ones, and more than any that they only wait for.
    Map<BitSet, List<Integer>> blocks = new LinkedHashMap<>();
    bound.stream()
        .sorted(Comparator.comparingInt(field -> needs[field].cardinality()))
        .forEach(
            field -> blocks.computeIfAbsent(needs[field], unused -> new ArrayList<>()).add(field));
    for (List<Integer> block : blocks.values()) {
      Component first = fields.get(block.get(0));
      if (block.size() == 1 && !first.rhs().reads(block.get(0))) {
        throw first
            .rhsSource()
            .error(
                0,
                ("this does not read %s, so it cannot be solved for it. Put each constraint on a field that it reads."
                        + " For a pressure, take the divergence of the velocity's equation, which gives laplace(%1$s) = ...")
                    .formatted(first.name()));
      }
    }
    return blocks.values().stream().map(List::copyOf).toList();
  }

  /**
   * About what a field's constraint multiplies its longest wave by, near the initial data, with its
   * sign. Divided by this, a constraint is in its field's unit, as a stage's residual is.
   */
  private static double gain(
      List<Component> fields, int field, Space whole, Map<String, Double> params) {
    Space space = whole.withSide(SIDE);
    Component own = fields.get(field);
    GridFunction constraint =
        new GridFunction(
            space,
            own.rhs().bound(0, params),
            Stencil.NONE,
            (read, i, j) ->
                fields
                    .get(read)
                    .initial()
                    .value(space.at(Direction.X, i), space.at(Direction.Y, j), 0, params));
    IntFunction<double[]> image =
        moved ->
            constraint.tangent((read, i, j) -> read == moved ? wave(space, own.walls(), i, j) : 0);
    double[] wave =
        Vectors.of(
            space.points(),
            at ->
                wave(
                    space,
                    own.walls(),
                    space.index(at, Direction.X),
                    space.index(at, Direction.Y)));
    double[] ofOwn = image.apply(field);
    double across = own.partner() == field ? 0 : Vectors.norm(image.apply(own.partner()));
    double size = StrictMath.hypot(Vectors.norm(ofOwn), across) / Vectors.norm(wave);
    return size > 0 && Double.isFinite(size) ? Math.copySign(size, Vectors.dot(wave, ofOwn)) : 1;
  }

  private Edges edges(int field) {
    return problem.boundaries().edges(field);
  }

  private static boolean multipliesByWhatChanges(Expression constraint, List<Integer> block) {
    Predicate<Expression> unknown = part -> block.stream().anyMatch(part::reads);
    Predicate<Expression> changes =
        part ->
            !unknown.test(part)
                && (part.uses("t") || part.contains(Expression.Field.class::isInstance));
    return constraint.contains(
        part ->
            part instanceof Expression.Apply apply
                && List.of(Operation.MULTIPLY, Operation.DIVIDE).contains(apply.operation())
                && apply.arguments().stream().anyMatch(unknown)
                && apply.arguments().stream().anyMatch(changes));
  }

  /** Whether a constant added to the field can change the expression. */
  private static boolean readsLevelOf(int field, Expression part) {
    if (part instanceof Expression.Derivative derivative) {
      return !(derivative.argument() instanceof Expression.Field)
          && readsLevelOf(field, derivative.argument());
    }
    if (part instanceof Expression.Reduction reduction) {
      return readsLevelOf(field, reduction.argument());
    }
    return part instanceof Expression.Apply apply
        ? apply.arguments().stream().anyMatch(each -> readsLevelOf(field, each))
        : part.reads(field);
  }

  private static double wave(Space space, Sides walls, int i, int j) {
    return wave(walls.x(), i) * (space.isPlane() ? wave(walls.y(), j) : 1);
  }

  private static double wave(Walls walls, int index) {
    double angle = Math.PI * (index + 0.5) / SIDE;
    double first = 2.0 / walls.copies();
    double second = first + (walls == Walls.PERIODIC ? 2 : 1);
    DoubleUnaryOperator shape = walls.leftSign() < 0 ? StrictMath::sin : StrictMath::cos;
    return shape.applyAsDouble(first * angle) + OVERTONE * shape.applyAsDouble(second * angle);
  }
}
