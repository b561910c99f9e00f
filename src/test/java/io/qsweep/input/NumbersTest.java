package io.qsweep.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.qsweep.Parts;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag(Parts.INPUT)
class NumbersTest {
  @ParameterizedTest
  @ValueSource(strings = {"1e11", "1e+11", "1.0E11", "100_000_000_000", " +2e11/2 ", "1.e11"})
  void spellingsOfOneWholeNumber(String typed) {
    assertThat(Numbers.whole("shots", typed, 1, Long.MAX_VALUE)).isEqualTo(100_000_000_000L);
  }

  @ParameterizedTest
  @ValueSource(strings = {"0,5", "", "nan", ".inf", "0x10", "1d", "1__0", "1/0", "1e999", "1e-999"})
  void refusesWhatIsNoFiniteNumber(String typed) {
    assertThatThrownBy(() -> Numbers.real("cfl", typed))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageStartingWith("cfl ");
  }

  @Test
  void formatsShortly() {
    assertThat(Numbers.format(0.0125)).isEqualTo("0.0125");
    assertThat(Numbers.format(-3)).isEqualTo("-3");
    assertThat(Numbers.format(1e-7)).isEqualTo("1e-7");
    assertThat(Numbers.format(Double.parseDouble("2e23"))).isEqualTo("2e23");
  }

  @Test
  void formattedNumbersReadBack() {
    Random random = new Random(1);
    for (int i = 0; i < 5000; i++) {
      double value = random.nextGaussian() * Math.pow(10, random.nextInt(60) - 30);
      assertThat(Double.parseDouble(Numbers.format(value))).isEqualTo(value);
    }
  }
}
