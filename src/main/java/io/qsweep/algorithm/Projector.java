package io.qsweep.algorithm;

import io.qsweep.terms.Force;
import io.qsweep.terms.Metric;
import io.qsweep.terms.TestList;
import java.util.Iterator;
import java.util.List;

/** The tests that project one known function on a circuit's state and tangents. */
record Projector(Metric metric, Force force, double cutoff) {

  /** A force that takes no circuit lies along the state, and needs no metric. */
  List<TestList> tests() {
    return force.size() == 0 ? List.of() : List.of(metric, force);
  }

  /** Takes the values of those. */
  Projection from(Iterator<double[]> values) {
    boolean measured = force.size() > 0;
    double[][] lower = metric.from(measured ? values.next() : new double[0]);
    return new Projection(lower, force.from(measured ? values.next() : new double[0]), cutoff);
  }
}
