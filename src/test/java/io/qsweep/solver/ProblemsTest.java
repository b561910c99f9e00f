package io.qsweep.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.qsweep.Grids;
import io.qsweep.Parts;
import io.qsweep.Runs;
import io.qsweep.cost.CostForm;
import io.qsweep.equation.Equation;
import io.qsweep.input.Names;
import io.qsweep.job.JobFile;
import io.qsweep.job.Jobs;
import io.qsweep.scheme.Scheme;
import io.qsweep.space.Direction;
import io.qsweep.space.Space;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.assertj.core.api.InstanceOfAssertFactories;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Problems in their own units, against benchmarks/reference/problems.py. */
@Tag(Parts.ENGINE)
class ProblemsTest {
  private static final Path RESOURCES = Path.of("src/test/resources");

  /** The runs of each job, with the oracle's row for each. */
  static List<Arguments> rows() throws IOException {
    List<Arguments> rows = rowsOf("problems");
    rows.addAll(rowsOf("fluxes"));
    rows.addAll(rowsOf("constraints"));
    rows.addAll(rowsOf("walls"));
    return rows;
  }

  private static List<Arguments> rowsOf(String job) throws IOException {
    List<RunSpec> specs = Jobs.specs(Jobs.load(RESOURCES.resolve(job + ".yaml")));
    List<Arguments> rows = new ArrayList<>();
    for (String line : Files.readAllLines(RESOURCES.resolve(job + ".csv"))) {
      List<String> row = List.of(line.split(",", -1));
      if (!row.get(0).equals("equation")) {
        RunSpec spec =
            specs.stream()
                .filter(each -> key(each).equals(row.subList(0, 5)))
                .findFirst()
                .orElseThrow();
        rows.add(Arguments.of(row, spec));
      }
    }
    assertThat(rows).hasSameSizeAs(specs);
    return rows;
  }

  static Stream<Arguments> idealRows() throws IOException {
    return rows().stream().filter(row -> ((RunSpec) row.get()[1]).method() == Method.IDEAL);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("rows")
  void matchesTheOracle(List<String> row, RunSpec spec) {
    RunResult result = undiagnosed(spec);
    if (row.get(5).isEmpty()) {
      assertThat(Stream.of(Axes.SCHEME, Axes.CFL, Axes.DT, Axes.FINAL_TIME).map(spec::get))
          .containsOnlyNulls();
      assertThat(result.snapshots()).extracting(Snapshot::t).containsExactly(0.0);
    } else {
      assertThat(spec.timeGrid().dt()).isCloseTo(Double.parseDouble(row.get(5)), within(1e-15));
    }
    if (row.size() > 10 && !row.get(10).isEmpty()) {
      assertThat(result.observables().values())
          .singleElement(InstanceOfAssertFactories.DOUBLE)
          .isCloseTo(Double.parseDouble(row.get(10)), within(1e-9));
    }
    Solution end = Runs.at(result, spec.finalTime()).solution();
    Space space = end.space();
    double[] u = end.onGrid(space.side());
    double squares =
        end.parts().stream()
            .map(part -> part.onGrid(space.side()))
            .mapToDouble(part -> Grids.dot(part, part))
            .sum();
    double moment = 0;
    for (int i = 0; i < u.length; i++) {
      moment +=
          (space.place(i, Direction.X) + 2 * space.place(i, Direction.Y)) * u[i] * space.cell();
    }
    if (!row.get(7).isEmpty()) {
      assertThat(result.finalError().l1()).isCloseTo(Double.parseDouble(row.get(7)), within(1e-10));
    }
    assertThat(Math.sqrt(squares * space.cell()))
        .isCloseTo(Double.parseDouble(row.get(8)), within(1e-9));
    assertThat(moment).isCloseTo(Double.parseDouble(row.get(9)), within(1e-8));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("idealRows")
  void newtonReachesTheIdealUnderBothCosts(List<String> row, RunSpec ideal) {
    double[] expected = Runs.finalValues(undiagnosed(ideal));
    for (CostForm form : Runs.SQUARES) {
      RunSpec svf = ideal.toBuilder().method(Method.SVF).optimizer(Runs.NEWTON).cost(form).build();
      assertThat(Runs.finalValues(undiagnosed(svf)))
          .as("%s of %s", form, row)
          .containsExactly(expected, within(1e-8));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "driven, CRANK_NICOLSON, 0.5",
    "driven, IMEX, 0.5",
    "sine-gordon, RK4, 0.25",
    "sine-gordon, IMEX, 0.25"
  })
  void idealApproachesClassicalAsModesGrow(String name, Scheme scheme, double cfl)
      throws IOException {
    Equation equation =
        new JobFile("problems", Jobs.problems().getBytes(StandardCharsets.UTF_8))
            .equations()
            .named(name);
    RunSpecBuilder settings = RunSpec.builder(equation, 7).scheme(scheme).cfl(cfl);
    double[] classical = Runs.finalValues(Runs.ok(settings.method(Method.CLASSICAL)));
    double previous = Double.POSITIVE_INFINITY;
    for (int modes : List.of(7, 15, 31, 63)) {
      double[] ideal = Runs.finalValues(Runs.ok(settings.method(Method.IDEAL).modes(modes)));
      double distance = ErrorNorms.between(ideal, classical).l1();
      assertThat(distance).as("M = %d", modes).isLessThan(previous / 3);
      previous = distance;
    }
    assertThat(previous).isLessThan(1e-6);
  }

  private static RunResult undiagnosed(RunSpec spec) {
    return Runs.undiagnosed(spec.toBuilder());
  }

  private static List<String> key(RunSpec spec) {
    return List.of(
        spec.equation().name(),
        Names.of(spec.method()),
        "" + spec.qubits(),
        Objects.toString(Axes.SCHEME.cell(spec), ""),
        Objects.toString(spec.modesUsed(), ""));
  }
}
