package io.qsweep.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.qsweep.Parts;
import io.qsweep.cost.CostForm;
import io.qsweep.cost.Design;
import io.qsweep.figure.Figure;
import io.qsweep.figure.FigureFiles;
import io.qsweep.job.Job;
import io.qsweep.job.Jobs;
import io.qsweep.search.Search;
import io.qsweep.search.Threshold;
import io.qsweep.search.Usage;
import io.qsweep.solver.Axes;
import io.qsweep.solver.RunSpec;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag(Parts.INPUT)
class ThresholdsTest {
  private static final Job JOB =
      Job.parse(
          "grid: {equation: wave, qubits: 4..7, cost: [paper, increment], find: {least: shots, between: [10, 1e9], within: 2}}");

  /**
   * The increment cost needs N^3 shots and the paper's N^5, which is never enough at 6 and 7
   * qubits.
   */
  private final Thresholds thresholds =
      Thresholds.of(JOB.searches().stream().map(ThresholdsTest::answer).toList());

  @Test
  void thePowerIsFittedToTheFoundValuesOfEachSeries() {
    Listing listing = thresholds.listing(100);
    assertThat(listing.header())
        .containsExactly(
            "find",
            "equation",
            "cost",
            "optimizer",
            "qubits",
            "status",
            "value",
            "bound",
            "grows as");
    assertThat(listing.rows())
        .extracting(row -> String.join(" ", row).strip())
        .hasSize(8)
        .contains(
            "least shots within 2 wave increment nelder-mead 4 found 4096 3500",
            "least shots within 2 wave increment nelder-mead 7 found 2.09715e6 3500 N^3.00",
            "least shots within 2 wave paper nelder-mead 7 never  1e9 N^5.00");
    assertThat(thresholds.listing(3).leftOut()).contains("3 of 8 searches");
  }

  @Test
  void theFigureNamesThePowersAndWhatItLeavesOut() {
    ThresholdCurves curves = new ThresholdCurves(thresholds);
    assertThat(curves.candidates()).hasSize(1);
    Figure figure = curves.figure(curves.candidates().get(0)).orElseThrow();
    assertThat(figure.title()).isEqualTo("wave, M = 7: least shots within 2");
    assertThat(figure.caption()).contains("6 of 8 searches");
    assertThat(new String(FigureFiles.of(figure).svg(), StandardCharsets.UTF_8))
        .contains("N^3.00: increment cost", "N^5.00: paper cost");
  }

  @Test
  void aMessageIsShownOrPointedTo() {
    Thresholds doubted =
        Thresholds.of(
            JOB.searches().stream()
                .map(search -> new Threshold(search, 20.0, 10.0, Usage.NONE, 1, null, "too loose"))
                .toList());
    Listing listing = doubted.listing(3);
    assertThat(listing.rows()).hasSize(3).allMatch(row -> row.contains("too loose"));
    assertThat(listing.leftOut()).endsWith("message for 5 of the others.");
    ThresholdCurves curves = new ThresholdCurves(doubted);
    assertThat(curves.figure(curves.candidates().get(0)).orElseThrow().caption())
        .endsWith("a note on 8 of the values.");
  }

  private static Threshold answer(Search search) {
    double shots =
        Math.pow(search.example().points(), search.example().cost() == CostForm.PAPER ? 5 : 3);
    return shots > 1e9
        ? new Threshold(search, null, 1e9, Usage.NONE, null, null, null)
        : new Threshold(search, shots, 3500.0, Usage.NONE, 1, null, null);
  }

  /** Grids are rival ways to an error, but each has its own target under within. */
  @ParameterizedTest
  @CsvSource({
    "error: 0.01, 5 compact kingston; 5 paper kingston; 4 compact kingston; 4 compact helios",
    "within: 2, 4 compact kingston; 4 compact helios; 4 paper helios; 4 paper kingston"
  })
  void onDevicesTheCheapestWayToATargetComesFirst(String target, String first) {
    Job job =
        Jobs.of(
            "grid: {equation: wave, qubits: [4, 5], design: [paper, compact], device: [ibm-kingston, quantinuum-helios], find: {least: shots, between: [10, 1e9], %s}}"
                .formatted(target));

    Listing listing =
        Thresholds.of(job.searches().stream().map(ThresholdsTest::onADevice).toList()).listing(100);

    List<String> header = listing.header();
    assertThat(header).contains("QPU seconds", "price").doesNotContain("cnot_error", "t1");
    assertThat(listing.rows().subList(0, 4))
        .extracting(
            row ->
                Stream.of("qubits", "design", "device")
                    .map(key -> row.get(header.indexOf(key)).replaceAll(".*-", ""))
                    .collect(Collectors.joining(" ")))
        .containsExactly(first.split("; ", -1));
    assertThat(listing.leftOut()).contains("routing", "2026-04-15", "arXiv:2511.05465");
  }

  /** The coarser grid takes more, and on Kingston never does in the paper's design. */
  private static Threshold onADevice(Search search) {
    RunSpec run = search.example();
    boolean timed = run.get(Axes.T1) != null;
    boolean paper = run.get(Axes.DESIGN) == Design.PAPER;
    double shots =
        (paper ? 2 : 1) * (run.qubits() == 4 ? 100 : 10) * (timed || run.qubits() == 4 ? 1 : 50);
    double seconds = timed ? shots : Double.NaN;
    return timed && paper && run.qubits() == 4
        ? new Threshold(search, null, 1e9, Usage.NONE, null, null, null)
        : new Threshold(search, shots, 1.0, new Usage(shots, 1, seconds, seconds), 1, null, null);
  }
}
