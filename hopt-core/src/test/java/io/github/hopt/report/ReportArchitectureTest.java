package io.github.hopt.report;

import static com.tngtech.archunit.library.Architectures.layeredArchitecture;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

class ReportArchitectureTest {
  private static final String REPORT = "io.github.hopt.report";

  @Test
  void arrowsBetweenThePartsGoOneWay() {
    var layers =
        layeredArchitecture()
            .consideringOnlyDependenciesInLayers()
            .ensureAllClassesAreContainedInArchitecture();
    for (String name :
        List.of("text", "chart", "picture", "map", "findings", "section", "document")) {
      layers = layers.layer(name).definedBy(REPORT + ".internal." + name);
    }
    layers
        .layer("released")
        .definedBy(REPORT)
        .whereLayer("text")
        .mayNotAccessAnyLayer()
        .whereLayer("chart")
        .mayOnlyAccessLayers("text")
        .whereLayer("picture")
        .mayOnlyAccessLayers("text")
        .whereLayer("map")
        .mayOnlyAccessLayers("picture", "text")
        .whereLayer("findings")
        .mayOnlyAccessLayers("text")
        .whereLayer("section")
        .mayOnlyAccessLayers("findings", "chart", "text")
        .whereLayer("document")
        .mayOnlyAccessLayers("section", "findings", "chart", "text")
        .check(
            new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests())
                .withImportOption(location -> !location.asURI().getPath().matches(".*Test[^/]*"))
                .importPackages(REPORT));
  }
}
