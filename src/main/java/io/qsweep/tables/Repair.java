package io.qsweep.tables;

import io.qsweep.store.FolderLock;
import io.qsweep.store.Part;
import io.qsweep.store.ResultsFolder;
import io.qsweep.store.SetAside;
import io.qsweep.store.Table;
import io.qsweep.store.Tasks;
import io.qsweep.store.Transaction;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.apache.spark.sql.SparkSession;

/**
 * Makes a damaged folder sound, in one commit that keeps the runs that are whole. It leaves the
 * journal, and no derived table, for the sweep that follows.
 */
public final class Repair {
  private static final int MOST_FAULTS_SHOWN = 10;

  private final Tasks tasks;
  private final Survey survey;
  private final PrintWriter said;

  private Repair(Supplier<SparkSession> spark, ResultsFolder folder, PrintWriter said)
      throws IOException {
    tasks = new Tasks(spark, folder);
    survey = new Survey(tasks);
    this.said = said;
  }

  /** Changes nothing in a folder that is sound, or not yet used. */
  public static void run(Supplier<SparkSession> spark, ResultsFolder folder, PrintWriter said)
      throws IOException {
    if (folder.isInUse()) {
      try (FolderLock lock = folder.lockAsFound()) {
        Repair repair = new Repair(spark, folder, said);
        if (repair.reportFaults()) {
          String place = repair.commit(lock);
          repair.reportOutcome("kept", "dropped");
          said.println("repair: what was taken out of the tables is in " + place);
        }
      }
    }
  }

  /** Says what a repair would do, and gives results that know only the runs that it would keep. */
  public static Results dryRun(Supplier<SparkSession> spark, ResultsFolder folder, PrintWriter said)
      throws IOException {
    Repair repair = new Repair(spark, folder, said);
    Survey survey = repair.survey;
    if (!repair.reportFaults()) {
      return new Results(survey.contents, repair.tasks, id -> true);
    }
    repair.reportOutcome("would keep", "drop");
    List<Part> sound = survey.holdings().map(Holding::file).toList();
    return new Results(survey.contents.with(sound), repair.tasks, survey.kept::contains);
  }

  /** Returns whether there are any. */
  private boolean reportFaults() {
    List<String> faults = survey.faults;
    faults.stream().limit(MOST_FAULTS_SHOWN).forEach(fault -> said.println("repair: " + fault));
    if (faults.size() > MOST_FAULTS_SHOWN) {
      said.println("repair: and " + (faults.size() - MOST_FAULTS_SHOWN) + " more");
    }
    if (faults.isEmpty()) {
      said.println("repair: every file is sound, so there is nothing to repair");
    }
    return !faults.isEmpty();
  }

  private void reportOutcome(String kept, String dropped) {
    int whole = survey.kept.size();
    long lost = survey.dropped();
    said.println(
        "repair: %s %s whole %s, and %s %s with missing rows"
            .formatted(kept, whole, whole == 1 ? "run" : "runs", dropped, lost));
    if (lost > 0) {
      said.println("repair: another job gets its dropped runs back when it is run again");
    }
    if (survey.isHurt(Table.THRESHOLDS)) {
      said.println("repair: run each job that has a find again, for its rows of thresholds");
    }
  }

  /** Returns where the files that were taken out of use are. */
  private String commit(FolderLock lock) throws IOException {
    try (Transaction transaction = Transaction.repairing(tasks, lock, survey.contents)) {
      SetAside aside = transaction.setAside();
      List<Part> staying = new ArrayList<>();
      List<Transaction.Change> changes = new ArrayList<>();
      List<String> leaving = new ArrayList<>();
      for (Holding holding : survey.holdings().toList()) {
        if (staysAsItIs(holding)) {
          staying.add(holding.file());
        } else {
          changes.add(withoutDroppedRows(holding, transaction));
          if (!Table.DERIVED.contains(holding.file().table()) || !survey.listed.contains(holding)) {
            leaving.add(holding.file().path());
          }
        }
      }
      for (String path : leaving) {
        aside.copy(path);
      }
      lock.confirm();
      aside.move(survey.useless);
      transaction.commitRepair(staying, changes);
      return tasks.folder() + "/" + aside.place();
    }
  }

  private boolean staysAsItIs(Holding holding) {
    Table table = holding.file().table();
    return !Table.DERIVED.contains(table)
        && survey.salvage.takenFrom(holding).size() == holding.rows().size()
        // A dead name can be deleted at any time, and version 1 can have left a file in staging.
        && !survey.dead.contains(holding)
        && holding.file().path().startsWith(table.tableName());
  }

  private Transaction.Change withoutDroppedRows(Holding holding, Transaction transaction) {
    Part file = holding.file();
    Table table = file.table();
    Set<Long> taken = survey.salvage.takenFrom(holding);
    if (taken.isEmpty()) {
      return new Transaction.Change(table, List.of(file), List.of(), 0);
    }
    Views views = new Views(tasks);
    views.fit(List.of(file), 0);
    LongStream ids = taken.stream().mapToLong(Long::longValue);
    Selection selection =
        table == Table.THRESHOLDS ? Selection.ofSearches(ids) : Selection.ofRuns(ids, true);
    PieceWriter.Target target = PieceWriter.Target.of(transaction, tasks.spark());
    Draft draft = new Draft(table, List.of(), views, target);
    List<Part> pieces = draft.stage(selection.in(views.read(table, List.of(file))));
    return new Transaction.Change(table, List.of(file), pieces, holding.rowCount(taken));
  }
}
