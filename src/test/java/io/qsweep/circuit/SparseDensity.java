package io.qsweep.circuit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/** The entries of a density matrix that are not zero. A qubit is traced out after its last gate. */
final class SparseDensity {
  private static final int COLUMN = 32;

  private Map<Entry, Complex> entries = Map.of(new Entry(0, 0), Complex.ONE);

  private record Entry(int row, int column) {
    @Override
    public int hashCode() {
      return Long.hashCode((((long) column << COLUMN) | row) * 0x9e3779b97f4a7c15L);
    }

    boolean isDiagonalOn(int bits) {
      return ((row ^ column) & bits) == 0;
    }

    Entry with(int bits, int state) {
      return new Entry((row & ~bits) | state, (column & ~bits) | state);
    }
  }

  private interface Channel {
    void send(Entry from, ObjDoubleConsumer<Entry> to);
  }

  static double ancillaExpectation(Circuit circuit, Noise noise) {
    SparseDensity density = new SparseDensity();
    List<Gate> gates = circuit.gates();
    for (int i = 0; i < gates.size(); i++) {
      density.apply(gates.get(i), noise, circuit.qubits());
      int qubit = gates.get(i).target();
      if (qubit > 0
          && gates.stream()
              .skip(i + 1)
              .noneMatch(g -> g.target() == qubit || g.control() == qubit)) {
        density.send(
            (from, to) ->
                to.accept(from.with(1 << qubit, 0), from.isDiagonalOn(1 << qubit) ? 1 : 0));
      }
    }
    return (1 - 2 * noise.readoutError())
        * density.entries.entrySet().stream()
            .filter(entry -> entry.getKey().isDiagonalOn(-1))
            .mapToDouble(entry -> (1 - 2 * (entry.getKey().row & 1)) * entry.getValue().getReal())
            .sum();
  }

  private void apply(Gate gate, Noise noise, int qubits) {
    int bit = 1 << gate.target();
    switch (gate.kind()) {
      case U1 ->
          entries.replaceAll(
              (at, value) ->
                  value.multiply(
                      new Complex(
                              0, gate.angle() * Integer.signum((at.row & bit) - (at.column & bit)))
                          .exp()));
      case CX -> {
        int control = 1 << gate.control();
        IntUnaryOperator flip = state -> (state & control) == 0 ? state : state ^ bit;
        send(
            (from, to) ->
                to.accept(new Entry(flip.applyAsInt(from.row), flip.applyAsInt(from.column)), 1));
        depolarise(noise.cnotError(), 0, bit, control, bit | control);
        IntStream.range(0, qubits).forEach(qubit -> relax(1 << qubit, noise));
      }
      default -> {
        boolean h = gate.kind() == Gate.Kind.H;
        double cos = Math.cos(h ? Math.PI / 4 : gate.angle() / 2);
        double sin = Math.sin(h ? Math.PI / 4 : gate.angle() / 2);
        rotate(bit, new double[][] {{cos, h ? sin : -sin}, {sin, h ? -cos : cos}});
        depolarise(noise.gateError(), 0, bit);
      }
    }
  }

  private void rotate(int bit, double[][] matrix) {
    send(
        (from, to) -> {
          for (int row = 0; row < 2; row++) {
            for (int column = 0; column < 2; column++) {
              to.accept(
                  new Entry((from.row & ~bit) | (row * bit), (from.column & ~bit) | (column * bit)),
                  matrix[row][(from.row & bit) / bit] * matrix[column][(from.column & bit) / bit]);
            }
          }
        });
  }

  private void depolarise(double infidelity, int... states) {
    int bits = states[states.length - 1];
    double mixed = infidelity * states.length / (states.length - 1);
    send(
        (from, to) -> {
          to.accept(from, 1 - mixed);
          for (int state : states) {
            to.accept(from.with(bits, state), from.isDiagonalOn(bits) ? mixed / states.length : 0);
          }
        });
  }

  private void relax(int bit, Noise noise) {
    double stays = Math.exp(-1 / noise.t1());
    double inPhase = Math.exp(-1 / noise.t2());
    List<Map.Entry<Entry, Complex>> decayed = new ArrayList<>();
    entries.replaceAll(
        (at, value) -> {
          if ((at.row & at.column & bit) == 0) {
            return at.isDiagonalOn(bit) ? value : value.multiply(inPhase);
          }
          if (stays < 1) {
            decayed.add(Map.entry(at.with(bit, 0), value.multiply(1 - stays)));
          }
          return value.multiply(stays);
        });
    decayed.forEach(each -> entries.merge(each.getKey(), each.getValue(), Complex::add));
  }

  private void send(Channel channel) {
    Map<Entry, Complex> next = new HashMap<>(2 * entries.size());
    entries.forEach(
        (from, value) ->
            channel.send(
                from,
                (to, weight) -> {
                  if (weight != 0) {
                    next.merge(to, value.multiply(weight), Complex::add);
                  }
                }));
    entries = next;
  }
}
