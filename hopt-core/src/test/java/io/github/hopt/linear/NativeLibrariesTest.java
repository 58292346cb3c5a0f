package io.github.hopt.linear;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NativeLibrariesTest {
  @TempDir Path folder;

  /** Solves with every backend, in a JVM of its own. */
  static final class Child {
    private Child() {}

    public static void main(String[] arguments) {
      LinearModel model = new LinearModel(false);
      Variables v = model.variables("v", 0, 9, true, Axis.of(2));
      model.addToObjective(0.5, v.at(0));
      model.addToObjective(0.75, v.at(1));
      model.row("cover").plus(0.5, v.at(0)).plus(v.at(1)).atLeast(1.25);
      Deadline deadline = new Deadline(Duration.ofMinutes(5), () -> false);
      try {
        for (LpBackend backend : LpBackend.values()) {
          System.out.print(LpSolver.whole(model, backend, deadline).objective() + " ");
          System.out.print(LpSolver.onDemand(model, backend, deadline).objective() + " ");
        }
        for (MipBackend backend : MipBackend.values()) {
          System.out.print(MipSolver.solve(model, backend, 0, deadline).objective() + " ");
        }
      } catch (ModelException e) {
        System.out.print(e.getMessage());
      }
    }
  }

  @Test
  void backendsPrintNothingAndWorkInGerman() throws Exception {
    assertThat(runChild("-Duser.language=de")).isEqualTo("0.9375 ".repeat(6) + "1.25 ".repeat(3));
  }

  @Test
  void anUnusableTempFolderIsNamed() throws Exception {
    Path missing = folder.resolve("missing");

    assertThat(runChild("-Djava.io.tmpdir=" + missing))
        .contains("did not load", missing.toString(), "java.io.tmpdir")
        .doesNotContain("\tat ");
  }

  @ParameterizedTest
  @ValueSource(strings = {"ortools-", "jna-"})
  void aMissingDependencyIsNamed(String jar) throws Exception {
    String rest =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
            .filter(entry -> !entry.contains(File.separator + jar))
            .collect(Collectors.joining(File.pathSeparator));

    assertThat(runChild("-Duser.language=en", rest))
        .contains("not on the class path", "com.google.ortools:ortools-java")
        .doesNotContain("tmpdir", "\tat ");
  }

  @ParameterizedTest
  @CsvSource({
    "Linux, link failed, musl",
    "Windows 11, link failed, msvcp140.dll",
    "FreeBSD, Resource ortools-freebsd was not found in ClassLoader app, none for this platform"
  })
  void theAdviceFitsThePlatform(String system, String failure, String remedy) {
    assertThat(NativeLibraries.advice(system, "amd64", "temp", new LinkageError(failure)))
        .contains(system, remedy);
  }

  private String runChild(String option) throws IOException, InterruptedException {
    return runChild(option, System.getProperty("java.class.path"));
  }

  private String runChild(String option, String classPath)
      throws IOException, InterruptedException {
    ProcessBuilder builder =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "--enable-native-access=ALL-UNNAMED",
                option,
                Child.class.getName())
            .redirectErrorStream(true);
    builder.environment().put("CLASSPATH", classPath);
    builder.environment().put("LC_ALL", "de_DE.UTF-8");
    builder
        .environment()
        .keySet()
        .removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
    Process child = builder.start();
    String output = new String(child.getInputStream().readAllBytes(), UTF_8);
    assertThat(child.waitFor()).as(output).isZero();
    return output;
  }
}
