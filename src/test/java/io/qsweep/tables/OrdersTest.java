package io.qsweep.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.qsweep.Parts;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag(Parts.INPUT)
class OrdersTest {
  @Test
  void recoversTheOrderOfAPowerLawAtAnyResolutions() {
    Random random = new Random(3);
    for (int trial = 0; trial < 200; trial++) {
      double order = 8 * random.nextDouble() - 3;
      int coarse = 2 + random.nextInt(5);
      int finer = coarse + 1 + random.nextInt(4);
      int finest = finer + 1 + random.nextInt(4);
      double[] errors =
          IntStream.of(coarse, finer, finest).mapToDouble(n -> Math.pow(2, -order * n)).toArray();
      assertThat(Orders.of(errors[0] / errors[1], coarse, finer, null))
          .isCloseTo(order, within(1e-9));
      assertThat(
              Orders.of((errors[0] - errors[1]) / (errors[1] - errors[2]), coarse, finer, finest))
          .isCloseTo(order, within(1e-9));
    }
  }

  @Test
  void aMissingOrZeroFactorHasNoOrder() {
    assertThat(Orders.of(null, 4, 5, null)).isNull();
    assertThat(Orders.of(0.0, 4, 5, 7)).isNull();
  }
}
