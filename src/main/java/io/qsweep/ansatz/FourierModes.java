package io.qsweep.ansatz;

import io.qsweep.basis.Basis;
import io.qsweep.basis.Waves;
import io.qsweep.cost.Preparation;
import io.qsweep.equation.Problem;
import io.qsweep.equation.Stencils;
import io.qsweep.scheme.Scheme;
import io.qsweep.space.Sides;
import io.qsweep.space.Space;

/** The paper's ansatz: the 2M+1 smoothest waves in each direction. M is below half the side. */
public record FourierModes(int modes) implements StateFamily {
  /** The same for every M, which a circuit's rings state. */
  public static final Preparation PREPARATION = new FourierPreparation();

  private static final int MOST_CHECKED_POINTS = 1 << 14;

  @Override
  public String label() {
    return modes + " modes";
  }

  @Override
  public String sizeAxis() {
    return PREPARATION.sizeAxis();
  }

  @Override
  public int parameters(Space space) {
    return (int) Math.pow(2 * modes + 1, space.lines().size());
  }

  @Override
  public Preparation preparation() {
    return PREPARATION;
  }

  @Override
  public Basis basis(Space space, Sides walls) {
    return Waves.of(space, modes, walls);
  }

  @Override
  public Representation represent(Problem problem, Scheme scheme, double finalTime) {
    scheme.requireCircuitsFor(problem);
    return new InWaves(
        problem.space(), modes, CoefficientModes.needed(problem, scheme, modes, finalTime));
  }

  @Override
  public StateFamily span() {
    return this;
  }

  @Override
  public boolean isFull(Space space) {
    return modes >= space.side() / 2 - 1;
  }

  @Override
  public StateFamily richer(
      Problem problem, Scheme scheme, long steps, double dt, double finalTime) {
    long wanted = new RicherModes(problem, modes, steps, dt, finalTime).wanted();
    boolean iterates =
        !scheme.hasStabilityLimit()
            && problem.rhs(0, Stencils.DIFFERENCES).stream().anyMatch(rhs -> rhs.degree() > 1);
    Space space = problem.space();
    int pointsAsSlowAsAMode = space.isPlane() && space.walled() && iterates ? 16 : 4;
    // Least squares can settle where a constraint does not hold, with more modes as with fewer.
    if (space.points() <= MOST_CHECKED_POINTS && problem.constraints().anyIsNonlinear()) {
      return GridValues.NONE;
    }
    // Data along a wall can have detail that no operand shows at the points.
    if (space.isPlane() && problem.boundaries().addTerms()) {
      return GridValues.NONE;
    }
    // Near the whole grid, finite differences are as quick, and leave nothing out.
    return pointsAsSlowAsAMode * wanted >= space.side()
        ? GridValues.NONE
        : new FourierModes((int) wanted);
  }
}
