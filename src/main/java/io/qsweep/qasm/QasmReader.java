package io.qsweep.qasm;

import io.qsweep.input.Names;
import io.qsweep.qasm.Definition.Use;
import io.qsweep.qasm.Tokens.Token;
import io.qsweep.rotations.Angle;
import io.qsweep.rotations.RealCircuit;
import io.qsweep.rotations.RealGate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads the part of OpenQASM 3 that Qiskit writes for a circuit of real gates. */
final class QasmReader {
  static final int MOST_QUBITS = 24;
  static final int MOST_PARAMETERS = 4095;

  /** A use of a definition counts as a gate, beside those in it. */
  static final int MOST_GATES = 50_000;

  static final int MOST_NESTED = 32;

  /** Of a definition's angles, and of its qubits. */
  private static final int MOST_ARGUMENTS = MOST_PARAMETERS;

  private static final String ONE_REGISTER = "Declare one register, like 'qubit[4] q;'.";

  private final Tokens tokens;
  private final Map<String, Definition> definitions = new HashMap<>();
  private final Map<String, Formula> parameters = new HashMap<>();
  private final Set<String> declared = new HashSet<>();
  private final List<RealGate> gates = new ArrayList<>();
  private @Nullable Token register;
  private List<Integer> qubits = List.of();
  private long size;

  /** The circuit, and the line of its register. */
  record Read(RealCircuit circuit, int line) {}

  private QasmReader(String text) {
    tokens = new Tokens(text);
    for (RealGate.Kind kind : RealGate.Kind.values()) {
      definitions.put(Names.of(kind), Definition.of(kind));
    }
    definitions.put("id", Definition.of(0, 1, List.of()));
  }

  /** Throws InvalidInputException, whose message starts with the line. */
  static Read read(String text) {
    return new QasmReader(text).program();
  }

  private Read program() {
    if (tokens.skip("OPENQASM")) {
      Token version = tokens.take();
      if (!version.text().matches("3(\\.\\d+)?")) {
        throw version.error(
            "the version is %s, and only OpenQASM 3 has parameters. Write the file with qiskit.qasm3.dumps."
                .formatted(version.quoted()));
      }
      tokens.expect(";");
    }
    while (tokens.hasMore()) {
      statement();
    }
    if (register == null) {
      throw tokens.peek().error("the file has no qubits. " + ONE_REGISTER);
    }
    if (gates.stream().allMatch(gate -> gate.angle().isConstant())) {
      throw register.error(
          "the circuit has no parameter that turns a gate, so there is nothing to optimize. Leave"
              + " its parameters unbound: declare 'input float[64] a;' and write 'ry(a) q[0];'.");
    }
    return new Read(new RealCircuit(qubits.size(), parameters.size(), gates), register.line());
  }

  private void statement() {
    Token word = tokens.name("a gate or a declaration");
    switch (word.text()) {
      case "include" -> include();
      case "input" -> input();
      case "qubit", "qreg" -> register(word);
      case "bit", "creg" -> bits(word);
      case "gate" -> define();
      default -> {
        for (Use use : use(word, parameters::get, this::ofRegister)) {
          size += use.size();
          requireFew(word, size);
          use.expand(List.of(), qubits, gates);
        }
      }
    }
  }

  private void include() {
    Token file = tokens.take();
    if (!file.text().equals("\"stdgates.inc\"")) {
      throw file.error("only \"stdgates.inc\" can be included. Put the definitions in this file.");
    }
    tokens.expect(";");
  }

  private void input() {
    if (!tokens.skip("float") && !tokens.skip("angle")) {
      throw tokens.unexpected("float[64], the type of a parameter");
    }
    if (tokens.isAt("[")) {
      tokens.index();
    }
    Token name = declare("a parameter's name");
    if (parameters.size() == MOST_PARAMETERS) {
      throw name.error("a circuit has at most " + MOST_PARAMETERS + " parameters. Use fewer.");
    }
    Angle angle = Angle.of(parameters.size());
    parameters.put(name.text(), arguments -> angle);
    tokens.expect(";");
  }

  private void register(Token word) {
    if (register != null) {
      throw word.error("this is a second register. " + ONE_REGISTER);
    }
    int width = tokens.isAt("[") ? tokens.index() : 1;
    register = declare("the register's name");
    width = word.text().equals("qreg") ? tokens.index() : width;
    if (width < 2 || width > MOST_QUBITS) {
      throw word.error("a register has 2 to " + MOST_QUBITS + " qubits. Correct its size.");
    }
    qubits = IntStream.range(0, width).boxed().toList();
    tokens.expect(";");
  }

  /** Qiskit declares a circuit's classical bits even where nothing is measured. */
  private void bits(Token word) {
    if (tokens.isAt("[")) {
      tokens.index();
    }
    declare("the bits' name");
    if (word.text().equals("creg")) {
      tokens.index();
    }
    if (tokens.isAt("=")) {
      throw Refusals.measurement(word);
    }
    tokens.expect(";");
  }

  private Token declare(String what) {
    Token name = tokens.name(what);
    if (FormulaReader.CONSTANTS.containsKey(name.text()) || !declared.add(name.text())) {
      throw name.error(name.quoted() + " has a meaning already. Give this another name.");
    }
    return name;
  }

  private void define() {
    Token name = declare("the gate's name");
    Map<String, Integer> angles = places(tokens.bracketed(() -> tokens.name("an angle's name")));
    Map<String, Integer> own = places(tokens.list(() -> tokens.name("a qubit's name")));
    Function<String, @Nullable Formula> names =
        text -> {
          Integer place = angles.get(text);
          return place == null ? parameters.get(text) : arguments -> arguments.get(place);
        };
    tokens.expect("{");
    List<Use> body = new ArrayList<>();
    while (!tokens.skip("}")) {
      body.addAll(use(tokens.name("a gate or '}'"), names, () -> ofDefinition(name, own)));
    }
    Definition gate = Definition.of(angles.size(), own.size(), body);
    requireFew(name, gate.size());
    if (gate.depth() > MOST_NESTED) {
      throw name.error("definitions nest at most " + MOST_NESTED + " deep. Write some out.");
    }
    definitions.put(name.text(), gate);
  }

  private static Map<String, Integer> places(List<Token> names) {
    Map<String, Integer> places = new HashMap<>();
    for (Token name : names) {
      if (places.put(name.text(), places.size()) != null) {
        throw name.error(name.quoted() + " is named twice. Rename one.");
      }
      if (places.size() > MOST_ARGUMENTS) {
        throw name.error("a gate has at most " + MOST_ARGUMENTS + " arguments. Split it.");
      }
    }
    return places;
  }

  /** The statement that starts with this word; none for a barrier. */
  private List<Use> use(
      Token word, Function<String, @Nullable Formula> names, Supplier<Integer> qubit) {
    if (word.text().equals("barrier")) {
      if (!tokens.isAt(";") && !(register != null && wholeRegister(register))) {
        tokens.list(qubit);
      }
      tokens.expect(";");
      return List.of();
    }
    Definition gate = definitions.get(word.text());
    if (gate == null) {
      boolean assigns = declared.contains(word.text()) && (tokens.isAt("[") || tokens.isAt("="));
      throw assigns ? Refusals.measurement(word) : Refusals.of(word);
    }
    int start = tokens.position();
    List<Formula> angles = tokens.bracketed(() -> FormulaReader.read(tokens, names));
    List<Integer> places = tokens.list(qubit);
    tokens.expect(";");
    if (angles.size() != gate.angles() || places.size() != gate.qubits()) {
      throw word.error(
          "%s takes %s and %s, not %s and %s. Correct them."
              .formatted(
                  word.quoted(),
                  counted(gate.angles(), "angle"),
                  counted(gate.qubits(), "qubit"),
                  angles.size(),
                  places.size()));
    }
    if (Set.copyOf(places).size() < places.size()) {
      throw word.error(word.quoted() + " is given one qubit twice. Name different ones.");
    }
    return List.of(new Use(word, gate, angles, places, tokens.position() - start));
  }

  private boolean wholeRegister(Token name) {
    return tokens.following().text().equals(";") && tokens.skip(name.text());
  }

  private int ofRegister() {
    if (tokens.isAt("$")) {
      throw tokens
          .peek()
          .error("this is a chip's own qubit. Write the circuit as it is before it is transpiled.");
    }
    Token name = tokens.name("a qubit, like q[0]");
    if (register == null || !name.text().equals(register.text())) {
      throw name.error(name.quoted() + " is no register that is declared above. " + ONE_REGISTER);
    }
    if (!tokens.isAt("[")) {
      throw name.error("a gate takes single qubits. Name one, like q[0].");
    }
    int index = tokens.index();
    if (index >= qubits.size()) {
      throw name.error(
          "%s has the qubits 0 to %s. Name one of those, or widen it."
              .formatted(name.quoted(), qubits.size() - 1));
    }
    return index;
  }

  private int ofDefinition(Token gate, Map<String, Integer> own) {
    Token name = tokens.name("one of the gate's qubits");
    Integer place = own.get(name.text());
    if (place == null) {
      throw name.error(
          "%s is no qubit of the gate %s. Name one that its first line lists."
              .formatted(name.quoted(), gate.quoted()));
    }
    return place;
  }

  private static void requireFew(Token where, long count) {
    if (count > MOST_GATES) {
      throw where.error("this passes the limit of " + MOST_GATES + " gates. Use fewer.");
    }
  }

  private static String counted(int count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
