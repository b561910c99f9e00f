package io.qsweep.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.qsweep.Parts;
import io.qsweep.Runs;
import io.qsweep.cost.CostForm;
import io.qsweep.input.InvalidInputException;
import io.qsweep.solver.Axes;
import io.qsweep.solver.IdText;
import io.qsweep.solver.Method;
import io.qsweep.solver.RunResult;
import io.qsweep.solver.RunSpec;
import io.qsweep.solver.RunSpecBuilder;
import io.qsweep.solver.Solver;
import io.qsweep.solver.Status;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag(Parts.INPUT)
class AnsatzAxesTest {
  @Test
  void eachAnsatzHasOnlyItsOwnAxis() {
    List<RunSpec> specs =
        Jobs.specs(
            Jobs.of(
                Jobs.grid(
                    "qubits: 4; method: [classical, ideal]; ansatz: [fourier, layered]; modes: [3, 5]; layers: [0, 2, 4]")));
    assertThat(
            specs.stream()
                .map(
                    spec ->
                        spec.get(Axes.ANSATZ) + " " + spec.modes() + " " + spec.get(Axes.LAYERS)))
        .containsExactly(
            "null null null",
            "FOURIER 3 null",
            "FOURIER 5 null",
            "LAYERED null 0",
            "LAYERED null 2",
            "LAYERED null 4");
    assertThat(specs.get(1).canonicalText()).doesNotContain("ansatz", "layers");
  }

  @Test
  void aLayeredRunFindsItsOwnIdeal() {
    RunSpecBuilder settings = Runs.of("wave", 4).layers(3).shots(100);
    assertThat(IdText.idealId(settings.build().canonicalText()))
        .isEqualTo(settings.method(Method.IDEAL).build().runId());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "qubits: 4; layers: 3 | Set ansatz to layered",
        "qubits: 4; ansatz: layered; layers: -1 | from 0 to 1000",
        "qubits: 4; ansatz: layerd | layered",
        "qubits: 4; ansatz: [fourier, layered]; cost: increment | a sum of two layered states is not one",
        "qubits: 20; ansatz: layered | Lower layers or qubits",
        "qubits: 5; ansatz: layered; layers: 1000 | 5006 parameters",
        "qubits: 11; ansatz: [fourier, layered]; simulator: gates | 23 qubits",
        "qubits: 11; ansatz: layered; cnot_error: 1e-3 | at most 10. Lower qubits"
      })
  void whatCannotWorkIsRefusedWithItsReason(String lines, String reason) {
    assertThatThrownBy(() -> Jobs.of(Jobs.grid(lines)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(reason);
  }

  @Test
  void theRefusedPairCanBeExcluded() {
    assertThat(
            Jobs.of(
                    Jobs.grid(
                        "qubits: 4; ansatz: [fourier, layered]; cost: [paper, increment]; exclude: [{ansatz: layered, cost: increment}]"))
                .runs())
        .hasSize(3);
  }

  @Test
  void theSolverRefusesItToo() {
    RunResult result = Solver.solve(Runs.of("wave", 3).layers(1).cost(CostForm.INCREMENT).build());
    assertThat(result.status()).isEqualTo(Status.FAILED);
    assertThat(result.message()).contains("Use cost paper");
  }
}
