package io.qsweep.device;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.qsweep.CoinDevice;
import io.qsweep.Grids;
import io.qsweep.Parts;
import io.qsweep.Runs;
import io.qsweep.ansatz.FourierModes;
import io.qsweep.bridge.FakePython;
import io.qsweep.checks.CircuitShapes;
import io.qsweep.circuit.Noise;
import io.qsweep.cost.CircuitShape;
import io.qsweep.cost.CostForm;
import io.qsweep.cost.Design;
import io.qsweep.cost.HadamardCircuit;
import io.qsweep.cost.Overlap;
import io.qsweep.cost.ReadoutCheck;
import io.qsweep.cost.Ring;
import io.qsweep.device.Backend.Readout;
import io.qsweep.device.Backend.Request;
import io.qsweep.diagnosis.DiagnosedRun;
import io.qsweep.linalg.Vectors;
import io.qsweep.measurement.RunRandom;
import io.qsweep.mitigation.Mitigation;
import io.qsweep.solver.Axes;
import io.qsweep.solver.RunResult;
import io.qsweep.solver.RunSpecBuilder;
import io.qsweep.solver.Setup;
import io.qsweep.solver.Status;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** What the engine relies on in every device. */
@ParameterizedClass
@MethodSource("all")
@Tag(Parts.CIRCUITS)
public class DeviceContractTest {
  /** {@code kept} is what its misreading multiplies P0 - P1 by. */
  public record Example(Backend device, double kept) {}

  private static final int SHOTS = 10_000;

  private final Backend device;
  private final double kept;

  DeviceContractTest(Example example) {
    device = example.device;
    kept = example.kept;
  }

  public static Stream<Example> all() {
    Noise misread = new Noise(0, 0, 0.05, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
    return Stream.of(
        new Example(new GateSimulator(Noise.NONE), 1),
        new Example(new GateSimulator(misread), 0.9),
        new Example(new FastSimulator(Noise.NONE), 1),
        new Example(new FastSimulator(misread), 0.9),
        new Example(FakePython.sampler(), 1),
        new Example(new CoinDevice(), 1));
  }

  /** Five standard errors; where the outcome is certain, there is none. */
  @Test
  void eachCircuitOfABatchHasItsOwnShotsAndValueInItsPlace() {
    double[] values = {0.6, -0.3, 1, -1, 0};
    List<Request> batch =
        IntStream.range(0, values.length)
            .mapToObj(
                i ->
                    new Request(
                        new HadamardCircuit(overlap(values[i]), 1 + 2 * (i % 2)), SHOTS + i))
            .toList();
    List<Readout> counts = device.run(batch, new RunRandom(1));
    assertThat(counts).hasSameSizeAs(batch);
    for (int i = 0; i < values.length; i++) {
      double z = kept * values[i];
      assertThat(counts.get(i).shots()).isEqualTo(SHOTS + i);
      assertThat(counts.get(i).counts()).hasSize(2);
      assertThat(LongStream.of(counts.get(i).counts()).sum()).isEqualTo(SHOTS + i);
      assertThat(mean(counts.get(i)))
          .isCloseTo(z, within(5 * Math.sqrt((1 - z * z) / SHOTS) + 1e-12));
    }
  }

  @Test
  void equalCircuitsAreIndependentDrawsThatRepeatUnderASeed() {
    List<Request> batch =
        Collections.nCopies(800, new Request(new HadamardCircuit(overlap(0.6), 1), 100));
    List<Readout> counts = device.run(batch, new RunRandom(2));
    double variance =
        StatUtils.variance(counts.stream().mapToDouble(DeviceContractTest::mean).toArray());
    assertThat(100 * variance / (1 - 0.36 * kept * kept))
        .isCloseTo(1, within(5 * Math.sqrt(2.0 / batch.size())));
    assertThat(device.run(batch, new RunRandom(2))).usingRecursiveComparison().isEqualTo(counts);
    assertThat(device.run(batch, new RunRandom(3))).usingRecursiveComparison().isNotEqualTo(counts);
  }

  /**
   * The constant state times itself: the first register is uniform in both arms, and summing the
   * factor's four states halves one arm and leaves three quarters of it elsewhere.
   */
  @Test
  void aRegistersCountsAreByOutcomeLessTheDiscardedShots() {
    Overlap.State one = new Overlap.State(new double[] {1, 0, 0}, 0);
    Overlap product =
        new Overlap(List.of(new Ring(3, 1, 0)), List.of(one, one, one), Design.REGISTER);
    List<Request> batch =
        List.of(
            new Request(new HadamardCircuit(product, 1), SHOTS),
            new Request(new ReadoutCheck(product.shape(), true), SHOTS));
    double right = (1 + kept) / 2;

    List<Readout> counts = device.run(batch, new RunRandom(4));

    // Each of the factor's other states can be misread as 0.
    double misread = 0.25 * (1 - right * right) / 16;
    double[] expected =
        Vectors.of(8, k -> right * right * (1.25 + (k % 2 == 0 ? kept : -kept)) / 16 + misread);
    assertThat(counts.get(0).shares())
        .containsExactly(expected, within(5 * Math.sqrt(0.15 / SHOTS)));
    assertThat(counts.get(1).shares()[7])
        .isCloseTo(Math.pow(right, 5), within(2.5 / Math.sqrt(SHOTS)));
  }

  @Test
  void aRunThatIsTooWideForItFailsWithItsReason() {
    Setup wide = new Setup(Runs.of("burgers", 12).shots(10).build(), new FourierModes(1), device);
    CircuitShape widest =
        Collections.max(CircuitShapes.of(wide), Comparator.comparingInt(CircuitShape::width));
    String reason = device.refusal(widest).orElseThrow();
    RunResult result = DiagnosedRun.solve(wide, null, true);
    assertThat(result.status()).isEqualTo(Status.FAILED);
    assertThat(result.message()).isEqualTo("burgers at 12 qubits has a circuit " + reason);
  }

  @Test
  void aRunOnItGivesTheSchemesSolutionToItsShotNoise() {
    RunSpecBuilder settings =
        Runs.advectedSine()
            .optimizer(Runs.NEWTON)
            .cost(CostForm.INCREMENT)
            .shots(SHOTS)
            .set(Axes.READOUT_ERROR, 0.05)
            .set(Axes.MITIGATION, Mitigation.RESCALE);
    assertThat(Runs.finalValues(Runs.ok(settings, new FourierModes(1), device)))
        .containsExactly(Grids.advectedSine(8, 0.0625, 2), within(0.05));
  }

  private static double mean(Readout readout) {
    return readout.shares()[0] - readout.shares()[1];
  }

  /** The constant state against one that has this much of it. */
  private static Overlap overlap(double value) {
    double rest = Math.sqrt(1 - value * value);
    return new Overlap(
        2,
        List.of(
            new Overlap.State(new double[] {1, 0, 0}, 0),
            new Overlap.State(new double[] {value, rest, 0}, 1)));
  }
}
