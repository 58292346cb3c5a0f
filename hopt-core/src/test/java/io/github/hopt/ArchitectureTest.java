package io.github.hopt;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.properties.HasModifiers;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import io.github.hopt.experiment.Experiment;
import io.github.hopt.experiment.Plan;
import io.github.hopt.experiment.Row;
import io.github.hopt.experiment.Run;
import io.github.hopt.linear.Solution;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final List<String> MODULES =
      List.of(
          "hopt-checker",
          "hopt-core",
          "hopt-gis",
          "hopt-maven-plugin",
          "hopt-cli",
          "benchmark-suite");
  // The aim is fifteen.
  private static final int MOST_TYPES = 17;
  private static final JavaClasses LIBRARY =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("io.github.hopt")
          .that(DescribedPredicate.describe("have a main source", ArchitectureTest::isMain));

  @Test
  void dataMovesOneWay() {
    var layers = layeredArchitecture().consideringOnlyDependenciesInLayers();
    for (String name :
        new String[] {
          "problem", "io", "linear", "formulation", "exact", "sweep", "experiment", "report"
        }) {
      layers = layers.layer(name).definedBy("io.github.hopt." + name + "..");
    }
    layers
        .layer("front door")
        .definedBy("io.github.hopt")
        .layer("utilities")
        .definedBy("io.github.hopt.internal..")
        .layer("refutation")
        .definedBy("io.github.hopt.refutation..")
        .layer("jobs")
        .definedBy("io.github.hopt.job..")
        .whereLayer("jobs")
        .mayNotBeAccessedByAnyLayer()
        .whereLayer("refutation")
        .mayOnlyBeAccessedByLayers("jobs", "front door")
        .whereLayer("utilities")
        .mayNotAccessAnyLayer()
        .whereLayer("problem")
        .mayOnlyAccessLayers("utilities")
        .whereLayer("linear")
        .mayOnlyAccessLayers("utilities")
        .whereLayer("io")
        .mayOnlyAccessLayers("utilities", "problem")
        .whereLayer("formulation")
        .mayOnlyAccessLayers("utilities", "problem", "linear")
        .whereLayer("exact")
        .mayOnlyAccessLayers("utilities", "problem")
        .whereLayer("sweep")
        .mayOnlyAccessLayers("utilities", "problem", "exact")
        .whereLayer("experiment")
        .mayOnlyAccessLayers(
            "utilities", "problem", "io", "linear", "formulation", "exact", "sweep")
        .whereLayer("report")
        .mayOnlyAccessLayers("utilities", "problem", "experiment")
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

  /** A promised package is left out: it holds both its internals' way in and their shared types. */
  @Test
  void arrowsBetweenInternalPackagesGoOneWay() {
    slices()
        .assignedFrom(
            new SliceAssignment() {
              @Override
              public SliceIdentifier getIdentifierOf(JavaClass type) {
                return isInternal(type)
                    ? SliceIdentifier.of(type.getPackageName())
                    : SliceIdentifier.ignore();
              }

              @Override
              public String getDescription() {
                return "internal packages";
              }
            })
        .should()
        .beFreeOfCycles()
        .check(LIBRARY);
  }

  @Test
  void noInternalTypeShowsInAPromisedSignature() {
    List<JavaClass> promised = LIBRARY.stream().filter(ArchitectureTest::isPromised).toList();

    assertThat(promised).extracting(JavaClass::getSimpleName).contains("Hopt", "Link");
    assertThat(promised.stream().flatMap(ArchitectureTest::leaks)).isEmpty();
  }

  @Test
  void aPublicTypeIsDeprecatedUnlessTheManualOffersIt() throws IOException {
    String manual = Files.readString(Path.of("../docs/library.md"));
    List<String> table =
        manual
            .substring(manual.indexOf("## Public types"))
            .lines()
            .filter(line -> line.startsWith("| "))
            .toList();

    for (JavaClass type :
        LIBRARY.that(
            DescribedPredicate.describe(
                "promised", each -> isPromised(each) && each.isTopLevelClass()))) {
      String place = type.getPackageName().replaceFirst("io.github.hopt.?", "");
      boolean offered =
          table.stream()
              .filter(line -> line.contains(place.isEmpty() ? "itself" : "`" + place + "`"))
              .anyMatch(
                  line ->
                      line.contains("All public types")
                          || line.contains("`" + type.getSimpleName() + "`"));
      assertThat(type.isAnnotatedWith(Deprecated.class))
          .as("%s is deprecated", type.getName())
          .isEqualTo(!offered);
    }
  }

  @Test
  void nothingIsUsedThatOthersHaveDeprecated() {
    noClasses()
        .should()
        .accessTargetWhere(
            DescribedPredicate.describe(
                "another library deprecates it",
                access ->
                    !access.getTargetOwner().getName().startsWith("io.github.hopt")
                        && (access.getTarget().isAnnotatedWith(Deprecated.class)
                            || access.getTargetOwner().isAnnotatedWith(Deprecated.class))))
        .check(LIBRARY);
  }

  @Test
  void valuesAndTheirHelpersFormNoCircle() {
    noClasses()
        .that()
        .resideInAPackage("..internal.figures")
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(Row.class)
        .check(LIBRARY);
    noClasses()
        .that()
        .belongToAnyOf(Solution.class)
        .should()
        .dependOnClassesThat()
        .resideInAPackage("io.github.hopt..internal..")
        .check(LIBRARY);
  }

  @Test
  void aSolveKnowsNoGate() {
    noClasses()
        .that()
        .haveSimpleNameStartingWith("Solve")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(".*\\.(Gate|GateCheck|Reports|\\w+Rules)")
        .check(LIBRARY);
  }

  /** Of the top-level types of all modules. A nested type goes by the name of its own. */
  @Test
  void noTwoTypesShareANameUnlessBothAreReleased() throws IOException {
    Set<String> released = releasedTypes();
    Map<String, List<String>> bySimpleName = new TreeMap<>();
    for (String module : MODULES) {
      for (String type : typesOf(module)) {
        bySimpleName
            .computeIfAbsent(type.substring(type.lastIndexOf('.') + 1), name -> new ArrayList<>())
            .add(type);
      }
    }

    assertThat(bySimpleName).containsKeys("Hopt", "HoptMojo", "Main");
    assertThat(
            bySimpleName.values().stream()
                .filter(types -> types.size() > 1 && !released.containsAll(types)))
        .isEmpty();
  }

  @Test
  void eachPackageSaysItsJobAndHasFewUnreleasedTypes() throws IOException {
    Set<String> released = releasedTypes();
    for (String module : MODULES) {
      Map<String, Integer> unreleased = new TreeMap<>();
      for (String type : typesOf(module)) {
        String folder = type.substring(0, type.lastIndexOf('.') + 1).replace('.', '/');
        unreleased.merge(folder, released.contains(type) ? 0 : 1, Integer::sum);
      }

      assertThat(unreleased)
          .isNotEmpty()
          .allSatisfy(
              (folder, types) -> {
                assertThat(types).as("types in %s", folder).isLessThanOrEqualTo(MOST_TYPES);
                // Two benchmarks lie in packages of the library.
                Path info = sources("hopt-core").resolve(folder + "package-info.java");
                assertThat(
                        Files.exists(info)
                            ? info
                            : sources(module).resolve(folder + "package-info.java"))
                    .content()
                    .startsWith("/**");
              });
    }
  }

  @Test
  void theWorkerKnowsNothingOfFilesRowsOrTheGate() {
    noClasses()
        .that()
        .resideInAPackage("..experiment.internal.worker")
        .should()
        .dependOnClassesThat(
            resideInAnyPackage("io.github.hopt.io..", "..internal.store", "..internal.gate")
                .or(belongToAnyOf(Row.class, Run.class, Plan.class, Experiment.class)))
        .check(LIBRARY);
  }

  private static Set<String> releasedTypes() throws IOException {
    Set<String> released = new HashSet<>();
    for (String listing : List.of("library.txt", "plugin.txt")) {
      Files.readAllLines(Path.of("../promise", listing))
          .forEach(fact -> released.add(fact.substring(0, fact.indexOf(':'))));
    }
    return released;
  }

  private static Path sources(String module) {
    return Path.of("..", module, "src/main/java/io/github/hopt");
  }

  private static List<String> typesOf(String module) throws IOException {
    Path root = sources(module);
    try (Stream<Path> files = Files.walk(root)) {
      return files
          .map(file -> root.relativize(file).toString().replace(File.separatorChar, '.'))
          .filter(name -> name.endsWith(".java") && !name.endsWith("package-info.java"))
          .map(name -> name.substring(0, name.length() - ".java".length()))
          .toList();
    }
  }

  private static Stream<String> leaks(JavaClass type) {
    Stream<String> supertypes =
        Stream.concat(type.getSuperclass().stream(), type.getInterfaces().stream())
            .filter(
                parent ->
                    parent.getAllInvolvedRawTypes().stream().anyMatch(ArchitectureTest::isInternal))
            .map(parent -> type.getName() + " is a " + parent.getName());
    Stream<String> members =
        type.getAllMembers().stream()
            .filter(
                member ->
                    isVisible(member)
                        && member.getAllInvolvedRawTypes().stream()
                            .anyMatch(ArchitectureTest::isInternal))
            .map(member -> member.getFullName());
    return Stream.concat(supertypes, members);
  }

  /** An IDE may compile the tests into the same folder. */
  private static boolean isMain(JavaClass type) {
    String source = type.getName().replaceFirst("\\$.*", "").replace('.', '/') + ".java";
    return Files.exists(Path.of("src/main/java", source));
  }

  private static boolean isPromised(JavaClass type) {
    return !isInternal(type)
        && isVisible(type)
        && type.getEnclosingClass().map(ArchitectureTest::isPromised).orElse(true);
  }

  private static boolean isVisible(HasModifiers part) {
    return part.getModifiers().contains(JavaModifier.PUBLIC)
        || part.getModifiers().contains(JavaModifier.PROTECTED);
  }

  private static boolean isInternal(JavaClass type) {
    return type.getPackageName().matches("io\\.github\\.hopt\\b.*\\.internal\\b.*");
  }
}
