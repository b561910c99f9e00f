package io.qsweep.search;

import static org.assertj.core.api.Assertions.assertThat;

import io.qsweep.Parts;
import io.qsweep.job.Job;
import io.qsweep.solver.Solver;
import io.qsweep.solver.Status;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a target is held against, in searches over real runs. */
@Tag(Parts.ENGINE)
class TargetsTest {
  private static final String EQUATIONS =
      """
      equations:
        waves: {fields: {u: {rhs: -dx(u), initial: sin(2*pi*x) + sin(10*pi*x)/10}}}
        waves-exact: {fields: {u: {rhs: -dx(u), initial: sin(2*pi*x) + sin(10*pi*x)/10, exact: sin(2*pi*(x - t)) + sin(10*pi*(x - t))/10}}}
        ripple: {fields: {u: {rhs: -dx(u), initial: sin(10*pi*x)}}}
        fading: {fields: {u: {rhs: -20*u, initial: 1}}}
        fading-exact: {fields: {u: {rhs: -20*u, initial: 1, exact: exp(-20*t)}}}
        rod: {boundary: {left: {slope: 1}, right: {slope: 1}}, fields: {u: {rhs: 0.04, initial: x}}}
        turning: {fields: {u: {complex: true, rhs: i*u, initial: 3 + 4*i}}}
        turning-exact: {fields: {u: {complex: true, rhs: i*u, initial: 3 + 4*i, exact: (3 + 4*i)*exp(i*t)}}}
        sheet: {domain: {x: [0, 2], y: [0, 3]}, fields: {u: {rhs: 1, initial: 0, exact: t}}}
      """;

  /**
   * Fewer than five modes lose the short wave, whose L1 norm is 0.064. Its lag adds 1e-3 at 7
   * qubits.
   */
  @ParameterizedTest
  @CsvSource({
    "'method: ideal, qubits: 7', 'least: modes, between: [1, 12], error: 0.02', 5",
    "'optimizer: newton, qubits: 7', 'least: modes, between: [1, 12], error: 0.02', 5",
    "'method: ideal', 'least: qubits, between: [4, 10], error: 2e-3', 7"
  })
  void withoutAnExactSolutionTheSumOfThePartsFindsWhatTheTrueErrorDoes(
      String setting, String find, double value) {
    String grid = "final_time: 1/8, " + setting + ", find: {" + find + "}";
    Threshold estimated = search("waves", grid);
    assertThat(estimated.search().measure().column()).isEqualTo("sum_of_parts");
    assertThat(estimated.kind()).isEqualTo(Threshold.Kind.FOUND);
    assertThat(estimated.value()).isEqualTo(search("waves-exact", grid).value()).isEqualTo(value);
    assertThat(estimated.message()).isNull();
  }

  @Test
  void aRunWhosePartsAreUnknownIsAMissThatTheMessageCounts() {
    Bisection bisection =
        bisection("waves", "qubits: 4, find: {least: modes, between: [1, 2], error: 1e-3}");
    bisection.advance(
        spec -> new RunOutcome(Status.OK, Double.NaN, 0, Usage.ofShots(0), Double.NaN, 0));
    assertThat(bisection.threshold().kind()).isEqualTo(Threshold.Kind.NEVER);
    assertThat(bisection.threshold().message())
        .isEqualTo("1 of the runs failed, timed out or have no sum_of_parts, and count as misses");
  }

  @Test
  void twiceTheErrorOfACoarseIdealRunIsATargetThatAnythingMeets() {
    Threshold found =
        search(
            "advection",
            "qubits: 3, optimizer: newton, cost: increment, shots: 20000, seed: 1..5, find: {most: cnot_error, between: [1e-6, 0.5], within: 2}");
    assertThat(found.kind()).isEqualTo(Threshold.Kind.ALWAYS);
    assertThat(found.message())
        .startsWith("a field that never moves, or is zero, meets this target too")
        .endsWith("so lower within or make ideal more accurate");
  }

  /**
   * Over the times k/32, exp(-20 t) has the mean 0.036, and 5 |exp(it) - 1| has 2.5. The mean of t
   * is 33/64, and the sheet's area is 6.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          fading-exact | 0.035 |
          fading-exact | 0.037 | is zero meets this target too, with an error of 0.036 against 0.037
          fading | 0.035 |
          fading | 0.037 | is zero meets this target too, with an error of 0.036 against 0.037
          fading | 0.97 | never moves, or is zero, meets this target too, with an error of 0.036 against 0.97
          turning-exact | 2.4 |
          turning-exact | 4.9 | never moves meets this target too, with an error of 2.5 against 4.9
          turning | 4.9 | never moves meets this target too, with an error of 2.5 against 4.9
          rod | 0.4 | never moves meets this target too, with an error of 0.021 against 0.4
          sheet | 3 |
          sheet | 3.2 | never moves, or is zero, meets this target too, with an error of 3.1 against 3.2
          """)
  void aLooseTargetIsNamedWhateverTheStatus(String equation, double error, @Nullable String doubt) {
    for (String axis : List.of("shots", "modes")) {
      for (Threshold.Kind kind : Threshold.Kind.values()) {
        Bisection bisection =
            bisection(
                equation,
                "qubits: 4, dt: 1/128, scheme: rk4, find: {least: %s, between: [1, 2], error: %s}"
                    .formatted(axis, error));
        bisection.advance(
            spec -> {
              long value = axis.equals("shots") ? spec.shots() : spec.modes();
              boolean meets =
                  kind == Threshold.Kind.FOUND ? value > 1 : kind == Threshold.Kind.ALWAYS;
              return new RunOutcome(
                  Status.OK, meets ? 0 : 9, meets ? 0 : 9, Usage.ofShots(0), 0, 0);
            });
        assertThat(bisection.threshold().kind()).isEqualTo(kind);
        assertThat(bisection.threshold().message())
            .isEqualTo(doubt == null ? null : "a field that " + doubt + ", so lower error");
      }
    }
  }

  /** In one or two modes the ideal run is zero, and the solution is not. */
  @Test
  void anIdealRunThatMissesTheTargetDoesNotMakeItLoose() {
    Threshold found =
        search(
            "ripple",
            "method: ideal, qubits: 5, find: {least: modes, between: [1, 2], error: 0.01}");
    assertThat(found.kind()).isEqualTo(Threshold.Kind.NEVER);
    assertThat(found.message()).isNull();
  }

  private static Threshold search(String equation, String grid) {
    Bisection bisection = bisection(equation, grid);
    assertThat(bisection.advance(spec -> RunOutcome.of(Solver.solve(spec)))).isTrue();
    return bisection.threshold();
  }

  private static Bisection bisection(String equation, String grid) {
    Job job = Job.parse(EQUATIONS + "grid: {equation: " + equation + ", " + grid + "}");
    return new Bisection(job.searches().get(0));
  }
}
