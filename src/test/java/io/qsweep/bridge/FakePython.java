package io.qsweep.bridge;

import io.qsweep.circuit.Circuit;
import io.qsweep.circuit.StateVector;
import io.qsweep.device.Backend;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.PrimitiveIterator;
import java.util.Random;

/** Answers as the Python package does for a faultless sampler of 7 qubits. */
public final class FakePython implements Peer {
  private final List<Object> templates = new ArrayList<>();
  private final List<Double> ones = new ArrayList<>();

  private FakePython() {}

  public static Backend sampler() {
    return new PythonSampler(new FakePython(), 7, false);
  }

  @Override
  public void send(Kind kind, Object content) {
    Map<?, ?> batch = (Map<?, ?>) content;
    templates.addAll((List<?>) batch.get("templates"));
    Random random = new Random((Long) batch.get("seed"));
    ones.clear();
    for (Object each : (List<?>) batch.get("pubs")) {
      List<?> pub = (List<?>) each;
      for (Object angles : (List<?>) pub.get(2)) {
        Circuit circuit = bound((Map<?, ?>) templates.get((Integer) pub.get(0)), (double[]) angles);
        double ofOne = (1 - StateVector.ancillaExpectation(circuit)) / 2;
        ones.add((double) random.doubles((Long) pub.get(3)).filter(draw -> draw < ofOne).count());
      }
    }
  }

  @Override
  public Frame receive() {
    return new Frame(Kind.ANSWER, ones.stream().mapToDouble(count -> count).toArray(), "");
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
