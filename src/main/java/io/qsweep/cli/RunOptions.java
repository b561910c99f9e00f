package io.qsweep.cli;

import io.qsweep.equation.Equation;
import io.qsweep.input.InvalidInputException;
import io.qsweep.input.Names;
import io.qsweep.input.Numbers;
import io.qsweep.job.Axis;
import io.qsweep.job.Equations;
import io.qsweep.job.JobFile;
import io.qsweep.optimizer.OptimizerSpec;
import io.qsweep.solver.Preflight;
import io.qsweep.solver.RunSpec;
import io.qsweep.solver.RunSpecBuilder;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The flags that describe one run. They are read as a job file's values are. */
final class RunOptions {
  @Parameters(
      arity = "0..1",
      paramLabel = "JOB",
      description = "A job file that supplies equations.")
  private @Nullable String job;

  @Option(
      names = "--equation",
      required = true,
      paramLabel = "E",
      description = "advection, wave, burgers, or one of JOB's.")
  private String equation = "";

  @Option(
      names = "--qubits",
      required = true,
      paramLabel = "N",
      description = "The grid has 2^N points.")
  private String qubits = "";

  @Option(
      names = "--method",
      description = "classical, ideal, svf or sef. Default: svf, or sef with --shots.")
  private @Nullable String method;

  @Option(
      names = {"--modes", "-M", "--M"},
      paramLabel = "M",
      description = "Fourier modes. Default: 7.")
  private @Nullable String modes;

  @Option(names = "--cfl", description = "dt over dx. Default: 0.5.")
  private @Nullable String cfl;

  @Option(
      names = {"--final-time", "--final_time"},
      paramLabel = "T",
      description = "Default: 1.")
  private @Nullable String finalTime;

  @Option(names = "--shots", description = "Shots a circuit, for sef.")
  private @Nullable String shots;

  @Option(names = "--seed", description = "Default: 0.")
  private @Nullable String seed;

  @Option(
      names = "--optimizer",
      description =
          "nelder-mead (the default), newton, powell, bobyqa, cma-es, spsa, adam or icans.")
  private String optimizer = "nelder-mead";

  @Option(names = "--scheme", description = "crank-nicolson, heun or rk4.")
  private @Nullable String scheme;

  @Option(names = "--cost", description = "paper (the default) or increment.")
  private @Nullable String cost;

  @Option(names = "--simulator", description = "fast (the default) or gates.")
  private @Nullable String simulator;

  @Option(names = "--samples", description = "Recorded times. Default: 32.")
  private @Nullable String samples;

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

  /** The checked run. Its warnings go to {@code err}. */
  RunSpec spec(PrintWriter err) throws IOException {
    jars.load();
    Equation chosen = equations().named(equation);
    RunSpecBuilder builder = RunSpec.builder(chosen, Axis.QUBITS.parse(qubits));
    set(builder, Axis.METHOD, method);
    set(builder, Axis.MODES, modes);
    set(builder, Axis.CFL, cfl);
    set(builder, Axis.FINAL_TIME, finalTime);
    set(builder, Axis.SHOTS, shots);
    set(builder, Axis.SEED, seed);
    set(builder, Axis.SCHEME, scheme);
    set(builder, Axis.COST, cost);
    set(builder, Axis.SIMULATOR, simulator);
    set(builder, Axis.SAMPLES, samples);
    pairs("--param", params, chosen::parameterNamed)
        .forEach((name, value) -> builder.param(name, Numbers.real(name, value)));
    RunSpec spec =
        builder
            .optimizer(OptimizerSpec.of(optimizer, pairs("--option", options, Names::normalize)))
            .build();
    Preflight preflight = new Preflight();
    preflight.inspect(spec);
    preflight.warnings().forEach(warning -> err.println("warning: " + warning));
    return spec;
  }

  private Equations equations() {
    if (job == null) {
      return Equations.BUILT_IN;
    }
    byte[] content =
        Locations.read(job, JobFile.MAX_BYTES + 1, () -> new SparkOptions().settings(List.of()));
    return new JobFile(job, content).equations();
  }

  private static <T> void set(RunSpecBuilder builder, Axis<T> axis, @Nullable String typed) {
    if (typed != null) {
      axis.set(builder, axis.parse(typed));
    }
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
