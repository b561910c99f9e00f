package io.qsweep.job;

import io.qsweep.input.InvalidInputException;
import io.qsweep.input.Names;
import io.qsweep.job.Node.Entry;
import io.qsweep.qasm.OwnAnsatz;
import io.qsweep.solver.Axes;
import io.qsweep.solver.Axis;
import io.qsweep.solver.RunSpecBuilder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The ansätze that a job can name: the built-in ones and those of its ansatzes block. */
public final class Ansatzes {
  static final Ansatzes BUILT_IN = new Ansatzes(null, NamedFiles.NONE);

  /** The axis that takes these names. */
  static final Axis<?> AXIS = Axes.ANSATZ;

  private final Map<String, OwnAnsatz> byName = new LinkedHashMap<>();

  Ansatzes(@Nullable Entry block, NamedFiles files) {
    if (block != null) {
      for (Entry entry : block.value().entries("ansatzes", Names::normalize).values()) {
        List<OwnAnsatz.Width> widths = new ArrayList<>();
        for (Node item : entry.value().items()) {
          widths.add(item.blame(() -> read(item, files)));
        }
        byName.put(entry.key(), entry.blame(() -> new OwnAnsatz(entry.key(), widths)));
      }
    }
  }

  /** The one spelling of a name. Throws InvalidInputException if it is none. */
  String named(String typed) {
    return Names.choose(
        AXIS.key(),
        typed,
        Stream.concat(AXIS.choices().stream(), byName.keySet().stream()).toList());
  }

  /** Gives a run the ansatz of a name that {@link #named} returned. */
  void set(RunSpecBuilder run, String name) {
    OwnAnsatz own = byName.get(name);
    if (own == null) {
      run.setTyped(AXIS, name);
    } else {
      run.ansatz(own);
    }
  }

  /** Text with a semicolon is the circuit itself. */
  private static OwnAnsatz.Width read(Node item, NamedFiles files) {
    if (!(item instanceof Node.Scalar scalar) || scalar.text().isBlank()) {
      throw new InvalidInputException(
          "an ansatz is a list of OpenQASM 3 files, one a width. Write it like [a-4.qasm, a-5.qasm].");
    }
    if (scalar.text().contains(";")) {
      return OwnAnsatz.Width.read("its text", scalar.text().getBytes(StandardCharsets.UTF_8));
    }
    return files.read(scalar.text(), OwnAnsatz.Width::read);
  }
}
