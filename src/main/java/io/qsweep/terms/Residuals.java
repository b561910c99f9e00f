package io.qsweep.terms;

import io.qsweep.ansatz.Misfit;
import io.qsweep.basis.ModeMatrix;
import io.qsweep.equation.Polynomial;
import io.qsweep.equation.Polynomial.Monomial;
import io.qsweep.linalg.DenseMatrix;
import io.qsweep.linalg.SparseMatrix;
import io.qsweep.state.States;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Some fields' residuals as a function of their change over a stage, in orthonormal coordinates.
 * Nothing is squared and no difference is expanded, so nothing large cancels. Exact values and the
 * ideal minimiser both come from here. Where the ansatz is not linear the change is from zero, and
 * differences are shifts.
 *
 * <p>A residual starts with the M modes of each field. The modes that only products reach follow,
 * or between walls a first difference, where the change affects them.
 */
public final class Residuals implements Misfit {
  final States states;
  final List<Integer> fields;
  private final int length;
  private final int dimension;
  final boolean tablePays;
  private final @Nullable Load[] linearKnown;
  private final ModeMatrix linearSlopes;
  private final ModeMatrix linearSlopesTransposed;
  private final @Nullable ProductTerms products;
  private final double[] atBase;
  private ModeMatrix meanSlopes;
  private @Nullable SlopeInverse inverse;
  private @Nullable SlopeInverse rootInverse;
  private @Nullable DenseMatrix triangle;
  private @Nullable ResidualTable table;

  /** Takes the increment residuals of these fields. */
  public Residuals(List<Polynomial> increments, List<Integer> fields, States states) {
    this.states = states;
    this.fields = fields;
    length = states.length();
    dimension = increments.size() * length;
    tablePays = LinearTable.pays(dimension, states);
    linearKnown = new Load[increments.size()];
    linearSlopes = new ModeMatrix(increments.size(), states.basis(fields.get(0)));
    List<Polynomial> productsByField = new ArrayList<>();
    for (int field = 0; field < increments.size(); field++) {
      int own = fields.get(field);
      Predicate<Monomial> inOwnModes = term -> states.staysInModes(own, term);
      Polynomial linear = increments.get(field).filter(inOwnModes);
      Polynomial known = linear.filter(term -> term.unknowns() == 0);
      linearKnown[field] = known.degree() == 0 ? null : new Load(known, states, fields);
      addSlopes(field, linear.filter(term -> term.unknowns() == 1));
      productsByField.add(increments.get(field).filter(inOwnModes.negate()));
    }
    linearSlopesTransposed = linearSlopes.transposed();
    meanSlopes = linearSlopes;
    boolean anyProduct = productsByField.stream().anyMatch(terms -> terms.degree() > 0);
    products = anyProduct ? new ProductTerms(productsByField, fields, states) : null;
    atBase = new double[dimension + (products == null ? 0 : products.restLength())];
    inverse = isModeByMode() ? SlopeInverse.of(linearSlopes.inverse()) : null;
  }

  /** There are none where a growth rate cancels the unknown itself. */
  private void addSlopes(int field, Polynomial linear) {
    if (linear.degree() > 0) {
      Load unknown = new Load(linear, states, fields);
      for (int part = 0; part < unknown.parts(); part++) {
        linearSlopes.add(field, unknown.field(part), unknown.multiplier(part));
      }
    }
  }

  /** The number of coordinates in a change. */
  public int dimension() {
    return dimension;
  }

  @Override
  public int size() {
    return atBase.length;
  }

  /** Whether the residuals are linear in the change, and each mode of it moves only its own. */
  public boolean isModeByMode() {
    return products == null || !products.vary();
  }

  /** The slopes, where they are {@link #isModeByMode mode by mode}. */
  public SparseMatrix sparseSlopes() {
    return linearSlopes.sparse();
  }

  /** A quicker way to the residuals' norm, which {@link #prepare} then keeps up; null if none. */
  public @Nullable ResidualTable table() {
    if (table == null && products != null && products.vary() && tablePays) {
      table = new ResidualTable(products, linearSlopes, linearKnown.length, dimension);
    }
    return table;
  }

  /** Whether {@link #inverse} is that of the slopes themselves, which the scheme alone fixes. */
  public boolean isInverseExact() {
    return isModeByMode() || triangle != null;
  }

  /** Factors constant slopes that couple the modes, in time cubic in the dimension. */
  public void factorSlopes() {
    if (products != null && products.vary() && products.areLinear()) {
      products.linearise();
      triangle = DenseMatrix.of(size(), dimension, this::jacobian).triangle();
      inverse = SlopeInverse.of(triangle.inverseOfTriangle());
    }
  }

  /** What {@link #factorSlopes} found: a change's image under it is as long as under the slopes. */
  public @Nullable DenseMatrix triangle() {
    return triangle;
  }

  /** The inverse of the slopes, or of their mean where they vary; null if that is singular. */
  public @Nullable SlopeInverse inverse() {
    return inverse;
  }

  /** The same of their square root, which is to the energy what they are to their square. */
  public @Nullable SlopeInverse rootInverse() {
    if (rootInverse == null && inverse != null) {
      rootInverse = SlopeInverse.of(meanSlopes.inverseRoot());
    }
    return rootInverse;
  }

  /** Reads the states as they are now. Call it before each minimisation. */
  public void prepare() {
    Arrays.fill(atBase, 0);
    for (int field = 0; field < linearKnown.length; field++) {
      Load known = linearKnown[field];
      if (known != null) {
        known.refresh();
        System.arraycopy(known.coordinates, 0, atBase, field * length, length);
      }
    }
    if (products != null) {
      products.addKnown(atBase);
    }
    if (table != null) {
      table.prepare(atBase);
    }
  }

  /** Takes the mean of varying slopes at the states as they are now, for {@link #inverse}. */
  public void averageSlopes() {
    if (products != null && !isInverseExact()) {
      ModeMatrix mean = linearSlopes.copy();
      products.addMeanSlopes(mean);
      meanSlopes = mean;
      rootInverse = null;
      inverse = SlopeInverse.of(mean.inverse());
    }
  }

  @Override
  public void evaluate(double[] change, double[] residual) {
    System.arraycopy(atBase, 0, residual, 0, atBase.length);
    linearSlopes.accumulate(change, residual);
    if (products != null && products.vary()) {
      products.addVarying(change, residual);
    }
  }

  @Override
  public void linearise() {
    if (products != null) {
      products.linearise();
    }
  }

  @Override
  public void jacobian(double[] change, double[] residual) {
    linearSlopes.apply(change, residual);
    if (products != null && products.vary()) {
      products.addJacobian(change, residual);
    }
  }

  /** Writes the transposed Jacobian's action on a residual. */
  public void jacobianTransposed(double[] residual, double[] change) {
    linearSlopesTransposed.apply(residual, change);
    if (products != null && products.vary()) {
      products.addJacobianTransposed(residual, change);
    }
  }
}
