package io.qsweep.job;

import static org.assertj.core.api.Assertions.assertThat;

import io.qsweep.Folders;
import io.qsweep.Parts;
import io.qsweep.data.DataTable;
import io.qsweep.equation.Domain;
import io.qsweep.equation.Equation;
import io.qsweep.equation.FieldDefinition;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@Tag(Parts.INPUT)
class EquationTextTest {
  static List<String> shippedJobs() throws IOException {
    return Folders.files(Path.of("jobs/equations")).stream()
        .filter(name -> name.endsWith(".yaml"))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("shippedJobs")
  void aShippedEquationIsReadBackAsItWas(String name) throws IOException {
    Path job = Path.of("jobs/equations", name);
    assertThat(new JobFile(job.toString(), Files.readAllBytes(job)).equations().all())
        .filteredOn(equation -> !equation.isBuiltIn())
        .isNotEmpty()
        .allSatisfy(EquationTextTest::assertReadBack);
  }

  @Test
  void soIsOneFromJavaWithAnyName() {
    assertReadBack(
        Equation.of(
            "Ünïcode: \"1,5\" #😀",
            Map.of("k", 1e-300, "L", -2.0),
            new Domain("L", "max(1,2)"),
            List.of(new FieldDefinition("u", "k*dxx(u)\n+ 1", "min(0,5)", null))));
  }

  private static void assertReadBack(Equation equation) {
    Map<String, byte[]> files = new HashMap<>();
    equation.data().values().forEach(table -> files.put(table.id(), table.toCsv()));
    byte[] text = EquationText.of(equation, DataTable::id).getBytes(StandardCharsets.UTF_8);
    assertThat(new JobFile("kept", text, files::get).equations().withDefinition(equation.digest()))
        .contains(equation);
  }
}
