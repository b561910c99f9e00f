package io.qsweep.stepper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.qsweep.Grids;
import io.qsweep.Parts;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag(Parts.ENGINE)
class ConjugateResidualsTest {
  /** Each direction is the last one and a little more, so its rounding is that one's magnified. */
  @Test
  void theResidualStaysThatOfTheStepAlongNearlyDependentDirections() {
    Random random = new Random(1603);
    double[] diagonal = Grids.random(random, 40);
    double[] start = Grids.random(random, 40);
    double[] residual = start.clone();
    ConjugateResiduals search = new ConjugateResiduals(residual, 40, 40);
    double[] direction = Grids.random(random, 40);
    for (int taken = 0; taken < 30; taken++) {
      search.take(direction, Grids.times(diagonal, direction));
      direction = Grids.plus(direction, 1e-4, Grids.random(random, 40));
    }
    assertThat(Grids.dot(residual, residual)).isLessThan(0.9 * Grids.dot(start, start));
    assertThat(residual)
        .containsExactly(Grids.plus(start, -1, Grids.times(diagonal, search.step)), within(1e-7));
  }
}
