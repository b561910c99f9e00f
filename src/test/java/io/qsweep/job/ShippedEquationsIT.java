package io.qsweep.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.qsweep.Parts;
import io.qsweep.Runs;
import io.qsweep.solver.ErrorNorms;
import io.qsweep.solver.RunResult;
import io.qsweep.solver.RunSpec;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@Tag(Parts.ENGINE)
public class ShippedEquationsIT {
  public static List<Path> files() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("jobs/equations"))) {
      return files.filter(file -> file.toString().endsWith(".yaml")).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("files")
  void everySeriesHasTheOrderOfItsDifferences(Path file) throws IOException {
    Job job = Jobs.load(file);
    // A shock, or data on a plane's wall, needs all the modes of a coarse grid.
    boolean takesAllModes =
        Stream.of("upwind-shock.yaml", "plate.yaml", "lid.yaml").anyMatch(file::endsWith);
    assertThat(job.warnings())
        .allMatch(warning -> takesAllModes && warning.contains(" is capped at "));
    for (List<RunSpec> series :
        Jobs.specs(job).stream().collect(Collectors.groupingBy(RunSpec::seriesId)).values()) {
      List<RunResult> finest =
          series.subList(series.size() - 3, series.size()).stream()
              .map(spec -> Runs.undiagnosed(spec.toBuilder()))
              .toList();
      RunResult last = finest.get(2);
      double factor =
          last.l1Mean() != null
              ? finest.get(1).l1Mean() / last.l1Mean()
              : distance(finest.get(0), finest.get(1)) / distance(finest.get(1), last);
      assertThat(Math.log(factor) / Math.log(2))
          .as(last.spec().canonicalText())
          .isCloseTo(file.endsWith("upwind-shock.yaml") ? 1 : 2, within(0.1));
    }
  }

  private static double distance(RunResult coarse, RunResult fine) {
    double[] onCoarseGrid =
        Runs.at(fine, fine.spec().finalTime()).solution().onGrid(coarse.spec().points());
    return ErrorNorms.between(Runs.finalValues(coarse), onCoarseGrid).l1();
  }
}
