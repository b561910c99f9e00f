package io.qsweep.rotations;

import io.qsweep.rotations.RealGate.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A circuit's gates as passes over its amplitudes. Each gate runs as early as its qubits allow, in
 * layers of fixed gates and then rotations. So the order in which a file lists gates on different
 * qubits does not change the speed.
 */
final class Schedule {
  /** The most amplitudes that are kept between blocks. */
  private static final int MOST_KEPT = 1 << 23;

  /** A gate with its place among the rotations, or -1. */
  private record Placed(RealGate gate, int rotation) {}

  /** Block 0 makes a product state. By qubit: the rotation of the Ry that it starts with, or -1. */
  final int[] firstTurns;

  /** The state is kept after each block. Block 0 has no passes. */
  final Pass[][] blocks;

  /** By rotation. */
  final int[] blockOf;

  /**
   * By rotation: its pass, where the rest of its block commutes with it, and otherwise null. The
   * state after the block then shows what turning it further does.
   */
  final @Nullable Pass[] closing;

  private final int qubits;
  private final Map<List<RealGate>, Shuffle> shuffles = new HashMap<>();

  Schedule(RealCircuit circuit) {
    qubits = circuit.qubits();
    List<List<Placed>> levels = levels(circuit);
    blockOf = new int[circuit.turns().factors.length];

    firstTurns = new int[qubits];
    Arrays.fill(firstTurns, -1);
    levels.get(0).forEach(first -> firstTurns[first.gate.target()] = first.rotation);
    int levelsABlock = 2 * (int) (1 + ((long) (levels.size() / 2) << qubits) / MOST_KEPT);
    blocks = new Pass[1 + (levels.size() + levelsABlock - 2) / levelsABlock][0];
    for (int block = 1; block < blocks.length; block++) {
      List<Placed> own = new ArrayList<>();
      int first = 1 + (block - 1) * levelsABlock;
      levels.subList(first, Math.min(levels.size(), first + levelsABlock)).forEach(own::addAll);
      for (Placed each : own) {
        if (each.rotation >= 0) {
          blockOf[each.rotation] = block;
        }
      }
      blocks[block] = passes(own);
    }
    closing = new Pass[blockOf.length];
    for (int level = 0; level < levels.size(); level += 2) {
      if (level % levelsABlock == 0 || level == levels.size() - 1) {
        for (Pass pass : passes(levels.get(level))) {
          closing[pass.rotation()] = pass;
          if (pass.second() >= 0) {
            closing[pass.second()] = pass;
          }
        }
      }
    }
  }

  /** Even levels have rotations on distinct qubits, by target, and odd ones the other gates. */
  private List<List<Placed>> levels(RealCircuit circuit) {
    List<List<Placed>> levels = new ArrayList<>();
    int[] free = new int[qubits];
    int rotations = 0;
    for (RealGate gate : circuit.gates()) {
      boolean turns = gate.kind().isRotation();
      int level = gate.kind() == Kind.RY ? 0 : 1;
      for (int qubit : gate.qubits()) {
        level = Math.max(level, free[qubit]);
      }
      level += (level % 2 == 0) == turns ? 0 : 1;
      for (int qubit : gate.qubits()) {
        free[qubit] = turns ? level + 1 : level;
      }
      while (levels.size() <= level) {
        levels.add(new ArrayList<>());
      }
      levels.get(level).add(new Placed(gate, turns ? rotations++ : -1));
    }
    for (int level = 0; level < levels.size(); level += 2) {
      levels.get(level).sort(Comparator.comparingInt(each -> each.gate.target()));
    }
    return levels;
  }

  private Pass[] passes(List<Placed> gates) {
    List<Pass> passes = new ArrayList<>();
    for (int at = 0; at < gates.size(); ) {
      List<RealGate> moving = new ArrayList<>();
      while (at < gates.size() && Shuffle.takes(gates.get(at).gate)) {
        moving.add(gates.get(at++).gate);
      }
      Shuffle shuffle =
          moving.isEmpty()
              ? null
              : shuffles.computeIfAbsent(moving, run -> new Shuffle(qubits, run));
      boolean paired =
          at + 1 < gates.size() && arePaired(gates.get(at).gate, gates.get(at + 1).gate);
      if (shuffle != null && !(paired && gates.get(at).gate.target() == 0)) {
        passes.add(new Pass(shuffle, Kind.CX, 0, 0, -1, -1));
        continue;
      }
      Placed own = gates.get(at++);
      RealGate gate = own.gate;
      int second = paired ? gates.get(at++).rotation : -1;
      passes.add(
          new Pass(
              shuffle, gate.kind(), gate.controls(), 1 << gate.target(), own.rotation, second));
    }
    return passes.toArray(Pass[]::new);
  }

  private static boolean arePaired(RealGate low, RealGate high) {
    return low.kind() == Kind.RY && high.kind() == Kind.RY && high.target() == low.target() + 1;
  }
}
