package io.qsweep.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.qsweep.Parts;
import io.qsweep.figure.Figure;
import io.qsweep.solver.Axes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag(Parts.INPUT)
class NoiseTrendsTest {
  private static Setting point(double t1, double t2, String mitigation, String column) {
    return new Setting(
        Map.of(
            "equation",
            "e",
            "method",
            "svf",
            "t1",
            t1,
            "t2",
            t2,
            "mitigation",
            mitigation,
            column,
            1 / t1));
  }

  @Test
  void aCurveAlongT1HoldsT2OrLetsItFollow() {
    List<Setting> settings =
        List.of(
            point(100, 200, "none", "l1_mean_median"),
            point(400, 800, "none", "l1_mean_median"),
            point(400, 800, "zne", "l1_mean_median"),
            point(900, 200, "none", "l1_mean_median"));
    NoiseTrends trends = new NoiseTrends(Axes.T1);
    assertThat(trends.error().candidates(trends.points(settings, true)))
        .map(group -> group.stream().map(point -> point.text("t1")).toList())
        .containsExactly(List.of("100", "900"), List.of("100", "400", "400"));
    assertThat(trends.points(settings, false)).isEmpty();
  }

  @Test
  void withNoExactSolutionTheDistanceFromIdealIsDrawn() {
    List<Setting> settings =
        List.of(point(100, 50, "none", "l1_to_ideal"), point(100, 70, "none", "l1_to_ideal"));
    NoiseTrends trends = new NoiseTrends(Axes.T2);
    List<Setting> group = trends.distance().candidates(trends.points(settings, false)).get(0);
    assertThat(trends.distance().figure(group, settings).orElseThrow().title())
        .endsWith("distance from ideal against T2");
  }

  @Test
  void aCurveNamesItsCalibrationOnlyWhereThatVaries() {
    assertThat(legendOf("call")).containsExactly("mitigation: none", "mitigation: rescale");
    assertThat(legendOf("call", "run"))
        .containsExactly(
            "mitigation: none",
            "mitigation: rescale, calibrate: call",
            "mitigation: rescale, calibrate: run");
  }

  private static List<String> legendOf(String... calibrations) {
    List<Setting> settings = new ArrayList<>();
    for (double t2 : new double[] {50, 70}) {
      settings.add(point(100, t2, "none", "l1_to_ideal"));
      for (String calibrate : calibrations) {
        Map<String, Object> columns =
            new HashMap<>(point(100, t2, "rescale", "l1_to_ideal").columns());
        columns.put("calibrate", calibrate);
        settings.add(new Setting(columns));
      }
    }
    Figure figure = new NoiseTrends(Axes.T2).distance().figure(settings, settings).orElseThrow();
    return figure.numbers().get().skip(1).map(row -> (String) row.get(1)).distinct().toList();
  }

  @Test
  void anAxisThatOnlySomeRunsOfAMethodHaveSetsThemApart() {
    Setting relaxing = point(100, 200, "none", "l1_to_ideal");
    Setting ideal = new Setting(Map.of("equation", "e", "method", "ideal"));
    assertThat(Setting.varying(List.of(relaxing, relaxing.without("t1")), Setting.AXES))
        .containsExactly("t1");
    assertThat(Setting.varying(List.of(relaxing, ideal), Setting.AXES)).containsExactly("method");
  }

  @Test
  void aHeadingLeavesOutNoiseThatIsZero() {
    List<Setting> settings =
        Stream.of(0.0, 3.3e-4)
            .map(
                rate ->
                    new Setting(
                        Map.of(
                            "equation",
                            "e",
                            "method",
                            "svf",
                            "qubits",
                            4,
                            "series_id",
                            "s" + rate,
                            "optimizer",
                            "newton",
                            "cnot_error",
                            rate,
                            "gate_error",
                            rate,
                            "readout_error",
                            rate)))
            .toList();
    Comparison comparison = Comparison.of(settings, List.of());
    assertThat(comparison.series())
        .map(comparison::heading)
        .containsExactly(
            "svf, newton",
            "svf, newton, CNOT error 0.00033, gate error 0.00033, readout error 0.00033");
  }
}
