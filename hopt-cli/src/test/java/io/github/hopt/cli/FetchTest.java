package io.github.hopt.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.github.hopt.job.internal.frontend.Goal;
import io.github.hopt.testing.ReferenceData;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every address here is one of the test's own server. */
@Timeout(120)
class FetchTest {
  @TempDir private Path folder;
  private final List<String> requests = new CopyOnWriteArrayList<>();
  private HttpServer server;
  private String base;
  private byte[] body = "<html>Moved</html>".getBytes(UTF_8);

  @BeforeEach
  void serve() throws IOException {
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext("/", this::answer);
    server.start();
    base = "http://localhost:" + server.getAddress().getPort();
  }

  private void answer(HttpExchange exchange) throws IOException {
    requests.add(exchange.getRequestURI().toString());
    String name = exchange.getRequestURI().getPath().substring(1);
    if (name.equals("file")) {
      exchange.sendResponseHeaders(200, body.length);
      exchange.getResponseBody().write(body);
    } else {
      exchange.getResponseHeaders().add("Location", name.equals("moved") ? "file" : name);
      exchange.sendResponseHeaders(name.equals("busy") ? 429 : 302, -1);
    }
    exchange.close();
  }

  @AfterEach
  void stop() {
    server.stop(0);
  }

  @Test
  void theHelpsExampleSavesTheOriginalsOnce() throws IOException {
    body = Files.readAllBytes(ReferenceData.path("or-library/capmst1.txt"));
    String[] example =
        (Commands.examples(Goal.FETCH).get(0).substring("hopt ".length())
                + " --url "
                + base
                + "/moved")
            .split(" ", -1);

    Call.in(folder, example).exitsWith(0);

    assertThat(folder.resolve("originals/capmst1.txt")).hasBinaryContent(body);
    assertThat(Call.in(folder, example).exitsWith(0).out()).contains("is there already");
    assertThat(requests).containsExactly("/moved", "/file");
  }

  @ParameterizedTest
  @CsvSource({
    "busy, status 429",
    "loop, redirects more than 5 times",
    "moved, It may be an error page"
  })
  void aFailureSaysHowToDoItByHand(String name, String reason) {
    Call call = Call.in(folder, "fetch", "--url", base + "/" + name).exitsWith(2);

    assertThat(call.err()).contains(reason, "To do it by hand", "a copy in --url.");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void theEnvironmentNamesTheProxyAndWhoIsExempt() throws IOException {
    URI file = URI.create(base + "/file");

    new JdkTransport(Map.of("http_proxy", base, "no_proxy", "host,")).get(file, size -> true);
    new JdkTransport(Map.of("HTTP_PROXY", base, "no_proxy", "a, .localhost"))
        .get(file, size -> true);

    // Only a proxy is told the whole address.
    assertThat(requests).containsExactly(file.toString(), "/file");
    assertThatThrownBy(
            () -> new JdkTransport(Map.of("http_proxy", "me:secret word@")).get(file, size -> true))
        .hasMessageStartingWith("http_proxy is no address")
        .hasMessageNotContaining("secret")
        .hasNoCause();
  }
}
