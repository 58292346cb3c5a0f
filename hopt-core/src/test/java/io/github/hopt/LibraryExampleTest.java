package io.github.hopt;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.partitioningBy;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LibraryExampleTest {
  private static final Path PROJECT = Path.of("..").toAbsolutePath().normalize();
  private static final Pattern JAVA_BLOCK = Pattern.compile("(?s)```java\n(.*?)```");

  @Test
  void compilesAndRunsInAGermanLocale(@TempDir Path folder) throws Exception {
    Map<Boolean, String> byImport =
        example("docs/library.md")
            .lines()
            .collect(partitioningBy(line -> line.startsWith("import "), joining("\n")));
    Path source =
        Files.writeString(
            folder.resolve("Example.java"),
            "%s\nclass Example { public static void main(String[] arguments) {\n%s\n}}"
                .formatted(byImport.get(true), byImport.get(false)));
    Process java =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "--enable-native-access=ALL-UNNAMED",
                "-Duser.language=de",
                "-Duser.country=DE",
                "-cp",
                System.getProperty("java.class.path"),
                source.toString())
            .directory(PROJECT.toFile())
            .redirectErrorStream(true)
            .start();
    String output = new String(java.getInputStream().readAllBytes(), StandardCharsets.ISO_8859_1);

    assertThat(java.waitFor()).as(output).isZero();
    assertThat(output).contains("so far: ", "cost 959.0, LP bound ").doesNotContain("WARNING");
    assertThat(output.lines().filter(line -> line.contains(" - "))).hasSize(16);
    assertThat(byImport.get(false).strip().lines()).hasSizeLessThan(10);
  }

  private static String example(String page) throws IOException {
    List<String> blocks =
        JAVA_BLOCK
            .matcher(Files.readString(PROJECT.resolve(page)))
            .results()
            .map(block -> block.group(1))
            .toList();
    assertThat(blocks).as("the Java blocks of " + page).hasSize(1);
    return blocks.get(0);
  }
}
