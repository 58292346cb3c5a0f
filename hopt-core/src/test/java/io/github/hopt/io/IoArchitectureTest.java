package io.github.hopt.io;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.equivalentTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class IoArchitectureTest {
  private static final String INTERNAL = "io.github.hopt.io.internal.";
  private static final List<String> BOTTOM_UP =
      List.of(
          "text",
          "table",
          "map",
          "columns",
          "network",
          "streets",
          "schema.nodes",
          "schema",
          "amendment",
          "format.tables",
          "format.benchmarks",
          "format.graphs",
          "format.maps",
          "format",
          "catalogue");
  private static final JavaClasses IO =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .withImportOption(
              location -> !location.matches(Pattern.compile(".*Test(\\$.*)?\\.class")))
          .importPackages("io.github.hopt.io");

  @Test
  void eachPackageUsesOnlyThoseBelowIt() {
    List<String> packages = BOTTOM_UP.stream().map(name -> INTERNAL + name).toList();
    assertThat(IO)
        .filteredOn(type -> type.getPackageName().startsWith(INTERNAL))
        .allMatch(type -> packages.contains(type.getPackageName()));
    for (int level = 1; level < packages.size(); level++) {
      noClasses()
          .that()
          .resideInAnyPackage(packages.subList(0, level).toArray(String[]::new))
          .should()
          .dependOnClassesThat()
          .resideInAPackage(packages.get(level))
          .check(IO);
    }
  }

  @Test
  void ofThePromisedTypesOnlyTheSourceIsUsedBelow() {
    noClasses()
        .that()
        .resideInAPackage(INTERNAL + ".")
        .should()
        .dependOnClassesThat(
            resideInAPackage("io.github.hopt.io").and(not(equivalentTo(Source.class))))
        .check(IO);
  }
}
