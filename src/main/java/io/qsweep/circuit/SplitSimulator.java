package io.qsweep.circuit;

import io.qsweep.cost.CircuitShape;
import io.qsweep.cost.Overlap;
import io.qsweep.equation.SharedCache;
import io.qsweep.mitigation.Device;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.commons.math3.linear.ArrayRealVector;

/**
 * The exact value of a noisy Hadamard test, without its density matrix. The circuit is cut where
 * the bra's amplitudes are unloaded. The {@link Coherence} at the cut and the weights after it are
 * each kept while they recur, and a test is their dot product. It serves one thread.
 */
public final class SplitSimulator implements Device {
  /** The most qubits in a block, which then takes 16 MB. */
  public static final int MAX_QUBITS = 10;

  private static final long CACHE_BYTES = 64L << 20;

  private record Loading(ArrayRealVector coordinates, int folds, boolean undone) {}

  /** All that is before the cut: the states but for the bra, and every shift. */
  private record Ket(
      int qubits, int signs, List<ArrayRealVector> states, List<Integer> shifts, int folds) {}

  private record Shifting(int qubits, int bits, int ketShift, int braShift, int folds) {}

  private final Noise noise;
  private final SharedCache<Coherence> blocks =
      new SharedCache<>(CACHE_BYTES, block -> (long) Double.BYTES * block.values().length);
  private final Map<Shifting, Consumer<Coherence>> shiftings = new HashMap<>();
  private final Map<List<Integer>, NoisyUnit> units = new HashMap<>();

  public SplitSimulator(Noise noise) {
    this.noise = noise;
  }

  /** The qubits of the largest block: the amplitudes', or after a QFT the whole register's. */
  public static int qubitsHeld(CircuitShape shape) {
    return shape.needsGrid() ? shape.qubits() : FourierLoader.bitsFor(shape.modes());
  }

  @Override
  public double run(Overlap test, int folds) {
    if (qubitsHeld(test.shape()) > MAX_QUBITS) {
      throw new IllegalArgumentException("cannot simulate noise on " + test.shape());
    }
    List<ArrayRealVector> kets = new ArrayList<>();
    List<Integer> shifts = new ArrayList<>();
    for (Overlap.State state : test.states()) {
      if (!shifts.isEmpty()) {
        kets.add(new ArrayRealVector(state.coordinates()));
      }
      shifts.add(state.shift());
    }
    Coherence atCut =
        blocks.get(
            new Ket(test.qubits(), test.signs(), kets, shifts, folds),
            () -> test.shape().needsGrid() ? throughGrid(test, folds) : inModes(test, folds));
    double hadamards = StrictMath.pow(noise.keptByGate(), 2.0 * folds);
    return noise.keptByReadout() * hadamards * atCut.traceBy(loading(test, 0, folds));
  }

  /** The ket's amplitudes once loaded, or the weights for unloading the bra's. */
  private Coherence loading(Overlap test, int state, int folds) {
    double[] coordinates = test.states().get(state).coordinates();
    return blocks.get(
        new Loading(new ArrayRealVector(coordinates), folds, state == 0),
        () -> {
          Circuit gates = HadamardCircuits.register(test, 1).amplitudes(coordinates);
          return state == 0
              ? Coherence.before(gates.inverse().folded(folds), noise)
              : Coherence.after(gates.folded(folds), noise);
        });
  }

  private Coherence inModes(Overlap test, int folds) {
    Coherence loaded = loading(test, 1, folds);
    Coherence block = loaded.with(loaded.values().clone());
    Shifting shifting =
        new Shifting(
            test.qubits(),
            FourierLoader.bitsFor(test.shape().modes()),
            test.states().get(1).shift(),
            test.states().get(0).shift(),
            folds);
    shiftings
        .computeIfAbsent(shifting, key -> between(HadamardCircuits.register(test, 1), key))
        .accept(block);
    return block.settled();
  }

  /**
   * What two states have between their amplitudes. Each qubit that extends the sign is in use only
   * within the one before it, so from the last to the first they reduce to a map on the top bit.
   */
  private Consumer<Coherence> between(FourierLoader register, Shifting shifting) {
    Circuit phases = register.shift(shifting.ketShift);
    phases.append(register.shift(shifting.braShift).inverse());
    int top = register.first() + shifting.bits - 1;
    Consumer<Coherence> onTop = block -> block.run(phases.targeting(qubit -> qubit == top));
    long cnots = 0;
    for (int bit = shifting.qubits - 1; bit >= shifting.bits; bit--) {
      int extended = register.first() + bit;
      Circuit copy =
          register.extension(shifting.bits).targeting(q -> q == extended).folded(shifting.folds);
      PauliMap map = new PauliMap();
      for (int pauli = 0; pauli < 4; pauli++) {
        Coherence pair = Coherence.pauli(noise, pauli, top);
        pair.run(copy);
        pair.run(phases.targeting(qubit -> qubit == extended));
        onTop.accept(pair);
        pair.run(copy);
        double[] image = pair.keeping(1).values();
        map.setColumn(pauli, row -> image[2 * row]);
      }
      cnots += 2 * copy.cnots();
      long duration = cnots;
      onTop = block -> block.replace(top, map, duration);
    }
    Circuit belowTop = phases.targeting(qubit -> qubit < top);
    return onTop.andThen(block -> block.run(belowTop));
  }

  private Coherence throughGrid(Overlap test, int folds) {
    FourierLoader main = HadamardCircuits.register(test, 1);
    Coherence block = Coherence.after(main.onGrid(test.states().get(1)).folded(folds), noise);
    for (int state = 2; state < test.states().size(); state++) {
      FourierLoader extra = HadamardCircuits.register(test, state);
      Circuit loading = extra.onGrid(test.states().get(state)).folded(folds);
      block.idle(loading.cnots());
      block =
          units
              .computeIfAbsent(
                  List.of(test.qubits(), folds), key -> new NoisyUnit(main, extra, noise, folds))
              .join(block.settled(), Coherence.after(loading, noise));
    }
    int bits = FourierLoader.bitsFor(test.shape().modes());
    Circuit back = main.signs(test.signs());
    back.append(main.toGrid().inverse());
    back.append(main.shift(test.states().get(0).shift()).inverse());
    back.append(main.extension(bits).inverse());
    block.run(back.folded(folds));
    return block.keeping(bits);
  }
}
