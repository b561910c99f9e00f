package io.qsweep.ansatz;

import io.qsweep.circuit.Circuit;
import io.qsweep.cost.Overlap;
import io.qsweep.cost.Register;
import io.qsweep.cost.RegisterGates;
import io.qsweep.rotations.Angle;
import io.qsweep.rotations.RealCircuit;
import io.qsweep.rotations.RealGate;
import io.qsweep.space.Counts;
import io.qsweep.space.Direction;
import io.qsweep.space.Walls;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The gates of a {@link CircuitFamily} on one register. Only a gate that would move |0> needs the
 * ancilla's control. A ring's high bits number its mirror images.
 */
record GridGates(Register register, RealCircuit ansatz) implements RegisterGates {
  /** A gate on the register's own bits, and how far it turns. */
  record Step(RealGate gate, double angle) {}

  @Override
  public int bits() {
    return register.qubits();
  }

  @Override
  public Circuit amplitudes(Overlap.State state) {
    Circuit circuit = register.newCircuit();
    int touched = 0;
    for (Step step : steps(state)) {
      add(circuit, step.gate, step.angle);
      touched |= step.gate.bits();
    }
    for (int bit = 0; bit < ansatz.qubits(); bit++) {
      if ((touched >> bit & 1) == 0) {
        // The noisy simulator holds the qubits that have a gate. This one does nothing.
        circuit.phase(register.first() + bit, 0);
      }
    }
    return circuit;
  }

  /** What prepares a state and its mirror images. Only the angles depend on the state. */
  List<Step> steps(Overlap.State state) {
    List<Step> steps = new ArrayList<>();
    int rotations = 0;
    for (RealGate gate : ansatz.gates()) {
      steps.add(new Step(gate, gate.kind().isRotation() ? state.coordinates()[rotations++] : 0));
    }
    for (Direction direction : register.directions()) {
      addMirrorImages(steps, direction, state.walls().along(direction));
    }
    return steps;
  }

  void add(Circuit circuit, RealGate gate, double angle) {
    int first = register.first() + gate.qubits().get(0);
    int target = register.first() + gate.target();
    switch (gate.kind()) {
      case RY -> circuit.controlledRy(ANCILLA, target, angle);
      case H -> circuit.controlledH(ANCILLA, target);
      case X -> circuit.cx(ANCILLA, target);
      case Z -> circuit.phase(target, Math.PI);
      case CX -> circuit.cx(first, target);
      case CRY -> circuit.controlledRy(first, target, angle);
      case CCX -> circuit.toffoli(first, register.first() + gate.qubits().get(1), target);
      case CZ -> circuit.controlledZ(first, target);
      case SWAP -> {
        circuit.cx(first, target);
        circuit.cx(target, first);
        circuit.cx(first, target);
      }
    }
  }

  /** An odd copy is reversed and has the right wall's sign. The last two also have both walls'. */
  private void addMirrorImages(List<Step> steps, Direction direction, Walls walls) {
    int[] bits = Arrays.stream(register.qubits(direction)).map(q -> q - register.first()).toArray();
    int odd = register.low().along(direction);
    for (int bit = odd; bit < bits.length; bit++) {
      int sign = walls.rightSign() * (bit == odd ? 1 : walls.leftSign());
      steps.add(new Step(RealGate.ry(bits[bit], Angle.ZERO), Math.copySign(Math.PI / 2, sign)));
    }
    for (int bit = 0; bit < odd && bits.length > odd; bit++) {
      steps.add(new Step(RealGate.cx(bits[odd], bits[bit]), 0));
    }
  }

  @Override
  public Circuit extension() {
    return register.newCircuit();
  }

  /** Phases between two QFTs. */
  @Override
  public Circuit shift(Counts shift) {
    Circuit circuit = register.newCircuit();
    for (Direction direction : register.directions()) {
      int points = shift.along(direction);
      if (points != 0) {
        circuit.append(shiftInModes(direction, points));
        circuit.append(toModes(direction).inverse());
      }
    }
    return circuit;
  }

  /** A shift but for its second QFT. */
  Circuit shiftInModes(Direction direction, int points) {
    Circuit circuit = toModes(direction);
    int[] qubits = register.qubits(direction);
    for (int bit = 0; bit < qubits.length; bit++) {
      int period = 2 << bit;
      circuit.controlledPhase(ANCILLA, qubits[bit], 2 * Math.PI * (points % period) / period);
    }
    return circuit;
  }

  private Circuit toModes(Direction direction) {
    Circuit circuit = register.newCircuit();
    circuit.inverseQft(register.qubits(direction));
    return circuit;
  }

  @Override
  public Circuit toGrid() {
    return register.newCircuit();
  }

  @Override
  public Circuit unit(RegisterGates extra, int bit) {
    Circuit circuit = register.newCircuit();
    circuit.cx(register.first() + bit, extra.register().first() + bit);
    return circuit;
  }

  @Override
  public Circuit signs() {
    Circuit circuit = register.newCircuit();
    register.signedQubits(false).forEach(qubit -> circuit.phase(qubit, Math.PI));
    return circuit;
  }
}
