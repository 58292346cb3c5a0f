package io.github.hopt.report.internal.section;

import io.github.hopt.experiment.Plan;
import io.github.hopt.experiment.Row;
import io.github.hopt.problem.Status;
import io.github.hopt.problem.internal.path.UnreachableSites;
import io.github.hopt.report.internal.text.DesignFacts;
import io.github.hopt.report.internal.text.Hyperlink;
import io.github.hopt.report.internal.text.LimitTable;
import io.github.hopt.report.internal.text.SolvedNetwork;
import io.github.hopt.report.internal.text.TreeFacts;
import io.github.hopt.report.internal.text.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What the summary and the report of a {@code solve} say: which trees it found, and how good they
 * are.
 */
public final class TreesOutline {
  private TreesOutline() {}

  /** The problems are what went wrong, each as whole sentences. */
  public static Outline of(Plan plan, List<SolvedNetwork> networks, List<String> problems) {
    List<Row> withTree =
        networks.stream()
            .flatMap(each -> each.answers().stream())
            .filter(answer -> answer.tree().isPresent())
            .map(SolvedNetwork.Answer::row)
            .toList();
    String found = withTree.isEmpty() ? "No tree" : Wording.count(withTree.size(), "tree");
    List<String> overview = new ArrayList<>();
    if (!withTree.isEmpty()) {
      overview.add(quality(withTree));
      overview.add("trees.html shows them on a map, and the folder trees has their links.");
    }
    overview.addAll(problems);
    Map<String, String> settings = plan.settings().described();
    settings.keySet().retainAll(List.of("timeLimit", "threads", "seed"));
    return new Outline(
        networks.isEmpty() ? found : found + " for " + SolvedNetwork.title(networks),
        problems.isEmpty(),
        overview,
        IntStream.range(0, networks.size())
            .mapToObj(index -> section(networks.get(index), index))
            .toList(),
        Optional.empty(),
        Outline.setup(plan, Map.of("Settings", Outline.listed(settings))));
  }

  private static String quality(List<Row> rows) {
    List<Row> open = rows.stream().filter(row -> row.status() != Status.OPTIMAL).toList();
    if (open.isEmpty()) {
      return "Every tree is proven optimal.";
    }
    String proven =
        open.size() == rows.size()
            ? ""
            : "Proven optimal: %s of %s. ".formatted(rows.size() - open.size(), rows.size());
    OptionalDouble gap = open.stream().flatMapToDouble(row -> row.gap().stream()).max();
    return open.stream().allMatch(row -> row.gap().isPresent())
        ? proven + "Every tree is within " + Wording.percent(gap) + " of a proven bound."
        : proven + "The search ended before every tree had a bound.";
  }

  private static Section section(SolvedNetwork network, int index) {
    LimitTable limits = LimitTable.inWords(network);
    Section section = new Section(limits.title()).list(limits.table());
    for (SolvedNetwork.Answer answer : network.answers()) {

      String tree = answer.tree().map(TreeFacts::shape).orElse("no tree");
      String rest =
          Stream.of(
                  UnreachableSites.sentence(answer.leftOut(), network.instance().graph()),
                  answer.row().message(),
                  answer
                      .start()
                      .map(start -> DesignFacts.summary("The start", start, network.costUnit()))
                      .orElse(""))
              .filter(sentence -> !sentence.isEmpty())
              .map(" "::concat)
              .collect(Collectors.joining());
      List<Hyperlink> links = new ArrayList<>();
      links.add(Hyperlink.toMap(index, network.sweptValue(answer)));
      answer.files().forEach(file -> links.add(Hyperlink.toTreeFile(file)));
      section.say("With %s: %s.%s", network.sweptPhrase(answer), tree, rest).leadTo(links);
    }
    return section;
  }
}
