package io.qsweep.algorithm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;

import io.qsweep.Circuits;
import io.qsweep.Parts;
import io.qsweep.Runs;
import io.qsweep.checks.CircuitShapes;
import io.qsweep.circuit.Noise;
import io.qsweep.cost.Design;
import io.qsweep.cost.HadamardTest;
import io.qsweep.device.Emulator;
import io.qsweep.device.GateSimulator;
import io.qsweep.qasm.OwnAnsatz;
import io.qsweep.run.FirstCost;
import io.qsweep.scheme.Scheme;
import io.qsweep.solver.Axes;
import io.qsweep.solver.Method;
import io.qsweep.solver.RunSpecBuilder;
import io.qsweep.solver.Setup;
import io.qsweep.solver.Solution;
import io.qsweep.space.Walls;
import io.qsweep.terms.RandomEquation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Random systems, with every kind of wall, on circuits whose tangents hold any function. */
@Tag(Parts.CIRCUITS)
class RatePropertyTest {
  private static final double DT = 1e-7;

  /** So short a step shows the rate, which must be that of finite differences. */
  @ParameterizedTest
  @MethodSource("io.qsweep.terms.RandomEquation#linesAndPlanes")
  void theFieldsMoveAtTheirRightHandSides(List<Walls> walls) {
    Random random = new Random(3403);
    int checked = 0;
    for (int trial = 0; checked < (walls.size() == 2 ? 2 : 6); trial++) {
      RunSpecBuilder settings = draw(walls, trial, random, RandomEquation.Extra.WALL_DATA);
      if (settings == null) {
        continue;
      }
      checked++;
      List<List<Solution>> found = Runs.undiagnosed(settings).solutions();
      List<List<Solution>> classical =
          Runs.undiagnosed(settings.copy().method(Method.CLASSICAL)).solutions();
      double moved =
          IntStream.range(0, found.get(0).size())
              .mapToDouble(
                  field -> classical.get(0).get(field).distanceTo(classical.get(1).get(field)))
              .sum();
      for (int field = 0; field < found.get(0).size(); field++) {
        assertThat(found.get(1).get(field).distanceTo(classical.get(1).get(field)))
            .as("%s", settings.equation().fields())
            .isLessThan(1e-3 * moved);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("io.qsweep.terms.RandomEquation#linesAndPlanes")
  void eachCircuitMeasuresWhatTheFastEngineGives(List<Walls> walls) {
    Random random = new Random(3404);
    Emulator gates = new GateSimulator(Noise.NONE);
    int checked = 0;
    for (int trial = 0; checked < 80; trial++) {
      RunSpecBuilder settings = draw(walls, trial, random);
      if (settings == null) {
        continue;
      }
      Setup setup =
          Setup.of(
              settings.set(Axes.DESIGN, trial % 4 < 2 ? Design.PAPER : Design.COMPACT).build());
      List<HadamardTest> tests = new ArrayList<>(FirstCost.circuits(setup));
      assertThat(CircuitShapes.of(setup))
          .containsAll(tests.stream().map(test -> test.overlap().shape()).toList());
      Collections.shuffle(tests, random);
      for (HadamardTest test :
          tests.stream().filter(each -> each.overlap().shape().width() <= 13).limit(20).toList()) {
        assertThat(gates.run(test.overlap(), 1))
            .as(test.term())
            .isCloseTo(test.expectation(), within(1e-12));
        checked++;
      }
    }
  }

  /** Null for a system with too many terms. */
  private static RunSpecBuilder draw(
      List<Walls> walls, int trial, Random random, RandomEquation.Extra... extras) {
    boolean plane = walls.size() == 2;
    RandomEquation system =
        new RandomEquation(
            random, RandomEquation.oneOrTwo(walls, random), plane ? 4 : 8, null, extras);
    if (system.isPastALimit()) {
      return null;
    }
    RunSpecBuilder settings =
        McLachlanTest.on(system.equation(), plane ? 2 : 3, plane ? 5 : 3)
            .scheme(List.of(Scheme.EULER, Scheme.HEUN, Scheme.RK4).get(trial % 3))
            .set(Axes.CUTOFF, 1e-9)
            .dt(String.valueOf(DT))
            .finalTime(DT);
    if (!plane && trial % 2 == 1) {
      settings.ansatz(OwnAnsatz.of("all", Circuits.everyGate()));
    }
    Throwable refusal = catchThrowable(() -> CircuitShapes.of(Setup.of(settings.build())));
    return refusal != null && refusal.getMessage().contains(" terms") ? null : settings;
  }
}
