package io.qsweep.job;

import io.qsweep.input.InvalidInputException;
import io.qsweep.input.Names;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * The files that a job names.
 *
 * @param job its own location, beside which a relative path starts
 * @param reader throws InvalidInputException for one that it cannot read
 */
record NamedFiles(String job, Function<String, byte[]> reader) {
  static final NamedFiles NONE = new NamedFiles("", file -> new byte[0]);

  /** What a parser makes of a file's location and content. */
  <T> T read(String typed, BiFunction<String, byte[], T> parser) {
    String file = typed.strip();
    if (!file.equals(Names.printable(file))) {
      throw new InvalidInputException(Names.quote(file) + " is no file's name. Correct it.");
    }
    boolean absolute = file.matches("(?s)([/\\\\]|[A-Za-z][\\w+.-]*:[/\\\\]).*");
    String location = absolute ? file : job.replaceFirst("[^/\\\\]*$", "") + file;
    return parser.apply(location, reader.apply(location));
  }
}
