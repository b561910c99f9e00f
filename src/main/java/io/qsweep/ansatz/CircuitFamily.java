package io.qsweep.ansatz;

import io.qsweep.equation.Problem;
import io.qsweep.layers.Entanglement;
import io.qsweep.layers.Layers;
import io.qsweep.linalg.Vectors;
import io.qsweep.rotations.RealCircuit;
import io.qsweep.scheme.Scheme;
import io.qsweep.space.Space;
import io.qsweep.threads.SharedCache;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An ansatz that is a circuit of real gates. Qubit k is bit k of the grid's index. A field is a
 * norm, which may be negative, times the circuit's state, and its point is that norm and then the
 * angles. Its coordinates are its grid values.
 *
 * @param seed draws the starts of its fits; null for the fixed ones
 */
public record CircuitFamily(
    String label, String size, CircuitPreparation preparation, @Nullable Long seed)
    implements StateFamily {
  private static final SharedCache<RealCircuit> LAYERED =
      new SharedCache<>(16L << 20, circuit -> 100L * circuit.gates().size());

  /** With chains of CNOTs. */
  public static CircuitFamily layered(Layers layers) {
    return layered(layers, Entanglement.CHAIN);
  }

  public static CircuitFamily layered(Layers layers, Entanglement cnots) {
    RealCircuit circuit = LAYERED.get(List.of(layers, cnots), () -> cnots.circuit(layers));
    Layers stated = cnots == Entanglement.CHAIN ? layers : null;
    return new CircuitFamily(
        "layered",
        layers.depth() + " layers",
        new CircuitPreparation(circuit, "layers", stated),
        null);
  }

  /** A user's own. */
  public static CircuitFamily named(String name, RealCircuit circuit) {
    String size = "the " + circuit.parameters() + " angles of " + name;
    return new CircuitFamily(
        name, size, new CircuitPreparation(circuit, "the ansatz's depth", null), null);
  }

  public CircuitFamily seeded(@Nullable Long by) {
    return new CircuitFamily(label, size, preparation, by);
  }

  @Override
  public String sizeAxis() {
    return preparation.sizeAxis();
  }

  @Override
  public int parameters(Space space) {
    return 1 + circuit().parameters();
  }

  @Override
  public Representation represent(Problem problem, Scheme scheme, double finalTime) {
    scheme.requireCircuitsFor(problem);
    return new Representation(problem.space());
  }

  @Override
  public Optional<AngleChart> chart(int fields) {
    return Optional.of(new AngleChart(circuit(), fields));
  }

  @Override
  public Optional<Tangents> tangents() {
    return Optional.of(new Tangents(preparation));
  }

  @Override
  public double[] newPoint() {
    return new double[1 + circuit().parameters()];
  }

  @Override
  public void fit(double[] coordinates, double[] point) {
    new AngleFit(circuit(), seed).fit(coordinates, point);
  }

  @Override
  public double[] parametersOf(double[] point) {
    return Vectors.of(
        point.length, j -> j == 0 ? point[0] : point[j] / circuit().turns().measure(j - 1));
  }

  @Override
  public StateFamily quickestToFit() {
    return layered(new Layers(circuit().qubits(), 0));
  }

  private RealCircuit circuit() {
    return preparation.circuit();
  }
}
