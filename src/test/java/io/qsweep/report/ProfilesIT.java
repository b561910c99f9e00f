package io.qsweep.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import io.qsweep.Folders;
import io.qsweep.Outcome;
import io.qsweep.Parts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds the numbers of profiles to closed forms. */
@Tag(Parts.SWEEPS)
class ProfilesIT {
  private static final String JOB =
      """
      samples: 4
      diagnose: false
      equations:
        a-turning:
          params: {w: 1}
          fields: {psi: {complex: true, rhs: i*w*psi, initial: 2 + sin(2*pi*x), exact: (2 + sin(2*pi*x))*exp(i*w*t)}}
        b-plane:
          domain: {x: [0, 2], y: [1, 2]}
          boundary: {bottom: dirichlet, top: dirichlet}
          fields: {u: {rhs: -u, initial: sin(2*pi*y)*(3 + sin(pi*x)), exact: sin(2*pi*y)*(3 + sin(pi*x))*exp(-t)}}
        c-ramp:
          boundary: {left: dirichlet, right: {value: 1}}
          data: {k: {x: [0, 1], value: [0, 1]}}
          fields: {u: {constraint: -dxx(u) = pi^2*sin(pi*x), exact: k(x) + sin(pi*x) + 1/4}}
        d-zigzag:
          fields: {u: {rhs: -u, initial: cos(4096*pi*x)}}
      grids:
        - {equation: a-turning, params: {w: 2}, method: ideal, qubits: 10, scheme: euler, dt: 1/4}
        - {equation: b-plane, method: ideal, qubits: 4, modes: 2, scheme: euler, dt: 1/4}
        - {equation: c-ramp, method: ideal, qubits: 10}
        - {equation: d-zigzag, method: classical, qubits: 12, scheme: euler, dt: 1/4}
      """;

  private record Point(String panel, String curve, double at, double value, String lower) {
    double steps() {
      return 4 * Double.parseDouble(curve.replaceAll(".* ", ""));
    }

    boolean isExact() {
      return curve.startsWith("exact");
    }
  }

  @TempDir static Path temp;
  private static Path folder;

  @BeforeAll
  static void draw() throws IOException {
    folder = temp.resolve("out");
    Outcome.of("run", Files.writeString(temp.resolve("job.yaml"), JOB), "--out", folder).ok();
    // The equations must not hang on what may be deleted.
    Files.delete(folder.resolve("sweeps/000001/job.yaml"));
    Outcome.of("report", folder, "--figures=profile").ok();
  }

  @Test
  void aComplexFieldHasItsModulusAndThatOfItsDifference() throws IOException {
    List<Point> points = read(folder, 1, "panel,curve,x,|psi|,|psi − exact|");
    assertThat(points.stream().map(Point::curve).distinct().filter(name -> name.startsWith("t")))
        .containsExactly("t = 0", "t = 0.25", "t = 0.5", "t = 1");
    for (Point point : points) {
      double size = 2 + Math.sin(2 * Math.PI * point.at());
      Complex euler = new Complex(1, 0.5).pow(point.steps());
      assertThat(point.value())
          .isCloseTo(size * (point.isExact() ? 1 : euler.abs()), within(1e-12));
      if (!point.isExact()) {
        double apart = euler.subtract(new Complex(0, point.steps() / 2).exp()).abs();
        assertThat(Double.parseDouble(point.lower())).isCloseTo(size * apart, within(1e-12));
      }
    }
  }

  @Test
  void aPlaneIsCutWhereItVariesMost() throws IOException {
    assertThat(read(folder, 2, "panel,curve,y,u,u − exact"))
        .hasSize(4 * (16 + 256))
        .allSatisfy(
            point -> {
              double first = 4 * Math.sin(2 * Math.PI * point.at());
              double euler = first * Math.pow(0.75, point.steps());
              double exact = first * Math.exp(-point.steps() / 4);
              assertThat(point.panel()).isEqualTo("ideal, 4 qubits, x = 0.5");
              assertThat(point.value()).isCloseTo(point.isExact() ? exact : euler, within(1e-12));
              if (!point.isExact()) {
                assertThat(Double.parseDouble(point.lower()))
                    .isCloseTo(euler - exact, within(1e-12));
              }
            });
  }

  @Test
  void aStationaryFieldOnAFineGridIsComparedAtItsOwnPlaces() throws IOException {
    assertThat(read(folder, 3, "panel,curve,x,u,u − exact"))
        .filteredOn(point -> !point.isExact())
        .hasSize(256)
        .allSatisfy(
            point -> {
              assertThat(point.curve()).isEqualTo("10 qubits");
              assertThat(point.value())
                  .isCloseTo(point.at() + Math.sin(Math.PI * point.at()), within(1e-5));
              assertThat(Double.parseDouble(point.lower())).isCloseTo(-0.25, within(1e-5));
            });
  }

  @Test
  void thinningKeepsTheShortestWave() throws IOException {
    List<Point> last =
        read(folder, 4, "panel,curve,x,u").stream().filter(point -> point.steps() == 4).toList();
    assertThat(last).hasSize(512);
    for (int i = 0; i < last.size(); i++) {
      assertThat(last.get(i).value()).isCloseTo(Math.pow(-1, i) * Math.pow(0.75, 4), within(1e-9));
    }
    assertThat(folder.resolve("report/index.html"))
        .content()
        .contains("There is no exact solution");
  }

  @Test
  void aLostEquationIsSaidAndAnOlderFoldersIsReadFromItsJob() throws IOException {
    Path copy = Folders.copy(folder, temp.resolve("copy"));
    for (String file : Folders.files(copy.resolve("equations"))) {
      Files.writeString(copy.resolve("equations").resolve(file), "{\"equations\":{");
    }
    Files.writeString(copy.resolve("sweeps/000001/job.yaml"), JOB.replace("exp(-t)", "exp(-2*t)"));
    Outcome.of("report", copy, "--figures=profile").ok();
    assertThat(copy.resolve("report/profile-1.csv"))
        .hasSameTextualContentAs(folder.resolve("report/profile-1.csv"));
    assertThat(read(copy, 2, "panel,curve,y,u")).noneMatch(Point::isExact);
    assertThat(copy.resolve("report/index.html")).content().contains("has lost the equation");
  }

  private static List<Point> read(Path results, int figure, String header) throws IOException {
    try (CsvReader<CsvRecord> csv =
        CsvReader.builder().ofCsvRecord(results.resolve("report/profile-" + figure + ".csv"))) {
      List<List<String>> rows = csv.stream().map(CsvRecord::getFields).toList();
      assertThat(String.join(",", rows.get(0))).isEqualTo(header);
      return rows.stream()
          .skip(1)
          .map(
              row ->
                  new Point(
                      row.get(0),
                      row.get(1),
                      Double.parseDouble(row.get(2)),
                      Double.parseDouble(row.get(3)),
                      row.get(row.size() - 1)))
          .toList();
    }
  }
}
