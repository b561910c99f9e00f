package io.qsweep.cli;

import io.qsweep.input.InvalidInputException;
import io.qsweep.store.ResultsFolder;
import io.qsweep.sweep.SparkSettings;
import io.qsweep.tables.Results;
import java.io.IOException;
import java.util.List;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(
    name = "sql",
    description =
        "Runs Spark SQL, with the views runs, errors, fields, observables, traces, convergence, summary and thresholds.")
final class SqlCommand extends Subcommand {
  @ParentCommand private Main main;

  @Parameters(index = "0", paramLabel = "DIR", description = "A results folder.")
  private String location;

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "QUERY",
      description = "One or more statements. Default: read them from standard input.")
  private @Nullable String query;

  @Option(
      names = "--file",
      paramLabel = "FILE",
      description = "A file of statements, in place of QUERY.")
  private @Nullable String file;

  @Option(names = "--format", description = "table (the default), csv, or json: one object a line.")
  private RowFormat format = RowFormat.TABLE;

  @Mixin private SparkOptions sparkOptions;

  private int status = Main.OK;

  @Override
  public Integer call() throws IOException {
    SparkSettings settings = sparkOptions.settings(List.of());
    String text = text(settings);
    List<String> statements = text == null ? List.of() : SqlScript.statements(text);
    ResultsFolder folder = Locations.folder(location, settings);
    folder.requireResults();
    Locations.readResults(
        folder,
        settings,
        results -> {
          results.registerViews();
          if (!results.isTabled()) {
            err()
                .println(
                    "note: a sweep is unfinished here; this shows the runs that have finished.");
          }
          results.warnings().forEach(warning -> err().println("warning: " + warning));
          for (String statement : statements) {
            execute(results.spark(), statement);
          }
          if (text == null) {
            converse(results.spark());
          }
        });
    return status;
  }

  /** A failed statement ends nothing. It sets the exit status, unless somebody saw it fail. */
  private void converse(SparkSession spark) throws IOException {
    boolean typed = Boolean.getBoolean("qsweep.typed");
    if (typed) {
      err().println("End each statement with a semicolon. SHOW TABLES lists the views; exit ends.");
    }
    SqlInput input = new SqlInput(main.in, typed ? err() : null);
    String statement = input.next();
    if (statement == null && !typed) {
      throw new InvalidInputException(
          "standard input has no statement. Give a QUERY, in quotes, or --file.");
    }
    for (; statement != null; statement = input.next()) {
      try {
        execute(spark, SqlScript.readable(statement));
      } catch (Exception e) {
        if (spark.sparkContext().isStopped()) {
          throw e;
        }
        int failed = Failures.explain(e, false, err());
        status = typed ? status : Math.max(status, failed);
      }
      // This flushes the rows, and tells whether their reader has gone.
      if (out().checkError()) {
        return;
      }
    }
  }

  /** Null for standard input. */
  private @Nullable String text(SparkSettings settings) {
    if (file == null) {
      return query;
    }
    if (query != null) {
      throw new InvalidInputException("give either a QUERY, in quotes, or --file.");
    }
    byte[] content = Locations.read(file, SqlScript.MOST_BYTES + 1, () -> settings);
    if (content.length > SqlScript.MOST_BYTES) {
      throw new InvalidInputException(file + " is larger than 1 MB. Split it.");
    }
    try {
      return SqlScript.decode(content);
    } catch (InvalidInputException e) {
      throw new InvalidInputException(file + ", " + e.getMessage());
    }
  }

  private void execute(SparkSession spark, String statement) {
    try {
      format.print(spark.sql(statement), out(), err());
    } catch (Exception e) {
      Results.throwIfQueryIsFaulty(e, "the query failed");
      throw e;
    }
  }
}
