package io.github.hopt.cli;

import static io.github.hopt.cli.UnzippedRelease.home;
import static io.github.hopt.cli.UnzippedRelease.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.github.hopt.testing.Programs;
import io.github.hopt.testing.ReferenceData;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

@Timeout(300)
class ZipIT {
  @TempDir private Path folder;

  /** This JDK, and every other from 17 up where Linux systems install them. */
  static Stream<Path> jdks() throws IOException {
    Set<Path> homes = new TreeSet<>(Set.of(Path.of(System.getProperty("java.home")).toRealPath()));
    for (File other :
        Objects.requireNonNullElse(new File("/usr/lib/jvm").listFiles(), new File[0])) {
      Path release = other.toPath().resolve("release");
      if (Files.exists(release)
          && Pattern.compile("JAVA_VERSION=\"(1[7-9]|[2-9]\\d)")
              .matcher(Files.readString(release))
              .find()) {
        homes.add(other.toPath().toRealPath());
      }
    }
    return homes.stream();
  }

  @ParameterizedTest
  @MethodSource("jdks")
  void runsWithoutWarningsAndLeavesNoTemporaryFile(Path jdk) throws Exception {
    Call call =
        run(
                folder,
                """
        export JAVA_HOME='%s' HOPT_OPTS=-Djava.io.tmpdir=temp
        mkdir temp 'my networks' && cd 'my networks' && ln -s ../temp temp
        printf 'from,to,cost\\nBern,Genève,2\\nGenève,Sion,1\\n' > 'Zürich 1.csv'
        hopt --version
        hopt solve 'Zürich 1.csv' --root Genève --hops 1
        hopt benchmark --graphs TE20 --hops 3
        """
                    .formatted(jdk))
            .exitsWith(0);

    assertThat(call.out())
        .contains("hopt " + UnzippedRelease.VERSION, "HMSTP on Zürich 1", "Solved 4 of 4 rows");
    assertThat(call.err()).contains("The root is 'Genève'").doesNotContainIgnoringCase("warning");
    assertThat(folder.resolve("temp")).isEmptyDirectory();
  }

  @ParameterizedTest
  @CsvSource({"LANG=xx_XX.UTF-8", "LANG=C.UTF-8 LC_TIME=xx_XX"})
  void aLocaleThatIsNotInstalledGarblesNoName(String locale) throws Exception {
    Call call =
        run(
            folder,
            """
      printf 'from,to,cost\\nKraków,Łódź,2\\n' > Łódź.csv
      printf 'node,cost\\nŁódź,5\\n' | env %s hopt solve Łódź.csv --nodes - --root Łódź --hops 1
      """
                .formatted(locale));
    assertThat(call.exitsWith(0).out()).contains("on Łódź").containsPattern("1 +7 .* optimal");
  }

  @Test
  void solvingLoadsNoNativeSolver() throws Exception {
    run(
            folder,
            """
        export JAVA_TOOL_OPTIONS=-Xlog:class+load:file=classes-%p.log
        hopt solve TE10 --hops 3
        cat classes-*.log > loaded
        """)
        .exitsWith(0);

    List<String> classes = Files.readAllLines(folder.resolve("loaded"));
    assertThat(classes)
        .filteredOn(
            line -> line.contains(" io.github.hopt.exact.internal.dispatch.InstanceSolver "))
        .isNotEmpty();
    assertThat(classes)
        .filteredOn(line -> line.matches(".* com\\.(google\\.ortools|sun\\.jna)\\..*"))
        .isEmpty();
  }

  @Test
  void oneCommandInAnEmptyFolderSolvesTheUndergroundAndThePageShowsIt() throws Exception {
    Path networks = ReferenceData.path("networks").toAbsolutePath();

    Call call =
        run(
                folder,
                "hopt solve '%1$s/tube_connections.csv' --nodes '%1$s/tube_stations.csv' --root Bank --hops 21"
                    .formatted(networks))
            .exitsWith(0);

    assertThat(call.out()).containsPattern("21 +670 +670 .* optimal");
    String options =
        Programs.chromiumOptions(folder.resolve("profile")).stream()
            .map(option -> "'" + option + "'")
            .collect(Collectors.joining(" "));
    String page =
        run(
                folder,
                Programs.onPath("chromium")
                    + " "
                    + options
                    + " --dump-dom \"file://$PWD/target/hopt/trees.html\"")
            .out();
    // What the page's script has built, without the data that it was built from.
    String shown = page.replaceAll("(?s)<script.*?</script>", "");
    assertThat(shown)
        .contains("leaflet-container", "<canvas")
        .containsPattern("id=\"summary\".*Cost 670 .*Proven optimal.*302 of 302 nodes");
  }

  /** As a terminal does it: the signal goes to the command and its worker at once. */
  @ParameterizedTest
  @CsvSource({"INT, 130", "TERM, 143"})
  void aSignalWritesTheBestTreesSoFar(String signal, int exitCode) throws Exception {
    // A shell starts background jobs deaf to Ctrl-C, which Perl can undo.
    Call call =
        run(
                folder,
                """
        %s -e '$SIG{INT} = "DEFAULT"; setpgrp; exec @ARGV' \\
            hopt solve TE200 --hops 5,6 --threads 2 --time-limit 4m --output out --json 2> log &
        until grep -q 'H=5: cost' log && grep -q 'H=6: cost' log; do kill -0 $!; sleep 0.1; done
        kill -%s -- -$!
        wait $!
        """
                    .formatted(Programs.onPath("perl"), signal))
            .exitsWith(exitCode);

    assertThat(call.json().get("status").getAsString()).isEqualTo("interrupted");
    assertThat(call.list("rows"))
        .hasSize(2)
        .allSatisfy(
            row -> {
              assertThat(row.get("message").getAsString()).isEqualTo("The run was interrupted.");
              assertThat(Files.readAllLines(Path.of(row.get("tree").getAsString()))).hasSize(201);
            });
    assertThat(folder.resolve("out/trees.html")).isNotEmptyFile();
  }

  @Test
  void aTerminalGetsLiveLinesInPlaceOfPlainOnes() throws Exception {
    assumeTrue(
        System.getProperty("os.name").equals("Linux"), "needs the options of Linux's script");
    Call call =
        run(
                folder,
                "TERM=xterm %s -qec 'hopt solve TE200 --hops 5 --time-limit 1 > table' /dev/null"
                    .formatted(Programs.onPath("script")))
            .exitsWith(0);

    assertThat(call.out())
        .containsPattern("TE200 HMSTP H=5 \\[\\d+ s] cost \\d+")
        .doesNotContain("H=5: cost");
    assertThat(folder.resolve("table")).content().contains("time limit").doesNotContain("\033");
  }

  @Test
  void bashCompletesCommandsAndOptions() throws Exception {
    Call call =
        run(
            folder,
            """
        set +e
        hopt completion > completion && source completion
        try() { COMP_WORDS=("$@") COMP_CWORD=$(($# - 1)) COMP_LINE="$*"; _complete_hopt; echo "${COMPREPLY[*]}"; }
        try hopt ben
        try hopt solve --time
        """);

    assertThat(call.out().lines()).containsExactly("benchmark", "--time-limit");
  }

  @Test
  void aMissingOrOldJavaIsNamed() throws Exception {
    assertThat(run(folder, "JAVA_HOME=nowhere hopt --version").exitsWith(2).err())
        .contains("JAVA_HOME is 'nowhere'");
    Call old =
        run(
            folder,
            """
        mkdir -p old/bin && touch old/bin/java && chmod +x old/bin/java
        echo 'JAVA_VERSION="11.0.2"' > old/release
        JAVA_HOME=old hopt --version
        """);
    assertThat(old.exitsWith(2).err()).contains("is Java 11.0.2. Install Java 17 or newer");
  }

  @Test
  void everyJarHasItsLicence() throws Exception {
    Path licences = home().resolve("licenses");
    String index = Files.readString(licences.resolve("README.md"));
    List<String> jars =
        Stream.of(home().resolve("lib").toFile().list())
            .filter(jar -> !jar.startsWith("hopt-"))
            .map(jar -> jar.replaceFirst("-\\d+\\.\\d.*", ""))
            .toList();

    assertThat(found("`([\\w-]+)`(?=[^\\n]*\\|)", index))
        .as("the jars in licenses/README.md")
        .containsExactlyInAnyOrderElementsOf(jars);
    assertThat(found("]\\(([^)]+)\\)", index))
        .isNotEmpty()
        .allSatisfy(text -> assertThat(licences.resolve(text)).isNotEmptyFile());
    assertThat(home().resolve("LICENSE")).hasSameTextualContentAs(Path.of("../LICENSE"));
  }

  @Test
  void theWindowsLauncherHasItsLineEnds() throws Exception {
    assertThat(home().resolve("bin/hopt.bat"))
        .content()
        .contains(Main.class.getName())
        .doesNotContainPattern("[^\r]\n");
  }

  private static List<String> found(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().map(match -> match.group(1)).toList();
  }
}
