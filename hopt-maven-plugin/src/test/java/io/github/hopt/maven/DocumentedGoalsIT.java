package io.github.hopt.maven;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import io.github.hopt.testing.docs.ManualCommand;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the manual's goals, but for benchmark and report, which the benchmark suite runs. */
@Timeout(300)
class DocumentedGoalsIT {
  private static final Map<String, String> SIGNS_OF_SUCCESS =
      Map.of(
          "hopt:solve",
          "To see them, open ",
          "hopt:check",
          "It keeps every rule.",
          "hopt:refute",
          "No counterexample was found.",
          "hopt:export",
          "Wrote ",
          "hopt:help",
          "hopt.timeLimit",
          "hopt:fetch",
          "Downloading ");

  @TempDir private Path folder;

  static Stream<List<String>> commands() throws IOException {
    return ManualCommand.allOf("mvn").stream()
        .map(command -> command.words().subList(1, command.words().size()))
        .filter(words -> words.stream().anyMatch(SIGNS_OF_SUCCESS::containsKey))
        .distinct();
  }

  @ParameterizedTest
  @MethodSource("commands")
  void works(List<String> words) throws Exception {
    Path examples = Files.createDirectories(folder.resolve("docs/examples"));
    try (Stream<Path> files = Files.list(Path.of("../docs/examples"))) {
      for (Path file : files.toList()) {
        Files.copy(file, examples.resolve(file.getFileName()));
      }
    }

    String log = words.contains("hopt:fetch") ? fetch(words) : MavenRun.expect(true, folder, words);

    String goal = words.stream().filter(SIGNS_OF_SUCCESS::containsKey).findFirst().orElseThrow();
    assertThat(log).contains(SIGNS_OF_SUCCESS.get(goal));
  }

  /** From a server of the test's own, which has the real file only where the reference data is. */
  private String fetch(List<String> words) throws Exception {
    Path original = Path.of(System.getProperty("hopt.testData", ""), "or-library/capmst1.txt");
    boolean real = Files.exists(original);
    byte[] body = real ? Files.readAllBytes(original) : new byte[1];
    HttpServer server =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          exchange.sendResponseHeaders(200, body.length);
          exchange.getResponseBody().write(body);
          exchange.close();
        });
    server.start();
    List<String> arguments = new ArrayList<>(words);
    arguments.add("-Dhopt.url=http://localhost:" + server.getAddress().getPort() + "/capmst1.txt");
    try (MavenRun run = MavenRun.online(MavenRun.CURRENT, folder, arguments)) {
      return run.expect(real);
    } finally {
      server.stop(0);
    }
  }
}
