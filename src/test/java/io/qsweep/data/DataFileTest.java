package io.qsweep.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;

import io.qsweep.Parts;
import io.qsweep.Runs;
import io.qsweep.equation.Equation;
import io.qsweep.input.InvalidInputException;
import io.qsweep.job.JobFile;
import io.qsweep.linalg.Vectors;
import io.qsweep.scheme.Scheme;
import io.qsweep.solver.Method;
import io.qsweep.solver.RunSpec;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Tag(Parts.INPUT)
class DataFileTest {
  private static final String PLAIN = "0,1.5\n0.25,-2\n1,0.003\n";
  private static final String EQUATION =
      "{boundary: %s, %s fields: {u: {rhs: 'dx((%s)*dx(u))/9 + %3$s', initial: '%3$s'}}}";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x,depth\r\n0,1.5\r\n0.25,-2\r\n1,3e-3",
        "\ufeff0,1.5\r0.25,-2\r1,0.003\r",
        "Survey of 2024, by boat\n\nx (m);depth (m)\n0;1,5\n0,25;-2\n1;0,003\n;\n;\n",
        "sep=;\n0;1.5;\n0.25;-2;\n1;0.003;\n",
        "Run 7\n  0.0e+00\t 1.5\n\n2.5E-01   \u22122\n+1. .003\n",
        "# x value\n1 0,003\n0 1,5\n#NOTE! again\n0 1,5\n0,25 -2\n",
        "\"x\",\"k\"\n\"0\",\"1,5\"\n\"0,25\",\"-2\"\n\"1\",\"0,003\"\n",
        "3\n-0.0, 1.50\n0.25, -2\n1, 0.003\n"
      })
  void everySpellingHasTheSameNumbers(String text) {
    DataTable expected = DataTable.of(new double[] {0, 0.25, 1}, new double[] {1.5, -2, 0.003});
    assertThat(read(text).toCsv()).isEqualTo(expected.toCsv());
    assertThat(DataFile.read("k.csv", text.getBytes(StandardCharsets.UTF_16)).id())
        .isEqualTo(expected.id());
  }

  @Test
  void theIdIsThatOfTheNumbers() {
    // The SHA-256 of 3, 0, the places and the values, as big-endian doubles.
    assertThat(read(PLAIN).id()).isEqualTo("1da7c33a5a2f8d56");
    assertThat(read(PLAIN.replace("1.5", "1.6")).id()).isNotEqualTo(read(PLAIN).id());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
    x,k/0,1/0.5,abc/1,2 | line 3: 'abc' is no number
    x,k/0,NaN/0.5,1/1,2 | line 2: 'NaN' is no number
    0,/0.5,1/1,2 | line 1: the rows have 2 cells, and this one 1
    0,1/,1/1,2 | line 2: an empty cell is no number
    x,k/about 0,1/0.5,1/1,2 | line 2: 'about 0' is no number
    0,1/#VALUE!,1/1,2 | line 2: #VALUE! is no number
    0.5,1,checked/0,1,/1,2, | line 1: the rows have 2 cells, and this one 3
    0,1/0.5,1f/1,2 | line 2: '1f' is no number
    0,1/0.5,1e999/1,2 | line 2: '1e999' is no number
    0,1/1,2/Total,3 | line 3: 'Total' is no number
    0,1/0.5,1,7/1,2 | line 2: the rows have 2 cells, and this one 3
    0,5,1,5/1,5,2,5 | line 1: it has 4 numbers
    0;1,250/1;2,500 | line 1: every comma has three digits after it
    0;1.250/1;2,5 | line 2: a number has a comma, and one on line 1 a point
    0,1/1,2/0,3 | line 3: x = 0 has another value on line 1
    k,x/1,0/2,1 | line 1: x heads column 2
    ,x,k/0,0,1/1,1,2 | line 1: x heads column 2
    0,1 | it has values at one place only
    depth/1/2 | no line has two or three numbers
    0,0,1/1,0,1/0,1,1 | it has no row for x = 1, y = 1
    0,0,1/1,1,1/2,2,1 | make no lattice
    """)
  void aFaultNamesItsLine(String rows, String message) {
    assertThatThrownBy(() -> read(rows.replace('/', '\n')))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageStartingWith("k.csv, ")
        .hasMessageContaining(message);
  }

  @Test
  void anyBytesAreReadOrRefused() {
    Random random = new Random(33);
    String alphabet = "0123456789,,;;..  \t\n\n\n\"-e#x";
    int read = 0;
    for (int trial = 0; trial < 3000; trial++) {
      StringBuilder text = new StringBuilder(PLAIN);
      random
          .ints(1 + random.nextInt(3), 0, alphabet.length())
          .forEach(at -> text.insert(random.nextInt(text.length()), alphabet.charAt(at)));
      Throwable thrown = catchThrowable(() -> read(text.toString()));
      read += thrown == null ? 1 : 0;
      assertThat(thrown == null || thrown instanceof InvalidInputException)
          .as("%s: %s", text, thrown)
          .isTrue();
    }
    assertThat(read).isBetween(300, 2700);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "`,` | . | neumann",
        "; | `,` | periodic",
        "`\t` | `,` | dirichlet",
        "`  ` | . | {left: {value: 1}, right: {slope: -u}}"
      })
  void tenThousandRowsGiveTheTypedFunctionsResult(
      String separator, char mark, String boundary, @TempDir Path temp) throws IOException {
    List<String> rows = new ArrayList<>();
    for (int i = 0; i < 10_000; i++) {
      double x = i / 9999.0;
      rows.add(
          (x + "|" + Math.exp(Math.cos(2 * Math.PI * x + 1) / 2))
              .replace('.', mark)
              .replace("|", separator));
    }
    Collections.shuffle(rows, new Random(1));
    Path file =
        Files.writeString(
            temp.resolve("k.csv"), "\ufeffA title\r\n\r\n" + String.join("\r\n", rows));
    Equation typed = Runs.stated(EQUATION.formatted(boundary, "", "exp(cos(2*pi*x + 1)/2)"));
    Equation listed =
        Runs.stated(EQUATION.formatted(boundary, "data: {k: '" + file + "'},", "k(x)"));
    for (Method method : List.of(Method.CLASSICAL, Method.IDEAL)) {
      assertThat(solution(listed, method))
          .as("%s", method)
          .containsExactly(solution(typed, method), within(1e-6));
    }
  }

  /**
   * A straight line through two values of variance 1 has a variance of 5 one step on, and a cubic
   * 69.
   */
  @Test
  void noiseIsLittleMagnifiedPastAWall() {
    Random random = new Random(2);
    double[] past =
        Vectors.of(
            1000,
            trial ->
                new DataFunction(
                        "k",
                        DataTable.of(
                            Vectors.of(101, i -> i / 100.0),
                            Vectors.of(101, i -> random.nextGaussian())))
                    .over(0, DoubleStream.of(0, 1), null)
                    .at(-0.03, 0));
    assertThat(Vectors.dot(past, past) / past.length).isLessThan(20);
  }

  @Test
  void aLatticeIsBilinear() {
    String equation =
        "{domain: {x: [0, 1], y: [0, 2]}, boundary: neumann, %s fields: {u: {rhs: 'dx((%s)*dx(u)) + dy(%2$s)', initial: '%2$s'}}}";
    assertThat(
            solution(
                Runs.stated(
                    equation.formatted(
                        "data: {k: {x: [0, 0.3, 1], y: [2, 0], value: [[5, 5.9, 8], [1, 1.3, 2]]}},",
                        "k(x, y)")),
                Method.CLASSICAL))
        .containsExactly(
            solution(Runs.stated(equation.formatted("", "1 + x + 2*y + x*y")), Method.CLASSICAL),
            within(1e-9));
  }

  @Test
  void dataCanBeOfTheTimeOrOfAField() {
    String equation =
        "{boundary: {left: {value: '%s'}, right: neumann}, %s fields: {u: {rhs: 'dx(%s*dx(u))', initial: 1}}}";
    assertThat(
            solution(
                Runs.stated(
                    equation.formatted(
                        "k(t)", "data: {k: [[-1, -1], [0.1, 1.2], [3, 7]]},", "k(u)")),
                Method.CLASSICAL))
        .containsExactly(
            solution(Runs.stated(equation.formatted("1 + 2*t", "", "(1 + 2*u)")), Method.CLASSICAL),
            within(1e-11));
  }

  @Test
  void aRingNeedsNoRowForItsEnd() {
    Equation ring =
        Runs.stated(
            "{data: {k: [[0, 0.25, 0.5, 0.75], [1, 2, 3, 5]]}, fields: {u: {rhs: 0*u, initial: k(x)}}}");
    assertThat(solution(ring, Method.CLASSICAL)[28]).isEqualTo(3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
    k(x) | [0, 2] | line 6: in rhs of e.u, column 1: k is read at 2, but its rows run only from 0 to 1 (line 1 and line 3)
    k(x - 0.5) | [0, 1] | k is read at -0.5
    k(2*t) | [0, 1] | but its rows run only from 0 to 1
    k(x, x) | [0, 1] | has 2 columns, so it is written k(x)
    k | [0, 1] | k is a function
    k(i*x) | [0, 1] | data takes only real numbers
    """)
  void whatTheRowsDoNotCoverIsRefused(String rhs, String domain, String message) {
    String job =
        "equations:\n e:\n  domain: %s\n  boundary: neumann\n  data: {k: k.csv}\n  fields: {u: {rhs: '%s', initial: 0}}\ngrid: {equation: e, qubits: 3}"
            .formatted(domain, rhs);
    assertThatThrownBy(
            () ->
                new JobFile(
                        "job",
                        job.getBytes(StandardCharsets.UTF_8),
                        file -> PLAIN.getBytes(StandardCharsets.UTF_8))
                    .job())
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }

  private static double[] solution(Equation equation, Method method) {
    return Runs.finalValues(
        Runs.undiagnosed(
            RunSpec.builder(equation, equation.domain().intervals().size() == 1 ? 5 : 3)
                .method(method)
                .scheme(Scheme.BACKWARD_EULER)
                .finalTime(0.125)));
  }

  private static DataTable read(String text) {
    return DataFile.read("k.csv", text.getBytes(StandardCharsets.UTF_8));
  }
}
