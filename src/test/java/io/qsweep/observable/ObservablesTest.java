package io.qsweep.observable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.qsweep.Parts;
import io.qsweep.Runs;
import io.qsweep.equation.Equation;
import io.qsweep.input.InvalidInputException;
import io.qsweep.job.Jobs;
import io.qsweep.solver.Method;
import io.qsweep.solver.RunResult;
import io.qsweep.solver.RunSpec;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag(Parts.ENGINE)
class ObservablesTest {
  private static Observation last(String space, String field, String observable, Method method) {
    Equation equation =
        Runs.stated(
            "{%s, params: {a: 0.3}, fields: {u: {rhs: 0, initial: '%s', exact: '%2$s', complex: %s}}, observables: {o: '%s'}}"
                .formatted(space, field, field.contains("(i*"), observable));
    List<Observation> all =
        Runs.undiagnosed(
                RunSpec.builder(equation, 3).modes(3).method(method).dt("1/4").finalTime(0.5))
            .observations();
    assertThat(all).extracting(Observation::t).containsExactly(0.0, 0.25, 0.5);
    return all.get(2);
  }

  /** On 8 points, by hand; and then the limit of a fine grid. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
    domain: [0, 2] | 1 + sin(pi*x) | integral(u^2)/2 + t | 2 | 2
    domain: [0, 1] | sin(2*pi*x) | at(u, 1/16) | 0.35355339059 | 0.38268343237
    domain: [0, 1] | sin(2*pi*x) | at(u, 2 - 1/16) | -0.35355339059 | -0.38268343237
    domain: [0, 1] | sin(2*pi*x) | at(dx(u), t) | -5.65685424949 | -6.28318530718
    domain: [0, 1] | 2 + sin(2*pi*x) | integral((u - integral(u))^2) | 0.5 | 0.5
    domain: [0, 1] | 2*exp(i*2*pi*x) | integral(abs(u)^2) + im(at(u, 1/4)) | 6 | 6
    boundary: {left: {value: 1}, right: {slope: 2}} | 1 + 2*x | at(u, 0) + at(u, 1) + at(u, a) | 5.6 | 5.6
    boundary: {left: {value: 1}, right: {slope: 2}} | 1 + 2*x | integral(x*u) | 1.1640625 | 1.16666666667
    domain: {x: [0, 1], y: [0, 2]} | sin(2*pi*x)*cos(pi*y) | at(u, 1/16, 1/8) | 0.30177669530 | 0.35355339059
    domain: {x: [0, 1], y: [0, 2]} | sin(2*pi*x)*cos(pi*y) | integral(u^2) | 0.5 | 0.5
    """)
  void aValueIsTheGridsAndItsExactOneTheLimit(
      String space, String field, String observable, double onGrid, double exact) {
    for (Method method : List.of(Method.CLASSICAL, Method.IDEAL)) {
      Observation found = last(space, field, observable, method);
      assertThat(found.value()).isCloseTo(onGrid, within(1e-10));
      assertThat(found.exact()).isCloseTo(exact, within(1e-5));
    }
  }

  @Test
  void whatIsNotFiniteOrHasNoExactFieldIsNull() {
    Equation equation =
        Runs.stated(
            "{fields: {u: {rhs: 0, initial: -1, exact: -1}, v: {rhs: 0, initial: 2}}, observables: {a: log(integral(u)), b: integral(u), c: integral(u*v)}}");
    RunResult result = Runs.ok(RunSpec.builder(equation, 3).method(Method.CLASSICAL));
    assertThat(result.observations().subList(0, 3))
        .containsExactly(
            new Observation("a", 0, 0, null, null),
            new Observation("b", 0, 0, -1.0, -1.0),
            new Observation("c", 0, 0, -2.0, null));
    assertThat(result.observables()).isEqualTo(Map.of("b", -1.0, "c", -2.0));
  }

  @Test
  void theyCostNoShotsAndAreInTheDefinition() {
    String fields = "fields: {u: {rhs: -dx(u), initial: sin(2*pi*x)}}";
    Equation plain = Runs.stated("{" + fields + "}");
    Equation observed =
        Runs.stated("{" + fields + ", observables: {a: integral(u), b: 'at(u,0)'}}");
    assertThat(observed.digest())
        .isNotEqualTo(plain.digest())
        .isEqualTo(
            Runs.stated("{" + fields + ", observables: {b: 'at( u, 0.0)', a: integral(u)}}")
                .digest());
    assertThat(
            Stream.of(plain, observed)
                .map(
                    each ->
                        Runs.undiagnosed(
                                RunSpec.builder(each, 3)
                                    .modes(1)
                                    .optimizer(Runs.NEWTON)
                                    .shots(1000))
                            .effort())
                .distinct())
        .hasSize(1);
  }

  @Test
  void fieldsAndParametersMayStillHaveTheirNames() {
    Equation equation =
        Runs.stated(
            "{params: {at: 2}, fields: {integral: {rhs: at, initial: 0}}, observables: {o: 'at(integral, 0) + integral(at)'}}");
    assertThat(Runs.ok(RunSpec.builder(equation, 3).method(Method.CLASSICAL)).observables())
        .containsEntry("o", 4.0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
    o: u | | u has a value at each point
    o: x*integral(u) | | x has a value at each point
    o: dx(integral(u)) | | dx has a value at each point
    o: at(u) | | like at(u, 0.5)
    o: 'at(u, 0, 1)' | | like at(u, 0.5)
    o: 'at(u, integral(u))' | | a place in t and parameters
    o: 'at(u, 1.5)' | | x = 1.5 is outside the domain
    o: 'at(u, 2*t)' | | x = 2 is outside the domain
    o: i*integral(u) | | an observable is real
    o o: integral(u) | | cannot name an observable
    o: at(u, 0.5) | | quote
    o: integral(u) | , find: {least: qubits, between: [3, 5], observable: p, error: 1} | unknown observable of e: 'p'
    o: integral(u) | , find: {least: qubits, between: [3, 5], observable: o} | no target for its observable
    o: integral(u) | , find: {least: qubits, between: [3, 5], observable: o, within: 2} | both within and observable
    o: integral(u) | , find: {least: qubits, between: [3, 5], observable: o, error: 1} | means nothing for classical
    """)
  void aBadOneIsRefusedWithTheReason(String observable, String find, String reason) {
    String job =
        "equations: {e: {boundary: neumann, fields: {u: {rhs: 0, initial: 1}}, observables: {%s}}}\ngrid: {equation: e, method: classical%s}"
            .formatted(observable, find == null ? ", qubits: 3" : find);
    assertThatThrownBy(() -> Jobs.of(job))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(reason);
  }
}
