package io.qsweep.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.qsweep.Grids;
import io.qsweep.Parts;
import io.qsweep.Runs;
import io.qsweep.equation.Equation;
import io.qsweep.linalg.Vectors;
import io.qsweep.scheme.Scheme;
import io.qsweep.solver.Method;
import io.qsweep.solver.RunResult;
import io.qsweep.solver.RunSpec;
import io.qsweep.solver.RunSpecBuilder;
import io.qsweep.space.Counts;
import io.qsweep.space.Direction;
import io.qsweep.space.Line;
import io.qsweep.space.Space;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Tag(Parts.ENGINE)
class RandomFunctionTest {
  private static final int SEEDS = 1000;
  private static final Line RING = new Line(-1, 2, 16, false);

  /** Its spectrum is flat over the waves that are long enough. Bounds are 4.5 standard errors. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void itHasItsMeanVarianceAndSpectrum(boolean plane) {
    Space space = plane ? Space.of(RING, new Line(0, 2, 16, false)) : Space.of(RING);
    double wavelength = plane ? 0.75 : 0.5;
    double[][] draws = new double[SEEDS][];
    for (int seed = 0; seed < SEEDS; seed++) {
      RandomFunction f = new RandomFunction(space, wavelength, seed);
      draws[seed] =
          Vectors.of(
              space.points(),
              at -> f.at(space.place(at, Direction.X), space.place(at, Direction.Y)));
    }
    for (int point : List.of(0, 5, space.points() - 1)) {
      assertIsStandard(seed -> draws[seed][point]);
    }
    List<Counts> waves = new Counts(7, plane ? 4 : 0).within();
    Predicate<Counts> isLong =
        wave -> Math.hypot(wave.x() / 3.0, wave.y() / 2.0) <= 1 / wavelength + 1e-9;
    long held = waves.stream().filter(isLong).count();
    for (Counts wave : waves) {
      double[] phases =
          Vectors.of(
              space.points(),
              at -> 2 * Math.PI * (wave.x() * (at % 16) + wave.y() * (at / 16)) / 16);
      double[] cos = Arrays.stream(phases).map(Math::cos).toArray();
      double[] sin = Arrays.stream(phases).map(Math::sin).toArray();
      double power =
          Arrays.stream(draws)
              .mapToDouble(
                  f -> Math.pow(Math.hypot(Grids.dot(f, cos), Grids.dot(f, sin)) / f.length, 2))
              .average()
              .orElseThrow();
      assertThat(power * held)
          .as("%s", wave)
          .isCloseTo(
              isLong.test(wave) ? 1 : 0,
              within(
                  isLong.test(wave)
                      ? 4.5 * Math.sqrt((wave.isZero() ? 2.0 : 1.0) / SEEDS)
                      : 1e-20));
    }
  }

  @Test
  void betweenWallsItsEndsAreUnrelatedAndSoAreItsSeeds() {
    Space space = Space.of(new Line(0, 1, 16, true));
    IntFunction<RandomFunction> drawn = seed -> new RandomFunction(space, 0.05, seed);
    assertIsStandard(seed -> drawn.apply(seed).at(1, 0));
    assertIsStandard(
        seed -> (drawn.apply(seed).at(0, 0) - drawn.apply(seed).at(1, 0)) / Math.sqrt(2));
    assertIsStandard(
        seed ->
            (drawn.apply(2 * seed).at(0.3, 0) - drawn.apply(2 * seed + 1).at(0.3, 0))
                / Math.sqrt(2));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"[0, 2] | 6", "{x: [0, 2], y: [0, 1]} | 4"})
  void everyGridHasTheSameFunctionAndSoASeriesIsOfSecondOrder(String domain, int qubits) {
    Equation heat =
        Runs.stated(
            "{domain: %s, params: {s: 1}, fields: {u: {rhs: laplace(u)/50, initial: 'random(0.9, s)'}}}"
                .formatted(domain));
    IntFunction<RunSpecBuilder> on =
        more ->
            RunSpec.builder(heat, qubits + more)
                .method(Method.CLASSICAL)
                .scheme(Scheme.CRANK_NICOLSON)
                .finalTime(0.125)
                .param("s", 7);
    List<RunResult> series = IntStream.range(0, 3).mapToObj(on).map(Runs::undiagnosed).toList();
    assertThat(
            Runs.at(series.get(0), 0).solution().distanceTo(Runs.at(series.get(2), 0).solution()))
        .isLessThan(1e-14);
    assertThat(
            Runs.at(Runs.undiagnosed(on.apply(0).param("s", 8)), 0)
                .solution()
                .distanceTo(Runs.at(series.get(0), 0).solution()))
        .isGreaterThan(0.5);
    IntToDoubleFunction change =
        from ->
            Runs.at(series.get(from), 0.125)
                .solution()
                .distanceTo(Runs.at(series.get(from + 1), 0.125).solution());
    assertThat(Math.log(change.applyAsDouble(0) / change.applyAsDouble(1)) / Math.log(2))
        .isCloseTo(2, within(0.1));
  }

  private static void assertIsStandard(IntToDoubleFunction bySeed) {
    SummaryStatistics values = new SummaryStatistics();
    IntStream.range(0, SEEDS).mapToDouble(bySeed).forEach(values::addValue);
    assertThat(values.getMean()).isCloseTo(0, within(4.5 / Math.sqrt(SEEDS)));
    assertThat(values.getVariance()).isCloseTo(1, within(4.5 * Math.sqrt(2.0 / SEEDS)));
  }
}
