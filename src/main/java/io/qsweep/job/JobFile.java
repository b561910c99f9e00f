package io.qsweep.job;

import io.qsweep.data.DataFile;
import io.qsweep.input.InvalidInputException;
import io.qsweep.input.Names;
import io.qsweep.input.Numbers;
import io.qsweep.input.TextFiles;
import io.qsweep.job.Node.Entry;
import io.qsweep.solver.Axes;
import io.qsweep.solver.Axis;
import io.qsweep.solver.RunSpec;
import io.qsweep.solver.RunSpecBuilder;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a job file. Every fault is an InvalidInputException that names the file and the line. */
public final class JobFile {
  public static final int MAX_BYTES = 1 << 20;

  /** Enough of any file that a job names to tell that it is too large. */
  public static final int MOST_READ = DataFile.MAX_BYTES + 1;

  public static final int MAX_RUNS = 5_000_000;
  static final List<String> KEYS =
      List.of(
          "name",
          "samples",
          "timeout",
          "diagnose",
          "trace",
          "landscape",
          "grid",
          "grids",
          "equations",
          "ansatzes",
          "devices");

  private static final Pattern DURATION =
      Pattern.compile("(?i)(.*?)\\s*(ms|s|secs?|seconds?|m|mins?|minutes?|h|hours?)?");
  static final long LONGEST_TIMEOUT_SECONDS = 1_000_000_000;

  private final String location;
  private final byte[] content;
  private final Map<String, Entry> entries;

  private final NamedFiles files;

  /** Parses the content; {@code location} is how the user named the file, on this machine. */
  public JobFile(String location, byte[] content) {
    this(location, content, file -> TextFiles.read(file, MOST_READ));
  }

  /** {@code files} reads the files that the job names, or throws InvalidInputException. */
  public JobFile(String location, byte[] content, Function<String, byte[]> files) {
    this(location, content, files, MAX_BYTES);
  }

  /**
   * The same with another limit on its size, for a job that a program has written its data into.
   */
  public JobFile(String location, byte[] content, Function<String, byte[]> files, int mostBytes) {
    this.files = new NamedFiles(location, files);
    this.location = location;
    this.content = content;
    if (content.length > mostBytes) {
      throw new InvalidInputException(
          location
              + " is larger than "
              + (mostBytes >> 20)
              + " MB. Write long lists as ranges, and data as files.");
    }
    entries =
        located(
            location,
            () -> YamlReader.read(TextFiles.decode(content)).entries("a job", JobFile::key));
  }

  public Equations equations() {
    return located(location, () -> new Equations(entries.get("equations"), files));
  }

  /** Its ansatzes and devices. */
  public Definitions definitions() {
    return located(
        location,
        () ->
            new Definitions(
                new Ansatzes(entries.get("ansatzes"), files), new Devices(entries.get("devices"))));
  }

  /** Gives a run the views that the job's top level asks for. */
  public void setViews(RunSpecBuilder run) {
    located(location, () -> new Views(entries)).setIn(run);
  }

  public boolean hasGrids() {
    return entries.containsKey("grid") || entries.containsKey("grids");
  }

  /** False under {@code diagnose: false}. */
  public boolean diagnoses() {
    return located(location, () -> diagnosisOff() == null);
  }

  /** Expands and checks the grids. */
  public Job job() {
    Equations equations = equations();
    Definitions defined = definitions();
    return located(location, () -> expand(equations, defined));
  }

  private Job expand(Equations equations, Definitions defined) {
    String name = name();
    Duration timeout = timeout();
    Entry samplesEntry = entries.get("samples");
    int samples =
        samplesEntry == null
            ? RunSpec.DEFAULT_SAMPLES
            : samplesEntry.blame(() -> Axes.SAMPLES.parse(samplesEntry.text()));
    JobOptimizers optimizers = new JobOptimizers();
    List<Grid> grids = grids(equations, defined, optimizers);

    Assembly assembly = new Assembly();
    for (Grid grid : grids) {
      Job.GridRuns own =
          grid.blame(
              () -> {
                grid.expand(optimizers, samples, assembly);
                return assembly.endGrid(grid.line());
              });
      if (own.runs().isEmpty() && own.searches().isEmpty()) {
        throw grid.error("every run of this grid is excluded. Narrow the exclusions.");
      }
      grid.requireASearch(own);
    }
    Job job = assembly.job(name, timeout, content);
    Entry off = diagnosisOff();
    return off == null ? job : off.blame(job::withoutDiagnosis);
  }

  /** The entry that turns the diagnosis off, if there is one. */
  private @Nullable Entry diagnosisOff() {
    Entry diagnose = entries.get("diagnose");
    return diagnose == null || diagnose.isTrue() ? null : diagnose;
  }

  private List<Grid> grids(Equations equations, Definitions defined, JobOptimizers optimizers) {
    Entry single = entries.get("grid");
    Entry block = entries.getOrDefault("grids", single);
    if (block == null || block.value().items().isEmpty()) {
      throw new JobException(
          block == null ? 1 : block.line(),
          "the job has no grid. Add 'grid: {equation: wave, qubits: 4}'.");
    }
    if (single != null && entries.containsKey("grids")) {
      throw single.error("the job has both grid and grids. List them all under grids.");
    }
    List<Grid> grids = new ArrayList<>();
    Views views = new Views(entries);
    double size = 0;
    for (Node item : block.value().items()) {
      Grid grid = new Grid(item, equations, defined, optimizers, views);
      size += grid.size();
      if (size > MAX_RUNS) {
        throw grid.error(
            "this grid takes the job to %s runs, and the limit is %s. Split it into several jobs."
                .formatted(Numbers.format(Math.min(size, 1e300)), MAX_RUNS));
      }
      grids.add(grid);
    }
    return grids;
  }

  private String name() {
    Entry entry = entries.get("name");
    if (entry == null) {
      String stem = location.replaceAll(".*[/\\\\]", "").replaceAll("\\.[^.]*$", "");
      return stem.matches("\\.*") ? "job" : stem;
    }
    if (!entry.text().matches("[^./\\\\\\p{Cc}][^/\\\\\\p{Cc}]{0,99}")) {
      throw entry.error(
          "the name becomes a folder's. Use up to 100 characters, with no slash and no leading dot.");
    }
    return entry.text();
  }

  private @Nullable Duration timeout() {
    Entry entry = entries.get("timeout");
    if (entry == null) {
      return null;
    }
    Matcher parts = DURATION.matcher(entry.text());
    double seconds = Double.NaN;
    if (parts.matches() && !parts.group(1).matches(".*\\p{L}")) {
      String unit = parts.group(2) == null ? "s" : Names.normalize(parts.group(2));
      seconds = entry.blame(() -> Numbers.real("timeout", parts.group(1)));
      seconds *=
          unit.equals("ms") ? 1e-3 : unit.startsWith("m") ? 60 : unit.startsWith("h") ? 3600 : 1;
    }
    if (!(seconds > 0 && seconds <= LONGEST_TIMEOUT_SECONDS)) {
      throw entry.error("timeout must be a time above 0, like 30s, 5min or 2h.");
    }
    return Duration.ofNanos(Math.round(seconds * 1e9));
  }

  private static String key(String typed) {
    if (Names.normalize(typed).equals(GridKeys.FIND)) {
      throw new InvalidInputException("find belongs to a grid. Indent it under 'grid:'.");
    }
    Axis<?> axis = Axes.named(typed);
    if (axis != null && GridKeys.AXES.contains(axis)) {
      throw new InvalidInputException(Names.quote(typed) + " is an axis. Indent it under 'grid:'.");
    }
    return Names.choose("key", typed, KEYS);
  }

  private static <T> T located(String location, Supplier<T> work) {
    try {
      return work.get();
    } catch (InvalidInputException e) {
      throw new InvalidInputException(location + ", " + e.getMessage());
    }
  }
}
