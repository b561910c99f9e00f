package io.qsweep.circuit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.qsweep.Outcome;
import io.qsweep.Parts;
import io.qsweep.Processes;
import io.qsweep.cost.CircuitShape;
import io.qsweep.cost.HadamardCircuit;
import io.qsweep.cost.Overlap;
import io.qsweep.device.SplitSimulator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the two noisy simulators to each other, and to benchmarks/reference/noisy.py. */
@Tag(Parts.CIRCUITS)
class NoisePropertyTest {
  private static final Path REFERENCE = Path.of("src/test/resources/noisy.csv");

  private record Case(Overlap test, Noise noise, int folds) {
    Circuit circuit() {
      return new HadamardCircuit(test, folds).gates();
    }
  }

  /** Every kind of noise on each shape, by turns plain and folded. */
  private static List<Case> cases() {
    Random random = new Random(1401);
    List<Case> cases = new ArrayList<>();
    for (CircuitShape shape :
        List.of(
            RandomTests.shape(2, 1, 2, 0),
            RandomTests.shape(5, 1, 2, 0),
            RandomTests.shape(6, 7, 2, 0),
            RandomTests.shape(4, 3, 2, 0b1100),
            RandomTests.shape(3, 1, 3, 0),
            RandomTests.shape(3, 2, 3, 0b100),
            RandomTests.shape(2, 1, 4, 0))) {
      for (int kind = 0; kind < RandomTests.KINDS_OF_NOISE; kind++) {
        cases.add(
            new Case(
                RandomTests.overlap(shape, random),
                RandomTests.noise(kind, random),
                cases.size() % 2 == 0 ? 1 : 3));
      }
    }

    return cases;
  }

  @Test
  void bothGiveTheValuesOfTheReference() throws IOException {
    List<Case> cases = cases();
    List<String> stored = Files.readAllLines(REFERENCE);
    assertThat(stored).hasSize(cases.size() + 1);
    for (int i = 0; i < cases.size(); i++) {
      Case each = cases.get(i);
      double expected = Double.parseDouble(stored.get(i + 1));
      assertThat(new SplitSimulator(each.noise).run(each.test, each.folds))
          .as("case %d, fast", i)
          .isCloseTo(expected, within(1e-12));
      assertThat(DensityMatrix.ancillaExpectation(each.circuit(), each.noise))
          .as("case %d, gates", i)
          .isCloseTo(expected, within(1e-12));
      assertThat(StateVector.ancillaExpectation(each.circuit()))
          .as("case %d, without noise", i)
          .isNotCloseTo(expected, within(1e-6));
    }
  }

  /** It leaves what noisy.py prints in target/noisy.csv, for when the cases change. */
  @Test
  @Tag("external")
  void theStoredValuesAreTheReferences(@TempDir Path folder) throws Exception {
    List<String> printed = new ArrayList<>(List.of("expectation"));
    try (Processes shell = new Processes(folder)) {
      for (Case each : cases()) {
        Files.writeString(
            folder.resolve("test.qasm"), OpenQasm.of(each.circuit(), Measurement.ANCILLA, false));
        Outcome outcome =
            shell.run(
                System.getenv().getOrDefault("PYTHON", "/usr/bin/python3"),
                Path.of("benchmarks/reference/noisy.py").toAbsolutePath(),
                "test.qasm",
                "--cnot-error=" + each.noise.cnotError(),
                "--gate-error=" + each.noise.gateError(),
                "--readout-error=" + each.noise.readoutError(),
                "--t1=" + each.noise.t1(),
                "--t2=" + each.noise.t2());
        printed.add(new ObjectMapper().readTree(outcome.ok().out()).get("expectation").asText());
      }
    }
    Files.write(Path.of("target/noisy.csv"), printed);
    assertThat(numbers(Files.readAllLines(REFERENCE)))
        .containsExactly(numbers(printed), within(1e-13));
  }

  /** One simulator serves each trial, so that what it keeps is tested too. */
  @ParameterizedTest
  @CsvSource({"2, 5, 21", "3, 3, 14", "4, 2, 7"})
  void theyAgreeOnRandomTests(int states, int mostQubits, int trials) {
    Random random = new Random(100L * states + mostQubits);
    for (int trial = trials - 1; trial >= 0; trial--) {
      int kinds = RandomTests.KINDS_OF_NOISE;
      Noise noise = RandomTests.noise(kinds - 1 - trial % kinds, random);
      SplitSimulator fast = new SplitSimulator(noise);
      int qubits = trial == 0 ? mostQubits : random.nextInt(2, mostQubits + 1);
      Overlap test = RandomTests.overlap(qubits, states, random);
      for (int variant = 0; variant < 4; variant++) {
        int folds = variant == 1 ? 3 : 1;
        test = variant < 2 ? test : withOneChange(test, random);
        assertThat(fast.run(test, folds))
            .as("%s under %s", test.shape(), noise)
            .isCloseTo(
                DensityMatrix.ancillaExpectation(new HadamardCircuit(test, folds).gates(), noise),
                within(1e-12));
      }
    }
  }

  /** Past the density matrix's reach, the noise-free limit still holds it. */
  @ParameterizedTest
  @CsvSource({"16, 7, 2", "6, 7, 3", "5, 3, 4"})
  void wideCircuitsWithoutNoiseAreTheStateVectors(int qubits, int modes, int states) {
    Overlap test =
        RandomTests.overlap(RandomTests.shape(qubits, modes, states, 0), new Random(qubits));
    assertThat(new SplitSimulator(Noise.NONE).run(test, 3))
        .isCloseTo(
            StateVector.ancillaExpectation(new HadamardCircuit(test, 1).gates()), within(1e-12));
  }

  private static Overlap withOneChange(Overlap test, Random random) {
    List<Overlap.State> states = new ArrayList<>(test.states());
    int changed = random.nextInt(states.size());
    Overlap.State old = states.get(changed);
    states.set(
        changed,
        random.nextBoolean()
            ? new Overlap.State(old.coordinates(), old.shift() + 1)
            : new Overlap.State(
                states.get((changed + 1) % states.size()).coordinates(), old.shift()));
    return new Overlap(test.rings(), states);
  }

  private static double[] numbers(List<String> csv) {
    return csv.stream().skip(1).mapToDouble(Double::parseDouble).toArray();
  }

  /**
   * Of two CNOTs from the ancilla at |+>, it waits for neither. It waits for one between others.
   */
  @Test
  void onADeviceOnlyIdleQubitsRelax() {
    Circuit circuit = new Circuit(3);
    circuit.h(0);
    circuit.cx(0, 1);
    circuit.cx(0, 1);
    circuit.cx(1, 2);
    circuit.h(0);
    Noise dephasing = new Noise(0, 0, 0, Double.POSITIVE_INFINITY, 10, true);
    assertThat(DensityMatrix.ancillaExpectation(circuit, dephasing))
        .isCloseTo(Math.exp(-0.1), within(1e-15));

    Random random = new Random(7);
    Noise noise = RandomTests.noise(RandomTests.OF_A_DEVICE, random);
    for (int trial = 0; trial < 12; trial++) {
      Overlap test =
          trial % 3 == 0 ? RandomTests.overlap(3, 3, random) : RandomTests.overlap(5, 2, random);
      int folds = 1 + 2 * (trial % 2);
      assertThat(new SplitSimulator(noise).run(test, folds))
          .isCloseTo(
              DensityMatrix.ancillaExpectation(new HadamardCircuit(test, folds).gates(), noise),
              within(1e-12));
    }
  }
}
