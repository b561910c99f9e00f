package io.qsweep.device;

import static io.qsweep.device.PauliMap.I;
import static io.qsweep.device.PauliMap.X;
import static io.qsweep.device.PauliMap.Y;
import static io.qsweep.device.PauliMap.Z;

import io.qsweep.circuit.Circuit;
import io.qsweep.cost.CircuitShape;
import io.qsweep.linalg.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The nonlinear unit under noise, as a bilinear map from two registers' blocks to the first one's.
 * Each extra qubit meets one main qubit and is never used again, so the two are joined a bit at a
 * time. That takes 8^n steps for registers of n qubits, where their joint block has 16^n entries.
 */
final class NoisyUnit {
  /**
   * How one Pauli of a main qubit adds to another.
   *
   * @param byExtra the complex weight for each Pauli of the extra qubit
   */
  @SuppressWarnings("ArrayRecordComponent") // A carrier that is never compared.
  private record Route(int from, int to, double[] byExtra) {
    /** The real part of the weighted sum of four complex numbers that are a stride apart. */
    double real(double[] values, int at, int stride) {
      return (real(I, values, at) + real(X, values, at + stride))
          + (real(Y, values, at + 2 * stride) + real(Z, values, at + 3 * stride));
    }

    double imaginary(double[] values, int at, int stride) {
      return (imaginary(I, values, at) + imaginary(X, values, at + stride))
          + (imaginary(Y, values, at + 2 * stride) + imaginary(Z, values, at + 3 * stride));
    }

    private double real(int pauli, double[] values, int at) {
      return byExtra[2 * pauli] * values[at] - byExtra[2 * pauli + 1] * values[at + 1];
    }

    private double imaginary(int pauli, double[] values, int at) {
      return byExtra[2 * pauli] * values[at + 1] + byExtra[2 * pauli + 1] * values[at];
    }
  }

  /** By the register's bit. Half of the 16 have no weight, and are left out. */
  private final Route[][] routes;

  private final int first;

  NoisyUnit(CircuitShape shape, int state, Repetition repetition) {
    first = shape.register(1).register().first();
    int firstExtra = shape.register(state).register().first();
    List<Circuit> byBit = shape.gates().unit(state);
    routes = new Route[byBit.size()][];
    for (int bit = 0; bit < routes.length; bit++) {
      Circuit gates = repetition.gates(byBit.get(bit));
      double[][] weights = new double[16][8];
      for (int string = 0; string < 16; string++) {
        Coherence pair = Coherence.pauli(repetition.noise(), string, first + bit, firstExtra + bit);
        pair.idle(bit * gates.cnots());
        pair.run(gates);
        pair.idle((routes.length - 1 - bit) * gates.cnots());
        double[] image = pair.keeping(1).values();
        for (int to = 0; to < 4; to++) {
          System.arraycopy(image, 2 * to, weights[4 * (string % 4) + to], 2 * (string / 4), 2);
        }
      }
      routes[bit] =
          IntStream.range(0, 16)
              .filter(route -> Vectors.largest(weights[route]) > 0)
              .mapToObj(route -> new Route(route / 4, route % 4, weights[route]))
              .toArray(Route[]::new);
    }
  }

  /** Both blocks are settled, and have their bits in the same order. */
  Coherence join(Coherence main, Coherence extra) {
    Route[][] byDigit =
        Arrays.stream(main.qubits())
            .mapToObj(qubit -> routes[qubit - first])
            .toArray(Route[][]::new);
    Joining joining = new Joining(byDigit, main.values());
    joining.add(byDigit.length - 1, 0, 0, extra.values());
    return main.with(joining.joined);
  }

  private static final class Joining {
    final Route[][] byDigit;
    final double[] main;
    final double[] joined;

    /** By digit: the extra block with that digit and those above it summed over. */
    final double[][] summed;

    Joining(Route[][] byDigit, double[] main) {
      this.byDigit = byDigit;
      this.main = main;
      joined = new double[main.length];
      summed = new double[byDigit.length][];
      Arrays.setAll(summed, digit -> new double[2 << (2 * digit)]);
    }

    /** Follows every route of this digit and those below, from and to these offsets. */
    void add(int digit, int from, int to, double[] extra) {
      double[] rest = summed[digit];
      for (Route route : byDigit[digit]) {
        for (int at = 0; at < rest.length; at += 2) {
          double re = route.real(extra, at, rest.length);
          rest[at + 1] = route.imaginary(extra, at, rest.length);
          rest[at] = re;
        }
        int source = from + route.from * rest.length;
        int target = to + route.to * rest.length;
        if (digit > 1) {
          add(digit - 1, source, target, rest);
        } else {
          addLowest(source, target, rest);
        }
      }
    }

    private void addLowest(int from, int to, double[] extra) {
      for (Route route : byDigit[0]) {
        double re = route.real(extra, 0, 2);
        double im = route.imaginary(extra, 0, 2);
        double mainRe = main[from + 2 * route.from];
        double mainIm = main[from + 2 * route.from + 1];
        joined[to + 2 * route.to] += re * mainRe - im * mainIm;
        joined[to + 2 * route.to + 1] += re * mainIm + im * mainRe;
      }
    }
  }
}
