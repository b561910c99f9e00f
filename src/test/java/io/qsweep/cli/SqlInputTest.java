package io.qsweep.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.qsweep.Parts;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag(Parts.INPUT)
class SqlInputTest {
  private final StringWriter prompts = new StringWriter();

  @Test
  void promptsForEachLineAndGivesAStatementBeforeAskingForMore() throws IOException {
    SqlInput input = typing("-- a remark\nSELECT\n1; SELECT 2;\nQuit\nSELECT 3;\n");
    assertThat(input.next()).isEqualTo("SELECT\n1");
    assertThat(input.next()).isEqualTo("SELECT 2");
    assertThat(prompts).hasToString("qsweep> qsweep>      -> ");
    assertThat(input.next()).isNull();
  }

  /** Each statement is made of pieces whose semicolons end nothing. */
  @Test
  void findsTheStatementsThatWereJoined() throws IOException {
    List<String> pieces =
        List.of("\n", " x", "';\n;'", "\"\\\";\n\"", "`;`", "/* ;\n' */", "-- ;'\n", "/ 2", "é");
    List<String> between = List.of(";", ";\r\n", ";;\n\n", "; /* ;\n; */ ", "; -- it's\n");
    Random random = new Random(17);
    for (int trial = 0; trial < 300; trial++) {
      List<String> statements = new ArrayList<>();
      StringBuilder script = new StringBuilder();
      for (int left = random.nextInt(5); left >= 0; left--) {
        StringBuilder statement = new StringBuilder("SELECT");
        random.ints(4, 0, pieces.size()).forEach(i -> statement.append(pieces.get(i)));
        statements.add(statement.toString());
        script.append(statement);
        script.append(left + trial % 2 > 0 ? between.get(random.nextInt(between.size())) : "");
      }
      SqlInput input = typing(script.toString());
      for (String statement : statements) {
        assertThat(input.next()).as("%s", script).isEqualTo(statement);
      }
      assertThat(input.next()).isNull();
    }
  }

  @Test
  void refusesWhatCannotBeStatements() {
    assertThatThrownBy(typing("SELECT '" + "x\n".repeat(600_000))::next)
        .hasMessageContaining("longer than 1 MB");
    byte[] wide = "SELECT 1;".getBytes(StandardCharsets.UTF_16);
    assertThatThrownBy(new SqlInput(new ByteArrayInputStream(wide), null)::next)
        .hasMessageContaining("--file");
  }

  private SqlInput typing(String text) {
    return new SqlInput(
        new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), new PrintWriter(prompts));
  }
}
