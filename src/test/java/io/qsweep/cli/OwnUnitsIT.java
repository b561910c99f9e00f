package io.qsweep.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.qsweep.Folders;
import io.qsweep.Outcome;
import io.qsweep.Parts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Domains, walls and complex fields through a sweep, its tables and its report. */
@Tag(Parts.SWEEPS)
class OwnUnitsIT {
  private static final String JOB =
      """
      samples: 2
      equations:
        rod:
          domain: [-1, 3]
          boundary: {left: {slope: t - 1}, right: {slope: 3 + t}}
          fields:
            u: {rhs: dxx(u)/4 + x, initial: x^2/2 + cos(pi*(x + 1)/4)}
        ring:
          domain: [0, 2*pi]
          fields:
            psi: {complex: true, rhs: i*dxx(psi), initial: exp(i*x), exact: exp(i*(x - t))}
      grids:
        - {equation: [rod, ring], method: [classical, ideal], qubits: 4..6, modes: 3, scheme: crank-nicolson, cfl: 0.25}
        - {equation: ring, method: ideal, qubits: 4..5, modes: 3, scheme: crank-nicolson, dt: 0.125}
        - {equation: ring, method: ideal, qubits: 7, scheme: backward-euler, find: {most: dt, between: [0.001, 1], error: 0.1}}
      """;

  @TempDir static Path temp;
  private static Path folder;

  @BeforeAll
  static void sweep() throws IOException {
    folder = temp.resolve("out");
    String printed =
        Outcome.of("run", Files.writeString(temp.resolve("job.yaml"), JOB), "--out", folder)
            .ok()
            .out();
    assertThat(printed).containsPattern("equation .* cfl +dt +method");
  }

  @Test
  void fieldsGiveTheirPlacesAndValues() {
    String query =
        """
        SELECT DISTINCT equation, basis, boundary, max(round(abs(value - expected), 2)) OVER () AS error FROM (
          SELECT equation, basis, boundary, IF(equation = 'rod', re, im) AS value,
            IF(equation = 'rod', x*x/2 + t*x + t/4 + exp(-t*pi()*pi()/64)*cos(pi()*(x + 1)/4), sin(x - t)) AS expected
          FROM (
            SELECT *, first_x + i*dx AS x, on_grid(basis, points, solution_im)[i] AS im
            FROM fields JOIN runs USING (run_id) LATERAL VIEW posexplode(on_grid(basis, points, solution)) AS i, re
            WHERE qubits = 6))
        ORDER BY 1, 2
        """;
    assertThat(Outcome.of("sql", folder, query, "--format", "csv").ok().out().lines().skip(1))
        .containsExactly(
            "ring,fourier,periodic,0.0",
            "ring,grid,periodic,0.0",
            "rod,cosine,walls,0.0",
            "rod,grid,walls,0.0");
  }

  @Test
  void selfConvergenceIsOfSecondOrder() throws SQLException {
    assertThat(
            Folders.query(
                folder, "SELECT round(self_order, 1) FROM summary WHERE qubits = 4 AND cfl = 0.25"))
        .containsExactly("2.0", "2.0", "2.0", "2.0");
  }

  /**
   * Backward Euler's error is about t dt/2, whose mean over the ring and two times is 3 pi dt/4.
   */
  @Test
  void findSearchesAlongDt() throws SQLException {
    List<String> found =
        Folders.query(folder, "SELECT value FROM thresholds WHERE axis = 'dt' AND cfl IS NULL");
    assertThat(Double.parseDouble(found.get(0)))
        .isCloseTo(0.1 * 4 / (3 * Math.PI), withinPercentage(35));
  }

  @Test
  void theReportFollowsTheDomain() throws IOException {
    Outcome.of("report", folder).ok();
    assertThat(folder.resolve("report/index.html"))
        .content()
        .contains("|psi(x, t)|", "dt = 0.125", "CFL 0.25");
    List<String> maps = new ArrayList<>();
    for (int figure = 1; figure <= 3; figure++) {
      maps.add(Files.readString(folder.resolve("report/solution-" + figure + ".svg")));
    }
    assertThat(maps)
        .filteredOn(svg -> svg.contains("rod"))
        .singleElement()
        .asString()
        .containsPattern(">-1(\\.0)?<");
  }

  @Test
  void solveSaysThatItIgnoresTheGrids() {
    Outcome solved =
        Outcome.of("solve", temp.resolve("job.yaml"), "--equation=rod", "--qubits=4", "--dt=dx^2")
            .ok();
    assertThat(solved.err()).contains("its grids are ignored");
    assertThat(solved.out()).containsPattern("time_step +0.0625").doesNotContain("cfl");
    Outcome.of("solve", "--equation=wave", "--qubits=4", "--dt=0.1", "--cfl=1").refused("Keep one");
  }
}
