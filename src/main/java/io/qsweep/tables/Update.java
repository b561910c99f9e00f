package io.qsweep.tables;

import io.qsweep.optimizer.OptimizerSpec;
import io.qsweep.qasm.OwnAnsatz;
import io.qsweep.search.Threshold;
import io.qsweep.solver.RunSpec;
import io.qsweep.store.DamagedFileException;
import io.qsweep.store.FolderLock;
import io.qsweep.store.Part;
import io.qsweep.store.Table;
import io.qsweep.store.Transaction;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Moves the journal's runs into the tables, writing only the files that this changes. */
public final class Update {
  private final Results base;
  private final RunIndex index;
  private final Labels labels;
  private final PieceWriter.Target target;
  private final Map<Table, Draft> drafts = new EnumMap<>(Table.class);

  private Update(Results base, Function<List<RunState>, Labels> labeller, Transaction transaction) {
    this.base = base;
    index = base.index();
    labels = labeller.apply(index.distinctStates());
    target = PieceWriter.Target.of(transaction, base.spark());
    for (Table table : Table.values()) {
      drafts.put(table, new Draft(table, base.contents.parts(table), base.views, target));
    }
  }

  /** Updates the tables, with the job's labels, names and thresholds, and returns them. */
  public static Results of(
      Results results,
      Collection<OptimizerSpec> optimizers,
      Collection<OwnAnsatz> ansatzes,
      List<Threshold> thresholds,
      FolderLock lock)
      throws IOException {
    Function<List<RunState>, Labels> labeller = stored -> new Labels(optimizers, ansatzes, stored);
    List<RunState> states = results.index().distinctStates();
    if (results.isTabled()
        && states.stream().noneMatch(labeller.apply(states)::renames)
        && changed(results, thresholds).isEmpty()
        && !results.contents.hasLeftovers()) {
      return results;
    }
    try (Transaction transaction = new Transaction(results.tasks(), lock)) {
      transaction.commit(
          new Update(results.at(transaction.base()), labeller, transaction).stage(thresholds));
    } catch (Exception e) {
      DamagedFileException.throwIfBehind(e);
      throw e;
    }
    return results.refreshed();
  }

  private static List<Threshold> changed(Results results, List<Threshold> thresholds)
      throws IOException {
    return ThresholdRows.notIn(
        results.parts(Table.THRESHOLDS), thresholds, results.tasks().folder());
  }

  private List<Transaction.Change> stage(List<Threshold> thresholds) throws IOException {
    stageMeasured();
    stageDerived();
    stageThresholds(changed(base, thresholds));
    List<Transaction.Change> changes = new ArrayList<>();
    for (Draft draft : drafts.values()) {
      changes.add(draft.change());
    }
    return changes;
  }

  private void stageMeasured() throws IOException {
    Selection replaced = index.replacedRuns();
    List<Part> renamed =
        index.tabled.entrySet().stream()
            .filter(file -> file.getValue().distinctStates().stream().anyMatch(labels::renames))
            .map(Map.Entry::getKey)
            .toList();
    List<Part> pieces = new Journal(index.slices, labels, base.tasks()).stage(target);
    for (Table table : Table.MEASURED) {
      boolean runs = table == Table.RUNS;
      draft(table).drop(replaced, renamed, runs ? labels::applyTo : UnaryOperator.identity());
      draft(table).add(pieces, index.fresh.stream().mapToLong(run -> run.rowsIn(table)).sum());
    }
  }

  private void stageDerived() throws IOException {
    // A new name takes runs out of one series and into another.
    boolean outdated =
        !Table.DERIVED.stream().allMatch(base::isUpToDate)
            || index.distinctStates().stream().anyMatch(labels.ansatzes::renames);
    if (outdated) {
      Table.DERIVED.forEach(table -> draft(table).dropAll());
    }
    Touched touched = new Touched(index, labels, outdated);

    draft(Table.CONVERGENCE).drop(touched.compared, List.of(), UnaryOperator.identity());
    Selection compared = touched.compared;
    Map<Table, Selection> read =
        Map.of(Table.RUNS, compared, Table.ERRORS, compared, Table.FIELDS, touched.selfCompared);
    List<Part> pairs = derive(Table.CONVERGENCE, touched, read);
    draft(Table.CONVERGENCE).add(pairs, Part.rowsOf(pairs));

    draft(Table.SUMMARY).drop(touched.series, List.of(), UnaryOperator.identity());
    Map<Table, Selection> series =
        Map.of(Table.RUNS, touched.series, Table.CONVERGENCE, touched.series);
    draft(Table.SUMMARY).add(derive(Table.SUMMARY, touched, series), touched.settings);
  }

  private void stageThresholds(List<Threshold> changed) throws IOException {
    Draft draft = draft(Table.THRESHOLDS);
    if (base.contents.hasLostAFile(Table.THRESHOLDS)) {
      draft.dropAll();
    }
    boolean renamed = index.distinctStates().stream().anyMatch(labels::renames);
    draft.drop(
        Selection.ofSearches(
            changed.stream().mapToLong(row -> RunSpec.idNumber(row.search().id()))),
        renamed ? base.parts(Table.THRESHOLDS) : List.of(),
        labels::applyTo);
    draft.add(changed.stream().map(ThresholdRows::values).toList());
  }

  /** Stages the rows that a table's query gives for the selected rows of other tables. */
  private List<Part> derive(Table table, Touched touched, Map<Table, Selection> inputs)
      throws IOException {
    if (inputs.values().stream().allMatch(Selection::isEmpty)) {
      return List.of();
    }
    List<Part> read = new ArrayList<>();
    inputs.forEach((input, selection) -> read.addAll(draft(input).register(selection)));
    base.views.fit(read, 0);
    return draft(table).stage(DerivedTables.query(base.spark(), table, touched.resolutions));
  }

  private Draft draft(Table table) {
    return Objects.requireNonNull(drafts.get(table));
  }
}
