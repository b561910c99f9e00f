package io.qsweep.measurement;

import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** Commons RNG's xoshiro256++ and ziggurat, whose streams do not change with the JDK. */
public final class RunRandom implements RandomGenerator {
  private final XoShiRo256PlusPlus bits;
  private final ZigguratSampler.NormalizedGaussian normal;

  public RunRandom(long seed) {
    SplittableRandom mixer = new SplittableRandom(seed);
    bits =
        new XoShiRo256PlusPlus(
            mixer.nextLong(), mixer.nextLong(), mixer.nextLong(), mixer.nextLong());
    normal = ZigguratSampler.NormalizedGaussian.of(bits);
  }

  @Override
  public long nextLong() {
    return bits.nextLong();
  }

  @Override
  public double nextGaussian() {
    return normal.sample();
  }
}
