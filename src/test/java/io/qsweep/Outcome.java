package io.qsweep;

import static org.assertj.core.api.Assertions.assertThat;

import io.qsweep.cli.Main;
import java.io.ByteArrayInputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** What a command printed, and its exit status. */
public record Outcome(int status, String out, String err) {

  /** Runs a qsweep command in this JVM. */
  public static Outcome of(Object... arguments) {
    return reading(new byte[0], arguments);
  }

  /** The same with this on standard input. */
  public static Outcome reading(byte[] input, Object... arguments) {
    if (arguments.length > 0 && List.of("run", "sql", "report").contains(words(arguments)[0])) {
      Sweeps.stop();
    }
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        Main.execute(
            new ByteArrayInputStream(input),
            new PrintWriter(out),
            new PrintWriter(err),
            words(arguments));
    return new Outcome(status, out.toString(), err.toString());
  }

  /** An array among the arguments gives a word for each element. */
  public static String[] words(Object... arguments) {
    return Arrays.stream(arguments)
        .flatMap(
            each -> each instanceof Object[] several ? Arrays.stream(several) : Stream.of(each))
        .map(String::valueOf)
        .toArray(String[]::new);
  }

  public Outcome ok() {
    assertThat(status).as("%s%n%s", out, err).isZero();
    return this;
  }

  /** Insists on exit status 2, with a message and no stack trace. */
  public void refused(String cause) {
    assertThat(err).contains(cause).doesNotContain("\tat ");
    assertThat(status).isEqualTo(2);
    assertThat(out).isEmpty();
  }
}
