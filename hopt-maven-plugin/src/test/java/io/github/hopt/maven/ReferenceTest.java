package io.github.hopt.maven;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.hopt.job.internal.frontend.Goal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** The last two tables of docs/reference.md are the plugin descriptor, word for word. */
class ReferenceTest {
  private static final Path PAGE = Path.of("../docs/reference.md");
  private static final Path DESCRIPTOR = Path.of("target/classes/META-INF/maven/plugin.xml");
  private static final Path FRESH_PAGE = Path.of("target/reference.md");
  private static final String GOALS = "## Goals\n";

  @Test
  void thePageListsEveryGoalAndProperty() throws Exception {
    String page = Files.readString(PAGE);
    String expected = page.substring(0, page.indexOf(GOALS)) + goalTable() + settingTable();
    Files.writeString(FRESH_PAGE, expected);

    assertThat(page)
        .as("docs/reference.md; to update it, copy %s over it", FRESH_PAGE.toAbsolutePath())
        .isEqualTo(expected);
  }

  @Test
  void everyGoalRunsWithoutAPomAndInParallelBuilds() throws Exception {
    assertThat(goals())
        .hasSize(Goal.values().length + 1)
        .allMatch(goal -> text(goal, "requiresProject").equals("false"))
        .allMatch(goal -> text(goal, "threadSafe").equals("true"));
  }

  /** Relative paths find the POM that names them through this likeness. */
  @Test
  void eachPropertyIsNamedAfterItsParameter() throws Exception {
    for (Element goal : goals()) {
      String prefix = text(goal, "goal").equals("help") ? "" : "hopt.";
      for (Element parameter : editable(goal)) {
        assertThat(setting(goal, parameter).getTextContent())
            .isEqualTo("${" + prefix + text(parameter, "name") + "}");
      }
    }
  }

  /** The command is made from the same list, and a job cannot see a parameter that is not in it. */
  @Test
  void eachGoalHasTheSettingsOfItsJobWithTheirDefaults() throws Exception {
    for (Goal job : Goal.values()) {
      Element goal =
          goals().stream()
              .filter(each -> text(each, "goal").equals(job.label()))
              .findFirst()
              .orElseThrow();
      Map<String, String> expected = new TreeMap<>(Map.of("skip", "false"));
      job.settings().forEach(setting -> expected.put(setting.key(), setting.defaultValue()));
      Map<String, String> found = new TreeMap<>();
      editable(goal)
          .forEach(
              each ->
                  found.put(text(each, "name"), setting(goal, each).getAttribute("default-value")));

      assertThat(found).as(job.label()).isEqualTo(expected);
    }
  }

  private static String goalTable() throws Exception {
    StringBuilder text = new StringBuilder(GOALS + "\n| Goal | Does |\n|---|---|\n");
    for (Element goal : jobs()) {
      text.append("| `%s` | %s |\n".formatted(text(goal, "goal"), prose(goal)));
    }
    return text.toString();
  }

  /** A setting that two goals describe differently would get two rows. */
  private static String settingTable() throws Exception {
    Map<String, List<String>> goalsByRow = new TreeMap<>();
    for (Element goal : jobs()) {
      for (Element parameter : editable(goal)) {
        goalsByRow
            .computeIfAbsent(row(goal, parameter), row -> new ArrayList<>())
            .add(text(goal, "goal"));
      }
    }
    StringBuilder text =
        new StringBuilder(
            "\n## Settings\n\n| Property | Option | Default | Meaning | Goals |\n|---|---|---|---|---|\n");
    goalsByRow.forEach((row, goals) -> text.append(row + String.join(", ", goals) + " |\n"));
    return text.toString();
  }

  private static String row(Element goal, Element parameter) {
    String name = text(parameter, "name");
    String option = "--" + name.replaceAll("[A-Z]", "-$0").toLowerCase(Locale.ROOT);
    String standard = setting(goal, parameter).getAttribute("default-value");
    return "| `hopt.%s` | %s | %s | %s | "
        .formatted(
            name,
            name.equals("skip") ? "" : "`" + option + "`",
            standard.isEmpty() ? "" : "`" + standard + "`",
            prose(parameter));
  }

  private static List<Element> jobs() throws Exception {
    return goals().stream().filter(goal -> !text(goal, "goal").equals("help")).toList();
  }

  private static List<Element> goals() throws Exception {
    Element plugin =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(DESCRIPTOR.toFile())
            .getDocumentElement();
    return all(plugin, "mojo").sorted(Comparator.comparing(goal -> text(goal, "goal"))).toList();
  }

  private static List<Element> editable(Element goal) {
    return all(goal, "parameter")
        .filter(parameter -> text(parameter, "editable").equals("true"))
        .sorted(Comparator.comparing(parameter -> text(parameter, "name")))
        .toList();
  }

  private static Element setting(Element goal, Element parameter) {
    return first(first(goal, "configuration"), text(parameter, "name"));
  }

  private static String prose(Element described) {
    return text(described, "description").replaceAll("\\s+", " ").replace("<", "\\<");
  }

  private static String text(Element parent, String tag) {
    return first(parent, tag).getTextContent().strip();
  }

  private static Element first(Element parent, String tag) {
    return all(parent, tag).findFirst().orElseThrow();
  }

  private static Stream<Element> all(Element parent, String tag) {
    NodeList nodes = parent.getElementsByTagName(tag);
    return IntStream.range(0, nodes.getLength()).mapToObj(index -> (Element) nodes.item(index));
  }
}
