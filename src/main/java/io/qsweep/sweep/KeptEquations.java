package io.qsweep.sweep;

import io.qsweep.equation.Equation;
import io.qsweep.input.Causes;
import io.qsweep.job.EquationText;
import io.qsweep.job.Equations;
import io.qsweep.job.JobFile;
import io.qsweep.store.ResultsFolder;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apache.hadoop.fs.Path;

/** The equations of a folder's runs, from which a report takes their exact solutions. */
public record KeptEquations(ResultsFolder folder) {
  private static final String EQUATIONS = "equations";
  private static final int MOST_BYTES = 16 << 20;

  /** Keeps each typed one under its definition, unless a whole copy is there. */
  public void keep(Collection<Equation> equations) throws IOException {
    for (Equation equation : equations) {
      Path file = fileOf(equation.digest());
      if (!equation.isBuiltIn() && in(file, equation.digest()).isEmpty()) {
        String text = EquationText.of(equation, table -> "../" + ResultsFolder.fileOf(table));
        folder.storage().write(file, text.getBytes(StandardCharsets.UTF_8));
      }
    }
  }

  /** Empty if the folder has lost it. Formats 1 and 2 have it only in the job of a sweep. */
  public Optional<Equation> withDefinition(String definition) throws IOException {
    Optional<Equation> found = Equations.BUILT_IN.withDefinition(definition);
    if (found.isEmpty() && definition.matches("\\p{XDigit}+")) {
      found = in(fileOf(definition), definition);
    }
    for (Path job : found.isEmpty() ? folder.recordedJobs() : List.<Path>of()) {
      found = found.or(() -> in(job, definition));
    }
    return found;
  }

  private Path fileOf(String definition) {
    return new Path(folder.root(), EQUATIONS + "/" + definition + ".yaml");
  }

  private Optional<Equation> in(Path job, String definition) {
    Function<String, byte[]> beside = name -> read(new Path(job.getParent(), name));
    try {
      return new JobFile(job.getName(), read(job), beside, MOST_BYTES)
          .equations()
          .withDefinition(definition);
    } catch (IllegalArgumentException e) {
      // It is missing or cut short, or it names a file that the folder does not hold.
      return Optional.empty();
    }
  }

  private byte[] read(Path file) {
    try {
      return folder.storage().read(file, JobFile.MOST_READ);
    } catch (IOException e) {
      throw Causes.unreadable(file.getName(), e);
    }
  }
}
