package io.qsweep.qasm;

import io.qsweep.input.InvalidInputException;
import io.qsweep.input.Names;
import io.qsweep.input.TextFiles;
import io.qsweep.rotations.RealCircuit;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A user's ansatz: a name, and a circuit in OpenQASM 3 for each width at which it is to run. */
public final class OwnAnsatz {
  /** Of one circuit's text. */
  public static final int MAX_BYTES = 1 << 20;

  private static final Pattern NAME = Pattern.compile("\\p{L}[\\p{L}\\p{N}_-]{0,59}");
  private static final List<String> BUILT_IN = List.of("fourier", "layered");

  /**
   * One circuit.
   *
   * @param source what a message calls it: its file, and the line of its register
   */
  public record Width(String source, String text, RealCircuit circuit) {
    /** Throws InvalidInputException with the location and line of any fault. */
    public static Width read(String location, byte[] content) {
      if (content.length > MAX_BYTES) {
        throw new InvalidInputException(
            location + " is larger than 1 MB. Define the gates that recur once, with 'gate'.");
      }
      return parse(location, TextFiles.decode(content));
    }

    /** The same for the {@link #text} of one that has been read. */
    public static Width parse(String location, String text) {
      try {
        QasmReader.Read read = QasmReader.read(text);
        return new Width(location + ", line " + read.line(), text, read.circuit());
      } catch (InvalidInputException e) {
        throw new InvalidInputException(location + ", " + e.getMessage());
      }
    }

    /** Its qubits, a hyphen and the hash of its gates. */
    public String id() {
      return circuit.qubits() + "-" + circuit.digest();
    }
  }

  private final String name;
  private final List<Width> widths;
  private final String id;

  /** With one width each. Every run asks for its own several times. */
  private final List<OwnAnsatz> narrowed;

  /** Throws InvalidInputException for a name that cannot serve, or two circuits of one width. */
  public OwnAnsatz(String name, List<Width> circuits) {
    if (!NAME.matcher(name).matches() || BUILT_IN.contains(Names.normalize(name))) {
      throw new InvalidInputException(
          Names.quote(name)
              + " cannot name an ansatz. Start with a letter, use up to 60 letters, digits, _ and -, and not fourier or layered.");
    }
    if (circuits.isEmpty()) {
      throw new InvalidInputException("the ansatz " + name + " has no circuit. Give it one.");
    }
    this.name = name;
    widths =
        circuits.stream().sorted(Comparator.comparingInt(one -> one.circuit.qubits())).toList();
    for (int k = 1; k < widths.size(); k++) {
      int qubits = widths.get(k).circuit.qubits();
      if (qubits == widths.get(k - 1).circuit.qubits()) {
        throw new InvalidInputException(
            "%s and %s both have %s qubits. Keep one, or make the other an ansatz of its own."
                .formatted(widths.get(k - 1).source, widths.get(k).source, qubits));
      }
    }
    id = widths.stream().map(Width::id).collect(Collectors.joining("+"));
    narrowed =
        widths.size() == 1
            ? List.of(this)
            : widths.stream().map(width -> new OwnAnsatz(name, List.of(width))).toList();
  }

  /** From the text of each circuit. Throws InvalidInputException with the line of any fault. */
  public static OwnAnsatz of(String name, String... circuits) {
    List<Width> read = new ArrayList<>();
    for (String text : circuits) {
      String location = "circuit " + (read.size() + 1) + " of " + Names.quote(name);
      read.add(Width.read(location, text.getBytes(StandardCharsets.UTF_8)));
    }
    return new OwnAnsatz(name, read);
  }

  public String name() {
    return name;
  }

  /** From the narrowest. */
  public List<Width> widths() {
    return widths;
  }

  /** Covers the gates of all its circuits, and not its name or their spelling. */
  public String id() {
    return id;
  }

  /** With only the circuit for so many qubits in each direction, or InvalidInputException. */
  public OwnAnsatz on(int qubits, int directions) {
    for (OwnAnsatz one : narrowed) {
      if (one.widths.get(0).circuit.qubits() == qubits * directions) {
        return one;
      }
    }
    String has =
        widths.stream()
            .map(width -> width.source + " has " + width.circuit.qubits())
            .collect(Collectors.joining("; "));
    String plane = directions == 1 ? "" : ", which a plane of " + qubits + " a direction needs";
    throw new InvalidInputException(
        "the ansatz %s has no circuit of %s qubits%s: %s. Add one of that width, or change qubits."
            .formatted(name, qubits * directions, plane, has));
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof OwnAnsatz that && name.equals(that.name) && id.equals(that.id);
  }

  @Override
  public int hashCode() {
    return Objects.hash(name, id);
  }

  @Override
  public String toString() {
    return name;
  }
}
