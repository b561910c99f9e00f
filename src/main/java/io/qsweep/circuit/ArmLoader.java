package io.qsweep.circuit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Prepares one state of a register where qubit 0 is 0, and another where it is 1. Each qubit takes
 * a uniformly controlled gate whose last diagonal is left to the next, as in V. Bergholm, J.
 * Vartiainen, M. Möttönen and M. Salomaa (2005). The gates' places do not depend on the states.
 *
 * <p>It is built backwards, as what takes the states to |0>. Every other CNOT is from qubit 0. A
 * fault in one of those only weakens a test, where a fault in another also bends it.
 */
public final class ArmLoader {
  private static final double TO_PLUS = Math.PI / 2;

  /** A one-qubit gate, by its first column and its determinant of 1 or -1. */
  private record Turn(Spinor first, int determinant) {
    static final Turn X = new Turn(new Spinor(0, 0, 1, 0), -1);

    Spinor of(Spinor state) {
      Spinor second =
          first.orthogonal().times(determinant * state.re1(), determinant * state.im1());
      return first.times(state.re0(), state.im0()).plus(second);
    }

    Turn then(Turn next) {
      return new Turn(next.of(first), determinant * next.determinant);
    }
  }

  private final Circuit undoing;
  private final int first;
  private final boolean real;

  private ArmLoader(int width, int first, boolean real) {
    undoing = new Circuit(width);
    this.first = first;
    this.real = real;
  }

  /**
   * For a register from qubit {@code first}. Entry 2k + a is amplitude k of the state for a, and
   * each of the two has length 1.
   *
   * @param im null for real states, which need no phase gates on the register
   */
  public static Circuit of(int width, int first, double[] re, double @Nullable [] im) {
    return new ArmLoader(width, first, im == null)
        .load(re.clone(), im == null ? new double[re.length] : im.clone());
  }

  /** For a register of so many qubits. */
  public static long cnots(int qubits) {
    return (2L << qubits) - 2 - qubits;
  }

  private Circuit load(double[] re, double[] im) {
    for (int half = re.length / 2; half > 1; half /= 2) {
      List<Spinor> pairs = new ArrayList<>(half);
      for (int j = 0; j < half; j++) {
        pairs.add(new Spinor(re[j], im[j], re[j + half], im[j + half]));
      }
      Turn[] turns = align(pairs.stream().map(Spinor::unit).toArray(Spinor[]::new), qubit(half), 0);
      for (int j = 0; j < half; j++) {
        Spinor left = turns[j].of(pairs.get(j));
        re[j] = left.re0();
        im[j] = left.im0();
      }
    }
    undoing.phase(0, Math.atan2(im[0], re[0]) - Math.atan2(im[1], re[1]));
    return undoing.inverse();
  }

  /**
   * Takes the target, which has a state for each value of its controls, to this polar angle. A CNOT
   * is a half turn about |+>, so it joins two states once their bisector is there.
   *
   * @return what it does to the target for each of those values
   */
  private Turn[] align(Spinor[] states, int target, double polar) {
    int half = states.length / 2;
    if (half == 0) {
      return new Turn[] {turn(states[0], target, polar)};
    }
    Spinor[] fewer = new Spinor[half];
    Arrays.setAll(fewer, j -> states[j].bisector(states[j + half]));
    Turn[] before = align(fewer, target, TO_PLUS);
    undoing.cx(qubit(half), target);
    Arrays.setAll(fewer, j -> before[j].of(states[j]));
    Turn[] after = align(fewer, target, polar);
    Turn[] turns = new Turn[states.length];
    for (int j = 0; j < half; j++) {
      turns[j] = before[j].then(after[j]);
      turns[j + half] = before[j].then(Turn.X).then(after[j]);
    }
    return turns;
  }

  private Turn turn(Spinor state, int target, double polar) {
    if (real) {
      return tilt(target, polar - 2 * Math.atan2(state.re1(), state.re0()));
    }
    // An uncontrolled u1 is rz but for a phase of the whole circuit.
    double twist = Math.atan2(state.im0(), state.re0()) - Math.atan2(state.im1(), state.re1());
    undoing.phase(target, twist);
    Turn rz = new Turn(new Spinor(StrictMath.cos(twist / 2), -StrictMath.sin(twist / 2), 0, 0), 1);
    double zero = Math.sqrt(state.re0() * state.re0() + state.im0() * state.im0());
    double one = Math.sqrt(state.re1() * state.re1() + state.im1() * state.im1());
    return rz.then(tilt(target, polar - 2 * Math.atan2(one, zero)));
  }

  private Turn tilt(int target, double angle) {
    undoing.ry(target, angle);
    return new Turn(new Spinor(StrictMath.cos(angle / 2), 0, StrictMath.sin(angle / 2), 0), 1);
  }

  /** The qubit whose bit has this value in an entry's index. */
  private int qubit(int value) {
    return value == 1 ? 0 : first + Integer.numberOfTrailingZeros(value) - 1;
  }
}
