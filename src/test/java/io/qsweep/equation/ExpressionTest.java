package io.qsweep.equation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.qsweep.Parts;
import io.qsweep.Runs;
import io.qsweep.expression.ExpressionException;
import io.qsweep.expression.Operation;
import io.qsweep.input.InvalidInputException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

@Tag(Parts.ENGINE)
class ExpressionTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          -x^2 | -9
          -x**2 | -9
          2^x^2 | 512
          2^-x | 0.125
          1 - x - 1 | -3
          12/x/2 | 2
          2*-x | -6
          mod(-1, x) | 2
          sech(0) + COS(Pi) | 0
          1.5e1 + .5 | 15.5
          max(x, 4) * log(exp(2)) | 8
          """)
  void evaluatesAtThree(String text, double expected) {
    Problem problem = new Problem(Runs.typed("u", text, null), Map.of(), 4);
    assertThat(problem.valueAt(0, 3, 0)).isCloseTo(expected, within(1e-14));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          dxx(sin(dxxxx(dxxx(u)))) | 5 | past order 8
          u^5*u^4 | 4 | more than 8 factors
          dxxxx(dxxxx(dx(u))) | 13 | past order 8
          u + nu | 5 | unknown name
          sinn(x)*u | 1 | did you mean 'sin'
          2u | 2 | To multiply
          u(1 - u) | 1 | not a function
          0,5*u | 2 | Decimals take a point
          dx(u | 5 | the text ends
          u*(1/0) | 5 | not a finite number
          mod(x)*u | 1 | two arguments
          System.exit(1) | 1 | unknown name
          (u+dx(u)+dxx(u)+dxxx(u)+x+sin(x))^6 | 34 | more than 400 terms
          """)
  void pointsAtTheFault(String rhs, int column, String cause) {
    assertThatThrownBy(() -> Runs.typed(rhs, "0", null))
        .isInstanceOf(ExpressionException.class)
        .hasMessageContaining("in rhs of typed.u, column " + column + ":")
        .hasMessageContaining(cause)
        .hasMessageEndingWith("\n    " + rhs + "\n    " + " ".repeat(column - 1) + "^");
  }

  @ParameterizedTest
  @EnumSource(Operation.class)
  void eachSlopeIsThatOfACentralDifference(Operation operation) {
    double a = operation == Operation.ACOSH ? 1.7 : 0.7;
    double step = 1e-6;
    assertThat(operation.slope(0, a, 0.3))
        .isCloseTo(
            (operation.apply(a + step, 0.3) - operation.apply(a - step, 0.3)) / (2 * step),
            within(1e-8));
    if (operation.arity() == 2) {
      assertThat(operation.slope(1, a, 0.3))
          .isCloseTo(
              (operation.apply(a, 0.3 + step) - operation.apply(a, 0.3 - step)) / (2 * step),
              within(1e-8));
    }
  }

  @Test
  void boundsDepthAndLength() {
    assertThatThrownBy(() -> Runs.typed("(".repeat(500) + "u" + ")".repeat(500), "0", null))
        .hasMessageContaining("nested more than 40");
    assertThatThrownBy(() -> Runs.typed("u+".repeat(1000) + "u", "0", null))
        .hasMessageContaining("longer than 2000");
    Problem longest = new Problem(Runs.typed("u+".repeat(999) + "u", "0", null), Map.of(), 4);
    assertThat(longest.rhs(0, Stencils.SHIFTS).get(0).monomials())
        .containsExactly(new Polynomial.Monomial(1000, List.of(Factor.of(0, 0))));
    Problem flux =
        new Problem(Runs.typed("dx(dx(u)" + "*1".repeat(990) + ")", "0", null), Map.of(), 4);
    assertThat(flux.rhs(0, Stencils.DIFFERENCES).get(0).monomials())
        .containsExactly(
            new Polynomial.Monomial(1, List.of(new Factor(new Operand(0, 0), 0, 0, 1))));
  }

  @Test
  void dataCannotUseFields() {
    assertThatThrownBy(() -> Runs.typed("u", "dx(x)", null))
        .hasMessageContaining("only be used in rhs");
    assertThatThrownBy(() -> Runs.typed("u", "0", "u")).hasMessageContaining("in exact of typed.u");
  }

  @ParameterizedTest
  @ValueSource(strings = {"x", "pi", "sin", "dx", "u", "2k", "a b"})
  void refusesAParameterNameThatWouldBeMisread(String name) {
    List<FieldDefinition> fields = List.of(new FieldDefinition("u", "u", "1", null));
    assertThatThrownBy(() -> Equation.of("e", Map.of(name, 1.0), fields))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("'" + name + "'");
  }

  @Test
  void fuzzEndsInAnEquationOrAClearMessage() {
    List<String> tokens =
        List.of(
            "u", "u", "x", "t", "pi", "dx(", "dxx(", "dxxxx(", "sin(", "mod(", "erf(", "(", ")",
            ")", "+", "-", "*", "*", "/", "^", "**", ",", "0", "2", "9", "1e308", "1e999", ".", " ",
            "é", "\ud83d", "\0", "$", "e");
    Random random = new Random(3);
    int accepted = 0;
    for (int trial = 0; trial < 30_000; trial++) {
      StringBuilder text = new StringBuilder();
      for (int count = random.nextInt(9); count > 0; count--) {
        text.append(tokens.get(random.nextInt(tokens.size())));
      }
      try {
        Runs.typed(text.toString(), "0", null);
        accepted++;
      } catch (ExpressionException e) {
        assertThat(e.getMessage()).startsWith("in rhs of typed.u, column ").endsWith("^");
      }
    }
    assertThat(accepted).isBetween(500, 10_000);
  }
}
