package io.qsweep.cost;

import io.qsweep.layers.Layers;
import io.qsweep.space.Walls;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * All that fixes the gates of an {@link Overlap}'s circuit, but for their angles.
 *
 * @param modes the highest Fourier mode of its states; 0 for layered ones
 * @param layers null for Fourier states
 * @param shifted how many layered states have a shift. That of a Fourier state takes only phases.
 */
public record CircuitShape(
    int qubits, int modes, int states, int signs, @Nullable Layers layers, int shifted) {
  /** Of Fourier states. */
  public CircuitShape(int qubits, int modes, int states, int signs) {
    this(qubits, modes, states, signs, null, 0);
  }

  /** Whether it works on grid values. In a plain sum of two Fourier states, their QFTs cancel. */
  public boolean needsGrid() {
    return layers != null || states > 2 || signs != 0;
  }

  /** Some overlap of this shape. */
  public Overlap example() {
    double[] zeros = new double[layers == null ? 2 * modes + 1 : layers.angles()];
    return new Overlap(
        qubits,
        IntStream.range(0, states)
            .mapToObj(i -> new Overlap.State(zeros, i < shifted ? 1 : 0, layers, Walls.PERIODIC))
            .toList(),
        signs);
  }
}
