package io.qsweep.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.qsweep.Parts;
import io.qsweep.Runs;
import io.qsweep.cost.CostForm;
import io.qsweep.equation.Equation;
import io.qsweep.equation.FieldDefinition;
import io.qsweep.linalg.Vectors;
import io.qsweep.optimizer.OptimizerSpec;
import io.qsweep.optimizer.Optimizers;
import io.qsweep.scheme.Scheme;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.StringJoiner;
import org.apache.commons.math3.stat.inference.KolmogorovSmirnovTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Random systems, restated with each field and time in a unit up to 1e9 times larger or smaller.
 */
@Tag(Parts.ENGINE)
class UnitsPropertyIT {
  private static final int STEPS = 6;

  /** Terms in the fields A and B, as they read in the first units; T stands for the time. */
  private static final List<String> TERMS =
      List.of(
          "A",
          "dx(A)",
          "dxx(A)/40",
          "A*B",
          "A*dx(B)/3",
          "dx(A*B)/4",
          "A*A*B",
          "cos(2*pi*x)*A",
          "sin(2*pi*x - 5*T)",
          "T*B");

  private static final List<String> DATA =
      List.of("0", "1", "sin(2*pi*x + 1)", "exp(cos(2*pi*x) - 1)", "cos(4*pi*x)/1000");

  /**
   * A system whose field i is units[i] times, and whose time is timeUnit times, the first one's.
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Stated(Equation equation, double[] units, double timeUnit) {
    RunSpecBuilder settings(Scheme scheme) {
      return RunSpec.builder(equation, 4)
          .modes(2)
          .scheme(scheme)
          .cfl(0.4 * timeUnit)
          .finalTime(STEPS * 0.4 / 16 * timeUnit)
          .samples(1);
    }

    /** Each field's grid values at the end, in the first units. */
    double[][] fields(RunResult result) {
      List<Snapshot> snapshots = result.snapshots();
      double[][] fields = new double[units.length][];
      for (int f = 0; f < units.length; f++) {
        fields[f] = snapshots.get(snapshots.size() - units.length + f).solution().onGrid(16);
        Vectors.scale(fields[f], 1 / units[f]);
      }
      return fields;
    }
  }

  @ParameterizedTest
  @EnumSource(Scheme.class)
  void exactMethodsGiveTheSameSolutionStatusAndAdvice(Scheme scheme) {
    int trials = scheme.isImplicit() ? 16 : 8;
    for (int trial = 0; trial < trials; trial++) {
      Stated plain = system(trial, 0);
      Stated rescaled = system(trial, 9);
      OptimizerSpec optimizer =
          OptimizerSpec.of(
              Optimizers.BUILT_IN.get(trial % Optimizers.BUILT_IN.size()).name(), Map.of());
      CostForm form = trial / 8 % 2 == trial % 2 ? CostForm.PAPER : CostForm.INCREMENT;
      for (Method method : List.of(Method.CLASSICAL, Method.IDEAL, Method.SVF)) {
        RunSpecBuilder first =
            plain.settings(scheme).method(method).optimizer(optimizer).cost(form);
        RunSpecBuilder second =
            rescaled.settings(scheme).method(method).optimizer(optimizer).cost(form);
        RunResult firstResult = Runs.ok(first);
        RunResult secondResult = Runs.ok(second);
        double[][] expected = plain.fields(firstResult);
        double[][] actual = rescaled.fields(secondResult);
        double tolerance =
            method != Method.SVF ? 1e-12 : optimizer.equals(Runs.NEWTON) ? 1e-9 : 1e-4;
        for (int f = 0; f < expected.length; f++) {
          assertThat(actual[f])
              .as("%s in %s", second.build().canonicalText(), rescaled.equation().fields())
              .containsExactly(
                  expected[f], within(tolerance * Math.max(1e-2, Vectors.largest(expected[f]))));
        }
        assertThat(Runs.warnings(second.build())).isEqualTo(Runs.warnings(first.build()));
        if (method != Method.SVF) {
          assertThat(secondResult.diagnosis().limitedBy())
              .isEqualTo(firstResult.diagnosis().limitedBy());
        }
      }
    }
  }

  /** Each comparison is a false alarm once in 100,000 streams. */
  @ParameterizedTest
  @EnumSource(
      value = CostForm.class,
      names = {"PAPER", "INCREMENT"})
  void sampledRunsHaveTheSameDistribution(CostForm form) {
    for (int trial = 0; trial < 6; trial++) {
      Scheme scheme = trial % 3 == 2 ? Scheme.HEUN : Scheme.CRANK_NICOLSON;
      double[][] plain = samples(system(trial, 0), scheme, form);
      double[][] rescaled = samples(system(trial, 9), scheme, form);
      for (int f = 0; f < plain.length; f++) {
        double distance =
            new KolmogorovSmirnovTest().kolmogorovSmirnovStatistic(plain[f], rescaled[f]);
        assertThat(distance)
            .as("field %d of trial %d", f, trial)
            .isLessThan(2.47 * Math.sqrt(2.0 / plain[f].length));
      }
    }
  }

  /** For each field and seed, the distance from ideal after two steps. */
  private static double[][] samples(Stated system, Scheme scheme, CostForm form) {
    RunSpecBuilder settings = system.settings(scheme).modes(1).finalTime(0.05 * system.timeUnit());
    double[][] ideal = system.fields(Runs.ok(settings.method(Method.IDEAL)));
    settings.method(Method.SEF).optimizer(Runs.NEWTON).cost(form).shots(100_000_000);
    double[][] distances = new double[ideal.length][60];
    for (int seed = 0; seed < distances[0].length; seed++) {
      double[][] sampled = system.fields(Runs.ok(settings.seed(seed)));
      for (int f = 0; f < ideal.length; f++) {
        distances[f][seed] = Math.max(1e-12, ErrorNorms.between(sampled[f], ideal[f]).l1());
      }
    }
    return distances;
  }

  /** The same system for one trial, in units of up to this many decades either way. */
  private static Stated system(int trial, int decades) {
    Random random = new Random(new SplittableRandom(trial).nextLong());
    double[] units = new double[2 + random.nextInt(2)];
    Arrays.setAll(units, f -> Math.pow(10, decades * (2 * random.nextDouble() - 1)));
    double timeUnit = Math.pow(10, decades * (2 * random.nextDouble() - 1));
    List<FieldDefinition> fields = new ArrayList<>();
    for (int f = 0; f < units.length; f++) {
      StringJoiner rhs = new StringJoiner(" + ", units[f] / timeUnit + "*(", ")");
      for (int term = 0; term < 2; term++) {
        int a = random.nextInt(units.length);
        int b = random.nextInt(units.length);
        rhs.add(
            (2 * random.nextDouble() - 1)
                + "*"
                + TERMS
                    .get(random.nextInt(TERMS.size()))
                    .replace("A", "(f" + a + "/" + units[a] + ")")
                    .replace("B", "(f" + b + "/" + units[b] + ")")
                    .replace("T", "(t/" + timeUnit + ")"));
      }
      fields.add(
          new FieldDefinition(
              "f" + f,
              rhs.toString(),
              units[f] + "*" + DATA.get(random.nextInt(DATA.size())),
              null));
    }
    return new Stated(Equation.of("random", Map.of(), fields), units, timeUnit);
  }
}
