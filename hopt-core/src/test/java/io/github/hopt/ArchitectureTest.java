package io.github.hopt;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses LIBRARY =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("io.github.hopt");

  @Test
  void dataMovesOneWay() {
    var layers = layeredArchitecture().consideringOnlyDependenciesInLayers();
    for (String name :
        new String[] {"problem", "io", "linear", "formulation", "exact", "experiment", "report"}) {
      layers = layers.layer(name).definedBy("io.github.hopt." + name + "..");
    }
    layers
        .layer("front door")
        .definedBy("io.github.hopt")
        .whereLayer("problem")
        .mayNotAccessAnyLayer()
        .whereLayer("linear")
        .mayNotAccessAnyLayer()
        .whereLayer("io")
        .mayOnlyAccessLayers("problem")
        .whereLayer("formulation")
        .mayOnlyAccessLayers("problem", "linear")
        .whereLayer("exact")
        .mayOnlyAccessLayers("problem")
        .whereLayer("experiment")
        .mayOnlyAccessLayers("problem", "io", "linear", "formulation", "exact")
        .whereLayer("report")
        .mayOnlyAccessLayers("problem", "experiment")
        .check(LIBRARY);
  }

  @Test
  void onlyLinearImportsOrTools() {
    noClasses()
        .that()
        .resideOutsideOfPackage("io.github.hopt.linear..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("com.google.ortools..")
        .check(LIBRARY);
  }
}
