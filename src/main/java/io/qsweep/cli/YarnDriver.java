package io.qsweep.cli;

import java.util.List;
import org.apache.spark.sql.SparkSession;
import picocli.CommandLine;
import picocli.CommandLine.ParseResult;

/**
 * In YARN's cluster mode an application has failed unless it makes a SparkContext within 100
 * seconds. So there every command starts Spark before it does anything else.
 */
final class YarnDriver implements CommandLine.IExecutionStrategy {
  @Override
  public int execute(ParseResult parsed) {
    CommandLine.IExecutionStrategy plain = new CommandLine.RunLast();
    if (!"yarn".equals(System.getProperty("spark.master"))
        || !"cluster".equals(System.getProperty("spark.submit.deployMode"))) {
      return plain.execute(parsed);
    }
    List<CommandLine> commands = parsed.asCommandLineList();
    CommandLine command = commands.get(commands.size() - 1);
    SparkSession spark = start(command);
    try {
      return plain.execute(parsed);
    } finally {
      spark.stop();
    }
  }

  private static SparkSession start(CommandLine command) {
    SparkOptions options = new SparkOptions();
    ExtraJars jars = new ExtraJars();
    for (Object mixin : command.getMixins().values()) {
      if (mixin instanceof SparkOptions given) {
        options = given;
      } else if (mixin instanceof ExtraJars given) {
        jars = given;
      }
    }
    try {
      return options.settings(jars.load()).start();
    } catch (Exception e) {
      throw new CommandLine.ExecutionException(command, "Spark did not start", e);
    }
  }
}
