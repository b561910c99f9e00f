package io.qsweep.tables;

import static org.assertj.core.api.Assertions.assertThat;

import io.qsweep.Parts;
import io.qsweep.Sweeps;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag(Parts.SWEEPS)
class LaterAxesIT {
  @Test
  void aStoredSearchOfItsOnlyNoiseGetsTheCalibrationOfItsRuns() {
    Dataset<Row> stored =
        new Sweeps()
            .spark()
            .sql(
                """
                SELECT 'svf' AS method, 'cnot_error' AS axis, 0.01D AS between_high, mitigation,
                  CAST(NULL AS DOUBLE) AS cnot_error, CAST(NULL AS STRING) AS calibrate
                FROM VALUES ('none'), ('rescale') AS searches(mitigation)
                """);
    assertThat(
            LaterAxes.filledIn(stored)
                .select("mitigation", "cnot_error", "calibrate")
                .collectAsList())
        .map(row -> row.mkString(" "))
        .containsExactly("none null null", "rescale null call");
  }
}
