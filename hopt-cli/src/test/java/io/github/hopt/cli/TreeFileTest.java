package io.github.hopt.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import io.github.hopt.Hopt;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The file of a tree is an input that gives the same tree. */
class TreeFileTest {
  private static final List<String> NAMES =
      List.of(
          "+41 31",
          "=A1",
          "'=A1",
          "-",
          "@home",
          "None",
          "007",
          "7",
          "7.0",
          "1;2",
          "3;4",
          "a \"b\", c",
          "#1",
          "NA",
          "-1");

  @TempDir private Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"--root=n0", "--roots=n0,n5"})
  void readsBackWithItsNames(String roots) throws IOException {
    StringBuilder json = new StringBuilder("{\"nodes\":[");
    StringBuilder links = new StringBuilder();
    for (int node = 0; node < NAMES.size(); node++) {
      json.append(
          "%s{\"id\":%s,\"name\":\"n%s\"}".formatted(node == 0 ? "" : ",", quoted(node), node));
      links.append(
          node == 0
              ? ""
              : ",{\"source\":%s,\"target\":%s,\"cost\":1.25}"
                  .formatted(quoted(node - 1), quoted(node)));
    }
    Files.writeString(
        folder.resolve("net.json"), json + "],\"links\":[" + links.substring(1) + "]}");
    JsonObject first = solve("net.json", roots, "first").list("rows").get(0);
    Call again = solve(first.get("tree").getAsString(), roots, "second");

    assertThat(Files.readAllLines(Path.of(again.list("rows").get(0).get("tree").getAsString())))
        .containsExactlyInAnyOrderElementsOf(
            Files.readAllLines(Path.of(first.get("tree").getAsString())));
    assertThat(again.json().getAsJsonArray("warnings")).isEmpty();
    assertThat(Hopt.read(Path.of(first.get("tree").getAsString())).network().graph().names())
        .containsExactlyInAnyOrderElementsOf(NAMES);
  }

  private static String quoted(int node) {
    return '"' + NAMES.get(node).replace("\"", "\\\"") + '"';
  }

  private Call solve(String input, String roots, String output) {
    return Call.in(folder, "solve", input, roots, "--hops", "20", "--output", output, "--json")
        .exitsWith(0);
  }
}
