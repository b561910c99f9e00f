package io.qsweep.qasm;

import io.qsweep.qasm.Tokens.Token;
import io.qsweep.rotations.Angle;
import io.qsweep.rotations.RealGate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A gate that a file can use: one of the real ones, or else the uses of others that make it up.
 *
 * @param depth how many definitions lie inside one another in it
 * @param size its real gates, and the uses of definitions on the way to them
 */
record Definition(
    int angles, int qubits, RealGate.@Nullable Kind kind, List<Use> body, int depth, long size) {
  /** Of an angle's offset, and of its factor or one over that. Past it, rounding shows. */
  private static final double LARGEST_NUMBER = 1e6;

  /** One statement. Its qubits are places among those of what it stands in. */
  record Use(Token name, Definition gate, List<Formula> angles, List<Integer> qubits, int tokens) {
    /** Adds its real gates, given the angles and qubits of what it stands in. */
    void expand(List<Angle> outerAngles, List<Integer> outerQubits, List<RealGate> gates) {
      List<Angle> values = angles.stream().map(angle -> angle.at(outerAngles)).toList();
      List<Integer> places = qubits.stream().map(outerQubits::get).toList();
      if (gate.kind != null) {
        gates.add(
            new RealGate(
                gate.kind, places, values.isEmpty() ? Angle.ZERO : bounded(values.get(0))));
      }
      gate.body.forEach(use -> use.expand(values, places, gates));
    }

    /** What expanding it takes. A long statement counts as several, since its angles take time. */
    long size() {
      return gate.size + tokens / 100;
    }

    private Angle bounded(Angle angle) {
      double factor = angle.isConstant() ? 1 : Math.abs(angle.factor());
      if (!(Math.max(Math.max(factor, 1 / factor), Math.abs(angle.offset())) <= LARGEST_NUMBER)) {
        throw name.error(
            "this angle's factor must be 1e-6 to 1e6 in size, and what it adds at most 1e6. Rescale it.");
      }
      return angle;
    }
  }

  static Definition of(RealGate.Kind kind) {
    return new Definition(kind.isRotation() ? 1 : 0, kind.qubits, kind, List.of(), 0, 1);
  }

  static Definition of(int angles, int qubits, List<Use> body) {
    int depth = 1 + body.stream().mapToInt(use -> use.gate.depth).max().orElse(0);
    long size = 1 + body.stream().mapToLong(Use::size).sum();
    return new Definition(angles, qubits, null, body, depth, size);
  }
}
