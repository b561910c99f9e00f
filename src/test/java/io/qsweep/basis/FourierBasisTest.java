package io.qsweep.basis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.qsweep.Grids;
import io.qsweep.Parts;
import io.qsweep.space.Counts;
import io.qsweep.space.Sides;
import io.qsweep.space.Space;
import io.qsweep.space.Stencil;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag(Parts.ENGINE)
class FourierBasisTest {
  @Test
  void transformsAndShiftsAgreeWithTheSeries() {
    Random random = new Random(2);
    for (int trial = 0; trial < 60; trial++) {
      int points = 4 << random.nextInt(6);
      int modes = 1 + random.nextInt(Math.min(20, points / 2 - 1));
      Waves waves = Waves.of(Space.unit(points), modes, Sides.PERIODIC);
      Transform basis = waves.transform();
      double[] theta = Grids.random(random, 2 * modes + 1);
      double[] u = Grids.decode(theta, points);
      assertThat(basis.decode(theta)).containsExactly(u, within(1e-12));
      double[] rough = Grids.random(random, points);
      assertThat(basis.encode(rough)).containsExactly(Grids.encode(rough, modes), within(1e-12));

      int shift = random.nextInt(9) - 4;
      double[] shifted = new double[theta.length];
      waves.multiplier(1, Stencil.NONE.shifted(new Counts(shift, 0))).apply(theta, shifted);
      assertThat(basis.decode(shifted)).containsExactly(Grids.shift(u, shift), within(1e-12));

      assertThat(waves.coarsening(2).apply(theta))
          .containsExactly(new double[] {u[0], u[points / 2]}, within(1e-12));
    }
  }

  @Test
  void productsNeedNoMoreSamplesAtSixteenQubitsThanAtSix() {
    assertThat(FourierBasis.forProducts(1 << 16, 7, 3).samples()).isEqualTo(32);
    assertThat(FourierBasis.forProducts(1 << 6, 7, 3).samples()).isEqualTo(32);
    assertThat(FourierBasis.forProducts(1 << 4, 7, 3).samples()).isEqualTo(16);
  }
}
