package io.github.hopt.linear;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class LinearArchitectureTest {
  private static final String INTERNAL = "io.github.hopt.linear.internal.";
  private static final JavaClasses LINEAR =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("io.github.hopt.linear");

  @Test
  void arrowsGoOneWay() {
    var layers = layeredArchitecture().consideringOnlyDependenciesInLayers();
    for (String name : new String[] {"model", "backend", "certificate", "ondemand", "export"}) {
      layers = layers.layer(name).definedBy(INTERNAL + name);
    }
    layers
        .whereLayer("model")
        .mayNotAccessAnyLayer()
        .whereLayer("backend")
        .mayOnlyAccessLayers("model")
        .whereLayer("export")
        .mayOnlyAccessLayers("model")
        .whereLayer("certificate")
        .mayOnlyAccessLayers("model", "backend")
        .whereLayer("ondemand")
        .mayOnlyAccessLayers("model", "backend", "certificate")
        .check(LINEAR);
  }

  /**
   * They share only plain values with the top: axes, deadlines, solutions, enums and exceptions.
   */
  @Test
  void internalPackagesNeverCallTheTypesThatWrapThem() {
    noClasses()
        .that()
        .resideInAPackage(INTERNAL + ".")
        .and()
        .haveSimpleNameNotEndingWith("Test")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(".*\\.(LinearModel|Row|Variables?|(Lp|Mip)Solver|ModelFormat)")
        .check(LINEAR);
  }
}
