package io.qsweep.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.qsweep.Parts;
import io.qsweep.job.JobFile;
import io.qsweep.job.Jobs;
import java.nio.charset.Charset;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag(Parts.INPUT)
class EncodingTest {
  private static final Charset WINDOWS = Charset.forName("windows-1252");

  @Test
  void anAccentInAJobsCommentDoesNoHarm() {
    byte[] job = "# Schrödinger’s café\ngrid: {equation: wave, qubits: 3} # é\n".getBytes(WINDOWS);
    assertThat(new JobFile("a.yaml", job).job().runs())
        .isEqualTo(Jobs.of("grid: {equation: wave, qubits: 3}").runs());
  }

  @Test
  void aScriptIsRefusedOnlyWhereTheAccentCounts() {
    assertThat(SqlScript.statements(SqlScript.decode("-- café\nSELECT 1".getBytes(WINDOWS))))
        .containsExactly("SELECT 1");
    assertThatThrownBy(() -> SqlScript.decode("/* é */\nSELECT 'café'".getBytes(WINDOWS)))
        .hasMessageContaining("line 2: this is not UTF-8");
  }
}
