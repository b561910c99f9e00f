package io.qsweep.store;

import static org.assertj.core.api.Assertions.assertThat;

import io.qsweep.Parts;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag(Parts.INPUT)
class ManifestTest {
  private static final Manifest MANIFEST =
      new Manifest(
          List.of(
              new Part(Table.RUNS, "runs/part-1.parquet", 1200, 3, "0a", "89abcdef"),
              new Part(Table.FIELDS, "fields/part-1.parquet", 900, 9, "0b")),
          List.of("errors/part-0.parquet"),
          List.of("state/journal/000001-0-0.runs"));

  @Test
  void aChangeToAnyByteVoidsIt() {
    byte[] text = MANIFEST.text();
    assertThat(parse(text)).isEqualTo(MANIFEST);
    for (int i = 0; i < text.length - 1; i++) {
      byte[] changed = text.clone();
      changed[i] ^= 1;
      assertThat(parse(changed)).isNull();
      assertThat(parse(Arrays.copyOf(text, i))).isNull();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "../other/runs/part-1.parquet",
        "state/journal/..",
        "sweeps/000001",
        "/runs/part-1"
      })
  void itCannotHaveAnythingElseDeleted(String path) {
    assertThat(parse(new Manifest(List.of(), List.of(path), List.of()).text())).isNull();
  }

  private static Manifest parse(byte[] text) {
    return Manifest.parse(new String(text, StandardCharsets.UTF_8).lines().toList());
  }
}
