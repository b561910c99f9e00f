package io.qsweep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.qsweep.Folders;
import io.qsweep.Outcome;
import io.qsweep.Parts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Planes beside a line, through a sweep, its tables and its report. */
@Tag(Parts.SWEEPS)
class PlaneSweepIT {
  private static final String JOB =
      """
      samples: 4
      equations:
        channel:
          domain: {x: [0, 2], y: [1, 2]}
          boundary: {bottom: dirichlet, top: neumann}
          fields:
            u:
              rhs: -dx(u) + laplace(u)/20
              initial: cos(pi*x)*sin(pi*(y - 1)/2)
              exact: exp(-pi^2*t/16)*cos(pi*(x - t))*sin(pi*(y - 1)/2)
        torus:
          domain: {x: [0, 1], y: [0, 2*pi]}
          fields:
            psi: {complex: true, rhs: i*dyy(psi), initial: exp(i*(2*pi*x + y)), exact: exp(i*(2*pi*x + y - t))}
      grids:
        - {equation: [channel, torus, advection], method: [classical, ideal], qubits: 4..6, modes: 2, scheme: crank-nicolson, dt: dx}
        - {equation: channel, qubits: 4, modes: 1, scheme: imex, optimizer: newton, cost: increment, seed: 1..5,
           find: {least: shots, between: [10, 1e12], within: 1.1}}
      """;

  @TempDir static Path temp;
  private static Path folder;

  @BeforeAll
  static void sweep() throws IOException {
    folder = temp.resolve("out");
    Outcome.of("run", Files.writeString(temp.resolve("job.yaml"), JOB), "--out", folder).ok();
  }

  @Test
  void fieldsGiveTheirPlacesAndValues() {
    String query =
        """
        SELECT equation, basis, boundary, boundary_y, count(*), max(abs(value - expected)) < 0.005 FROM (
          SELECT *, IF(equation = 'channel', re, im) AS value,
            IF(equation = 'channel', exp(-pi()*pi()*t/16)*cos(pi()*(x - t))*sin(pi()*(y - 1)/2), sin(2*pi()*x + y - t)) AS expected
          FROM (
            SELECT equation, basis, boundary, boundary_y, t, re, im,
              first_x + k % points*dx AS x, first_y + (k div points)*dy AS y
            FROM fields JOIN runs USING (run_id)
            LATERAL VIEW posexplode(on_grid(basis, points, solution)) AS k, re
            LATERAL VIEW explode(array(on_grid(basis, points, solution_im)[k])) AS im
            WHERE qubits = 6 AND t = 1 AND dy IS NOT NULL))
        GROUP BY 1, 2, 3, 4 ORDER BY 1, 2
        """;
    assertThat(Outcome.of("sql", folder, query, "--format", "csv").ok().out().lines().skip(1))
        .containsExactly(
            "channel,fourier*quarter-sine,periodic,walls,4096,true",
            "channel,grid*grid,periodic,walls,4096,true",
            "torus,fourier*fourier,periodic,periodic,4096,true",
            "torus,grid*grid,periodic,periodic,4096,true");
  }

  /**
   * The data is the first cosine of x times the first quarter wave of y, each of norm 1 on 16
   * points.
   */
  @Test
  void coordinatesAreThoseOfProductsWithXFastest() throws SQLException {
    assertThat(
            Folders.query(
                folder,
                "SELECT round(abs(unnest(solution)), 9) FROM fields JOIN runs USING (run_id)"
                    + " WHERE equation = 'channel' AND method = 'ideal' AND qubits = 4 AND modes = 2 AND t = 0"))
        .containsExactlyElementsOf(
            IntStream.range(0, 25).mapToObj(p -> p == 1 ? "8.0" : "0.0").toList());
  }

  @Test
  void bothKindsOfConvergenceAreOfSecondOrder() throws SQLException {
    assertThat(
            Folders.query(
                folder,
                "SELECT round(\"order\", 1) + round(self_order, 1) FROM summary"
                    + " WHERE qubits = 4 AND dt = 'dx' AND equation != 'advection'"))
        .containsExactly("4.0", "4.0", "4.0", "4.0");
  }

  @Test
  void findSearchesThere() throws SQLException {
    assertThat(Folders.query(folder, "SELECT status FROM thresholds")).containsExactly("found");
  }

  @Test
  void theReportShowsTheFinestSolutionAtFourTimes() throws IOException {
    Outcome.of("report", folder).ok();
    assertThat(folder.resolve("report/index.html"))
        .content()
        .contains("|psi(x, y, t)|", "u(x, y, t)", "u(x, t)", "Self-convergence");
    List<String> maps = new ArrayList<>();
    for (int figure = 1; figure <= 3; figure++) {
      maps.add(Files.readString(folder.resolve("report/solution-" + figure + ".svg")));
    }
    assertThat(maps)
        .filteredOn(svg -> svg.contains("channel"))
        .singleElement()
        .asString()
        .contains(
            "6 qubits, t = 0<", "6 qubits, t = 0.25<", "6 qubits, t = 0.5<", "6 qubits, t = 1<")
        .doesNotContain("5 qubits");
  }
}
