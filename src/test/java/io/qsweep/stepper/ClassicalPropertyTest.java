package io.qsweep.stepper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.qsweep.Grids;
import io.qsweep.Parts;
import io.qsweep.Runs;
import io.qsweep.scheme.Scheme;
import io.qsweep.solver.Method;
import io.qsweep.solver.RunResult;
import io.qsweep.solver.RunSpec;
import io.qsweep.space.Walls;
import io.qsweep.terms.RandomEquation;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** For random systems, a classical step solves its scheme's equation as ghost points state it. */
@Tag(Parts.ENGINE)
class ClassicalPropertyTest {
  private static final double DT = 1.0 / 1024;

  @ParameterizedTest
  @MethodSource("io.qsweep.terms.RandomEquation#linesAndPlanes")
  void eachStepSolvesItsEquation(List<Walls> walls) {
    Random random = new Random(8);
    int checked = 0;
    int trials = walls.size() == 1 ? 30 : 15;
    for (int trial = 0; trial < trials; trial++) {
      int qubits = walls.size() == 1 ? 3 + random.nextInt(3) : 2 + random.nextInt(2);
      List<List<Walls>> fields = RandomEquation.oneOrTwo(walls, random);
      RandomEquation system =
          new RandomEquation(random, fields, 1 << qubits, null, RandomEquation.Extra.values());
      if (system.isPastALimit()) {
        continue;
      }
      checked++;
      Scheme scheme =
          List.of(Scheme.EULER, Scheme.CRANK_NICOLSON, Scheme.BACKWARD_EULER).get(trial % 3);
      double implicit = trial % 3 / 2.0;
      RunResult result =
          Runs.undiagnosed(
              RunSpec.builder(system.equation(), qubits)
                  .method(Method.CLASSICAL)
                  .scheme(scheme)
                  .dt("1/1024")
                  .finalTime(2 * DT));
      double[][] before = fieldsAt(result, DT);
      double[][] after = fieldsAt(result, 2 * DT);
      for (int f = 0; f < fields.size(); f++) {
        double[] known = Grids.plus(before[f], DT * (1 - implicit), system.rhs(f, before, DT));
        assertThat(after[f])
            .as("%s by %s", system.equation().fields(), scheme)
            .containsExactly(
                Grids.plus(known, DT * implicit, system.rhs(f, after, 2 * DT)), within(1e-13));
      }
    }
    assertThat(checked).isGreaterThan(trials * 8 / 10);
  }

  private static double[][] fieldsAt(RunResult result, double t) {
    return result.snapshots().stream()
        .filter(snapshot -> snapshot.t() == t)
        .map(snapshot -> snapshot.solution().values())
        .toArray(double[][]::new);
  }
}
