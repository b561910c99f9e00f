package io.qsweep.ansatz;

import io.qsweep.circuit.Circuit;
import io.qsweep.cost.RegisterGates;
import io.qsweep.layers.Layers;
import io.qsweep.linalg.Vectors;

/** The ansatz that {@link Layers} describes. */
public record LayeredCircuit(Layers layers) implements CircuitFamily {
  @Override
  public String label() {
    return "layered";
  }

  @Override
  public String sizeAxis() {
    return "layers";
  }

  @Override
  public String size() {
    return layers.depth() + " layers";
  }

  @Override
  public int qubits() {
    return layers.qubits();
  }

  @Override
  public int angles() {
    return layers.angles();
  }

  @Override
  public Amplitudes newAmplitudes() {
    return new LayeredState(layers);
  }

  @Override
  public void addGates(Circuit circuit, int first, double[] angles) {
    for (int layer = 0; layer <= layers.depth(); layer++) {
      for (int bit = qubits() - 1; layer > 0 && bit > 0; bit--) {
        circuit.cx(first + bit, first + bit - 1);
      }
      for (int bit = 0; bit < qubits(); bit++) {
        circuit.controlledRy(RegisterGates.ANCILLA, first + bit, angles[layer * qubits() + bit]);
      }
    }
  }

  @Override
  public double[] uniformAngles() {
    return Vectors.of(angles(), k -> k < qubits() ? Math.PI / 2 : 0);
  }

  @Override
  public StateFamily quickestToFit() {
    return new LayeredCircuit(new Layers(qubits(), 0));
  }
}
