package io.qsweep.equation;

import java.util.ArrayList;
import java.util.List;

/** How one field's residual changes, at each point, with one unknown factor. */
public record Slope(int field, Factor unknown, Polynomial polynomial) {
  /** The slopes of each residual by each of its unknown factors. */
  public static List<Slope> of(List<Polynomial> residuals) {
    List<Slope> slopes = new ArrayList<>();
    for (int field = 0; field < residuals.size(); field++) {
      for (Factor unknown : residuals.get(field).unknowns()) {
        slopes.add(new Slope(field, unknown, residuals.get(field).derivative(unknown)));
      }
    }
    return slopes;
  }
}
