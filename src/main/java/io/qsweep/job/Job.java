package io.qsweep.job;

import io.qsweep.data.DataTable;
import io.qsweep.equation.Equation;
import io.qsweep.input.InvalidInputException;
import io.qsweep.optimizer.OptimizerSpec;
import io.qsweep.qasm.OwnAnsatz;
import io.qsweep.search.Search;
import io.qsweep.solver.Axes;
import io.qsweep.solver.Axis;
import io.qsweep.solver.RunSpec;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A checked job.
 *
 * @param timeout the time limit of one run, or null
 * @param runs the union of the grids, each run once; searches choose theirs as they go
 * @param grids each grid's own runs, some of which an earlier grid may have too
 * @param text the job as it was given, which the folder keeps
 * @param diagnoses whether each run is compared with others, to tell what limits it
 */
@SuppressWarnings("ArrayRecordComponent") // Jobs are never compared.
public record Job(
    String name,
    @Nullable Duration timeout,
    List<Run> runs,
    List<Search> searches,
    List<GridRuns> grids,
    List<String> warnings,
    byte[] text,
    boolean diagnoses) {
  /** One whose runs are diagnosed. */
  public Job(
      String name,
      @Nullable Duration timeout,
      List<Run> runs,
      List<Search> searches,
      List<GridRuns> grids,
      List<String> warnings,
      byte[] text) {
    this(name, timeout, runs, searches, grids, warnings, text, true);
  }

  /**
   * As under {@code diagnose: false}. Throws InvalidInputException if a search needs the diagnosis.
   */
  public Job withoutDiagnosis() {
    if (searches.stream().anyMatch(search -> search.measure().needsDiagnosis())) {
      throw new InvalidInputException(
          "with no exact solution, find reads the error from the diagnosis. Leave the diagnosis on, or give exact.");
    }
    return new Job(name, timeout, runs, searches, grids, warnings, text, false);
  }

  /**
   * Reads a job file's text, and throws InvalidInputException with the line of any fault. The files
   * that it names are sought from the working directory.
   */
  public static Job parse(String text) {
    return new JobFile("job", text.getBytes(StandardCharsets.UTF_8)).job();
  }

  /** Starts a job that is built in Java. */
  public static JobBuilder builder(String name) {
    return new JobBuilder(name);
  }

  /** The distinct optimizers of the runs, with their labels. */
  public List<OptimizerSpec> optimizers() {
    return distinct(Axes.OPTIMIZER);
  }

  /** Its own ansätze: each as a run uses it, which settles a circuit's name, and then whole. */
  public List<OwnAnsatz> ansatzes() {
    Stream<OwnAnsatz> used =
        runs.stream().map(run -> Axes.OWN_ANSATZ.usedBy(run.spec())).filter(Objects::nonNull);
    return Stream.concat(used, distinct(Axes.OWN_ANSATZ).stream()).distinct().toList();
  }

  /** The distinct equations of its runs and searches. */
  public List<Equation> equations() {
    return distinct(Axes.EQUATION);
  }

  /** The data of its equations, by equation.name. */
  public SortedMap<String, DataTable> data() {
    SortedMap<String, DataTable> all = new TreeMap<>();
    equations()
        .forEach(
            equation ->
                equation.data().forEach((name, table) -> all.put(equation + "." + name, table)));
    return all;
  }

  private <T> List<T> distinct(Axis<T> axis) {
    return Stream.concat(runs.stream().map(Run::spec), searches.stream().map(Search::example))
        .map(spec -> spec.get(axis))
        .filter(Objects::nonNull)
        .distinct()
        .toList();
  }

  /** A run with its id as a number, which is computed once and takes little memory. */
  public record Run(long id, RunSpec spec) {
    public static Run of(RunSpec spec) {
      return new Run(RunSpec.idNumber(spec.runId()), spec);
    }
  }

  /** The runs and searches of the grid that starts at a line. */
  public record GridRuns(int line, List<Run> runs, List<Search> searches) {}
}
