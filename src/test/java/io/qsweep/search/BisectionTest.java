package io.qsweep.search;

import static org.assertj.core.api.Assertions.assertThat;

import io.qsweep.Parts;
import io.qsweep.equation.BuiltInEquations;
import io.qsweep.solver.Method;
import io.qsweep.solver.RunSpec;
import io.qsweep.solver.Status;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoublePredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Searches over made-up outcomes, whose thresholds are known. */
@Tag(Parts.ENGINE)
class BisectionTest {
  private static final RunOutcome GOOD =
      new RunOutcome(Status.OK, 1e-3, 1e-3, Usage.ofShots(7), 0, 0);
  private static final RunOutcome BAD =
      new RunOutcome(Status.OK, 3e-3, 3e-3, Usage.ofShots(7), 0, 0);

  private final Random random = new Random(12);

  @Test
  void aMonotonicThresholdIsBracketedWithinThePrecisionAndTheBound() {
    for (int trial = 0; trial < 300; trial++) {
      double sign = random.nextBoolean() ? 1 : -1;
      double near = sign * Math.pow(10, random.nextDouble(-9, 9));
      double far = near * Math.pow(10, random.nextDouble(0.001, 12));
      double truth = near * Math.pow(far / near, random.nextDouble(-0.2, 1.2));
      double precision = 1 + Math.pow(10, random.nextDouble(-2, 2));
      boolean least = random.nextBoolean();
      double low = Math.min(near, far);
      double high = Math.max(near, far);
      Find find =
          (least ? Find.least("v", low, high) : Find.most("v", low, high)).precision(precision);
      DoublePredicate meets = value -> least ? value >= truth : value <= truth;

      Threshold found = search(find, spec -> meets.test(spec.params().get("v")));
      double easy = least ? high : low;
      double hard = least ? low : high;
      if (!meets.test(easy)) {
        assertThat(List.of(found.kind(), found.bound()))
            .containsExactly(Threshold.Kind.NEVER, easy);
      } else if (meets.test(hard)) {
        assertThat(List.of(found.kind(), found.value()))
            .containsExactly(Threshold.Kind.ALWAYS, hard);
      } else {
        assertThat(truth)
            .isBetween(
                Math.min(found.value(), found.bound()), Math.max(found.value(), found.bound()));
        assertThat(meets.test(found.value())).isTrue();
        assertThat(found.value() / found.bound()).isBetween(1 / precision - 1e-9, precision + 1e-9);
      }
    }
  }

  @Test
  void wholeNumbersEndAtNeighboursOrWithinThePrecision() {
    for (int truth = 2; truth < 400; truth++) {
      long least = truth;
      Threshold found = search(Find.least("shots", 1, 1e6), spec -> spec.shots() >= least);
      assertThat((double) truth).isGreaterThan(found.bound()).isLessThanOrEqualTo(found.value());
      assertThat(found.value())
          .isLessThanOrEqualTo(Math.max(found.bound() + 1, 1.25 * found.bound()));
    }
    for (int truth = 3; truth <= 16; truth++) {
      int least = truth;
      assertThat(search(Find.least("qubits", 2, 16), spec -> spec.qubits() >= least).value())
          .isEqualTo(truth);
    }
  }

  @Test
  void whereSuccessIsNotMonotonicTheValueStillMetAndTheBoundMissed() {
    for (int trial = 0; trial < 100; trial++) {
      Map<Long, Boolean> met = new HashMap<>();
      Threshold found =
          search(
              Find.least("shots", 100, 1e12),
              spec -> met.computeIfAbsent(spec.shots(), shots -> random.nextBoolean()));
      met.forEach(
          (shots, good) ->
              assertThat(good ? shots - found.value() : found.bound() - shots).isNotNegative());
      if (found.kind() == Threshold.Kind.FOUND) {
        assertThat(met)
            .containsEntry(found.value().longValue(), true)
            .containsEntry(found.bound().longValue(), false);
        assertThat(found.value() / found.bound()).isBetween(1.0, 1.25);
      }
    }
  }

  @Test
  void widerEndsAndAFinerPrecisionRepeatTheSameProbes() {
    Set<Long> coarse = new HashSet<>();
    Set<Long> fine = new HashSet<>();
    search(
        Find.least("shots", 10, 1e9).precision(2),
        spec -> coarse.add(spec.shots()) && spec.shots() > 4321);
    search(
        Find.least("shots", 3, 1e12).precision(1.05),
        spec -> fine.add(spec.shots()) && spec.shots() > 4321);
    assertThat(coarse).containsExactlyInAnyOrder(100_000_000L, 10_000L, 100L, 1000L, 3160L, 5620L);
    assertThat(fine).containsAll(coarse);
  }

  @ParameterizedTest
  @CsvSource({"0.7, 10, 7", "0.8, 20, 16", "0.8, 3, 3", "0.55, 100, 55", "0.01, 5, 1", "1, 4, 4"})
  void theShareOfSeedsIsRoundedUp(double success, int seeds, int needed) {
    // Seed s meets the target from s shots on.
    Search search =
        of(Find.least("shots", 1, 200).error(2e-3).success(success).precision(1.01), seeds);
    Bisection bisection = new Bisection(search);
    bisection.advance(spec -> spec.shots() >= spec.seed() ? GOOD : BAD);
    assertThat(bisection.threshold().value()).isEqualTo(needed);
    assertThat(bisection.threshold().met()).isEqualTo(needed);
  }

  @ParameterizedTest
  @CsvSource({
    "DIVERGED, OK, 'the runs diverge at 3, so untried values may meet the target; narrow between'",
    "TIMEOUT, OK, '2 of the runs failed, timed out or have no l1_mean, and count as misses'",
    "OK, DIVERGED, 'the ideal run gave no error at 2 of the values, which count as misses'"
  })
  void aRunWithNoErrorIsAMissAndTheMessageSaysWhy(Status sampled, Status ideal, String message) {
    Bisection bisection = new Bisection(of(Find.least("shots", 1, 3).within(2), 1));
    bisection.advance(
        spec -> {
          Status status = spec.method() == Method.IDEAL ? ideal : sampled;
          return status == Status.OK
              ? GOOD
              : new RunOutcome(status, Double.NaN, Double.NaN, Usage.ofShots(7), 0, 0);
        });
    assertThat(bisection.threshold().kind()).isEqualTo(Threshold.Kind.NEVER);
    assertThat(bisection.threshold().message()).isEqualTo(message);
  }

  @ParameterizedTest
  @CsvSource({
    "1, 'the error is smaller at 1 than at 10, so untried values may meet the target; narrow between'",
    "0, "
  })
  void aNeverSaysSoIfTheErrorRoseInsteadOfLevellingOff(double rise, String message) {
    Bisection bisection = new Bisection(of(Find.least("v", 0.01, 10).error(2e-3), 1));
    bisection.advance(
        spec -> {
          double v = spec.params().get("v");
          return new RunOutcome(
              Status.OK, 1e-3 * (2.1 + 0.01 / v + rise * v), 0, Usage.ofShots(0), 0, 0);
        });
    assertThat(bisection.threshold().kind()).isEqualTo(Threshold.Kind.NEVER);
    assertThat(bisection.threshold().message()).isEqualTo(message);
  }

  @Test
  void anAnswerSaysWhenItsRunsHaveNoCorrectDigit() {
    Bisection bisection = new Bisection(of(Find.least("shots", 1, 2).error(2e-3), 1));
    bisection.advance(spec -> new RunOutcome(Status.OK, 1e-3, 1e-3, Usage.ofShots(7), 0, 0.6));
    assertThat(bisection.threshold().message())
        .isEqualTo("1 of the runs that meet the target have no correct digit in some field");
  }

  @Test
  void anIdealRunThatIsExactGivesNoTarget() {
    Bisection bisection = new Bisection(of(Find.least("shots", 1, 2).within(2), 1));
    bisection.advance(
        spec ->
            spec.method() == Method.IDEAL
                ? new RunOutcome(Status.OK, 0, 0, Usage.ofShots(0), 0, 0)
                : GOOD);
    assertThat(bisection.threshold().message()).startsWith("the ideal run gave no error");
  }

  /** Goes one probe at a time, and holds the search to the bound that it gives at each. */
  private static Threshold search(Find find, Predicate<RunSpec> meets) {
    Search search = of(find.error(2e-3), 1);
    Bisection bisection = new Bisection(search);
    Map<RunSpec, RunOutcome> finished = new HashMap<>();
    List<RunSpec> asked = new ArrayList<>();
    long most = search.question().mostProbes();
    while (!bisection.advance(spec -> asked.add(spec) ? finished.get(spec) : null)) {
      RunSpec next = asked.get(asked.size() - 1);
      finished.put(next, meets.test(next) ? GOOD : BAD);
      most = Math.min(most, finished.size() + bisection.mostLaterRuns());
    }
    assertThat((long) finished.size()).isLessThanOrEqualTo(most);
    return bisection.threshold();
  }

  private static Search of(Find find, int seeds) {
    return new Search(
        new Question(find, List.of("v")),
        RunSpec.builder(BuiltInEquations.ADVECTION, 4).shots(1),
        LongStream.rangeClosed(1, seeds).boxed().collect(Collectors.toCollection(TreeSet::new)));
  }
}
