package io.qsweep.rotations;

import static io.qsweep.Grids.numbers;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.qsweep.Circuits;
import io.qsweep.Grids;
import io.qsweep.Parts;
import io.qsweep.layers.Entanglement;
import io.qsweep.layers.Layers;
import io.qsweep.linalg.Vectors;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

@Tag(Parts.ENGINE)
class AmplitudesTest {
  private static final double ROOT_OF_HALF = Math.sqrt(0.5);

  @ParameterizedTest(name = "{0} qubits, {1} layers")
  @CsvFileSource(resources = "/layered.csv", numLinesToSkip = 1)
  void equalsTheOracle(int qubits, int depth, String angles, String amplitudes) {
    assertThat(chained(new Layers(qubits, depth)).at(numbers(angles), 0))
        .containsExactly(numbers(amplitudes), within(1e-14));
  }

  @Test
  void whatItKeepsChangesNoBit() {
    Random random = new Random(1501);
    Layers layers = new Layers(5, 4);
    Amplitudes used = chained(layers);
    double[] angles = Grids.random(random, layers.angles());
    for (int trial = 0; trial < 200; trial++) {
      angles[random.nextInt(angles.length)] = trial % 50 == 7 ? Double.NaN : random.nextGaussian();
      assertThat(used.at(angles, 0)).isEqualTo(chained(layers).at(angles, 0));
      Arrays.setAll(angles, k -> Double.isNaN(angles[k]) ? 0 : angles[k]);
    }
  }

  /** Ten qubits need both of a shuffle's tables. */
  @Test
  void anyCircuitEqualsItsGatesOneByOneAndHasTheirSlopes() {
    Random random = new Random(2903);
    for (int trial = 0; trial < 200; trial++) {
      String text =
          Circuits.random(trial % 20 == 0 ? 10 : 2 + trial % 4, 1 + random.nextInt(40), random);
      RealCircuit circuit = Circuits.read(text);
      Amplitudes amplitudes = new Amplitudes(circuit);
      double[] angles = Grids.random(random, circuit.parameters());
      for (int j = 0; j < angles.length; j++) {
        double[] slope = new double[1 << circuit.qubits()];
        amplitudes.addSlope(angles, 0, j, 1, slope, 0);
        assertThat(amplitudes.at(angles, 0))
            .as(text)
            .containsExactly(oneByOne(circuit, angles), within(1e-13));
        angles[j] -= 1e-6;
        double[] behind = oneByOne(circuit, angles);
        angles[j] += 2e-6;
        double[] ahead = oneByOne(circuit, angles);
        assertThat(slope)
            .as(text)
            .containsExactly(
                Vectors.of(slope.length, i -> (ahead[i] - behind[i]) / 2e-6), within(1e-7));
      }
    }
  }

  @Test
  void theHalfTurnsOfOnePassAddUpToTwiceThoseSlopes() {
    Random random = new Random(3402);
    for (int trial = 0; trial < 200; trial++) {
      String text = Circuits.random(2 + trial % 4, 1 + random.nextInt(40), random);
      RealCircuit circuit = Circuits.read(text);
      TurnedStates used = new TurnedStates(circuit);
      used.at(Grids.random(random, circuit.parameters()), 0);
      double[] angles = Grids.random(random, circuit.parameters());
      double[][] rows = used.at(angles, 0);

      assertThat(Vectors.of(rows.length, i -> rows[i][0]))
          .as(text)
          .containsExactly(oneByOne(circuit, angles), within(1e-13));
      double[][] tangents = new double[angles.length][rows.length];
      int column = 1;
      for (HalfTurn half : circuit.turns().halfTurns()) {
        for (int i = 0; i < rows.length; i++) {
          tangents[half.angle()][i] += half.weight() * rows[i][column];
        }
        column++;
      }
      for (int j = 0; j < angles.length; j++) {
        double[] twice = new double[rows.length];
        new Amplitudes(circuit).addSlope(angles, 0, j, 2, twice, 0);
        assertThat(tangents[j]).as(text).containsExactly(twice, within(1e-12));
      }
    }
  }

  /** Each distance between amplitudes has a loop of its own. */
  @Test
  void wideLayersEqualTheirGatesOneByOne() {
    RealCircuit circuit = Entanglement.CIRCULAR.circuit(new Layers(17, 1));
    double[] angles = Grids.random(new Random(3503), circuit.parameters());
    double[] apart = oneByOne(circuit, angles);
    Vectors.addScaled(apart, -1, new Amplitudes(circuit).at(angles, 0));
    assertThat(Vectors.largest(apart)).isLessThan(1e-15);
  }

  @Test
  void slopesSideBySideHaveTheBitsOfThoseOneAtATime() {
    Random random = new Random(3504);
    for (Entanglement cnots : Entanglement.values()) {
      RealCircuit circuit = cnots.circuit(new Layers(7, 3));
      double[] angles = Grids.random(random, circuit.parameters());
      TurnedStates together = new TurnedStates(circuit);
      together.at(angles, 0);
      for (int j = 0; j < angles.length; j++) {
        double[] alone = new double[1 << 7];
        double[] beside = new double[1 << 7];
        new Amplitudes(circuit).addSlope(angles, 0, j, 0.3, alone, 0);
        together.addSlope(j, 0.3, beside, 0);
        assertThat(beside).isEqualTo(alone);
      }
    }
  }

  /** The angles move and are asked for in any order, and the kets change. */
  @Test
  void ketsTakenBackHaveTheOverlapsOfTheGatesOneByOne() {
    Random random = new Random(3505);
    for (int trial = 0; trial < 120; trial++) {
      String text =
          trial % 4 == 0
              ? Circuits.linear(2 + trial % 7, 3)
              : Circuits.random(2 + trial % 5, 1 + random.nextInt(40), random);
      RealCircuit circuit = Circuits.read(text);
      double[] angles = Grids.random(random, circuit.parameters());
      double[][] kets = new double[2][1 << circuit.qubits()];
      KetOverlaps overlaps = new KetOverlaps(circuit, 2);
      for (int move = 0; move < 12; move++) {
        int ket = random.nextInt(2);
        if (move % 4 == 0) {
          kets[ket] = Grids.random(random, kets[ket].length);
          overlaps.setKet(ket, kets[ket], 0);
        }
        angles[random.nextInt(angles.length)] += move % 3;
        overlaps.moveTo(angles, 0);
        int j = random.nextInt(angles.length);
        assertThat(overlaps.slope(ket, j))
            .as(text)
            .isCloseTo(difference(circuit, angles, j, kets[ket]), within(1e-7));
        assertThat(overlaps.value(ket))
            .as(text)
            .isCloseTo(Vectors.dot(kets[ket], oneByOne(circuit, angles)), within(1e-12));
      }
    }
  }

  /** So many amplitudes are not all kept, and a block then has several layers. */
  @Test
  void soDoThoseOfAVeryLargeCircuit() {
    String layer = "cx q[0], q[15]; ry(0.3) q[0]; cx q[15], q[1]; ry(0.1) q[15];\n";
    String turns =
        "cx q[1], q[15]; ry(-t0) q[15]; cx q[15], q[0]; cry(t1) q[0], q[1]; cx q[1], q[0]; ry(t2) q[0];\n";
    RealCircuit circuit =
        Circuits.read(Circuits.of(16, 3, layer.repeat(64) + turns + layer.repeat(64)));
    assertThat(circuit.schedule().closing).containsNull();
    Random random = new Random(3506);
    double[] angles = Grids.random(random, 3);
    double[] ket = Grids.random(random, 1 << 16);
    KetOverlaps overlaps = new KetOverlaps(circuit, 1);
    overlaps.setKet(0, ket, 0);
    overlaps.moveTo(angles, 0);
    for (int j = 0; j < 3; j++) {
      assertThat(overlaps.slope(0, j)).isCloseTo(difference(circuit, angles, j, ket), within(1e-7));
    }
  }

  private static double difference(RealCircuit circuit, double[] angles, int angle, double[] ket) {
    double[] beside = angles.clone();
    beside[angle] += 1e-6;
    double ahead = Vectors.dot(ket, oneByOne(circuit, beside));
    beside[angle] -= 2e-6;
    return (ahead - Vectors.dot(ket, oneByOne(circuit, beside))) / 2e-6;
  }

  @Test
  void halfAnglesAreThoseOfTheJdkAtAnySize() {
    Random random = new Random(1502);
    HalfAngles halves = new HalfAngles(1);
    for (int trial = 0; trial < 20_000; trial++) {
      double angle = random.nextGaussian() * Math.pow(10, trial % 12 - 3);
      halves.set(0, angle);
      assertThat(
              Math.hypot(
                  halves.cos[0] - StrictMath.cos(angle / 2),
                  halves.sin[0] - StrictMath.sin(angle / 2)))
          .as("at %s", angle)
          .isLessThan(4e-16);
    }
  }

  private static double[] oneByOne(RealCircuit circuit, double[] angles) {
    double[] state = Vectors.of(1 << circuit.qubits(), i -> i == 0 ? 1 : 0);
    for (RealGate gate : circuit.gates()) {
      int j = Math.max(0, gate.angle().parameter());
      double half =
          (gate.angle().factor() * angles[j] / circuit.turns().measure(j) + gate.angle().offset())
              / 2;
      double[][] matrix =
          switch (gate.kind()) {
            case RY, CRY ->
                new double[][] {
                  {Math.cos(half), -Math.sin(half)}, {Math.sin(half), Math.cos(half)}
                };
            case H -> new double[][] {{ROOT_OF_HALF, ROOT_OF_HALF}, {ROOT_OF_HALF, -ROOT_OF_HALF}};
            case Z, CZ -> new double[][] {{1, 0}, {0, -1}};
            case X, CX, CCX, SWAP -> new double[][] {{0, 1}, {1, 0}};
          };
      double[] before = state;
      int bit = 1 << gate.target();
      state =
          Vectors.of(
              before.length,
              i -> {
                if (gate.kind() == RealGate.Kind.SWAP) {
                  return before[Integer.bitCount(i & gate.bits()) == 1 ? i ^ gate.bits() : i];
                }
                double[] row = matrix[(i & bit) / bit];
                return (i & gate.controls()) == gate.controls()
                    ? row[0] * before[i & ~bit] + row[1] * before[i | bit]
                    : before[i];
              });
    }
    return state;
  }

  private static Amplitudes chained(Layers layers) {
    return new Amplitudes(Entanglement.CHAIN.circuit(layers));
  }
}
