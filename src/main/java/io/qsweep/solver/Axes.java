package io.qsweep.solver;

import static io.qsweep.solver.AxisType.compound;
import static io.qsweep.solver.AxisType.fraction;
import static io.qsweep.solver.AxisType.large;
import static io.qsweep.solver.AxisType.oneOf;
import static io.qsweep.solver.AxisType.positive;
import static io.qsweep.solver.AxisType.whole;

import io.qsweep.algorithm.Algorithm;
import io.qsweep.ansatz.Start;
import io.qsweep.cost.CostForm;
import io.qsweep.cost.Design;
import io.qsweep.equation.BuiltInEquations;
import io.qsweep.equation.Equation;
import io.qsweep.equation.TimeStep;
import io.qsweep.input.InvalidInputException;
import io.qsweep.input.Names;
import io.qsweep.layers.Entanglement;
import io.qsweep.machine.Machine;
import io.qsweep.mitigation.Calibrate;
import io.qsweep.mitigation.Mitigation;
import io.qsweep.optimizer.Optimizer;
import io.qsweep.optimizer.OptimizerSpec;
import io.qsweep.optimizer.Optimizers;
import io.qsweep.qasm.OwnAnsatz;
import io.qsweep.scheme.Scheme;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Every axis, stated once. Job keys, flags, ids, batches, columns, groupings and labels all derive
 * from here. Figures and printed tables sort by the axes in this order.
 */
public final class Axes {
  private static final List<Axis<?>> DECLARED = new ArrayList<>();
  private static final List<Axis<?>> DECLARED_AXES = new ArrayList<>();
  private static final List<Axis<?>> DECLARED_VIEWS = new ArrayList<>();

  public static final List<Axis<?>> ALL = Collections.unmodifiableList(DECLARED_AXES);

  /**
   * What a run records besides its solution. They are set as axes are, but change no result, so
   * they are in no id and not among {@link #ALL}.
   */
  public static final List<Axis<?>> VIEWS = Collections.unmodifiableList(DECLARED_VIEWS);

  public static final List<Axis<?>> WITH_VIEWS = Collections.unmodifiableList(DECLARED);

  public static final Axis<Equation> EQUATION =
      axis(
              "equation",
              compound(RunColumn.Type.STRING, IdText::ofEquation, Equation::name),
              "advection, wave, burgers, or one of JOB's.")
          .required("wave")
          .labelled("%s");

  public static final Axis<SortedMap<String, Double>> PARAMS =
      axis(
              "params",
              compound(RunColumn.Type.DOUBLES_BY_NAME, IdText::ofParams, params -> params),
              "A parameter of the equation.")
          .labelled("%s");

  public static final Axis<Double> FINAL_TIME =
      axis("final_time", positive(), "When a run ends.")
          .byDefault(1.0)
          .onlyWhere(Axes::evolves)
          .alwaysInId()
          .labelled("to t = %s");

  public static final Axis<Scheme> SCHEME =
      axis("scheme", oneOf(Scheme.class), "The time stepping.")
          .byDefault(
              "heun, but crank-nicolson for advection unless under mclachlan",
              run ->
                  Objects.equals(run.get(EQUATION), BuiltInEquations.ADVECTION)
                          && run.get(Axes.ALGORITHM) != Algorithm.MCLACHLAN
                      ? Scheme.CRANK_NICOLSON
                      : Scheme.HEUN)
          .onlyWhere(Axes::evolves)
          .alwaysInId()
          .labelled("%s");

  /** A job has one value for all its grids. */
  public static final Axis<Integer> SAMPLES =
      axis("samples", whole(1, Limits.MAX_SAMPLES), "Recorded times.")
          .byDefault(RunSpec.DEFAULT_SAMPLES)
          .labelled("%s samples");

  public static final Axis<Double> CFL =
      axis("cfl", positive(), "dt over dx, or over the smaller of dx and dy.")
          .byDefault(0.5)
          .onlyWhere(run -> evolves(run) && run.get(Axes.DT) == null)
          .alwaysInId()
          .labelled("CFL %s");

  public static final Axis<TimeStep> DT =
      axis(
              "dt",
              AxisType.timeStep(),
              "The time step, in place of cfl: a number, or an expression in dx, dy and the parameters.")
          .inPlaceOf(CFL)
          .onlyWhere(Axes::evolves)
          .labelled("dt = %s");

  public static final Axis<Method> METHOD =
      axis("method", oneOf(Method.class), "How a stage is solved.")
          .byDefault(
              "svf, or sef with --shots", run -> run.isGiven(Axes.SHOTS) ? Method.SEF : Method.SVF)
          .alwaysInId()
          .labelled("%s");

  /** Null where a run has its own ansatz, whose name then fills this axis's column. */
  public static final Axis<Ansatz> ANSATZ =
      axis("ansatz", oneOf(Ansatz.class), "The family of states: one of JOB's, or a built-in one.")
          .byDefault(Ansatz.FOURIER)
          .onlyWhere(run -> run.get(METHOD) != Method.CLASSICAL && run.get(Axes.OWN_ANSATZ) == null)
          .orCell(run -> Objects.toString(run.get(Axes.OWN_ANSATZ), null))
          .labelled("%s ansatz");

  /** A job or a flag sets it by its name, under {@link #ANSATZ}. */
  public static final Axis<OwnAnsatz> OWN_ANSATZ =
      axis(
              "ansatz_id",
              compound(RunColumn.Type.STRING, OwnAnsatz::id, OwnAnsatz::id),
              "A user's circuits.")
          .inPlaceOf(ANSATZ)
          .onlyWhere(run -> run.get(METHOD) != Method.CLASSICAL)
          .usedAs(Axes::atItsWidth)
          .labelled("circuit %s");

  public static final Axis<Integer> MODES =
      axis("modes", whole(1, Limits.MAX_MODES), "Fourier modes, in each direction.")
          .alias("M")
          .byDefault(7)
          .onlyWhere(run -> run.get(ANSATZ) == Ansatz.FOURIER)
          .alwaysInId()
          .labelled("M = %s");

  public static final Axis<Integer> LAYERS =
      axis("layers", whole(0, Limits.MAX_LAYERS), "Layers of CNOTs in the layered ansatz.")
          .byDefault(4)
          .onlyWhere(run -> run.get(ANSATZ) == Ansatz.LAYERED)
          .labelled("%s layers");

  public static final Axis<Entanglement> ENTANGLEMENT =
      axis("entanglement", oneOf(Entanglement.class), "The CNOTs of each layer.")
          .byDefault(Entanglement.CHAIN)
          .onlyWhere(run -> run.get(ANSATZ) == Ansatz.LAYERED)
          .labelled("%s CNOTs");

  public static final Axis<Start> START =
      axis("start", oneOf(Start.class), "Where a circuit's fits start.")
          .byDefault(Start.FIXED)
          .onlyWhere(Axes::hasAngles)
          .labelled("%s start");

  /** Those that size an ansatz. A run has at most one. */
  public static final List<Axis<Integer>> SIZES = List.of(MODES, LAYERS);

  public static final Axis<Algorithm> ALGORITHM =
      axis("algorithm", oneOf(Algorithm.class), "How circuits solve a stage.")
          .byDefault(Algorithm.RESIDUAL)
          .onlyWhere(Axes::runsCircuits)
          .labelled("%s algorithm");

  public static final Axis<Double> CUTOFF =
      axis(
              "cutoff",
              AxisType.between(Limits.MIN_CUTOFF, 1),
              "Directions of McLachlan's metric under this are left out.")
          .byDefault(1e-3)
          .onlyWhere(run -> run.get(ALGORITHM) == Algorithm.MCLACHLAN)
          .labelled("McLachlan cutoff %s");

  public static final Axis<CostForm> COST =
      axis("cost", oneOf(CostForm.class), "The form of the cost function.")
          .byDefault(CostForm.PAPER)
          .onlyWhere(Axes::minimises)
          .labelled("%s cost");

  public static final Axis<Design> DESIGN =
      axis("design", oneOf(Design.class), "The circuits that measure the cost.")
          .byDefault(Design.PAPER)
          .onlyWhere(Axes::runsCircuits)
          .labelled("%s design");

  public static final Axis<OptimizerSpec> OPTIMIZER =
      axis(
              "optimizer",
              compound(RunColumn.Type.STRING, OptimizerSpec::canonicalText, OptimizerSpec::label),
              Optimizers.BUILT_IN.stream()
                  .map(Optimizer::name)
                  .collect(Collectors.joining(", ", "", ", or one from --jars.")))
          .byDefault(OptimizerSpec.DEFAULT)
          .onlyWhere(Axes::minimises)
          .alwaysInId()
          .labelled("%s");

  public static final Axis<Simulator> SIMULATOR =
      axis("simulator", oneOf(Simulator.class), "What computes a test.")
          .byDefault(Simulator.FAST)
          .onlyWhere(Axes::runsCircuits)
          .labelled("%s simulator");

  public static final Axis<Machine> DEVICE =
      axis(
              "device",
              AxisType.machine(),
              "The quantum computer, for its noise, time and price: one of JOB's, or a preset.")
          .onlyWhere(Axes::runsCircuits)
          .labelled("on %s");

  public static final Axis<Double> CNOT_ERROR =
      axis("cnot_error", fraction(0.75), "A CNOT's average gate infidelity.")
          .byDefault(
              "the device's, or 0",
              run -> Objects.requireNonNullElse(ofDevice(run, "cnot_error"), 0.0))
          .onlyWhere(Axes::runsCircuits)
          .labelled("CNOT error %s");

  public static final Axis<Double> GATE_ERROR =
      axis("gate_error", fraction(0.5), "The average gate infidelity of h and ry.")
          .byDefault(
              "the device's, or 0",
              run -> Objects.requireNonNullElse(ofDevice(run, "gate_error"), 0.0))
          .onlyWhere(Axes::runsCircuits)
          .labelled("gate error %s");

  public static final Axis<Double> READOUT_ERROR =
      axis("readout_error", fraction(0.5), "The chance that a measured qubit is misread.")
          .byDefault(
              "the device's, or 0",
              run -> Objects.requireNonNullElse(ofDevice(run, "readout_error"), 0.0))
          .onlyWhere(Axes::runsCircuits)
          .labelled("readout error %s");

  public static final Axis<Double> T1 =
      axis("t1", positive(), "The relaxation time, in CNOT durations.")
          .byDefault("the device's", run -> ofDevice(run, "t1"))
          .onlyWhere(Axes::runsCircuits)
          .labelled("T1 = %s");

  public static final Axis<Double> T2 =
      axis("t2", positive(), "The coherence time, in CNOT durations; at most twice t1.")
          .byDefault("twice t1, or the device's if that is less", Axes::usualT2)
          .onlyWhere(Axes::runsCircuits)
          .labelled("T2 = %s");

  /** The hardware's faults. */
  public static final List<Axis<Double>> NOISE =
      List.of(CNOT_ERROR, GATE_ERROR, READOUT_ERROR, T1, T2);

  public static final Axis<Mitigation> MITIGATION =
      axis("mitigation", oneOf(Mitigation.class), "What is done about noise.")
          .byDefault(Mitigation.NONE)
          .onlyWhere(Axes::isNoisy)
          .labelled("mitigation: %s");

  public static final Axis<Calibrate> CALIBRATE =
      axis("calibrate", oneOf(Calibrate.class), "How often a mitigation's calibrations run.")
          .byDefault(Calibrate.CALL)
          .onlyWhere(Axes::rescales)
          .labelled("calibrate: %s");

  public static final Axis<Long> SHOTS =
      axis("shots", large(1, Limits.MAX_SHOTS), "Shots a circuit, for sef.")
          .required("1e6")
          .onlyWhere(run -> run.get(METHOD) == Method.SEF)
          .labelled("%s shots");

  public static final Axis<Integer> QUBITS =
      axis(
              "qubits",
              whole(Limits.MIN_QUBITS, Limits.MAX_QUBITS),
              "The grid has 2^qubits points in each direction.")
          .required("3..6")
          .labelled("%s qubits");

  public static final Axis<Long> SEED =
      axis(
              "seed",
              large(Long.MIN_VALUE, Long.MAX_VALUE),
              "Sets apart runs that are otherwise the same.")
          .byDefault(0L)
          .onlyWhere(Axes::isRandom)
          .alwaysInId()
          .labelled("seed %s");

  public static final Axis<Boolean> TRACE =
      view("trace", AxisType.truth(), "Whether to keep the values that the optimizer sees.")
          .byDefault(false)
          .onlyWhere(Axes::minimises)
          .labelled("trace: %s");

  public static final Axis<Integer> LANDSCAPE =
      view("landscape", whole(2, Limits.MAX_LANDSCAPE), "Random points for gradient_variance.")
          .onlyWhere(Axes::hasAngles)
          .labelled("%s random points");

  private Axes() {}

  /** Those that have a key in a job and a flag. */
  public static List<Axis<?>> typed() {
    return ALL.stream().filter(axis -> axis != OWN_ANSATZ).toList();
  }

  /** Those whose value is one piece of text. */
  public static List<Axis<?>> plain() {
    return ALL.stream().filter(Axis::isPlain).toList();
  }

  /** The axis with exactly this key, or null. */
  public static @Nullable Axis<?> withKey(String key) {
    return ALL.stream().filter(axis -> axis.key().equals(key)).findFirst().orElse(null);
  }

  /** The axis with this key or alias in any spelling, or null. */
  public static @Nullable Axis<?> named(String typed) {
    for (Axis<?> axis : typed()) {
      if (axis.names().stream().map(Names::normalize).anyMatch(Names.normalize(typed)::equals)) {
        return axis;
      }
    }
    return null;
  }

  /** Throws InvalidInputException if a given axis would be silently ignored. */
  public static void requireCoherent(Collection<Axis<?>> given) {
    for (Axis<?> axis : List.of(LAYERS, ENTANGLEMENT, START)) {
      if (given.contains(axis) && !given.contains(ANSATZ)) {
        throw new InvalidInputException(
            "%s is given, but the ansatz is fourier by default. Set ansatz to layered, or leave %1$s out."
                .formatted(axis));
      }
    }
    if (given.contains(CUTOFF) && !given.contains(ALGORITHM)) {
      throw new InvalidInputException(
          "cutoff is given, but the algorithm is residual by default. Set algorithm to mclachlan, or leave cutoff out.");
    }
    for (Axis<?> axis : given) {
      Axis<?> other = axis.alternative();
      if (other != null && given.contains(other)) {
        throw new InvalidInputException(
            axis + " and " + other + " set the same thing. Keep one of them.");
      }
    }
  }

  private static boolean evolves(AxisValues run) {
    Equation equation = run.get(EQUATION);
    return equation == null || !equation.isStationary();
  }

  private static boolean runsCircuits(AxisValues run) {
    Method method = run.get(METHOD);
    return method != null && method.runsCircuits();
  }

  private static boolean minimises(AxisValues run) {
    return run.get(ALGORITHM) == Algorithm.RESIDUAL;
  }

  private static boolean hasAngles(AxisValues run) {
    return run.get(OWN_ANSATZ) != null || run.get(ANSATZ) == Ansatz.LAYERED;
  }

  /** A run's id covers only its own circuit, so a new width leaves the others' runs as they are. */
  private static OwnAnsatz atItsWidth(OwnAnsatz own, AxisValues run) {
    int directions = Objects.requireNonNull(run.get(EQUATION)).domain().intervals().size();
    return own.on(Objects.requireNonNull(run.get(QUBITS)), directions);
  }

  private static @Nullable Double ofDevice(AxisValues run, String key) {
    Machine device = run.get(DEVICE);
    return device == null ? null : device.figures().get(key);
  }

  private static @Nullable Double usualT2(AxisValues run) {
    Double t1 = run.get(T1);
    Double stated = ofDevice(run, "t2");
    return t1 == null
        ? stated
        : Double.valueOf(Math.min(2 * t1, Objects.requireNonNullElse(stated, Double.MAX_VALUE)));
  }

  private static boolean isNoisy(AxisValues run) {
    for (Axis<Double> axis : NOISE) {
      Double value = run.get(axis);
      if (value != null && value > 0) {
        return true;
      }
    }
    return false;
  }

  private static boolean rescales(AxisValues run) {
    Mitigation mitigation = run.get(MITIGATION);
    return mitigation != null && mitigation.rescales();
  }

  private static boolean isRandom(AxisValues run) {
    if (run.get(METHOD) == Method.SEF || (run.isGiven(START) && run.get(START) == Start.SEEDED)) {
      return true;
    }
    OptimizerSpec optimizer = run.get(OPTIMIZER);
    return optimizer != null && optimizer.usesRandomness();
  }

  private static <T> AxisDeclaration<T> axis(String key, AxisType<T> type, String meaning) {
    return new AxisDeclaration<>(key, type, meaning, DECLARED, DECLARED_AXES);
  }

  private static <T> AxisDeclaration<T> view(String key, AxisType<T> type, String meaning) {
    return new AxisDeclaration<>(key, type, meaning, DECLARED, DECLARED_VIEWS);
  }
}
