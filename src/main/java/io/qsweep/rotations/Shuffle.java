package io.qsweep.rotations;

import java.util.List;

/**
 * Any run of X, CNOT and swap gates, as one pass. Where an amplitude comes from is affine in the
 * bits of its index, so it is the exclusive or of two small tables' entries.
 */
final class Shuffle {
  private static final int LEAST_LOW_BITS = 8;

  private final int[] byLowBits;
  private final int[] byHighBits;

  Shuffle(int qubits, List<RealGate> gates) {
    int low = Math.min(qubits, Math.max(LEAST_LOW_BITS, qubits / 2));
    byLowBits = table(gates, 0, low, source(gates, 0));
    byHighBits = table(gates, low, qubits - low, 0);
  }

  static boolean takes(RealGate gate) {
    return switch (gate.kind()) {
      case X, CX, SWAP -> true;
      default -> false;
    };
  }

  /** The two arrays must differ. */
  void apply(double[] before, double[] after) {
    for (int high = 0; high < byHighBits.length; high++) {
      int start = high * byLowBits.length;
      int flipped = byHighBits[high];
      for (int i = 0; i < byLowBits.length; i++) {
        after[start + i] = before[byLowBits[i] ^ flipped];
      }
    }
  }

  private static int[] table(List<RealGate> gates, int firstBit, int bits, int ofZero) {
    int[] table = new int[1 << bits];
    table[0] = ofZero;
    for (int bit = 0; bit < bits; bit++) {
      int column = source(gates, 1 << (firstBit + bit)) ^ source(gates, 0);
      for (int i = 0; i < 1 << bit; i++) {
        table[i + (1 << bit)] = table[i] ^ column;
      }
    }
    return table;
  }

  /** Each gate is its own inverse. */
  private static int source(List<RealGate> gates, int index) {
    int at = index;
    for (int k = gates.size() - 1; k >= 0; k--) {
      int controls = gates.get(k).controls();
      int target = 1 << gates.get(k).target();
      if (gates.get(k).kind() == RealGate.Kind.SWAP) {
        at ^= Integer.bitCount(at & (controls | target)) == 1 ? controls | target : 0;
      } else {
        at ^= (at & controls) == controls ? target : 0;
      }
    }
    return at;
  }
}
