package io.qsweep.equation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.qsweep.Parts;
import io.qsweep.Runs;
import io.qsweep.cost.CostForm;
import io.qsweep.equation.Polynomial.Monomial;
import io.qsweep.scheme.Scheme;
import io.qsweep.solver.ErrorNorms;
import io.qsweep.solver.Method;
import io.qsweep.solver.RunSpec;
import io.qsweep.solver.RunSpecBuilder;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

@Tag(Parts.ENGINE)
class ComplexFieldsTest {
  private static final Complex Z = new Complex(0.6, -1.1);

  static Stream<Arguments> functions() {
    return Stream.of(
        Arguments.of(
            "Z*Z - 2/Z + I", Z.multiply(Z).subtract(Z.reciprocal().multiply(2)).add(Complex.I)),
        Arguments.of("Z^5 + Z^-2 + Z^0", Z.pow(5).add(Z.pow(-2)).add(1)),
        Arguments.of("Z^0.3 + 2^Z - Z^Z", Z.pow(0.3).add(new Complex(2).pow(Z)).subtract(Z.pow(Z))),
        Arguments.of("sqrt(-Z)", Z.negate().sqrt()),
        Arguments.of("exp(Z) + log(Z)", Z.exp().add(Z.log())),
        Arguments.of(
            "sin(Z) + 2*cos(Z) + 3*tan(Z)",
            Z.sin().add(Z.cos().multiply(2)).add(Z.tan().multiply(3))),
        Arguments.of(
            "sinh(Z) + 2*cosh(Z) + 3*tanh(Z)",
            Z.sinh().add(Z.cosh().multiply(2)).add(Z.tanh().multiply(3))),
        Arguments.of("sech(Z)/i", Z.cosh().reciprocal().divide(Complex.I)),
        Arguments.of("conj(Z)*re(Z) + im(Z)", Z.conjugate().multiply(0.6).add(-1.1)),
        Arguments.of("abs(Z) + i*abs(Z)^4 + Z*conj(Z)", new Complex(Z.abs() + 1.57, 1.57 * 1.57)));
  }

  @ParameterizedTest
  @MethodSource("functions")
  void arithmeticIsThatOfCommonsMath(String text, Complex expected) {
    Problem problem =
        new Problem(complex("u", text.replace("Z", "(x - 1.1*i)"), null, null), Map.of(), 4);
    assertThat(problem.valueAt(0, 0.6, 0)).isCloseTo(expected.getReal(), within(1e-13));
    assertThat(problem.valueAt(1, 0.6, 0)).isCloseTo(expected.getImaginary(), within(1e-13));
  }

  @ParameterizedTest
  @ValueSource(strings = {"abs(u)^2*u", "u^2*conj(u)", "(re(u)^2 + im(u)^2)*u"})
  void aCubicTermIsAPolynomialHoweverItIsSpelled(String cubic) {
    Function<String, List<Monomial>> imaginaryPart =
        text ->
            new Problem(complex(text, "1", null, null), Map.of(), 4)
                .rhs(0, Stencils.SHIFTS)
                .get(1)
                .monomials();
    Factor re = Factor.of(0, 0);
    Factor im = Factor.of(0, 1);
    assertThat(imaginaryPart.apply(cubic))
        .containsExactly(
            new Monomial(1, List.of(re, re, im)), new Monomial(1, List.of(im, im, im)));
  }

  /**
   * A plane wave that enters through one wall. Its modulus is 1, so the cubic term only turns it.
   */
  @ParameterizedTest
  @EnumSource(names = {"CRANK_NICOLSON", "IMEX"})
  void wallsTakeComplexData(Scheme scheme) {
    Boundary walls =
        new Boundary(
            new Wall(Wall.Kind.VALUE, "exp(i*t/2)"),
            new Wall(Wall.Kind.SLOPE, "i*exp(i*(1 + t/2))"));
    Equation equation = complex("i*(dxx(u)/2 + abs(u)^2*u)", "exp(i*x)", "exp(i*(x + t/2))", walls);
    RunSpecBuilder settings =
        RunSpec.builder(equation, 4)
            .scheme(scheme)
            .finalTime(0.25)
            .optimizer(Runs.NEWTON)
            .cost(CostForm.INCREMENT);
    for (Method method : List.of(Method.CLASSICAL, Method.IDEAL, Method.SVF)) {
      assertThat(Runs.ok(settings.method(method)).finalError().linf())
          .as("%s", method)
          .isLessThan(2e-3);
    }
  }

  @Test
  void errorsUseTheModulus() {
    RunSpecBuilder settings =
        RunSpec.builder(complex("0", "0", "3 + 4*i", null), 2).method(Method.CLASSICAL);
    assertThat(Runs.ok(settings).finalError()).isEqualTo(new ErrorNorms(5, 5, 5));
  }

  /** Parts with units of their own would make a joint stage's minimiser depend on the phase. */
  @Test
  void aPhaseChangesNothingElse() {
    double[] distances = new double[2];
    for (int turn = 0; turn < 2; turn++) {
      String pulse = "exp(i*" + turn + " + cos(2*pi*x))";
      Equation equation = complex("i*(dxx(u)/50 + abs(u)^2*u)", pulse, pulse, null);
      RunSpecBuilder settings =
          RunSpec.builder(equation, 5).method(Method.IDEAL).modes(2).scheme(Scheme.CRANK_NICOLSON);
      distances[turn] = Runs.ok(settings.finalTime(0.125)).finalError().l1();
    }
    assertThat(distances[1]).isCloseTo(distances[0], within(1e-10));
  }

  /** The digest is the one that release 95fd4dc gives. */
  @Test
  void aReleasedJobKeepsTheNewNames() {
    Equation equation =
        Equation.of(
            "old",
            Map.of("i", 2.0, "conj", 3.0),
            List.of(
                new FieldDefinition("re", "i*im", "0", "6*t"),
                new FieldDefinition("im", "0", "conj", null)));
    assertThat(Runs.ok(RunSpec.builder(equation, 2).method(Method.IDEAL)).l1Mean())
        .isLessThan(1e-14);
    assertThat(equation.digest()).isEqualTo("15cfbbab1258a099");
  }

  @Test
  void whatHasNoMeaningIsRefused() {
    assertThatThrownBy(() -> Runs.typed("i*dxx(u)", "0", null))
        .hasMessageContaining("Give the field complex: true");
    assertThatThrownBy(() -> complex("max(u, 0)", "0", null, null))
        .hasMessageContaining("max takes only real numbers");
    assertThatThrownBy(() -> complex("u", "sin(".repeat(30) + "i" + ")".repeat(30), null, null))
        .hasMessageContaining("nest too deep");
    List<FieldDefinition> fields = List.of(new FieldDefinition("u", "i*u", "1", null, null, true));
    assertThatThrownBy(() -> Equation.of("e", Map.of("i", 1.0), fields))
        .hasMessageContaining("imaginary unit");
  }

  private static Equation complex(String rhs, String initial, String exact, Boundary walls) {
    return Equation.of(
        "complex", Map.of(), List.of(new FieldDefinition("u", rhs, initial, exact, walls, true)));
  }
}
