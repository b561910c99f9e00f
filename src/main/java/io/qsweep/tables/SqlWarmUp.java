package io.qsweep.tables;

import io.qsweep.store.Table;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicBoolean;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.atn.PredictionMode;
import org.apache.spark.sql.catalyst.parser.SqlBaseLexer;
import org.apache.spark.sql.catalyst.parser.SqlBaseParser;

/**
 * Parses the derived tables' queries on a core that is idle while Spark starts. The parser keeps
 * what it learns, which saves the queries themselves most of a second.
 *
 * <p>It uses the generated parser alone, since two threads that initialise Spark's Scala objects
 * can deadlock.
 */
public final class SqlWarmUp {
  private static final AtomicBoolean STARTED = new AtomicBoolean();

  private SqlWarmUp() {}

  /** Only the first call in a JVM does anything. */
  public static void start() {
    if (STARTED.getAndSet(true)) {
      return;
    }
    Thread thread = new Thread(() -> Table.DERIVED.forEach(SqlWarmUp::parse), "qsweep-warm-up");
    thread.setDaemon(true);
    // Under a Spark with another parser, only the time is lost.
    thread.setUncaughtExceptionHandler((unused, failure) -> {});
    thread.start();
  }

  /** Returns the number of syntax errors. */
  static int parse(Table table) {
    String text = DerivedTables.template(table).replaceAll("\\$\\{\\w+}", "axis");
    SqlBaseLexer lexer = new SqlBaseLexer(CharStreams.fromString(text.toUpperCase(Locale.ROOT)));
    lexer.removeErrorListeners();
    SqlBaseParser parser = new SqlBaseParser(new CommonTokenStream(lexer));
    parser.removeErrorListeners();
    parser.getInterpreter().setPredictionMode(PredictionMode.SLL);
    parser.singleStatement();
    return parser.getNumberOfSyntaxErrors();
  }
}
