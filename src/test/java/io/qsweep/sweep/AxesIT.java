package io.qsweep.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import io.qsweep.AxisExample;
import io.qsweep.Folders;
import io.qsweep.Parts;
import io.qsweep.Sweeps;
import io.qsweep.job.Job;
import io.qsweep.job.JobBuilder;
import io.qsweep.solver.Axes;
import io.qsweep.solver.Axis;
import io.qsweep.solver.RunSpec;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The part of AxesTest that needs Spark. */
@Tag(Parts.SWEEPS)
class AxesIT {
  @TempDir Path temp;

  @Test
  void eachReachesTheExecutorsAndGroupsTheSummary() throws Exception {
    JobBuilder job = Job.builder("axes");
    for (AxisExample example : AxisExample.all()) {
      job.run(example.run(example.one())).run(example.run(example.another()));
    }
    Sweep.of(job.build()).run(new Sweeps().spark(), temp.toString()).close();
    for (AxisExample example : AxisExample.all()) {
      String table = example.axis() == Axes.SEED ? "runs" : "summary";
      for (String value : List.of(example.one(), example.another())) {
        RunSpec spec = example.run(value);
        String query =
            "SELECT %s.%s, settings FROM runs JOIN summary USING (setting_id) WHERE run_id = '%s'";
        assertThat(Folders.query(temp, query.formatted(table, example.axis(), spec.runId())))
            .containsExactly(value + " " + spec.canonicalText());
      }
    }
    List<String> keys = Axes.ALL.stream().map(Axis::key).toList();
    assertThat(columnsOf("convergence")).containsAll(keys).doesNotHaveDuplicates();
    assertThat(columnsOf("thresholds"))
        .containsAll(keys.stream().filter(key -> !key.equals("seed")).toList());
  }

  private List<String> columnsOf(String table) throws SQLException {
    return Folders.query(temp, "SELECT column_name FROM (DESCRIBE " + table + ")");
  }
}
