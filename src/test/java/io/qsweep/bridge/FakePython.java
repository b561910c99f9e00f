package io.qsweep.bridge;

import io.qsweep.CoinDevice;
import io.qsweep.circuit.Circuit;
import io.qsweep.circuit.Measurement;
import io.qsweep.circuit.StateVector;
import io.qsweep.device.Backend;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.PrimitiveIterator;
import java.util.Random;

/** Answers as the Python package does for a faultless sampler of 7 qubits. */
public final class FakePython implements Peer {
  private final List<Object> templates = new ArrayList<>();
  private final List<Double> counts = new ArrayList<>();

  private FakePython() {}

  public static Backend sampler() {
    return new PythonSampler(new FakePython(), 7, false);
  }

  @Override
  public void send(Kind kind, Object content) {
    Map<?, ?> batch = (Map<?, ?>) content;
    templates.addAll((List<?>) batch.get("templates"));
    Random random = new Random((Long) batch.get("seed"));
    counts.clear();
    Iterator<?> outcomes = ((List<?>) batch.get("outcomes")).iterator();
    for (Object each : (List<?>) batch.get("pubs")) {
      List<?> pub = (List<?>) each;
      List<?> form = (List<?>) pub.get(1);
      int bits = Integer.numberOfTrailingZeros((Integer) outcomes.next());
      for (Object angles : (List<?>) pub.get(2)) {
        Map<?, ?> template = (Map<?, ?>) templates.get((Integer) pub.get(0));
        Measurement read = new Measurement(bits, (Integer) template.get("measured"));
        double[] chances = StateVector.chances(bound(template, (double[]) angles), read);
        if (form.get(0).equals(0)) {
          Arrays.setAll(chances, k -> k == (1 << (Integer) form.get(1)) - 1 ? 1 : 0);
        }
        Arrays.stream(CoinDevice.toss(chances, (Long) pub.get(3), random))
            .forEach(count -> counts.add((double) count));
      }
    }
  }

  @Override
  public Frame receive() {
    return new Frame(Kind.ANSWER, counts.stream().mapToDouble(count -> count).toArray(), "");
  }

  private static Circuit bound(Map<?, ?> template, double[] angles) {
    Circuit circuit = new Circuit((Integer) template.get("qubits"));
    PrimitiveIterator.OfDouble next = Arrays.stream(angles).iterator();
    for (Object each : (List<?>) template.get("gates")) {
      List<?> gate = (List<?>) each;
      int first = (Integer) gate.get(1);
      switch ((String) gate.get(0)) {
        case "h" -> circuit.h(first);
        case "ry" -> circuit.ry(first, next.nextDouble());
        case "u1" -> circuit.phase(first, next.nextDouble());
        default -> circuit.cx(first, (Integer) gate.get(2));
      }
    }
    return circuit;
  }
}
