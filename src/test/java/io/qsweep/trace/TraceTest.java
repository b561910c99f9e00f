package io.qsweep.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.qsweep.Parts;
import io.qsweep.Runs;
import io.qsweep.optimizer.Objective;
import io.qsweep.optimizer.OptimizerSpec;
import io.qsweep.scheme.Scheme;
import io.qsweep.solver.RunResult;
import io.qsweep.solver.RunSpecBuilder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@Tag(Parts.ENGINE)
class TraceTest {
  @ParameterizedTest
  @MethodSource("io.qsweep.Runs#builtInOptimizers")
  void tracingChangesNoNumber(String optimizer) {
    RunSpecBuilder fourier = Runs.of("wave", 3).finalTime(0.125);
    for (RunSpecBuilder settings :
        List.of(fourier, fourier.copy().shots(1000), fourier.copy().qubits(2).layers(1))) {
      settings.optimizer(OptimizerSpec.of(optimizer, Map.of("max_calls", "400")));
      RunResult plain = Runs.undiagnosed(settings);
      RunResult traced = Runs.undiagnosed(settings.copy().trace(true).landscape(2));
      assertThat(traced.spec().runId()).isEqualTo(plain.spec().runId());
      assertThat(traced.snapshots()).isEqualTo(plain.snapshots());
      assertThat(traced.effort()).isEqualTo(plain.effort());
      assertThat(plain.trace()).isEmpty();
      assertThat(traced.trace()).hasSizeBetween(1, Trace.MOST_ROWS);
      assertThat(traced.trace().get(traced.trace().size() - 1).call())
          .isBetween(plain.effort().costCalls() * 9 / 10, plain.effort().costCalls());
    }
  }

  @Test
  void aShortRunKeepsEveryCallWithItsPlace() {
    RunResult run =
        Runs.undiagnosed(
            Runs.of("wave", 3)
                .modes(2)
                .finalTime(0.125)
                .optimizer(Runs.NEWTON)
                .shots(50)
                .trace(true));
    assertThat(run.trace())
        .hasSize((int) run.effort().costCalls())
        .allMatch(row -> row.shots() == 50);
    assertThat(
            run.trace().stream()
                .map(row -> row.step() + " " + row.stage() + row.field())
                .distinct())
        .containsExactly(
            "1 1phi, 1 1P, 1 1Q, 1 2phi, 1 2P, 1 2Q, 2 1phi, 2 1P, 2 1Q, 2 2phi, 2 2P, 2 2Q"
                .split(", ", -1));
  }

  /** The first stage of Heun's scheme has the cost |u - v|² with v = u0 + dt f(u0). */
  @Test
  void offsetsPutAMinimisationOnOneScale() {
    RunResult run =
        Runs.undiagnosed(
            Runs.advectedSine()
                .scheme(Scheme.HEUN)
                .optimizer(OptimizerSpec.of("powell", Map.of()))
                .trace(true));
    List<TraceRow> first =
        run.trace().stream().filter(row -> row.step() == 1 && row.stage() == 1).toList();
    assertThat(first).anyMatch(row -> row.offset() != 0);
    // The difference of the sine is 8 sin(π/4) times a cosine, whose squares add up to 4.
    double change = 4 * Math.pow(0.0625 * 8 * Math.sin(Math.PI / 4), 2);
    assertThat(first.stream().mapToDouble(row -> row.cost() + row.offset()).min().orElseThrow())
        .isCloseTo(-change, within(1e-10));
  }

  @Test
  void thinningKeepsRealCallsAndTheFirstMinimisationsLowest() {
    Random random = new Random(2902);
    for (int trial = 0; trial < 60; trial++) {
      Trace trace = new Trace(false, 1 + trial);
      List<Double> values = new ArrayList<>();
      List<Integer> steps = new ArrayList<>();
      int first = 1 + random.nextInt(trial % 2 == 0 ? 200 : 20_000);
      for (int step = 1; step <= 1 + trial; step++) {
        trace.beginStep(step);
        trace.beginMinimisation(1, "u");
        for (int left = step == 1 ? first : random.nextInt(300); left > 0; left--) {
          values.add(random.nextDouble());
          steps.add(step);
          trace.add(values.get(values.size() - 1), 0);
        }
      }
      trace.flush();
      List<TraceRow> rows = trace.rows();
      assertThat(rows).hasSizeBetween(Math.min(first, 125), Trace.MOST_ROWS);
      assertThat(rows.stream().map(TraceRow::call).toList()).isSorted().doesNotHaveDuplicates();
      assertThat(rows)
          .allMatch(
              row ->
                  row.cost() == values.get((int) row.call() - 1)
                      && row.step() == steps.get((int) row.call() - 1));
      assertThat(rows.stream().filter(row -> row.step() == 1).map(TraceRow::cost))
          .hasSizeGreaterThanOrEqualTo(Math.min(first, 125))
          .contains(values.subList(0, first).stream().min(Double::compare).orElseThrow());
    }
  }

  /** A default method that it left out would change what a traced optimizer is told. */
  @Test
  void theTracedObjectivePassesOnEveryQuestion() {
    assertThat(signatures(TracedObjective.class))
        .containsAll(
            signatures(Objective.class).stream()
                .filter(name -> !List.of("evaluate1", "gradient1").contains(name))
                .toList());
  }

  private static List<String> signatures(Class<?> type) {
    return Arrays.stream(type.getDeclaredMethods())
        .filter(method -> !method.isSynthetic())
        .map(method -> method.getName() + method.getParameterCount())
        .toList();
  }
}
