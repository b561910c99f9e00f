package io.qsweep.circuit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.qsweep.Parts;
import io.qsweep.linalg.Vectors;
import io.qsweep.threads.Cores;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Fused gates against the same gates one by one, which other tests hold to Qiskit. */
@Tag(Parts.CIRCUITS)
class WideStateTest {
  private final Random random = new Random(3501);

  @Test
  void anyCircuitHasTheChancesOfItsGatesOneByOne() {
    for (int trial = 0; trial < 60; trial++) {
      int qubits = trial % 15 == 0 ? 17 : 11 + trial % 3;
      Circuit circuit = random(qubits, 1 + random.nextInt(qubits == 17 ? 40 : 150), trial % 2 == 0);
      StateVector plain = new StateVector(qubits);
      circuit.gates().forEach(plain::apply);
      int measured = List.of(1, 3, qubits).get(random.nextInt(3));
      double[] expected = new double[1 << measured];
      for (int i = 0; i < 1 << qubits; i++) {
        expected[i % expected.length] += plain.re[i] * plain.re[i] + plain.im[i] * plain.im[i];
      }
      double[] found = StateVector.chances(circuit, new Measurement(measured, measured));
      Vectors.addScaled(found, -1, expected);
      assertThat(Vectors.largest(found)).as("trial %s", trial).isLessThan(1e-13);
    }
  }

  /** Chances hide a wrong phase, unless gates follow that undo the right one. */
  @Test
  void aCircuitAndItsInverseLeaveZero() {
    for (int trial = 0; trial < 20; trial++) {
      Circuit circuit = random(12, 200, false);
      circuit.append(circuit.inverse());
      assertThat(StateVector.chances(circuit, new Measurement(12, 12))[0])
          .isCloseTo(1, within(1e-12));
    }
  }

  @Test
  void aSecondCoreChangesNoBit() {
    Circuit circuit = random(18, 60, false);
    Measurement measurement = new Measurement(4, 4);
    double[] shared = StateVector.chances(circuit, measurement);
    Cores.allow(1);
    try {
      assertThat(StateVector.chances(circuit, measurement)).isEqualTo(shared);
    } finally {
      Cores.allow(Integer.MAX_VALUE);
    }
  }

  @Test
  void realGatesStayRealThoughPhasesSpellThem() {
    Circuit circuit = new Circuit(3);
    circuit.controlledRy(0, 1, 0.3);
    circuit.phase(1, Math.PI);
    circuit.toffoli(0, 1, 2);
    assertThat(new Fusion(Stretch.of(circuit, 3).get(0)).isReal()).isTrue();
    circuit.phase(2, 1e-9);
    assertThat(new Fusion(Stretch.of(circuit, 3).get(0)).isReal()).isFalse();
  }

  private Circuit random(int qubits, int gates, boolean real) {
    Circuit circuit = new Circuit(qubits);
    List<Integer> order = new ArrayList<>(IntStream.range(0, qubits).boxed().toList());
    for (int k = 0; k < gates; k++) {
      // Gates that stay on their qubits fuse, and special angles leave entries that are rounding.
      if (random.nextInt(3) == 0) {
        Collections.shuffle(order, random);
      }
      Collections.shuffle(order.subList(0, 3), random);
      double angle =
          List.of(
                  Math.PI,
                  Math.PI / 2,
                  1e-9,
                  Math.PI + 1e-11,
                  7 * random.nextDouble(),
                  random.nextDouble())
              .get(random.nextInt(6));
      int a = order.get(0);
      int b = order.get(1);
      switch (random.nextInt(real ? 6 : 9)) {
        case 0 -> circuit.h(a);
        case 1 -> circuit.ry(a, angle);
        case 2 -> circuit.cx(a, b);
        case 3 -> circuit.controlledRy(a, b, angle);
        case 4 -> circuit.controlledZ(a, b);
        case 5 -> circuit.phase(a, Math.PI);
        case 6 -> circuit.phase(a, angle);
        case 7 -> circuit.controlledPhase(a, b, angle);
        default -> circuit.toffoli(a, b, order.get(2));
      }
    }
    return circuit;
  }
}
