package io.qsweep;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.qsweep.cost.CostForm;
import io.qsweep.equation.BuiltInEquations;
import io.qsweep.input.Names;
import io.qsweep.job.Job;
import io.qsweep.optimizer.OptimizerSpec;
import io.qsweep.scheme.Scheme;
import io.qsweep.solver.Axes;
import io.qsweep.solver.Axis;
import io.qsweep.solver.IdText;
import io.qsweep.solver.Method;
import io.qsweep.solver.ReleasedAxes;
import io.qsweep.solver.RunSpec;
import io.qsweep.solver.Simulator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds every axis to all that derives from its declaration. ReportIT has the labels. */
@Tag(Parts.INPUT)
class AxesTest {
  private static final String EXAMPLES = "io.qsweep.AxisExample#all";

  @ParameterizedTest
  @MethodSource(EXAMPLES)
  void isAJobKeyInEverySpellingAndCanBeExcluded(AxisExample example) {
    String others = pairs(example.others());
    for (String name : example.axis().names()) {
      for (String key : List.of(name, name.toUpperCase(Locale.ROOT).replace('_', '-'))) {
        if (example.axis() == Axes.SAMPLES) {
          assertThat(runsOf(key + ": " + example.one() + "\ngrid: {" + others + "}"))
              .containsExactly(example.run(example.one()));
          continue;
        }
        String grid =
            "grid: {%s, %s: [%s, %s]".formatted(others, key, example.one(), example.another());
        assertThat(runsOf(grid + "}"))
            .containsExactly(example.run(example.one()), example.run(example.another()));
        assertThat(runsOf(grid + ", exclude: {" + key + ": " + example.one() + "}}"))
            .containsExactly(example.run(example.another()));
      }
    }
  }

  @ParameterizedTest
  @MethodSource(EXAMPLES)
  void isAFlagAndAColumn(AxisExample example) throws IOException {
    String key = example.axis().key();
    Object[] others = example.others().entrySet().stream().map(flag -> "--" + flag).toArray();
    String flag = "--" + key.replace('_', '-');
    JsonNode row =
        new ObjectMapper()
            .readTree(Outcome.of("solve", others, flag, example.another(), "--json").ok().out());
    assertThat(row.get(key).asText()).isEqualTo(example.another());
    assertThat(row.get("run_id").asText()).isEqualTo(example.run(example.another()).runId());
    Outcome.of("solve", others, flag, "nonsense").refused(key);
  }

  @Test
  void eachIsInTheHelpAndTheManual() throws IOException {
    String help = Outcome.of("solve", "--help").ok().out().replaceAll("\\s", "");
    String manual = Files.readString(Path.of("docs/jobs.md"));
    for (Axis<?> axis : Axes.typed()) {
      assertThat(help).contains(axis.help().replaceAll("\\s", ""));
      assertThat(manual).contains(axis == Axes.SAMPLES ? "\nsamples:" : "\n| `" + axis + "`");
    }
  }

  @ParameterizedTest
  @MethodSource(EXAMPLES)
  void isInTheIdAndSurvivesABuilder(AxisExample example) {
    RunSpec one = example.run(example.one());
    RunSpec another = example.run(example.another());
    assertThat(one.runId()).isNotEqualTo(another.runId());
    assertThat(one.canonicalText() + " " + another.canonicalText() + " ")
        .containsAnyOf(
            Stream.of(
                    spelled(example.axis(), example.one()),
                    spelled(example.axis(), example.another()))
                .map(value -> " " + example.axis() + "=" + value + " ")
                .toArray(String[]::new));
    assertThat(one.settingId().equals(another.settingId())).isEqualTo(example.axis() == Axes.SEED);
    assertThat(another.toBuilder().build()).isEqualTo(another);
    assertThat(IdText.idealId(another.canonicalText()))
        .isEqualTo(another.toBuilder().method(Method.IDEAL).build().runId());
  }

  /** The texts are those that release 95fd4dc prints. */
  @Test
  void defaultsLeaveTheReleasedIdsAndConstructorAsTheyAre() {
    RunSpec plain = RunSpec.builder(BuiltInEquations.ADVECTION, 4).shots(100).build();
    assertThat(plain.canonicalText())
        .isEqualTo(
            "equation=advection params.sigma=0.15 params.v=1 params.x0=0.5 method=sef qubits=4 modes=7 cfl=0.5 final_time=1 shots=100 seed=0 optimizer=nelder-mead scheme=crank-nicolson");
    RunSpec full =
        new RunSpec(
            BuiltInEquations.BURGERS,
            new TreeMap<>(Map.of("nu", 0.02)),
            Method.SEF,
            3,
            2,
            0.25,
            0.125,
            10L,
            -1L,
            OptimizerSpec.of("newton", Map.of("stride", "2")),
            Scheme.RK4,
            CostForm.INCREMENT,
            Simulator.GATES,
            5);
    assertThat(full.canonicalText())
        .isEqualTo(
            "equation=burgers params.nu=0.02 params.sigma=0.15 params.x0=0.5 method=sef qubits=3 modes=2 cfl=0.25 final_time=0.125 shots=10 seed=-1 optimizer=newton(stride=2) scheme=rk4 cost=increment simulator=gates samples=5");
  }

  @ParameterizedTest
  @MethodSource(EXAMPLES)
  void isNullAndMakesNoRunsWhereItCannotMatter(AxisExample example) {
    Axis<?> axis = example.axis();
    for (Method method :
        axis == Axes.METHOD || axis == Axes.SAMPLES
            ? List.<Method>of()
            : List.of(Method.values())) {
      Map<String, String> others = new TreeMap<>(example.others());
      others.put("method", Names.of(method));
      List<RunSpec> runs =
          runsOf(
              "grid: {%s, %s: [%s, %s]}"
                  .formatted(pairs(others), axis, example.one(), example.another()));
      boolean isNull = runs.get(0).get(axis) == null;
      assertThat(runs).hasSize(isNull ? 1 : 2);
      assertThat(isNull || axis.mayAffect(method)).isTrue();
      if (isNull) {
        assertThat(runs.get(0).canonicalText()).doesNotContain(" " + axis + "=");
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "CLASSICAL, modes shots seed optimizer cost simulator",
    "IDEAL, shots optimizer cost simulator",
    "SVF, shots",
    "SEF, ''"
  })
  void theNullRulesAreTheManuals(Method method, String nullAxes) {
    assertThat(
            ReleasedAxes.ALL.stream()
                .filter(axis -> !axis.mayAffect(method))
                .map(Axis::key)
                .collect(Collectors.joining(" ")))
        .isEqualTo(nullAxes);
  }

  private static String pairs(Map<String, String> values) {
    return values.entrySet().stream()
        .map(pair -> pair.getKey() + ": " + pair.getValue())
        .collect(Collectors.joining(", "));
  }

  private static List<RunSpec> runsOf(String job) {
    return Job.parse(job).runs().stream().map(Job.Run::spec).toList();
  }

  /** A device's name stands for its figures too. */
  private static <T> String spelled(Axis<T> axis, String typed) {
    return axis.text(axis.parse(typed));
  }
}
