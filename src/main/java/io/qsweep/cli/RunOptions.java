package io.qsweep.cli;

import io.qsweep.equation.Equation;
import io.qsweep.input.InvalidInputException;
import io.qsweep.input.Names;
import io.qsweep.input.Numbers;
import io.qsweep.job.Definitions;
import io.qsweep.job.Equations;
import io.qsweep.job.JobFile;
import io.qsweep.job.OneRun;
import io.qsweep.optimizer.OptimizerSpec;
import io.qsweep.solver.Axes;
import io.qsweep.solver.Axis;
import io.qsweep.solver.Choices;
import io.qsweep.solver.Preflight;
import io.qsweep.solver.RunSpec;
import io.qsweep.solver.RunSpecBuilder;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The flags that describe one run. They are read as a job file's values are. */
final class RunOptions {
  /** Annotated options have the order -1. */
  private static final int FIRST_IN_HELP = -1000;

  @Parameters(
      arity = "0..1",
      paramLabel = "JOB",
      description = "A job file that supplies equations, ansatzes and devices.")
  private @Nullable String job;

  private @Nullable JobFile file;

  private final Map<Axis<?>, OptionSpec> flags = new LinkedHashMap<>();

  @Option(
      names = "--param",
      paramLabel = "NAME=VALUE",
      description = "A parameter of the equation.")
  private List<String> params = new ArrayList<>();

  @Option(
      names = "--option",
      paramLabel = "NAME=VALUE",
      description = "An option of the optimizer.")
  private List<String> options = new ArrayList<>();

  @Mixin private ExtraJars jars;

  /** Gives each axis a flag, the required ones first. Parameters are named one by one instead. */
  @Spec
  void declareFlags(CommandSpec command) {
    Axes.typed().stream()
        .filter(axis -> axis != Axes.PARAMS)
        .sorted(Comparator.comparing(axis -> !isRequired(axis)))
        .forEach(axis -> flags.put(axis, flag(axis).order(flags.size() + FIRST_IN_HELP).build()));
    flags.values().forEach(command::addOption);
  }

  /** The checked run. Its warnings go to {@code err}. */
  RunSpec spec(PrintWriter err) throws IOException {
    jars.load();
    Equation chosen = equations(err).named(Objects.requireNonNull(typed(Axes.EQUATION)));
    Definitions defined = file == null ? Definitions.BUILT_IN : file.definitions();
    RunSpecBuilder builder = OneRun.builder(chosen, defined, this::typed);
    if (file != null) {
      file.setViews(builder);
    }
    pairs("--param", params, chosen::parameterNamed)
        .forEach((name, value) -> builder.param(name, Numbers.real(name, value)));
    String optimizer =
        Objects.requireNonNullElse(typed(Axes.OPTIMIZER), OptimizerSpec.DEFAULT.name());
    builder.optimizer(OptimizerSpec.of(optimizer, pairs("--option", options, Names::normalize)));
    RunSpec spec = builder.build();
    Preflight preflight = new Preflight();
    preflight.inspect(spec);
    preflight.warnings().forEach(warning -> err.println("warning: " + warning));
    return spec;
  }

  /** Whether the job that {@link #spec} read, if any, lets its runs be diagnosed. */
  boolean jobDiagnoses() {
    return file == null || file.diagnoses();
  }

  private Equations equations(PrintWriter err) {
    if (job == null) {
      return Equations.BUILT_IN;
    }
    file = Locations.job(job, () -> new SparkOptions().settings(List.of()));
    if (file.hasGrids()) {
      err.println(
          "note: %s supplies equations, ansatzes and devices, and its grids are ignored; this run's settings are the flags and their defaults"
              .formatted(Names.printable(job)));
    }
    return file.equations();
  }

  private @Nullable String typed(Axis<?> axis) {
    return Objects.requireNonNull(flags.get(axis)).getValue();
  }

  private static OptionSpec.Builder flag(Axis<?> axis) {
    Set<String> names = new LinkedHashSet<>();
    for (String name : axis.names()) {
      Collections.addAll(
          names, (name.length() == 1 ? "-" : "--") + name.replace('_', '-'), "--" + name);
    }
    List<String> spellings = axis.names();
    return OptionSpec.builder(names.toArray(String[]::new))
        .type(String.class)
        .required(isRequired(axis))
        .paramLabel(spellings.get(spellings.size() - 1).toUpperCase(Locale.ROOT))
        .description(axis.help().replace("%", "%%"));
  }

  private static boolean isRequired(Axis<?> axis) {
    return axis.requiredLike() != null && Choices.open().mustDependOn(axis);
  }

  private static Map<String, String> pairs(
      String flag, List<String> typed, UnaryOperator<String> resolve) {
    Map<String, String> pairs = new LinkedHashMap<>();
    for (String pair : typed) {
      int equals = pair.indexOf('=');
      if (equals < 0) {
        throw new InvalidInputException(flag + " takes NAME=VALUE, not " + Names.quote(pair) + ".");
      }
      String name = pair.substring(0, equals).strip();
      if (pairs.put(resolve.apply(name), pair.substring(equals + 1)) != null) {
        throw new InvalidInputException(flag + " sets " + Names.quote(name) + " twice. Keep one.");
      }
    }
    return pairs;
  }
}
