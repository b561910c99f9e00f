package io.qsweep.cli;

import io.qsweep.input.Causes;
import io.qsweep.input.TextFiles;
import io.qsweep.job.JobFile;
import io.qsweep.store.Reading;
import io.qsweep.store.ResultsFolder;
import io.qsweep.store.Storage;
import io.qsweep.sweep.SparkSettings;
import io.qsweep.tables.Results;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.function.Function;
import java.util.function.Supplier;
import picocli.CommandLine.TypeConversionException;

/** Files and folders as users name them: a plain path, or a URI that Hadoop knows. */
final class Locations {
  /** What a command does with a folder's results. */
  interface Reader {
    void read(Results results) throws IOException;
  }

  private Locations() {}

  /**
   * Reads up to {@code limit} bytes. A plain path is a local file where there is one; under
   * spark-submit it can also be on Hadoop's default file system.
   */
  static byte[] read(String location, int limit, Supplier<SparkSettings> settings) {
    boolean submitted = System.getProperty("spark.submit.deployMode") != null;
    if (!Storage.isUri(location) && (!submitted || new File(location).exists())) {
      return TextFiles.read(location, limit);
    }
    try {
      return new Storage(Storage.pathOf(location), settings.get().hadoop())
          .read(Storage.pathOf(location), limit);
    } catch (IOException e) {
      throw Causes.unreadable(location, e);
    }
  }

  /** A job file, which reads the files that it names in the same way. */
  static JobFile job(String location, Supplier<SparkSettings> settings) {
    Function<String, byte[]> files = file -> read(file, JobFile.MOST_READ, settings);
    return new JobFile(location, files.apply(location), files);
  }

  /** For a flag that takes no other file system, where a URI must not pass for a relative path. */
  static Path onThisMachine(String location) {
    if (!Storage.isUri(location)) {
      return Path.of(location);
    }
    URI uri = Storage.pathOf(location).toUri();
    if (!"file".equals(uri.getScheme()) || uri.getAuthority() != null) {
      throw new TypeConversionException(
          location + " is a URI, and this must be on the local disk. Give a plain path.");
    }
    return Path.of(uri.getPath());
  }

  static ResultsFolder folder(String location, SparkSettings settings) throws IOException {
    return ResultsFolder.at(location, settings.hadoop());
  }

  /** The results stay as they are for the reader, whatever sweeps end meanwhile. */
  @SuppressWarnings("try") // The mark has only to be there.
  static void readResults(ResultsFolder folder, SparkSettings settings, Reader reader)
      throws IOException {
    try (LazySpark spark = new LazySpark(settings);
        Reading mark = new Reading(folder)) {
      reader.read(new Results(spark, folder));
    }
  }
}
