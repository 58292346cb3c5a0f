package io.github.hopt.maven;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The parts of the release that {@code .ci/run} does not reach, with stand-ins for gh and Maven.
 */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "needs a POSIX shell")
class ReleaseWorkflowTest {
  @TempDir private Path folder;

  @ParameterizedTest
  @CsvSource({"1.2.0, false, false", "1.2.0-rc1, false, true", "1.2.0, true, false"})
  void theReleaseIsPublishedOnlyOnceItHasItsFiles(String version, boolean exists, boolean early)
      throws Exception {
    standIn("gh", "if [ $2 = view ]; then %s; else echo \"$@\"; fi".formatted(exists));
    String step = Workflow.job("release.yml", "publish").step("attach").get("run").toString();

    for (String file :
        List.of(".zip", ".zip.sha256", "-linux-x86-64.zip", "-linux-x86-64.zip.sha256")) {
      Files.createFile(folder.resolve("hopt-" + version + file));
    }

    String draft = "release create v%1$s --draft --verify-tag --generate-notes --prerelease=%2$s\n";
    String rest =
        """
    release upload v%1$s hopt-%1$s-linux-x86-64.zip hopt-%1$s.zip hopt-%1$s-linux-x86-64.zip.sha256 hopt-%1$s.zip.sha256 --clobber
    release edit v%1$s --draft=false
    """;
    assertThat(bash(0, "v" + version, "cd '" + folder + "'; LC_ALL=C\n" + step))
        .isEqualTo(((exists ? "" : draft) + rest).formatted(version, early));
  }

  @ParameterizedTest
  @CsvSource({
    "v1.2,            https://example.org/team/hopt, Write it like v1.2.0",
    "1.2.0,           https://example.org/team/hopt, Write it like v1.2.0",
    "v1.2.0-SNAPSHOT, https://example.org/team/hopt, Write it like v1.2.0",
    "v1.2.0,          team/hopt,                     https://HOST/OWNER/NAME"
  })
  void aWrongTagOrAddressIsRefusedBeforeTheBuild(String tag, String address, String advice)
      throws Exception {
    standIn("mvn", "exit 1");

    assertThat(bash(2, tag, "../.github/scripts/build-release $GITHUB_REF_NAME " + address))
        .contains(advice);
  }

  private void standIn(String program, String script) throws Exception {
    Path file = Files.writeString(folder.resolve(program), "#!/bin/sh\n" + script + "\n");
    assertThat(file.toFile().setExecutable(true)).isTrue();
  }

  private String bash(int exitCode, String tag, String script) throws Exception {
    ProcessBuilder builder = new ProcessBuilder("bash", "-e", "-c", script);
    builder.environment().put("PATH", folder + File.pathSeparator + System.getenv("PATH"));
    builder.environment().put("GITHUB_REF_NAME", tag);
    Process process = builder.redirectErrorStream(true).start();
    String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(printed).isEqualTo(exitCode);
    return printed;
  }
}
