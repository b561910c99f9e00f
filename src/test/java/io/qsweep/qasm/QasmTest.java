package io.qsweep.qasm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.qsweep.Circuits;
import io.qsweep.Parts;
import io.qsweep.input.InvalidInputException;
import io.qsweep.rotations.Amplitudes;
import io.qsweep.rotations.Angle;
import io.qsweep.rotations.RealCircuit;
import io.qsweep.rotations.RealGate;
import io.qsweep.rotations.RealGate.Kind;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Tag(Parts.INPUT)
class QasmTest {
  private static final String NESTED =
      """
      OPENQASM 3.0;
      include "stdgates.inc";
      input float[64] _θ_0_;
      input float[64] a;
      gate inner(a) _gate_q_0, _gate_q_1 {
        cry(0.5 + 2*a) _gate_q_1, _gate_q_0;
        barrier _gate_q_0;
      }
      gate outer(b, a) p, r, s {
        inner(-b/4) s, p;
        ry((-pi + a)*0.5) r;
      }
      bit[3] c;
      qubit[3] q;
      outer(a, _θ_0_) q[0], q[1], q[2];
      barrier q[0], q[1];
      id q[0];
      ccx q[2], q[0], q[1];
      ry(1.e-1) q[2];
      """;

  @Test
  void definitionsExpandAndParametersKeepTheFilesOrder() {
    assertThat(Circuits.read(NESTED).gates())
        .containsExactly(
            new RealGate(Kind.CRY, List.of(0, 2), new Angle(1, -0.5, 0.5)),
            RealGate.ry(1, new Angle(0, 0.5, -Math.PI / 2)),
            new RealGate(Kind.CCX, List.of(2, 0, 1), Angle.ZERO),
            RealGate.ry(2, Angle.constant(0.1)));
  }

  @Test
  void theIdCoversTheGatesAndNotTheirSpelling() {
    String flat =
        "/* no\nheader */ input float x; input angle[32] y; qreg r[3]; barrier r; // mine\r\n"
            + "cry(.5-y/2) r[0],r[2]; ry(x/2-π/2) r[1]; ccx r[2],r[0],r[1]; ry(0.1+0*x) r[2];";
    String id = OwnAnsatz.of("one", NESTED).id();
    assertThat(OwnAnsatz.of("another", flat).id()).isEqualTo(id);
    for (String charset : List.of("UTF-16", "UTF-8")) {
      byte[] saved = NESTED.replace("\n", "\r\n").getBytes(Charset.forName(charset));
      assertThat(OwnAnsatz.Width.read("a.qasm", saved).id()).isEqualTo(id);
    }
    for (String[] edit :
        new String[][] {
          {"2*a", "3*a"},
          {"0.5 +", "0.25 +"},
          {"q[2], q[0]", "q[1], q[0]"},
          {"(a, _θ_0_)", "(_θ_0_, a)"},
          {"id q", "z q"},
          {"[3] q", "[4] q"}
        }) {
      String edited =
          NESTED.replace(edit[0], edit[1]).replace("q[1], q[0], q[1]", "q[1], q[0], q[2]");
      assertThat(OwnAnsatz.of("one", edited).id()).as(edit[1]).isNotEqualTo(id);
    }
  }

  /** Stored runs are found by it. The hash is sha256sum's of the canonical text. */
  @Test
  void theIdNeverChanges() {
    assertThat(OwnAnsatz.of("a", Circuits.of(2, 1, "ry(t0) q[0]; cx q[0], q[1];")).id())
        .isEqualTo("2-4a17b7f6d2fb1d17");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          rz(t0) q[0];                    | 'rz' is a complex gate | Use the real gates: ry, h
          gate g a { s a; }               | 's' is a complex gate | Use the real
          measure q[0];                   | cannot measure | Remove this line
          bit[2] c; c[0] = measure q[0];  | cannot measure | Remove this line
          bit c = measure q[0];           | cannot measure | Remove this line
          reset q[0];                     | cannot measure or reset | Remove this line
          ctrl @ ry(t0) q[0], q[1];       | the modifier 'ctrl' | Write the gate out
          for int i in [0:1] { h q[i]; }  | 'for' is not read | Write its gates out
          cnot q[0], q[1];                | unknown gate 'cnot' | define it above
          gate g a { g a; }               | unknown gate 'g' | define it above
          h q[0]                          | expected ';' after ']' | Add it
          ry(t0 q[0];                     | expected ')' after 't0' | Add it
          ry() q[0];                      | takes 1 angle and 1 qubit, not 0 and 1 | Correct
          cx q[0];                        | takes 0 angles and 2 qubits, not 0 and 1 | Correct
          cx q[1], q[1];                  | one qubit twice | Name different ones
          h q[2];                         | has the qubits 0 to 1 | widen it
          h q[99999999999999999999];      | has the qubits 0 to 1 | widen it
          h q[-1];                        | expected a whole number | Correct it
          h q;                            | takes single qubits | like q[0]
          h $0;                           | a chip's own qubit | before it is transpiled
          h r[0];                         | 'r' is no register | qubit[4] q
          qubit[2] r;                     | a second register | qubit[4] q
          ry(t0 + t1) q[0];               | two parameters | a gate of its own
          ry(t0*t0) q[0];                 | multiplies parameters | a number times one parameter
          ry(1/t0) q[0];                  | divides by one | a number times one parameter
          ry(t0**2) q[0];                 | a power | a number times one parameter
          ry(sin(t0)) q[0];               | 'sin' as a function | a number times one parameter
          ry(t0/0) q[0];                  | not a finite number | Correct it
          ry(1e999) q[0];                 | at most 1e6 | Rescale it
          ry(1e-9*t0) q[0];               | 1e-6 to 1e6 | Rescale it
          ry(b) q[0];                     | 'b' is no parameter | input float[64]
          input float[64] t1;             | 't1' has a meaning already | another name
          input int[8] n;                 | expected float[64] | Correct it
          gate g(a, a) p { }              | 'a' is named twice | Rename one
          gate g p { h q[0]; }            | 'q' is no qubit of the gate 'g' | its first line
          include "mine.inc";             | only "stdgates.inc" | in this file
          /* open                         | never ends | Close it
          """)
  void aFaultIsNamedWithItsLineAndTheFix(String line, String cause, String fix) {
    assertRefused(
        Circuits.of(2, 2, "ry(t0) q[0]; /* a\nb */\n" + line + "\nh q[1];"), 8, cause, fix);
  }

  @Test
  void soIsAFileThatIsNoAnsatz() {
    assertRefused("", 1, "no qubits", "qubit[4] q");
    assertRefused("OPENQASM 2.0;\nqreg q[2];", 1, "only OpenQASM 3", "qasm3.dumps");
    assertRefused(Circuits.of(2, 0, "ry(0.3) q[0];"), 3, "no parameter", "unbound");
    assertRefused(Circuits.of(2, 1, "ry(t0 - t0) q[0];"), 4, "no parameter", "unbound");
    assertRefused(Circuits.of(25, 1, "ry(t0) q[0];"), 4, "2 to 24 qubits", "Correct");
  }

  @Test
  void limitsHoldBeforeAnythingIsExpanded() {
    assertRefused(Circuits.of(2, 4096, ""), 4098, "at most 4095 parameters", "Use fewer");
    assertRefused(
        Circuits.of(2, 1, "ry(t0) q[0];\n".repeat(50_001)), 50_005, "50000 gates", "Use fewer");
    assertRefused(Circuits.of(2, 1, nest(30, "g%1$s a; g%1$s a;")), 20, "50000 gates", "Use fewer");
    assertRefused(Circuits.of(2, 1, nest(40, "g%s a;")), 37, "32 deep", "Write some out");
    for (String angle : List.of("(".repeat(100_000), "-".repeat(100_000), "1+".repeat(100_000))) {
      assertRefused(Circuits.of(2, 1, "ry(" + angle), 5, "over 200", "Simplify");
    }
    assertThatThrownBy(() -> OwnAnsatz.Width.read("a.qasm", new byte[OwnAnsatz.MAX_BYTES + 1]))
        .hasMessageStartingWith("a.qasm is larger than 1 MB");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "Layered", "fourier", "a~1", "<b>", "1st", "a b"})
  void aNameMustBeAPlainWordOfItsOwn(String name) {
    assertThatThrownBy(() -> OwnAnsatz.of(name, NESTED))
        .hasMessageContaining("cannot name an ansatz");
  }

  @Test
  void anyDamageGivesAMessageWithALineOrAStateOfLengthOne() {
    Random random = new Random(2901);
    List<String> pieces = List.of(NESTED.split("(?<=\\W)|(?=\\W)", -1));
    int read = 0;
    for (int trial = 0; trial < 6000; trial++) {
      List<String> damaged = new ArrayList<>(pieces);
      for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
        String other = pieces.get(random.nextInt(pieces.size()));
        int at = random.nextInt(damaged.size());
        List<String> options =
            List.of("", other, damaged.get(at) + other, Character.toString(random.nextInt(0x400)));
        damaged.set(at, options.get(random.nextInt(options.size())));
      }
      String text = String.join("", damaged);
      try {
        RealCircuit circuit = Circuits.read(text);
        double[] state =
            new Amplitudes(circuit).at(random.doubles(circuit.parameters()).toArray(), 0);
        assertThat(Arrays.stream(state).map(x -> x * x).sum())
            .as(text)
            .isBetween(1 - 1e-12, 1 + 1e-12);
        read++;
      } catch (InvalidInputException e) {
        assertThat(e.getMessage()).as(text).matches("circuit 1 of 'own', line \\d+: \\P{Cc}*\\.");
      }
    }
    assertThat(read).isBetween(100, 3000);
  }

  private static String nest(int depth, String body) {
    return "gate g0 a { }\n"
        + IntStream.range(0, depth)
            .mapToObj(k -> "gate g" + (k + 1) + " a { " + body.formatted(k) + " }\n")
            .collect(Collectors.joining());
  }

  private static void assertRefused(String text, int line, String cause, String fix) {
    assertThatThrownBy(() -> OwnAnsatz.Width.read("a.qasm", text.getBytes(StandardCharsets.UTF_8)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageStartingWith("a.qasm, line " + line + ": ")
        .hasMessageContainingAll(cause, fix);
  }
}
