package io.qsweep.ansatz;

import io.qsweep.cost.Preparation;
import io.qsweep.space.Space;

/** No ansatz: every function on the grid, as finite differences hold it. */
public enum GridValues implements StateFamily {
  NONE;

  @Override
  public String label() {
    return "classical";
  }

  @Override
  public String sizeAxis() {
    return "qubits";
  }

  @Override
  public int parameters(Space space) {
    return space.points();
  }

  @Override
  public Preparation preparation() {
    throw new IllegalStateException("finite differences have no circuits");
  }
}
