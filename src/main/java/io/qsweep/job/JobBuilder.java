package io.qsweep.job;

import io.qsweep.input.InvalidInputException;
import io.qsweep.optimizer.OptimizerSpec;
import io.qsweep.search.Find;
import io.qsweep.search.Question;
import io.qsweep.solver.RunSpec;
import io.qsweep.solver.RunSpecBuilder;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** Collects a job in Java. It is checked, and its optimizers are labelled, as a job file's are. */
public final class JobBuilder {
  private static final String TEXT =
      "# Built in Java. The settings column of runs spells out each run.\n";

  private record Asked(Question question, RunSpecBuilder setting, List<Long> seeds) {}

  private final String name;
  private final List<RunSpec> runs = new ArrayList<>();
  private final List<Asked> asked = new ArrayList<>();
  private final JobOptimizers optimizers = new JobOptimizers();
  private @Nullable Duration timeout;

  JobBuilder(String name) {
    this.name = name;
  }

  public JobBuilder run(RunSpec spec) {
    adoptOptimizer(spec);
    runs.add(spec);
    return this;
  }

  /**
   * Adds a search. The setting needs no value for the searched axis.
   *
   * @param seeds none leaves the setting's own
   */
  public JobBuilder find(Find find, RunSpecBuilder setting, long... seeds) {
    Question question = new Question(find, setting.equation().defaults().keySet());
    RunSpecBuilder complete = question.complete(setting.copy());
    RunSpec example = complete.build();
    if (!question.concerns(example)) {
      throw new InvalidInputException(
          question.along().name()
              + " does not affect this run, so there is nothing to find. Change the method, or the axis.");
    }
    adoptOptimizer(example);
    long[] tried =
        seeds.length == 0 ? new long[] {Objects.requireNonNullElse(example.seed(), 0L)} : seeds;
    asked.add(new Asked(question, complete, LongStream.of(tried).boxed().toList()));
    return this;
  }

  /** The time limit of each run. */
  public JobBuilder timeout(Duration limit) {
    if (limit.isNegative()
        || limit.isZero()
        || limit.toSeconds() > JobFile.LONGEST_TIMEOUT_SECONDS) {
      throw new InvalidInputException(
          "timeout must be above 0 and at most %s s, not %s."
              .formatted(JobFile.LONGEST_TIMEOUT_SECONDS, limit));
    }
    timeout = limit;
    return this;
  }

  /** Throws InvalidInputException if a run cannot work. */
  public Job build() {
    Assembly assembly = new Assembly();
    runs.forEach(spec -> assembly.add(labelled(spec.toBuilder()).build()));
    if (runs.isEmpty() && asked.isEmpty()) {
      throw new InvalidInputException("the job is empty. Add a run or a search.");
    }
    assembly.endGrid(1);
    for (Asked search : asked) {
      RunSpecBuilder setting = labelled(search.setting().copy());
      for (long seed : search.seeds()) {
        assembly.add(search.question(), setting, setting.seed(seed).build());
      }
      assembly.endGrid(1);
    }
    return assembly.job(name, timeout, TEXT.getBytes(StandardCharsets.UTF_8));
  }

  private void adoptOptimizer(RunSpec spec) {
    if (spec.optimizer() != null) {
      optimizers.adopt(spec.optimizer());
    }
  }

  private RunSpecBuilder labelled(RunSpecBuilder builder) {
    OptimizerSpec optimizer = builder.build().optimizer();
    return optimizer == null
        ? builder
        : builder.optimizer(optimizers.labelled(optimizer.withLabel(optimizer.name())));
  }
}
