package io.qsweep.ansatz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.qsweep.Grids;
import io.qsweep.Parts;
import io.qsweep.layers.Layers;
import io.qsweep.linalg.Vectors;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag(Parts.ENGINE)
class AngleFitTest {
  @ParameterizedTest
  @ValueSource(doubles = {1e-140, 1, 1e140})
  void withEnoughLayersItFindsAnyFunctionInAnyUnit(double unit) {
    Layers layers = new Layers(4, 4);
    Random random = new Random(1503);
    double[] point = new double[layers.parameters()];
    for (int trial = 0; trial < 6; trial++) {
      double[] wanted = Grids.random(random, 16);
      if (trial == 0) {
        Arrays.fill(wanted, -1);
      }
      Vectors.scale(wanted, unit);
      double[] values = wanted.clone();
      point[0] = 0;
      CircuitFamily.layered(layers).fit(values, point);
      assertThat(values).containsExactly(wanted, within(1e-11 * unit));
      assertThat(CircuitFamily.layered(layers).chart(1).orElseThrow().valuesAt(point))
          .containsExactly(wanted, within(1e-11 * unit));
    }
  }

  /** With no CNOTs, two qubits hold the matrices of rank 1: Eckart and Young give the nearest. */
  @Test
  void withTooFewItFindsTheNearest() {
    Layers layers = new Layers(2, 0);
    double[] values = {2, 1, 1, 2};
    CircuitFamily.layered(layers).fit(values, new double[layers.parameters()]);
    assertThat(values).containsExactly(new double[] {1.5, 1.5, 1.5, 1.5}, within(1e-5));
  }

  @Test
  void aFunctionThatChangesALittleKeepsItsAngles() {
    Layers layers = new Layers(4, 4);
    double[] values = Grids.random(new Random(1504), 16);
    double[] point = new double[layers.parameters()];
    CircuitFamily.layered(layers).fit(values, point);
    double[] before = point.clone();
    values[3] += 1e-4;
    double wanted = values[3];
    CircuitFamily.layered(layers).fit(values, point);
    assertThat(values[3]).isCloseTo(wanted, within(1e-12));
    assertThat(point).containsExactly(before, within(1e-2));
  }
}
