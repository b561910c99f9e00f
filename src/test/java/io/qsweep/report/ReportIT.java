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
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

@Tag(Parts.SWEEPS)
class ReportIT {
  private static final String LABEL = "<script>\"&é</script> _ % & # \\ { } $";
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
          "profile-1",
          "profile-2",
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
  private static Path folder;
  private static Path report;

  @BeforeAll
  static void writeTheReport() throws IOException {
    folder = temp.resolve("a <b> é");
    Outcome.of("run", Files.writeString(temp.resolve("job.yaml"), JOB), "--out", folder).ok();
    report = Files.createDirectories(temp.resolve("elsewhere"));
    Files.writeString(report.resolve("error-9.svg"), "stale");
    Files.writeString(report.resolve("error-9.pdf"), "stale");
    Files.writeString(report.resolve("table-thresholds.tex"), "stale");
    Files.writeString(report.resolve("error-8.csv"), "the user's");
    assertThat(Outcome.of("report", folder, "--out", report).ok().out())
        .isEqualTo(report.resolve("index.html") + "\n");
  }

  @Test
  void everyFigureHasItsFourFilesAndEveryTableItsLatex() throws Exception {
    assertThat(Folders.files(report))
        .hasSize(4 * FIGURES.size() + 5)
        .contains(
            "error-8.csv",
            "table-convergence.tex",
            "table-shots-to-target.tex",
            "table-unfinished.tex");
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
    // Liberation Sans makes each digit 0.556 of its size wide, here 11.
    assertThat(report.resolve("cost-calls-1.svg"))
        .content()
        .containsPattern("textLength=\"6.118\"[^>]*>0<");
    assertThat(svgText("cost-calls-1")).contains("CFL 0.25", "CFL 0.5");
  }

  @Test
  void thePageOpensWithWhatConvergedAndGivesReasons() throws IOException {
    String page = Files.readString(report.resolve("index.html"));
    assertThat(page)
        .containsSubsequence(
            "33 runs: 32 ok, 1 diverged.",
            "Contents",
            "<a href=\"#profile-1\">burgers, CFL 0.5, M = 7: u(x)</a>",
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
  void everyLinkLeadsSomewhere() throws IOException {
    String page = Files.readString(report.resolve("index.html"));
    assertThat(
            Pattern.compile("href=\"([^\"]*)\"").matcher(page).results().map(link -> link.group(1)))
        .hasSizeGreaterThan(5 * FIGURES.size())
        .allMatch(
            link ->
                link.startsWith("#")
                    ? page.contains("id=\"" + link.substring(1) + "\"")
                    : Files.exists(report.resolve(link)));
  }

  @Test
  void aFiguresNumbersAreThoseOfTheTables() throws Exception {
    List<String> stored =
        Folders.query(
            folder,
            "SELECT calls_per_step FROM runs WHERE equation = 'advection' ORDER BY cfl, modes");
    assertThat(Files.readAllLines(report.resolve("cost-calls-1.csv")))
        .containsExactly(
            Stream.concat(
                    Stream.of("panel,curve,M,cost calls a time step"),
                    IntStream.range(0, 6)
                        .mapToObj(
                            i ->
                                "powell,CFL %s,%s,%s"
                                    .formatted(
                                        i < 3 ? 0.25 : 0.5,
                                        List.of(1.0, 3.0, 7.0).get(i % 3),
                                        stored.get(i))))
                .toArray(String[]::new));
  }

  @Test
  void aConditionGivesTheReportOfAFolderWithOnlyThoseRuns() throws IOException {
    String job =
        "grid: {equation: burgers, qubits: [5, 7], optimizer: {name: newton, label: '%s'}, cost: increment, shots: 1e8, seed: 1..2}"
            .formatted(LABEL);
    Path few = temp.resolve("few");
    Outcome.of("run", Files.writeString(temp.resolve("few.yaml"), job), "--out", few).ok();
    Outcome.of("report", few, "--figures", "error, Error_Parts").ok();
    Path chosen = temp.resolve("chosen");
    Outcome outcome =
        Outcome.of(
                "report",
                folder,
                "--out",
                chosen,
                "--figures=error,error-parts,layers",
                "--where",
                "shots > 1e6 AND qubits != 6 AND seed < 3")
            .ok();
    assertThat(outcome.err()).contains("no figure 'layers'");
    assertThat(Folders.files(chosen))
        .filteredOn(name -> name.endsWith(".csv"))
        .containsExactlyInAnyOrder("error-1.csv", "error-parts-1.csv")
        .allSatisfy(
            name ->
                assertThat(chosen.resolve(name))
                    .hasSameTextualContentAs(few.resolve("report").resolve(name)));
    assertThat(chosen.resolve("index.html"))
        .content()
        .contains("4 runs: 4 ok.", "where shots &gt; 1e6 AND");
    assertThat(chosen.resolve("table-convergence.tex"))
        .content()
        .contains("% These are only the runs where", "5 7 & 4/4")
        .endsWith(
            Files.readString(few.resolve("report/table-convergence.tex"))
                .replaceAll("(?m)^%.*\n", ""));
  }

  @Test
  void aConditionKeepsTheSearchesThatItsRunsBelongTo() throws IOException {
    String job =
        """
    diagnose: false
    grids:
      - &both {equation: advection, qubits: 4, final_time: 1/16, optimizer: [newton, lbfgs], cost: increment,
               find: {least: shots, between: [1e12, 1e13], error: 1e-9, precision: 10}}
      - {<<: *both, find: {least: t1, between: [1e8, 1e9], error: 1, precision: 10}, modes: 1}
      - {<<: *both, find: {most: v, between: [1, 2], error: 1, precision: 2}, params: {x0: [0.4, 0.6]}}
    """;
    Path searched = temp.resolve("searched");
    Outcome.of("run", Files.writeString(temp.resolve("searched.yaml"), job), "--out", searched)
        .ok();
    Outcome.of(
            "report",
            searched,
            "--figures=thresholds",
            "--where=optimizer = 'lbfgs' AND params['x0'] < 0.55")
        .ok();
    assertThat(Files.readAllLines(searched.resolve("report/table-thresholds.tex")))
        .filteredOn(line -> line.contains("advection"))
        .allMatch(line -> line.contains("lbfgs"))
        .map(line -> line.split(" ", -1)[1])
        .containsExactly("shots", "t1", "v");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--where=qubit = 5 | `qubits`", "--where=qubits = | Syntax error",
            "--where=qubits | not a boolean", "--where=true; DROP VIEW runs | Syntax error",
        "--where=qubits = 50 | no run meets", "--where= | --where is empty",
            "--figures=profiles | did you mean 'profile'", "--figures=error, | unknown figure ''"
      })
  void aBadChoiceIsRefusedAndLeavesTheEarlierReport(String flag, String cause) throws IOException {
    Map<String, String> before = Folders.digests(report);
    Outcome.of("report", folder, "--out", report, flag).refused(cause);
    assertThat(Folders.digests(report)).isEqualTo(before);
  }

  /** Poppler and TeX are the oracles. */
  @Test
  @Tag("external")
  void aPaperTakesTheFiguresAndTablesAndShowsTheUsersText() throws Exception {
    StringBuilder paper =
        new StringBuilder(
            "\\documentclass{article}\\usepackage{graphicx}\\pdfpagewidth=80cm\\begin{document}\n");
    for (String name : Folders.files(report)) {
      if (name.endsWith(".tex") || name.endsWith(".pdf")) {
        paper
            .append(
                (name.endsWith(".tex")
                        ? "\\input{elsewhere/%s}"
                        : "\\includegraphics{elsewhere/%s}")
                    .formatted(name))
            .append("\\newpage\n");
      }
    }
    Files.writeString(temp.resolve("paper.tex"), paper + "\\end{document}\n");
    try (Processes shell = new Processes(temp)) {
      assertThat(
              shell
                  .run("pdflatex", "-halt-on-error", "-interaction=nonstopmode", "paper.tex")
                  .ok()
                  .out())
          .doesNotContainIgnoringCase("warning");
      // LaTeX's first font encoding draws an underscore as a rule, which is no text.
      assertThat(shell.run("pdftotext", "-layout", "paper.pdf", "-").ok().out())
          .contains("% & #", "& # \\ { }");
      assertThat(shell.run("pdftotext", report.resolve("shots-1.pdf"), "-").ok().out())
          .contains(LABEL, "total shots", "ideal");
      assertThat(shell.run("pdffonts", report.resolve("shots-1.pdf")).ok().out().lines().skip(2))
          .singleElement()
          .asString()
          .contains("LiberationSans", "yes yes yes");
      assertThat(shell.run("pdfinfo", report.resolve("shots-1.pdf")).ok().out())
          .containsPattern("Page size: +243 x");
      assertThat(shell.run("pdfinfo", report.resolve("profile-1.pdf")).ok().out())
          .containsPattern("Page size: +504 x");
    }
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
