package io.qsweep;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import io.qsweep.cost.CostFunction;
import io.qsweep.cost.HadamardTest;
import io.qsweep.cost.Term;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses SOURCE =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("io.qsweep");
  private static final String[] SPARK_SIDE = {
    "io.qsweep.sweep", "io.qsweep.store", "io.qsweep.tables", "io.qsweep.report", "io.qsweep.cli"
  };

  @Test
  void packagesHaveNoCycles() {
    slices().matching("io.qsweep.(*)..").should().beFreeOfCycles().check(SOURCE);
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
        .resideInAnyPackage("io.qsweep.circuit", "io.qsweep.measurement", "io.qsweep.solver")
        .orShould()
        .dependOnClassesThat()
        .belongToAnyOf(CostFunction.class, Term.class, HadamardTest.class)
        .check(SOURCE);
  }

  @Test
  void optimizersCannotReachOverlapsOrSolutions() {
    noClasses()
        .that()
        .resideInAPackage("io.qsweep.optimizer")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "io.qsweep.circuit",
            "io.qsweep.cost",
            "io.qsweep.measurement",
            "io.qsweep.equation",
            "io.qsweep.scheme",
            "io.qsweep.stepper")
        .check(SOURCE);
  }
}
