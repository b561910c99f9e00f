package io.qsweep.device;

import io.qsweep.circuit.Circuit;
import io.qsweep.circuit.Noise;
import io.qsweep.cost.CircuitShape;
import io.qsweep.cost.Design;
import io.qsweep.cost.Overlap;
import io.qsweep.cost.PaperGates;
import io.qsweep.cost.TestGates;
import io.qsweep.space.Counts;
import io.qsweep.threads.SharedCache;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * The exact value of a noisy Hadamard test, without its density matrix. The paper's circuit is cut
 * where the bra's amplitudes are unloaded. The {@link Coherence} at the cut and the weights after
 * it are each kept while they recur, and a test is their dot product. It serves one thread.
 */
public final class SplitSimulator {
  /** The most qubits in a block, which then takes 16 MB. */
  public static final int MAX_QUBITS = 10;

  private static final long CACHE_BYTES = 32L << 20;

  /** Enough for a gradient's probes: two signs, two folds and a few roundings of each. */
  private static final int BLOCKS_AN_AMPLITUDE = 32;

  private record AmplitudesKey(StateKey state, Repetition repetition, boolean undone) {}

  /** All that is before the cut: the states but for the bra, and every shift. */
  private record Ket(
      CircuitShape shape, List<StateKey> states, List<Counts> shifts, Repetition repetition) {}

  private final Noise noise;
  private final SharedCache<Coherence> joined = cache(CACHE_BYTES);

  /** By the qubits of a block. Most never recur, and a long list of them slows the collector. */
  private final Map<Integer, SharedCache<Coherence>> quickToMake = new HashMap<>();

  private final Map<Shifting, Consumer<Coherence>> shiftings = new HashMap<>();
  private final Map<List<?>, NoisyUnit> units = new HashMap<>();
  private final Map<Integer, Repetition> repetitions = new HashMap<>();

  public SplitSimulator(Noise noise) {
    this.noise = noise;
  }

  /** The qubits of the largest block: the amplitudes', or on the grid the whole register's. */
  private static int qubitsHeld(CircuitShape shape) {
    return shape.needsGrid() ? shape.qubits() : shape.register(1).bits();
  }

  /** As {@link Backend#refusal}. */
  public Optional<String> refusal(CircuitShape shape) {
    if (qubitsHeld(shape) <= MAX_QUBITS) {
      return Optional.empty();
    }
    String axis = shape.preparation().sizeAxis();
    boolean byQft = shape.needsGrid() && !shape.preparation().givesGridValues();
    String cause = byQft ? "with a QFT" : "that loads its " + axis;
    return Optional.of(
        "%s on %s qubits, and noise is simulated exactly on at most %s. Lower %s, or leave the noise out."
            .formatted(cause, qubitsHeld(shape), MAX_QUBITS, shape.needsGrid() ? "qubits" : axis));
  }

  /** P0 - P1 of the ancilla, where each gate runs so often. */
  public double run(Overlap test, int folds) {
    CircuitShape shape = test.shape();
    if (qubitsHeld(shape) > MAX_QUBITS) {
      throw new IllegalArgumentException("cannot simulate noise on " + shape);
    }
    Repetition repetition = repetitions.computeIfAbsent(folds, key -> Repetition.of(folds, noise));
    if (shape.design() != Design.PAPER) {
      // Its bra is loaded with the first ket, so no part of it recurs.
      Coherence block = productOfKets(test, shape, repetition);
      block.run(repetition.gates(shape.gates().closing(test)));
      return repetition.keptAtTheEnds() * block.keeping(0).values()[0];
    }
    List<StateKey> kets = test.states().stream().skip(1).map(StateKey::new).toList();
    List<Counts> shifts = test.states().stream().map(Overlap.State::offset).toList();
    Ket ket = new Ket(shape, kets, shifts, repetition);
    Coherence atCut =
        shape.needsGrid()
            ? joined.get(ket, () -> throughGrid(test, repetition))
            : recent(test).get(ket, () -> inModes(test, ket));
    return repetition.keptAtTheEnds() * atCut.traceBy(loading(test, 0, repetition));
  }

  /** The ket's amplitudes once loaded, or the weights for unloading the bra's. */
  private Coherence loading(Overlap test, int state, Repetition repetition) {
    Overlap.State loaded = test.states().get(state);
    return recent(test)
        .get(
            new AmplitudesKey(new StateKey(loaded), repetition, state == 0),
            () -> {
              Circuit gates = new PaperGates(test.shape()).amplitudes(test, state);
              return state == 0
                  ? Coherence.before(repetition.gates(gates.inverse()), repetition.noise())
                  : Coherence.after(repetition.gates(gates), repetition.noise());
            });
  }

  private Coherence inModes(Overlap test, Ket ket) {
    Repetition repetition = ket.repetition;
    Coherence loaded = loading(test, 1, repetition);
    Coherence block = loaded.with(loaded.values().clone());
    Shifting shifting =
        new Shifting(ket.shape.register(1), ket.shifts.get(1), ket.shifts.get(0), repetition);
    shiftings.computeIfAbsent(shifting, Shifting::onAmplitudes).accept(block);
    return block.settled();
  }

  private Coherence throughGrid(Overlap test, Repetition repetition) {
    CircuitShape shape = test.shape();
    Coherence block = productOfKets(test, shape, repetition);
    block.run(repetition.gates(new PaperGates(shape).towardsBra(test)));
    return block.keeping(shape.register(1).bits());
  }

  /** The first register after the last unit. */
  private Coherence productOfKets(Overlap test, CircuitShape shape, Repetition repetition) {
    TestGates parts = shape.gates();
    Coherence block = Coherence.after(repetition.gates(parts.inPlace(test, 1)), repetition.noise());
    for (int state = 2; state < shape.states(); state++) {
      int extra = state;
      Circuit loading = repetition.gates(parts.inPlace(test, extra));
      block.idle(loading.cnots());
      block =
          units
              .computeIfAbsent(
                  List.of(shape, extra, repetition), key -> new NoisyUnit(shape, extra, repetition))
              .join(block.settled(), Coherence.after(loading, repetition.noise()));
    }
    return block;
  }

  private SharedCache<Coherence> recent(Overlap test) {
    return quickToMake.computeIfAbsent(
        test.shape().register(1).bits(),
        bits ->
            cache(Math.min(CACHE_BYTES, (BLOCKS_AN_AMPLITUDE * 2L * Double.BYTES) << (3 * bits))));
  }

  private static SharedCache<Coherence> cache(long bytes) {
    return new SharedCache<>(bytes, block -> (long) Double.BYTES * block.values().length);
  }
}
