package io.qsweep.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.qsweep.Parts;
import io.qsweep.diagnosis.Caveats;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Rows of the summary that a sweep gives only by luck, or gave under engine version 1. */
@Tag(Parts.INPUT)
class VerdictTest {
  private static final String SHOTS = "limited by shots, raise shots";

  @ParameterizedTest
  @CsvSource({
    "1, 2.0, 2.0, 2.0, cannot tell, '; add seeds'",
    "2, 1.9, 2.0, 2.1, cannot tell, '; add seeds'",
    "9, -0.5, 1.6, 2.5, cannot tell, '; the seeds disagree'",
    "9, -0.6, 0.1, 0.9, cannot tell, '; the seeds disagree'",
    "9, 1.2, 1.6, 2.1, converges, ''",
    "9, -0.2, 0.0, 0.3, stalls, ''"
  })
  void aDifferenceMustStandClearOfTheSeedsSpread(
      long seeds, double low, double order, double high, String word, String more) {
    Map<String, Object> shared =
        Map.of("method", "sef", "limited_by", "shots", "l1_to_ideal", 0.1, "l1_mean_median", 0.1);
    Setting coarse =
        row(
            5,
            shared,
            Map.of(
                "kind",
                "exact",
                "paired_seeds",
                seeds,
                "order_p10",
                low,
                "order",
                order,
                "order_p90",
                high));
    assertThat(new Verdict(List.of(coarse, row(6, shared, Map.of()))).text())
        .isEqualTo(word + ": " + SHOTS + more);
  }

  @ParameterizedTest
  @CsvSource({
    "1, 0.96, converges",
    "1, 0.5, converges slowly",
    "1, 0.2, stalls",
    "2, 0.96, converges slowly"
  })
  void anOrderIsJudgedByThatOfTheDifferences(int ofDifferences, double order, String word) {
    Map<String, Object> shared =
        Map.of("limited_by", "grid", "l1_mean_median", 0.1, "space_order", ofDifferences);
    Setting coarse = row(6, shared, Map.of("kind", "exact", "order", order));
    assertThat(new Verdict(List.of(coarse, row(7, shared, Map.of()))).text())
        .startsWith(word + ": limited by grid");
  }

  @Test
  void anEarlierPairNeverStandsInForTheFinest() {
    Map<String, Object> shared = Map.of("limited_by", "grid", "l1_mean_median", 0.1);
    Verdict verdict =
        new Verdict(
            List.of(
                row(6, shared, Map.of("kind", "exact", "order", 2.0)),
                row(7, shared, Map.of()),
                row(9, shared, Map.of())));
    assertThat(verdict.order()).isNaN();
    assertThat(verdict.text()).startsWith("cannot tell");
  }

  @ParameterizedTest
  @CsvSource({"1e-3, converges", "1e-16, cannot tell"})
  void rowsWithNoCauseSayHowToGetOne(double error, String word) {
    Map<String, Object> shared = Map.of("l1_mean_median", error);
    Verdict verdict =
        new Verdict(
            List.of(
                row(5, shared, Map.of("kind", "exact", "order", 4.1)), row(6, shared, Map.of())));
    assertThat(verdict.text()).isEqualTo(word + ": cause not recorded, use --recompute");
  }

  @ParameterizedTest
  @CsvSource({"lbfgs, use newton or tighten it", "newton, raise max_calls or lower cfl"})
  void onLayersAnOptimizerIsSentToNewton(String optimizer, String advice) {
    Map<String, Object> stiff =
        Map.of("limited_by", "optimizer", "layers", 4, "optimizer_name", optimizer);
    assertThat(Remedy.of(row(5, stiff, Map.of()))).isEqualTo("limited by optimizer, " + advice);
  }

  @ParameterizedTest
  @CsvSource({
    "cutoff, false, lower cutoff",
    "cutoff, true, raise cutoff",
    "shots, false, raise shots",
    "shots, true, raise shots or raise cutoff",
    "step, true, lower cfl or raise cutoff"
  })
  void theCutoffIsNamedWhereItHelps(String cause, boolean higher, String advice) {
    Map<String, Object> limit =
        Map.of("limited_by", cause, "caveat", higher ? Caveats.HIGHER_CUTOFF : "");

    assertThat(Remedy.of(row(5, limit, Map.of()))).isEqualTo("limited by " + cause + ", " + advice);
  }

  @Test
  void aGridsErrorThatDoesNotFallMayNeedAShorterStep() {
    Map<String, Object> shared = Map.of("limited_by", "grid", "l1_mean_median", 0.1);
    Setting coarse = row(6, shared, Map.of("kind", "exact", "order", 0.1));
    assertThat(new Verdict(List.of(coarse, row(7, shared, Map.of()))).text())
        .isEqualTo("stalls: limited by grid, raise qubits or lower cfl");
  }

  @ParameterizedTest
  @CsvSource({"0.1, 1.2, 4, 1.2", "0.1, 2.0, 1, 0", "1e-16, -3, 4, 2"})
  void anotherFieldCanOnlyLowerAMeasuredOrder(
      double error, double measured, double factor, double used) {
    Map<String, Object> shared =
        Map.of(
            "limited_by",
            "grid",
            "l1_mean_median",
            error,
            "primary_field",
            "u",
            "limited_field",
            "v");
    Setting coarse =
        row(5, shared, Map.of("kind", "exact", "order", measured, "relative_error", 0.01 * factor));
    assertThat(new Verdict(List.of(coarse, row(6, shared, Map.of("relative_error", 0.01)))).order())
        .isEqualTo(used);
  }

  private static Setting row(int qubits, Map<String, Object> shared, Map<String, Object> own) {
    Map<String, Object> columns = new HashMap<>(Map.of("qubits", qubits, "runs", 9, "ok", 9));
    columns.putAll(shared);
    columns.putAll(own);
    return new Setting(columns);
  }
}
