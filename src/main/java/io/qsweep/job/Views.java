package io.qsweep.job;

import io.qsweep.job.Node.Entry;
import io.qsweep.solver.Axes;
import io.qsweep.solver.Axis;
import io.qsweep.solver.RunSpecBuilder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** The {@link Axes#VIEWS} that a job or a grid asks for. Each takes one value. */
final class Views {
  private final List<Consumer<RunSpecBuilder>> setters = new ArrayList<>();

  Views(Map<String, Entry> entries) {
    Axes.VIEWS.forEach(view -> read(view, entries));
  }

  void setIn(RunSpecBuilder run) {
    setters.forEach(setter -> setter.accept(run));
  }

  private <T> void read(Axis<T> view, Map<String, Entry> entries) {
    Entry entry = entries.get(view.key());
    if (entry != null) {
      T value = entry.blame(() -> view.parse(entry.text()));
      setters.add(run -> run.set(view, value));
    }
  }
}
