package io.qsweep.qasm;

import io.qsweep.input.InvalidInputException;
import io.qsweep.input.Names;
import io.qsweep.qasm.Tokens.Token;
import io.qsweep.rotations.RealGate;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/** Why a word that starts a statement cannot serve in an ansatz, and what to write instead. */
final class Refusals {
  static final List<String> GATES = Arrays.stream(RealGate.Kind.values()).map(Names::of).toList();

  private static final Set<String> COMPLEX =
      words("y s sdg t tdg sx sxdg rx rz p phase u U u1 u2 u3 cy cp cphase crx crz cu gphase");
  private static final Set<String> MODIFIERS = words("ctrl negctrl inv pow");
  private static final Set<String> CLASSICAL =
      words(
          "if else for while switch def defcal cal box delay let const output extern int uint float"
              + " angle bool complex array duration stretch opaque");

  private Refusals() {}

  static InvalidInputException of(Token word) {
    String gates = String.join(", ", GATES);
    String text = word.text();
    if (text.equals("measure") || text.equals("reset")) {
      return measurement(word);
    }
    if (COMPLEX.contains(text)) {
      return word.error(
          "%s is a complex gate, and an ansatz holds a real field. Use the real gates: %s."
              .formatted(word.quoted(), gates));
    }
    if (MODIFIERS.contains(text)) {
      return word.error(
          "the modifier %s is not read. Write the gate out with: %s."
              .formatted(word.quoted(), gates));
    }
    if (CLASSICAL.contains(text)) {
      return word.error(
          word.quoted()
              + " is not read: an ansatz is only parameters, one register and gates. Write its gates out.");
    }
    return word.error(
        Names.unknown("gate", text, GATES) + " Or define it above from those, with 'gate'.");
  }

  static InvalidInputException measurement(Token word) {
    return word.error(
        "an ansatz prepares a state, so it cannot measure or reset. Remove this line; qsweep adds the measurements.");
  }

  private static Set<String> words(String text) {
    return Set.of(text.split(" ", -1));
  }
}
