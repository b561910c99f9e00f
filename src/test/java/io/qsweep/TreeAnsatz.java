package io.qsweep;

import io.qsweep.ansatz.CircuitFamily;
import io.qsweep.rotations.Angle;
import io.qsweep.rotations.RealCircuit;
import io.qsweep.rotations.RealGate;
import java.util.ArrayList;
import java.util.List;

/**
 * A toy ansatz that the source knows nothing of: each qubit turns by an angle that depends on those
 * above it. It holds every real function.
 */
public final class TreeAnsatz {
  private TreeAnsatz() {}

  public static CircuitFamily of(int qubits) {
    List<RealGate> gates = new ArrayList<>();
    int angles = 0;
    for (int target = qubits - 1; target >= 0; target--) {
      int count = 1 << (qubits - 1 - target);
      for (int i = 1; i <= count; i++) {
        gates.add(RealGate.ry(target, Angle.of(angles++)));
        if (count > 1) {
          int above = Integer.numberOfTrailingZeros(Math.min(Integer.lowestOneBit(i), count / 2));
          gates.add(RealGate.cx(target + 1 + above, target));
        }
      }
    }
    return CircuitFamily.named("tree", new RealCircuit(qubits, angles, gates));
  }
}
