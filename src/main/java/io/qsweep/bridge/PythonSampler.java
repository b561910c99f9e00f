package io.qsweep.bridge;

import io.qsweep.circuit.Circuit;
import io.qsweep.circuit.Gate;
import io.qsweep.cost.CircuitShape;
import io.qsweep.cost.HadamardCircuit;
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
  private record Template(int qubits, List<List<Object>> gates) {}

  /** What the circuits of one of Qiskit's PUBs share. */
  private record Pub(int template, int folds, long shots) {}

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
      Circuit plain = new HadamardCircuit(request.circuit().overlap(), 1).gates();
      Pub pub = new Pub(number(plain), request.circuit().folds(), request.shots());
      places.computeIfAbsent(pub, unused -> new ArrayList<>()).add(angles.size());
      angles.add(angles(plain));
    }
    List<List<Object>> pubs = new ArrayList<>();
    places.forEach(
        (pub, its) ->
            pubs.add(
                List.of(
                    pub.template, pub.folds, its.stream().map(angles::get).toList(), pub.shots)));
    long seed = random.nextLong() >>> 1;
    python.send(Kind.SAMPLE, Map.of("templates", unsent, "pubs", pubs, "seed", seed));
    unsent.clear();
    PrimitiveIterator.OfDouble ones = Arrays.stream(python.receive().answer()).iterator();
    Readout[] readouts = new Readout[batch.size()];
    places.forEach(
        (pub, its) ->
            its.forEach(
                place -> readouts[place] = new Readout(pub.shots, 1, (long) ones.nextDouble())));
    return List.of(readouts);
  }

  /** That of its template. */
  private int number(Circuit plain) {
    Template template =
        new Template(plain.qubits(), plain.gates().stream().map(PythonSampler::bare).toList());
    if (!numbers.containsKey(template)) {
      unsent.add(Map.of("qubits", template.qubits, "gates", template.gates, "barriers", mitigates));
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
