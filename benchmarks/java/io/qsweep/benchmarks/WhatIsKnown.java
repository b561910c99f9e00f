package io.qsweep.benchmarks;

import io.qsweep.benchmarks.Handicapped.Told;
import io.qsweep.input.Numbers;
import io.qsweep.job.Job;
import io.qsweep.optimizer.Objective;
import io.qsweep.optimizer.Optimizer;
import io.qsweep.optimizer.Optimizers;
import io.qsweep.search.Bisection;
import io.qsweep.search.RunOutcome;
import io.qsweep.search.Search;
import io.qsweep.solver.RunResult;
import io.qsweep.solver.Solver;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.jspecify.annotations.Nullable;

/** Measures what optimizers gain by the distance and the curvature that they are given. */
public final class WhatIsKnown {
  private static final String ADVECTION =
      "equation: advection, qubits: 6, final_time: 1/4, cost: increment, ";
  private static final String HANDICAPPED = "optimizer: " + Handicapped.NAME + ", seed: 1..";

  /** What a step of 1/128 at speed 1 changes the longest wave by, as a share of its norm. */
  private static final double LONGEST_WAVE = 2 * Math.PI / 128;

  private static final List<UnaryOperator<Objective>> DISTANCES =
      List.of(
          cost -> cost,
          cost -> {
            double norm = cost.fieldSize() - cost.distance();
            return new Told(cost, LONGEST_WAVE * norm / cost.distance(), true);
          },
          cost -> new Told(cost, 0.1, true),
          cost -> new Told(cost, 10, true));

  private WhatIsKnown() {}

  public static void main(String[] arguments) {
    double ideal = median(solve(ADVECTION + "method: ideal"), RunResult::l1Mean);
    for (String values : List.of("1", "10, shots: 20000")) {
      System.out.println("seeds 1.." + values + ": median calls a step, and l1_mean over ideal's,");
      System.out.println("with the distance as given, from norms alone, a tenth, and ten times");
      for (Optimizer optimizer : Optimizers.BUILT_IN) {
        StringJoiner row = new StringJoiner(" | ").add(optimizer.name());
        for (UnaryOperator<Objective> told : DISTANCES) {
          Handicapped.choose(optimizer.name(), told);
          List<RunResult> runs = solve(ADVECTION + HANDICAPPED + values);
          row.add(
              Math.round(median(runs, RunResult::callsPerStep))
                  + ", "
                  + Numbers.rounded(median(runs, RunResult::l1Mean) / ideal, 4));
        }
        System.out.println(row);
      }
    }
    System.out.println("total shots of adam on modes with no curvature, as in jobs/ansatz.yaml");
    Handicapped.choose("adam", cost -> new Told(cost, 1, false));
    String grid =
        "grid: {equation: [advection, wave, burgers], qubits: 5, final_time: 1/4, %s10, find: {least: shots, between: [10, 1e12], within: 2}}";
    for (Search search : Job.parse(grid.formatted(HANDICAPPED)).searches()) {
      Bisection bisection = new Bisection(search);
      bisection.advance(spec -> RunOutcome.of(Solver.solve(spec)));
      System.out.println(
          search.example().equation() + " | " + bisection.threshold().usage().totalShots());
    }
  }

  private static List<RunResult> solve(String grid) {
    return Job.parse("grid: {" + grid + "}").runs().stream()
        .map(run -> Solver.solve(run.spec()))
        .toList();
  }

  /** A run that lacks the figure counts as infinite. */
  private static double median(List<RunResult> runs, Function<RunResult, @Nullable Double> figure) {
    return new Median()
        .evaluate(
            runs.stream()
                .mapToDouble(
                    run -> Objects.requireNonNullElse(figure.apply(run), Double.POSITIVE_INFINITY))
                .toArray());
  }
}
