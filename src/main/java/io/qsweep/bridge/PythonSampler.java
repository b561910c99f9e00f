package io.qsweep.bridge;

import io.qsweep.circuit.Circuit;
import io.qsweep.circuit.Gate;
import io.qsweep.circuit.Measurement;
import io.qsweep.cost.CircuitShape;
import io.qsweep.cost.Experiment;
import io.qsweep.cost.HadamardCircuit;
import io.qsweep.cost.Overlap;
import io.qsweep.cost.ReadoutCheck;
import io.qsweep.device.Backend;
import io.qsweep.input.Names;
import io.qsweep.stepper.DivergedException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PrimitiveIterator;
import java.util.random.RandomGenerator;

/**
 * A Qiskit sampler as the device. Circuits that differ only in their angles share a template, which
 * Python compiles once. It also folds them, after routing, so that the added gates are folded too.
 */
final class PythonSampler implements Backend {
  /** Gates with no angles. */
  private record Template(int qubits, List<List<Object>> gates, int measured) {}

  /**
   * What the circuits of one of Qiskit's PUBs share.
   *
   * @param form the folds and 0; or for a check of the read-out, 0 and how many bits are 1
   */
  private record Pub(int template, List<Integer> form, int outcomes, long shots) {}

  private final Peer python;
  private final int mostQubits;
  private final boolean mitigates;
  private final Map<Template, Integer> numbers = new HashMap<>();
  private final List<Map<String, Object>> unsent = new ArrayList<>();

  PythonSampler(Peer python, int mostQubits, boolean mitigates) {
    this.mitigates = mitigates;
    this.python = python;
    this.mostQubits = mostQubits;
  }

  @Override
  public List<Readout> run(List<Request> batch, RandomGenerator random) {
    Map<Pub, List<Integer>> places = new LinkedHashMap<>();
    List<double[]> angles = new ArrayList<>();
    for (Request request : batch) {
      Experiment circuit = request.circuit();
      // A check is made of its test's template, so that it reads the same qubits of the chip.
      Overlap test =
          circuit instanceof HadamardCircuit own ? own.overlap() : circuit.shape().example();
      Circuit plain = new HadamardCircuit(test, 1).gates();
      Measurement measurement = circuit.measurement();
      Pub pub =
          new Pub(
              number(plain, measurement.qubits()),
              form(circuit),
              measurement.outcomes(),
              request.shots());
      places.computeIfAbsent(pub, unused -> new ArrayList<>()).add(angles.size());
      angles.add(angles(plain));
    }
    List<List<Object>> pubs = new ArrayList<>();
    places.forEach(
        (pub, its) ->
            pubs.add(
                List.of(
                    pub.template, pub.form, its.stream().map(angles::get).toList(), pub.shots)));
    long seed = random.nextLong() >>> 1;
    List<Integer> outcomes = places.keySet().stream().map(Pub::outcomes).toList();
    python.send(
        Kind.SAMPLE, Map.of("templates", unsent, "pubs", pubs, "outcomes", outcomes, "seed", seed));
    unsent.clear();
    PrimitiveIterator.OfDouble counted = Arrays.stream(python.receive().answer()).iterator();
    Readout[] readouts = new Readout[batch.size()];
    places.forEach(
        (pub, its) -> {
          for (int place : its) {
            long[] counts = new long[pub.outcomes];
            Arrays.setAll(counts, outcome -> (long) counted.nextDouble());
            readouts[place] = new Readout(pub.shots, counts);
          }
        });
    return List.of(readouts);
  }

  private static List<Integer> form(Experiment circuit) {
    return circuit instanceof HadamardCircuit test
        ? List.of(test.folds(), 0)
        : List.of(0, ((ReadoutCheck) circuit).ones() ? circuit.measurement().read() : 0);
  }

  /** That of its template. */
  private int number(Circuit plain, int measured) {
    Template template =
        new Template(
            plain.qubits(), plain.gates().stream().map(PythonSampler::bare).toList(), measured);
    if (!numbers.containsKey(template)) {
      unsent.add(
          Map.of(
              "qubits", template.qubits,
              "gates", template.gates,
              "measured", template.measured,
              "barriers", mitigates));
    }
    return numbers.computeIfAbsent(template, unused -> numbers.size());
  }

  @Override
  public Optional<String> refusal(CircuitShape shape) {
    return shape.width() <= mostQubits
        ? Optional.empty()
        : Optional.of(
            "of %s qubits, and the sampler's backend has %s. Lower qubits, or use a larger backend."
                .formatted(shape.width(), mostQubits));
  }

  /** Its name, and then its qubits. */
  private static List<Object> bare(Gate gate) {
    String name = Names.of(gate.kind());
    return gate.kind() == Gate.Kind.CX
        ? List.of(name, gate.control(), gate.target())
        : List.of(name, gate.target());
  }

  private static double[] angles(Circuit circuit) {
    double[] angles =
        circuit.gates().stream()
            .filter(gate -> gate.kind() == Gate.Kind.RY || gate.kind() == Gate.Kind.U1)
            .mapToDouble(Gate::angle)
            .toArray();
    if (!Arrays.stream(angles).allMatch(Double::isFinite)) {
      throw DivergedException.notFinite();
    }
    return angles;
  }
}
