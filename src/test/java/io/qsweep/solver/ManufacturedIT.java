package io.qsweep.solver;

import static org.assertj.core.api.Assertions.assertThat;

import io.qsweep.Parts;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The diagnosis against the true errors of random problems. -Dqsweep.draws sets how many. */
@Tag(Parts.ENGINE)
class ManufacturedIT {
  private static final int DRAWS = Integer.getInteger("qsweep.draws", 40);

  private record Share(int held, int of) {
    double value() {
      return (double) held / of;
    }

    @Override
    public String toString() {
      return held + " of " + of;
    }
  }

  private final Map<String, Share> shares = new TreeMap<>();

  @ParameterizedTest(name = "with a constraint: {0}")
  @ValueSource(booleans = {false, true})
  void noWrongAnswerPassesAndTheRemediesHelp(boolean constrained) {
    for (int seed = 0; seed < DRAWS; seed++) {
      Manufactured draw = new Manufactured(seed, constrained);
      RunResult result = Solver.solve(draw.settings.build());
      assertThat(result.status())
          .as("%s: %s", draw.text, result.message())
          .isNotEqualTo(Status.FAILED);
      count("ok", true, result.status() == Status.OK);
      if (result.status() == Status.OK) {
        judge(seed, draw, result);
      }
    }
    System.out.println(shares);
    assertThat(shares.get("under 0.1, of those over 0.5").held()).isZero();
    assertThat(shares.get("flagged, of those over 0.5").of()).isGreaterThan(DRAWS / 5);
    assertThat(shares.get("within 5").value()).isGreaterThan(0.9);
    // Over 2,000 draws it is 0.90, or with a constraint 0.88. Forty scatter by 0.05.
    assertThat(shares.get("helps").value()).isGreaterThan(constrained ? 0.8 : 0.85);
  }

  private void judge(int seed, Manufactured draw, RunResult result) {
    double truth = draw.relativeError(result);
    double estimate = result.diagnosis().relativeError();
    if (truth > 0.5 && estimate < 0.1) {
      System.out.printf("draw %d: %s against %s%n", seed, estimate, truth);
    }
    boolean flagged = estimate >= Diagnosis.NO_CORRECT_DIGIT;
    count("under 0.1, of those over 0.5", truth > 0.5, estimate < 0.1);
    count("flagged, of those over 0.5", truth > 0.5, flagged);
    count("flagged, of those under 0.1", truth < 0.1, flagged);
    count("within 5", true, estimate < 5 * truth && truth < 5 * estimate);
    ErrorSource limit = result.diagnosis().limitedBy();
    RunSpecBuilder remedied = Manufactured.remedied(result.spec(), limit);
    if (remedied != null) {
      RunResult next = Solver.solve(remedied.build(), null, false);
      boolean helps = next.status() == Status.OK && draw.relativeError(next) < truth;
      count("helps", true, helps);
      count("helps under 0.5", truth < 0.5, helps);
      count("helps " + limit, true, helps);
    }
  }

  private void count(String what, boolean applies, boolean holds) {
    shares.merge(
        what,
        new Share(applies && holds ? 1 : 0, applies ? 1 : 0),
        (a, b) -> new Share(a.held + b.held, a.of + b.of));
  }
}
