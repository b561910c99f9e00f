package io.qsweep;

import static com.tngtech.archunit.base.DescribedPredicate.alwaysTrue;
import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.assignableTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import io.qsweep.ansatz.AnsatzContractTest;
import io.qsweep.ansatz.GridValues;
import io.qsweep.ansatz.Representation;
import io.qsweep.ansatz.StateFamily;
import io.qsweep.basis.Basis;
import io.qsweep.cost.HadamardTest;
import io.qsweep.cost.Overlap;
import io.qsweep.cost.Preparation;
import io.qsweep.cost.RegisterGates;
import io.qsweep.device.Backend;
import io.qsweep.device.DeviceContractTest;
import io.qsweep.job.Ansatzes;
import io.qsweep.layers.Layers;
import io.qsweep.solver.Ansatz;
import io.qsweep.solver.Axes;
import io.qsweep.solver.Preflight;
import io.qsweep.solver.ReleasedAxes;
import io.qsweep.solver.RunColumn;
import io.qsweep.solver.RunSpec;
import io.qsweep.solver.RunSpecBuilder;
import io.qsweep.solver.RunTimeEstimate;
import io.qsweep.solver.Setup;
import io.qsweep.solver.Solver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag(Parts.INPUT)
class ArchitectureTest {
  private static final JavaClasses SOURCE =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("io.qsweep");
  private static final String[] SPARK_SIDE = {
    "io.qsweep.sweep",
    "io.qsweep.store",
    "io.qsweep.tables",
    "io.qsweep.report",
    "io.qsweep.cli",
    "io.qsweep.bridge"
  };

  /** Released types keep their packages, so these alone reach up to what they stand for. */
  private static final Class<?>[] RELEASED_FRONTS = {
    Solver.class, Preflight.class, RunTimeEstimate.class, Overlap.class
  };

  /** They declare the axes of the ansatz, give their columns, or turn them into a value. */
  private static final Class<?>[] AXES = {
    Axes.class,
    Ansatz.class,
    Ansatzes.class,
    ReleasedAxes.class,
    RunSpec.class,
    RunSpecBuilder.class,
    RunColumn.class,
    Setup.class
  };

  @Test
  void theContractTestsCoverEveryAnsatzAndDevice() {
    assertThat(AnsatzContractTest.all().map(each -> each.getClass().getName()))
        .containsAll(
            implementations(StateFamily.class).stream()
                .filter(name -> !name.equals(GridValues.class.getName()))
                .toList());
    assertThat(DeviceContractTest.all().map(each -> each.device().getClass().getName()))
        .containsAll(implementations(Backend.class));
  }

  private static List<String> implementations(Class<?> type) {
    List<String> names =
        SOURCE.stream()
            .filter(each -> each.isAssignableTo(type) && !each.isInterface())
            .map(JavaClass::getName)
            .toList();
    assertThat(names).hasSizeGreaterThan(1);
    return names;
  }

  @Test
  void noPackageHasOverThirtyFiles() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
      assertThat(
              files
                  .filter(Files::isRegularFile)
                  .collect(Collectors.groupingBy(Path::getParent, Collectors.counting())))
          .allSatisfy(
              (folder, count) -> assertThat(count).as("%s", folder).isLessThanOrEqualTo(30));
    }
  }

  /** The JVM says nothing of a name that matches no class, and the engine would only be slower. */
  @Test
  void theCodeThatTheLauncherCompilesEarlyExists() throws IOException {
    assertThat(
            Pattern.compile("Scaling,([\\w.]+)")
                .matcher(Files.readString(Path.of("conf/start-up.options")))
                .results()
                .map(match -> match.group(1)))
        .isNotEmpty()
        .allMatch(name -> SOURCE.stream().anyMatch(each -> each.getName().startsWith(name)));
  }

  @Test
  void everyTestClassIsInOnePart() {
    assertThat(
            new ClassFileImporter()
                    .withImportOption(ImportOption.Predefined.ONLY_INCLUDE_TESTS)
                    .importPackages("io.qsweep")
                    .stream()
                    .filter(each -> each.getName().matches(".*(Test|IT)"))
                    .map(JavaClass::reflect))
        .isNotEmpty()
        .allSatisfy(
            type ->
                assertThat(Stream.of(type.getAnnotationsByType(Tag.class)).map(Tag::value))
                    .as("%s", type)
                    .filteredOn(Parts.ALL::contains)
                    .hasSize(1));
  }

  @Test
  void packagesHaveNoCycles() {
    slices()
        .matching("io.qsweep.(**)")
        .should()
        .beFreeOfCycles()
        .ignoreDependency(belongToAnyOf(RELEASED_FRONTS), alwaysTrue())
        .check(SOURCE);
  }

  @Test
  void nothingOutsideTheirPackageAsksWhichAnsatzItHas() {
    Set<String> axes = Set.of("ANSATZ", "MODES", "LAYERS", "modes", "modesUsed", "layers");
    noClasses()
        .that()
        .resideOutsideOfPackages("io.qsweep.ansatz", "io.qsweep.layers")
        .and(not(belongToAnyOf(AXES)))
        .and(not(belongToAnyOf(Overlap.class)))
        .should()
        .dependOnClassesThat(
            assignableTo(StateFamily.class)
                .or(assignableTo(Preparation.class))
                .or(assignableTo(RegisterGates.class))
                .or(assignableTo(Representation.class))
                .and(
                    not(
                        belongToAnyOf(
                            StateFamily.class,
                            GridValues.class,
                            Preparation.class,
                            RegisterGates.class,
                            Representation.class)))
                .or(belongToAnyOf(Ansatz.class, Layers.class)))
        .orShould()
        .accessTargetWhere(
            describe(
                "an axis of the ansatz",
                access ->
                    axes.contains(access.getName())
                        && belongToAnyOf(Axes.class, RunSpec.class, Overlap.class)
                            .test(access.getTargetOwner())))
        .check(SOURCE);
  }

  /** A stored row has no value to ask, and would tell by the name of a column or of an ansatz. */
  @Test
  void norByItsName() throws IOException {
    String asking = "(get|text|number|is|equals)\\(\"(ansatz|layers|layered|fourier)\"\\)";
    Path source = Path.of("src/main/java");
    for (String file : Folders.files(source)) {
      assertThat(Pattern.compile(asking).matcher(Files.readString(source.resolve(file))).find())
          .as(file)
          .isFalse();
    }
  }

  @Test
  void norWhichBasis() {
    assertThat(
            SOURCE.stream()
                .filter(resideOutsideOfPackages("io.qsweep.ansatz", "io.qsweep.basis"))
                .flatMap(each -> each.getInstanceofChecks().stream())
                .filter(check -> check.getRawType().isAssignableTo(Basis.class)))
        .isEmpty();
  }

  @Test
  void onlyTheOuterPackagesKnowSpark() {
    noClasses()
        .that()
        .resideOutsideOfPackages(SPARK_SIDE)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "org.apache.spark..", "org.apache.hadoop..", "scala..", "com.esotericsoftware..")
        .orShould()
        .dependOnClassesThat()
        .resideInAnyPackage(SPARK_SIDE)
        .check(SOURCE);
  }

  @Test
  void mitigationCannotReachNoiseRatesOrExactValues() {
    noClasses()
        .that()
        .resideInAPackage("io.qsweep.mitigation")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "io.qsweep.circuit",
            "io.qsweep.device",
            "io.qsweep.terms",
            "io.qsweep.measurement",
            "io.qsweep.solver..")
        .orShould()
        .dependOnClassesThat()
        .belongToAnyOf(HadamardTest.class)
        .check(SOURCE);
  }

  @Test
  void optimizersCannotReachOverlapsOrSolutions() {
    noClasses()
        .that()
        .resideInAPackage("io.qsweep.optimizer..")
        .should()
        .dependOnClassesThat(
            resideInAPackage("io.qsweep..")
                .and(
                    resideOutsideOfPackages(
                        "io.qsweep.optimizer..", "io.qsweep.linalg", "io.qsweep.input")))
        .check(SOURCE);
  }
}
