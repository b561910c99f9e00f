package io.qsweep.optimizer;

import java.util.List;
import java.util.stream.Stream;

/** What each built-in optimizer states of itself. All take {@code max_calls}. */
abstract class BuiltIn implements Optimizer {
  private final String name;
  private final List<Option<?>> options;

  BuiltIn(String name, List<Option<?>> own) {
    this.name = name;
    options = Stream.concat(own.stream(), Stream.of(Option.MAX_CALLS)).toList();
  }

  @Override
  public final String name() {
    return name;
  }

  @Override
  public final List<Option<?>> options() {
    return options;
  }

  @Override
  public boolean usesRandomness() {
    return false;
  }
}
