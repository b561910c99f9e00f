package io.qsweep.stepper;

import io.qsweep.basis.ModeMatrix;
import io.qsweep.basis.Multiplier;
import io.qsweep.basis.Transform;
import io.qsweep.basis.Waves;
import io.qsweep.space.Counts;
import io.qsweep.space.Sides;
import io.qsweep.space.Space;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A Jacobian with each weight replaced by its mean, inverted by fast transforms. It leaves out the
 * couplings that take a field out of its waves, as a first difference does between walls.
 */
final class MeanJacobian {
  private final List<Waves> bases = new ArrayList<>();
  private final Map<Waves, Transform> transforms = new HashMap<>();
  private final double[] ofField;
  private final double[] coordinates;
  private final double[] solved;
  private @Nullable ModeMatrix inverse;

  MeanJacobian(Space space, List<Sides> walls) {
    Map<Sides, Waves> byWalls = new HashMap<>();
    for (Sides own : walls) {
      Waves waves = byWalls.computeIfAbsent(own, unused -> Waves.all(space, own));
      bases.add(waves);
      transforms.computeIfAbsent(waves, Waves::transform);
    }
    ofField = new double[space.points()];
    coordinates = new double[bases.size() * ofField.length];
    solved = new double[coordinates.length];
  }

  /** Whether it would be the Jacobian itself. */
  boolean isExactFor(List<Coupling> couplings) {
    Predicate<double[]> uniform = all -> Arrays.stream(all).allMatch(weight -> weight == all[0]);
    return couplings.stream()
        .allMatch(
            c -> staysInWaves(c) && c.unknown().offset().isZero() && uniform.test(c.weights()));
  }

  /** Returns false where it is singular. */
  boolean factor(List<Coupling> couplings) {
    ModeMatrix mean = new ModeMatrix(bases.size(), bases.get(0));
    for (Coupling each : couplings) {
      if (staysInWaves(each)) {
        double weight = Arrays.stream(each.weights()).average().orElseThrow();
        Multiplier slope = bases.get(each.source()).multiplier(weight, each.unknown().stencil());
        mean.add(each.field(), each.source(), each.isOfMean() ? slope.onMean() : slope);
      }
    }
    inverse = mean.inverse();
    return inverse != null;
  }

  /** Replaces each field's residual with its step; where it is singular, it leaves them. */
  void solve(double[][] byField) {
    if (inverse == null) {
      return;
    }
    int length = ofField.length;
    for (int field = 0; field < byField.length; field++) {
      transform(field).encode(byField[field], ofField);
      System.arraycopy(ofField, 0, coordinates, field * length, length);
    }
    inverse.apply(coordinates, solved);
    for (int field = 0; field < byField.length; field++) {
      System.arraycopy(solved, field * length, ofField, 0, length);
      transform(field).decode(ofField, byField[field]);
    }
  }

  private Transform transform(int field) {
    return Objects.requireNonNull(transforms.get(bases.get(field)));
  }

  private boolean staysInWaves(Coupling coupling) {
    Counts first = coupling.unknown().stencil().first();
    return bases.get(coupling.source()).differenced(first).equals(bases.get(coupling.field()));
  }
}
