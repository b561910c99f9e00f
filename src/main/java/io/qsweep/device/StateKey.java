package io.qsweep.device;

import io.qsweep.cost.Overlap;
import io.qsweep.cost.Preparation;
import io.qsweep.space.Sides;
import org.apache.commons.math3.linear.ArrayRealVector;

/** A state but for its shift, compared by value. */
record StateKey(ArrayRealVector coordinates, Preparation preparation, Sides walls) {
  StateKey(Overlap.State state) {
    this(new ArrayRealVector(state.coordinates()), state.preparation(), state.walls());
  }
}
