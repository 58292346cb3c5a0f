package io.github.hopt.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import io.github.hopt.Hopt;
import io.github.hopt.problem.Graph;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(300)
class RefuteCommandTest {
  @TempDir private Path folder;

  @Test
  void aFalseRelationGetsASmallInstanceAndACommandThatFailsTheGate() throws IOException {
    Call call =
        Call.in(
                folder,
                "refute",
                "--gate",
                "assignment>=pop",
                "--problems",
                "HMSTP",
                "--output",
                "out")
            .exitsWith(1);

    Path found = folder.resolve("out/counterexample.stp");
    assertThat(Hopt.read(found).network().graph().nodeCount()).isLessThanOrEqualTo(5);
    assertThat(folder.resolve("out/counterexample.svg"))
        .content()
        .contains("assignment LP", "pop LP");
    String command =
        call.out()
            .lines()
            .filter(line -> line.startsWith("Reproduce"))
            .findAny()
            .orElseThrow()
            .split(": hopt ", 2)[1];
    assertThat(found).content().contains(command);
    String[] words =
        Pattern.compile("\"[^\"]*\"|\\S+")
            .matcher(command + " --json")
            .results()
            .map(word -> word.group().replace("\"", ""))
            .toArray(String[]::new);
    Call again = Call.in(folder, words).exitsWith(1);
    assertThat(again.list("violations"))
        .singleElement()
        .matches(each -> each.get("message").getAsString().contains("breaks assignment>=pop"));

    // Each LP's arcs cost what its row says.
    Graph graph = Hopt.read(found).network().graph();
    for (JsonObject row : again.list("rows")) {
      String name =
          "out/reproduced/lp-solutions/counterexample-HMSTP-h%s-%s"
              .formatted(row.get("hops"), row.get("model").getAsString());
      double cost =
          Files.readAllLines(folder.resolve(name + ".csv")).stream()
              .skip(1)
              .map(line -> line.split(",", -1))
              .filter(cells -> !cells[1].isEmpty())
              .mapToDouble(
                  cells ->
                      Double.parseDouble(cells[3])
                          * graph.cost(
                              graph.find(cells[1]).orElseThrow(),
                              graph.find(cells[2]).orElseThrow()))
              .sum();
      assertThat(cost).isCloseTo(row.get("value").getAsDouble(), within(1e-6));
      assertThat(folder.resolve(name + ".svg")).content().contains("LP: ");
    }

    Call survived =
        Call.in(
                folder,
                "refute",
                "--gate",
                "pop>=assignment",
                "--time-limit",
                "1",
                "--output",
                "out")
            .exitsWith(0);
    assertThat(survived.out())
        .contains("pop>=assignment held on", "pop was valid on", "No counterexample");
    assertThat(found).as("the stale one").doesNotExist();
  }

  @Test
  void wrongSettingsAndAFileOfTheUsersStopTheSearch() throws IOException {
    assertThat(Call.in(folder, "refute", "--gate", "pop>=popp").exitsWith(2).err())
        .contains("popp");
    assertThat(Call.in(folder, "refute", "--models", "exact").exitsWith(2).err())
        .contains("Name a formulation");

    Path mine = Files.writeString(folder.resolve("counterexample.stp"), "mine");
    assertThat(Call.in(folder, "refute", "--output", ".").exitsWith(2).err())
        .contains("does not know as its own");
    assertThat(mine).hasContent("mine");
  }
}
