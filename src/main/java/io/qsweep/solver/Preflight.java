package io.qsweep.solver;

import io.qsweep.ansatz.FourierBasis;
import io.qsweep.ansatz.Vectors;
import io.qsweep.circuit.HadamardCircuits;
import io.qsweep.circuit.StateVector;
import io.qsweep.equation.Problem;
import io.qsweep.input.InvalidInputException;
import io.qsweep.input.Names;
import io.qsweep.input.Numbers;
import io.qsweep.scheme.Stability;
import io.qsweep.scheme.Stage;
import io.qsweep.scheme.States;
import io.qsweep.stepper.Minimisation;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Looks at runs before they start: refuses those that cannot work, and collects warnings. */
public final class Preflight {
  /** Each kind of check stops after this many distinct settings; later faults make failed rows. */
  private static final int MOST_SETTINGS = 1000;

  private static final int MOST_POINTS = 1 << 14;
  private static final double NOTABLE_JUMP = 0.01;
  private static final double NOTABLE_LOSS = 0.05;
  private static final double NOTABLE_GROWTH = 100;

  private final Set<String> warnings = new LinkedHashSet<>();
  private final Set<List<?>> dataSeen = new HashSet<>();
  private final Set<List<?>> stabilitySeen = new HashSet<>();
  private final Set<List<?>> circuitsSeen = new HashSet<>();

  /** Throws InvalidInputException if the run cannot work. */
  public void inspect(RunSpec spec) {
    checkRecordedSize(spec);
    Integer modes = spec.modesUsed();
    if (modes != null && !modes.equals(spec.modes())) {
      warnings.add(
          "modes " + spec.modes() + " is capped at " + modes + " on " + spec.qubits() + " qubits");
    }
    if (isNew(dataSeen, spec.equation(), spec.params(), spec.qubits(), modes)) {
      checkData(spec);
    }
    if (spec.scheme().isImplicit()) {
      checkJointSize(spec);
    } else if (isNew(
        stabilitySeen,
        spec.equation(),
        spec.params(),
        spec.qubits(),
        modes,
        spec.scheme(),
        spec.cfl(),
        spec.finalTime())) {
      checkStability(spec);
    }
    if (isNew(
        circuitsSeen,
        spec.equation(),
        spec.qubits(),
        spec.scheme(),
        spec.cost(),
        spec.simulator())) {
      checkCircuits(spec);
    }
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  private static boolean isNew(Set<List<?>> seen, @Nullable Object... setting) {
    return seen.size() < MOST_SETTINGS && seen.add(Arrays.asList(setting));
  }

  private static void checkRecordedSize(RunSpec spec) {
    Integer modes = spec.modesUsed();
    long values =
        (modes == null ? spec.points() : 2L * modes + 1) * spec.equation().fields().size();
    if (values * spec.timeGrid().recordedTimes() > Limits.MAX_RECORDED_VALUES) {
      throw new InvalidInputException(
          "a run at "
              + spec.qubits()
              + " qubits would record more than "
              + Limits.MAX_RECORDED_VALUES
              + " numbers. Lower samples or "
              + (modes == null ? "qubits." : "modes."));
    }
  }

  private void checkData(RunSpec spec) {
    int points = Math.min(spec.points(), MOST_POINTS);
    Problem problem = new Problem(spec.equation(), spec.params(), points);
    for (int operand = 0; operand < problem.operandCount(); operand++) {
      String what =
          operand < problem.fieldCount()
              ? "the initial data of "
                  + spec.equation()
                  + "."
                  + spec.equation().fields().get(operand).name()
              : "a coefficient or source of " + spec.equation();
      double[] values = problem.onGrid(operand, 0);
      double largest = 0;
      for (int i = 0; i < points; i++) {
        if (!Double.isFinite(values[i] * values[i])) {
          throw new InvalidInputException(
              what
                  + " is not finite at x = "
                  + Numbers.format((double) i / points)
                  + (spec.params().isEmpty() ? "" : " with " + spec.params())
                  + ". Correct the expression or its parameters.");
        }
        largest = Math.max(largest, Math.abs(values[i]));
      }
      if (Math.abs(problem.valueAt(operand, 1 - 1e-9, 0) - values[0])
          > NOTABLE_JUMP * largest + 1e-6) {
        warnings.add(what + " is far from periodic: it jumps between x = 1 and x = 0");
      }
      Integer modes = spec.modesUsed();
      double loss = modes == null ? 0 : truncationLoss(values, modes);
      if (loss > NOTABLE_LOSS) {
        warnings.add(
            String.format(
                Locale.ROOT,
                "%s is badly held by %d modes, which miss %.0f%% of its norm; raise modes",
                what,
                modes,
                100 * loss));
      }
    }
  }

  private static double truncationLoss(double[] values, int modes) {
    double kept =
        Vectors.norm(new FourierBasis(values.length, modes, values.length).encode(values));
    double share = kept / Vectors.norm(values);
    return Math.sqrt(Math.max(0, 1 - share * share));
  }

  private void checkStability(RunSpec spec) {
    Integer modes = spec.modesUsed();
    Problem problem = new Problem(spec.equation(), spec.params(), spec.points());
    TimeGrid grid = spec.timeGrid();
    double growth =
        Stability.spuriousGrowth(
            problem, spec.scheme(), modes == null ? spec.points() / 2 : modes, grid.length(1));
    if (growth * (double) grid.steps() > Math.log(NOTABLE_GROWTH)) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "%s is past its stability limit for %s at %d qubits, %s, cfl %s; lower cfl or use"
                  + " crank-nicolson",
              Names.of(spec.scheme()),
              spec.equation(),
              spec.qubits(),
              modes == null ? "classical" : modes + " modes",
              Numbers.format(spec.cfl())));
    }
  }

  private static void checkJointSize(RunSpec spec) {
    Integer modes = spec.modesUsed();
    if (modes != null
        && (2 * modes + 1) * spec.equation().fields().size() > Limits.MAX_JOINT_UNKNOWNS) {
      throw new InvalidInputException(
          "an implicit stage would have more than "
              + Limits.MAX_JOINT_UNKNOWNS
              + " unknowns. Lower modes, or use an explicit scheme.");
    }
  }

  private static void checkCircuits(RunSpec spec) {
    if (spec.cost() == null) {
      return;
    }
    // Which circuits there are does not depend on the grid, so the smallest one serves.
    Problem problem = new Problem(spec.equation(), spec.params(), 4);
    States states = new States(problem, spec.scheme(), new FourierBasis(4, 1, 4)::encode);
    for (Stage stage : spec.scheme().stages()) {
      for (Minimisation each :
          Minimisation.of(states, stage, 0, spec.timeGrid().dt(), spec.cost())) {
        int width = HadamardCircuits.width(spec.qubits(), each.cost().mostStates());
        if (spec.simulator() == Simulator.GATES && width > StateVector.MAX_QUBITS) {
          throw new InvalidInputException(
              String.format(
                  Locale.ROOT,
                  "%s at %d qubits has a circuit of %d qubits, and the gate simulator stops at %d."
                      + " Lower qubits, or use simulator fast.",
                  spec.equation(),
                  spec.qubits(),
                  width,
                  StateVector.MAX_QUBITS));
        }
      }
    }
  }
}
