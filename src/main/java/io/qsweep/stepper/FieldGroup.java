package io.qsweep.stepper;

import io.qsweep.cost.CostForm;
import io.qsweep.equation.Factor;
import io.qsweep.equation.Fit;
import io.qsweep.equation.Operand;
import io.qsweep.equation.Polynomial;
import io.qsweep.equation.Polynomial.Monomial;
import io.qsweep.equation.Problem;
import io.qsweep.equation.Stencils;
import io.qsweep.linalg.Vectors;
import io.qsweep.scheme.Stage;
import io.qsweep.scheme.StageEquations;
import io.qsweep.space.Sides;
import io.qsweep.state.FieldSizes;
import io.qsweep.state.States;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * The fields that are solved for together in a step from time t: one of an explicit stage, all of
 * an implicit one, or those of a constraint. A point holds them end to end, each divided by its
 * unit.
 */
public final class FieldGroup {
  /** A cost's weights hold the fourth power of a unit, which must not underflow. */
  private static final double LEAST_UNIT = 1e-60;

  final States states;
  final StageEquations stage;

  /** The problem's number of each. */
  final List<Integer> fields;

  final int count;
  final FreeMeans freeMeans;
  private final double t;
  private final double dt;
  private final List<Polynomial> statedIncrements;
  private final List<Polynomial> increments;
  private final double[] units;

  /** What each residual is multiplied by. */
  private final double[] weights;

  private FieldGroup(
      States states,
      StageEquations stage,
      double t,
      double dt,
      List<Integer> fields,
      List<Polynomial> increments,
      double[] units,
      double[] weights) {
    this.units = units;
    this.weights = weights;
    this.states = states;
    this.stage = stage;
    this.t = t;
    this.dt = dt;
    this.fields = fields;
    this.count = increments.size();
    this.statedIncrements = increments;
    freeMeans = FreeMeans.among(fields, states.problem(), t + stage.resultTime() * dt);
    this.increments = loaded(increments, states.ansatz().isLinear());
  }

  /** The groups of a stage, in the units that the equation is stated in. */
  public static List<FieldGroup> of(States states, StageEquations stage, double t, double dt) {
    states.aimAt(t + stage.resultTime() * dt);
    List<Polynomial> all = stage.incrementResiduals(states.problem(), t, dt);
    return stage.groups(states.problem()).stream()
        .map(
            fields ->
                new FieldGroup(
                    states,
                    stage,
                    t,
                    dt,
                    fields,
                    only(fields, all),
                    ones(fields.size()),
                    ones(fields.size())))
        .toList();
  }

  private static double[] ones(int count) {
    return Vectors.of(count, i -> 1);
  }

  private static List<Polynomial> only(List<Integer> fields, List<Polynomial> ofAll) {
    return fields.stream().map(ofAll::get).toList();
  }

  /** Several fields, each in units of its present size. One field needs no common footing. */
  public FieldGroup inPresentUnits() {
    return count == 1 ? this : inUnits(sizes().current());
  }

  /** Takes the sizes of all the problem's fields. */
  FieldGroup inUnits(double[] sizes) {
    // A function of the unknown can give a field a size that no known state shows.
    Problem problem = states.problem();
    double none =
        stage.isFullyImplicit() && (problem.hasFunctionsOfFields() || isConstrained()) ? 1 : 0;
    double[] chosen =
        fields.stream()
            .mapToDouble(field -> sizes[field] == 0 ? none : Math.max(sizes[field], LEAST_UNIT))
            .toArray();
    return rescaled(chosen, Vectors.of(count, i -> chosen[i] == 0 ? 0 : 1 / chosen[i]));
  }

  public List<Integer> fields() {
    return fields;
  }

  public double dt() {
    return dt;
  }

  public States states() {
    return states;
  }

  public StageEquations stage() {
    return stage;
  }

  /**
   * As a cost of this form takes it. Units of their own would undo the symmetry between fields that
   * an energy needs.
   */
  public FieldGroup forCost(CostForm form) {
    if (form != CostForm.ENERGY || count == 1) {
      return this;
    }
    return rescaled(
        ones(count),
        Vectors.of(
            count,
            i ->
                Math.abs(
                    states.problem().constraints().gain(fields.get(i))
                        / states.problem().constraints().gain(fields.get(0)))));
  }

  private FieldGroup rescaled(double[] newUnits, double[] newWeights) {
    return new FieldGroup(states, stage, t, dt, fields, statedIncrements, newUnits, newWeights);
  }

  FieldSizes sizes() {
    return new FieldSizes(states, t, dt);
  }

  /** The residuals with the change as unknown. */
  List<Polynomial> increments() {
    return increments;
  }

  /** The residuals as a cost of this form states them. The paper's unknowns are the fields. */
  public List<Polynomial> stated(CostForm form) {
    if (form == CostForm.INCREMENT) {
      return increments;
    }
    List<Polynomial> all = stage.residuals(states.problem(), t, dt, Stencils.SHIFTS);
    return loaded(only(fields, all), states.basis(0).isModal());
  }

  /** Of an explicit stage on grid values: the unknown less its field's rate. */
  public Polynomial ofRate() {
    return ((Stage) stage).rateResiduals(states.problem(), t, dt).get(fields.get(0));
  }

  /** No circuit of rotations has its mean as a coordinate, so there the cost is flat along it. */
  private List<Polynomial> loaded(List<Polynomial> stated, boolean withMeans) {
    return scaled(fitted(withMeans ? freeMeans.addedTo(stated, fields) : stated));
  }

  boolean isConstrained() {
    return fields.stream().anyMatch(states.problem()::isConstrained);
  }

  /** Makes what a solver has left into the fields' new state. */
  void finish() {
    if (states.problem().constraints().blocks().isEmpty()) {
      return;
    }
    centre();
    for (int i = 0; i < count; i++) {
      if (!Double.isFinite(Vectors.norm(result(i)))) {
        throw DivergedException.notFinite();
      }
      states.keep(stage, fields.get(i));
    }
  }

  void centre() {
    freeMeans.fields().forEach(field -> states.centre(stage.resultLevel(), field));
  }

  /** A projection on the fields' modes serves only for a source, and while they are not coupled. */
  private List<Polynomial> fitted(List<Polynomial> stated) {
    Fit fit = states.representation().fit();
    if (!states.basis(0).isModal() || (fit == Fit.NARROW && !states.problem().space().walled())) {
      return stated;
    }
    boolean coupled = IntStream.range(0, count).anyMatch(this::leavesItsModes);
    Predicate<Monomial> needsFit = term -> coupled || term.factors().size() > 1;
    UnaryOperator<Polynomial> inParts =
        terms -> terms.substitute(factor -> states.problem().inParts(factor, fit));
    return stated.stream()
        .map(all -> all.filter(needsFit.negate()).plus(inParts.apply(all.filter(needsFit))))
        .toList();
  }

  private boolean leavesItsModes(int field) {
    return statedIncrements.get(field).monomials().stream()
        .anyMatch(term -> term.unknowns() > 0 && !states.staysInModes(fields.get(field), term));
  }

  private List<Polynomial> scaled(List<Polynomial> stated) {
    if (IntStream.range(0, count).allMatch(i -> units[i] == 1 && weights[i] == 1)) {
      return stated;
    }
    Function<Factor, Polynomial> inUnits =
        f -> Polynomial.of(f.isUnknown() ? units[placeOf(f)] : 1, f);
    List<Polynomial> scaled = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      // A field of no size stays zero. It keeps its place in the point, and affects nothing.
      Polynomial itself = Polynomial.of(1, Factor.of(Operand.UNKNOWN, fields.get(i)));
      scaled.add(units[i] == 0 ? itself : stated.get(i).substitute(inUnits).times(weights[i]));
    }
    return scaled;
  }

  /** Which of the group's fields a factor is of. */
  int placeOf(Factor unknown) {
    return fields.indexOf(states.problem().fieldOf(unknown.operand().index()));
  }

  /** How each of its fields continues past the ends. */
  List<Sides> walls() {
    return fields.stream().map(states.problem()::walls).toList();
  }

  double unit(int field) {
    return units[field];
  }

  double perUnit(int field) {
    return units[field] == 0 ? 0 : 1 / units[field];
  }

  int dimension() {
    return count * states.length();
  }

  /** The length of the base with its lifts, as a point. */
  double baseSize() {
    double squares = 0;
    for (int i = 0; i < count; i++) {
      double size = (Vectors.norm(result(i)) + states.liftNorm(fields.get(i))) * perUnit(i);
      squares += size * size;
    }
    return Math.sqrt(squares);
  }

  /** Copies the fields at a level into a point. */
  void read(int level, double[] point) {
    int length = states.length();
    for (int i = 0; i < count; i++) {
      double[] values = states.get(level, fields.get(i));
      double perUnit = perUnit(i);
      for (int j = 0; j < length; j++) {
        point[i * length + j] = perUnit * values[j];
      }
    }
  }

  /** Makes a point the stage's result. */
  void write(double[] point) {
    for (int i = 0; i < count; i++) {
      Arrays.fill(result(i), 0);
    }
    add(point);
  }

  /** Makes the base and a change the stage's result. */
  void add(double[] change) {
    for (int i = 0; i < count; i++) {
      add(i, change, i * states.length());
    }
  }

  /** The same for one of the fields, whose change starts at {@code from}. */
  void add(int field, double[] change, int from) {
    double[] values = result(field);
    double unit = units[field];
    for (int j = 0; j < values.length; j++) {
      values[j] += unit * change[from + j];
    }
  }

  private double[] result(int field) {
    return states.get(stage.resultLevel(), fields.get(field));
  }
}
