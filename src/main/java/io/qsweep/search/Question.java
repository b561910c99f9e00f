package io.qsweep.search;

import io.qsweep.input.Digests;
import io.qsweep.input.InvalidInputException;
import io.qsweep.input.Names;
import io.qsweep.input.Numbers;
import io.qsweep.solver.Axes;
import io.qsweep.solver.RunSpec;
import io.qsweep.solver.RunSpecBuilder;
import java.util.Collection;
import java.util.Objects;

/** A {@link Find} with its axis looked up. It makes a search of each setting that it is given. */
public final class Question {
  private static final double DEFAULT_PRECISION = 1.25;

  final Lattice lattice;
  private final Find find;
  private final SearchedAxis along;
  private final double precision;

  /** Throws InvalidInputException unless it names a numeric axis, or one of these parameters. */
  public Question(Find find, Collection<String> parameters) {
    this.find = find;
    along = SearchedAxis.named(find.axis(), parameters);
    if (find.within() == null && find.error() == null) {
      throw new InvalidInputException(
          find.observable() != null
              ? "find has no target for its observable. Add one like 'error: 1e-3'."
              : "find has no target. Add 'within: 2', in times the ideal run's error, or 'error: 1e-3'.");
    }
    if (along.parameter() == null) {
      along.axis().parse(Numbers.format(find.low()));
      along.axis().parse(Numbers.format(find.high()));
    }
    // One qubit is already a factor of two, so none is skipped.
    double byDefault = along.axis() == Axes.QUBITS ? Lattice.FINEST : DEFAULT_PRECISION;
    precision = Objects.requireNonNullElse(find.precision(), byDefault);
    lattice = new Lattice(precision, along.isWhole());
  }

  public Find find() {
    return find;
  }

  public SearchedAxis along() {
    return along;
  }

  public double precision() {
    return precision;
  }

  /** The most values that one search tries. */
  public int mostProbes() {
    return Math.max(2, lattice.depth(find.low(), find.high()) + 1);
  }

  /** Gives the searched axis a value, so that the builder makes a run. */
  public RunSpecBuilder complete(RunSpecBuilder builder) {
    return along.set(builder, find.low());
  }

  /** Whether there is anything to search for. If not, the run is a plain one. */
  public boolean concerns(RunSpec spec) {
    return along.affects(spec);
  }

  /**
   * Shared by a search's seeds. Its ends and precision are left out, so a later job can refine it.
   */
  public String searchId(RunSpecBuilder setting) {
    // At the low end of t1, a given t2 could pass for its default, which an id leaves out.
    RunSpec spec = along.set(setting.copy(), find.high()).build();
    Double within = find.within();
    return Digests.of(
        String.join(
            " ",
            along.otherSettings(spec),
            Names.of(find.direction())
                + "="
                + along.name()
                + (find.observable() == null ? "" : " observable=" + find.observable()),
            within == null
                ? "error=" + Numbers.format(Objects.requireNonNull(find.error()))
                : "within=" + Numbers.format(within),
            "success=" + Numbers.format(find.success())));
  }
}
