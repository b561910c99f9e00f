package io.qsweep.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.qsweep.AxisExample;
import io.qsweep.Folders;
import io.qsweep.Outcome;
import io.qsweep.Parts;
import io.qsweep.Processes;
import io.qsweep.figure.Figure;
import io.qsweep.solver.Axes;
import io.qsweep.solver.Axis;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@Tag(Parts.SWEEPS)
class ReportIT {
  private static final String LABEL = "<script>\"&é</script>";
  private static final String JOB =
      """
      equations:
        still: {fields: {u: {rhs: dx(u), initial: 1, exact: 1}}}
      grids:
        - {equation: still, method: classical, qubits: 3..5}
        - equation: burgers
          method: [classical, ideal, sef]
          qubits: 5..7
          optimizer: {name: newton, label: '%s'}
          cost: increment
          shots: [1e4, 1e8]
          seed: 1..3
        - {equation: advection, qubits: 4, modes: [1, 3, 7], cfl: [1/4, 1/2], optimizer: powell}
      """
          .formatted(LABEL);
  private static final List<String> FIGURES =
      List.of(
          "solution-1",
          "solution-2",
          "error-1",
          "infidelity-1",
          "error-parts-1",
          "self-convergence-1",
          "cost-calls-1",
          "shots-1",
          "shots-2",
          "shots-3");

  @TempDir static Path temp;
  private static Path report;

  @BeforeAll
  static void writeTheReport() throws IOException {
    Path folder = temp.resolve("a <b> é");
    Outcome.of("run", Files.writeString(temp.resolve("job.yaml"), JOB), "--out", folder).ok();
    report = Files.createDirectories(temp.resolve("elsewhere"));
    Files.writeString(report.resolve("error-9.svg"), "stale");
    Files.writeString(report.resolve("notes.txt"), "the user's");
    assertThat(Outcome.of("report", folder, "--out", report).ok().out())
        .isEqualTo(report.resolve("index.html") + "\n");
  }

  @Test
  void everyFigureIsAnSvgAndAPng() throws Exception {
    assertThat(Folders.files(report)).hasSize(2 * FIGURES.size() + 2).contains("notes.txt");
    for (String figure : FIGURES) {
      assertThat(ImageIO.read(report.resolve(figure + ".png").toFile()).getWidth())
          .isGreaterThan(1000);
      assertThat(svgText(figure)).containsAnyOf("burgers", "advection", "still");
    }
    assertThat(svgText("shots-1")).contains(LABEL, "ideal", "5 qubits");
    assertThat(svgText("error-1")).contains("sef, 10000 shots", "sef, 1e8 shots", "7 qubits");
    assertThat(svgText("error-parts-1"))
        .contains("qubits", "grid", "modes", "optimizer, shots and noise", "whole error", "ideal")
        .doesNotContain("classical");
    assertThat(svgText("cost-calls-1")).contains("CFL 0.25", "CFL 0.5");
  }

  @Test
  void thePageOpensWithWhatConvergedAndGivesReasons() throws IOException {
    String page = Files.readString(report.resolve("index.html"));
    assertThat(page)
        .containsSubsequence(
            "33 runs: 32 ok, 1 diverged.",
            "What converged</h2>",
            "breaks down: diverged, lower cfl",
            "exactly zero, which a logarithmic axis cannot show: 3 qubits",
            "What limits the error</h2>",
            "Shots to target</h2>",
            "did not finish</h2>",
            "grew a millionfold")
        .contains("&lt;script&gt;", "a &lt;b&gt;")
        .doesNotContain("<script", "http");
  }

  @Test
  @Tag("external")
  void aBrowserLoadsEveryFigureOffline() throws Exception {
    try (Processes shell = new Processes(temp)) {
      String json =
          shell
              .run(
                  "node",
                  Path.of("src/test/node/open-page.js").toAbsolutePath(),
                  report.resolve("index.html"))
              .ok()
              .out();
      JsonNode shown = new ObjectMapper().readTree(json);
      assertThat(shown.get("loaded").asInt())
          .isEqualTo(shown.get("images").asInt())
          .isEqualTo(FIGURES.size());
      assertThat(shown.get("remote")).isEmpty();
      assertThat(shown.get("scripts").asInt()).isZero();
      assertThat(shown.get("text").asText()).contains(LABEL);
    }
  }

  @Test
  void curvesNeverMixSettingsAndSayWhatIsLeftOut() {
    List<Setting> settings =
        IntStream.range(0, 2 * 20 * 3)
            .mapToObj(
                i ->
                    new Setting(
                        Map.of(
                            "equation",
                            "e",
                            "params",
                            Map.of("k", 1.0 + i % 2),
                            "cfl",
                            1.0 + i / 2 % 20,
                            "modes",
                            i / 40,
                            "modes_used",
                            i / 40,
                            "calls_per_step_median",
                            5.0)))
            .toList();
    List<List<Setting>> groups = Trend.COST_CALLS.candidates(settings);
    assertThat(groups).hasSize(2).allMatch(group -> Setting.distinct(group, "params") == 1);
    Figure figure = Trend.COST_CALLS.figure(groups.get(1), settings).orElseThrow();
    assertThat(figure.title()).contains("k = 2");
    assertThat(figure.caption()).contains("24 of 60 settings");
  }

  @ParameterizedTest
  @MethodSource("io.qsweep.AxisExample#all")
  void everyAxisButTheSeedSetsFiguresApartAndIsLabelled(AxisExample example) {
    Axis<?> axis = example.axis();
    List<Setting> settings = new ArrayList<>();
    for (String value : List.of(example.one(), example.another())) {
      Map<String, Object> columns = new HashMap<>();
      Axes.ALL.forEach(each -> columns.put(each.key(), each.cell(example.run(value))));
      settings.add(new Setting(columns));
      assertThat(new Setting(columns).describe(List.of(axis.key())))
          .isEqualTo(axis.label(value))
          .contains(value);
    }
    assertThat(Setting.varying(settings, Setting.AXES).contains(axis.key()))
        .isEqualTo(axis != Axes.SEED);
  }

  private static String svgText(String figure) throws Exception {
    try (var in = Files.newInputStream(report.resolve(figure + ".svg"))) {
      DocumentBuilderFactory offline = DocumentBuilderFactory.newDefaultInstance();
      offline.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      return offline.newDocumentBuilder().parse(in).getDocumentElement().getTextContent();
    }
  }
}
