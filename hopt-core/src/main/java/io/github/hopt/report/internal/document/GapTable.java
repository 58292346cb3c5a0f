package io.github.hopt.report.internal.document;

import io.github.hopt.experiment.Comparison;
import io.github.hopt.experiment.InstanceKey;
import io.github.hopt.experiment.Method;
import io.github.hopt.experiment.PlannedInstance;
import io.github.hopt.experiment.Stage;
import io.github.hopt.problem.Problem;
import io.github.hopt.report.internal.findings.Findings;
import io.github.hopt.report.internal.section.InstanceTable;
import io.github.hopt.report.internal.text.Escape;
import io.github.hopt.report.internal.text.Wording;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The optima and the LP gaps in the paper's layout: a row for a graph and H, problems abreast. */
final class GapTable {
  // As many columns of figures as fit the width of a page.
  private static final int MOST_COLUMNS = 12;

  private final Findings findings;
  private final List<Comparison> comparisons;
  private final List<Problem> problems;

  GapTable(Findings findings, List<Comparison> comparisons) {
    this.findings = findings;
    this.comparisons = comparisons;
    problems =
        comparisons.stream()
            .map(each -> each.instance().key().problem())
            .distinct()
            .sorted()
            .toList();
  }

  /** One table, unless the gaps alone are too many. Bounds stand beside them if there is room. */
  void addTo(LatexTable tex, String variant) {
    List<String> models = findings.methods(Stage.LP).stream().map(Method::model).toList();
    if (models.isEmpty() || comparisons.stream().allMatch(each -> each.bestKnown().isEmpty())) {
      return;
    }
    int room = MOST_COLUMNS / problems.size() - 1;
    for (int first = 0; first < models.size(); first += room) {
      add(
          tex,
          variant,
          models.subList(first, Math.min(models.size(), first + room)),
          2 * models.size() <= room);
    }
  }

  private void add(LatexTable tex, String variant, List<String> models, boolean withBounds) {
    int perModel = withBounds ? 2 : 1;
    int perProblem = 1 + perModel * models.size();
    List<String> top = new ArrayList<>(List.of("", ""));
    List<String> middle = new ArrayList<>(top);
    List<String> bottom =
        new ArrayList<>(List.of("Graph", "$" + findings.limitName(comparisons) + "$"));
    for (Problem problem : problems) {
      top.add(LatexTable.across(perProblem, problem.name()));
      middle.add("");
      bottom.add("Opt.");
      for (String model : models) {
        middle.add(LatexTable.across(perModel, Escape.latex(model)));
        bottom.addAll(withBounds ? List.of("LP", "Gap") : List.of("Gap"));
      }
    }
    Map<List<Object>, List<Comparison>> lines = new LinkedHashMap<>();
    for (Comparison each : comparisons) {
      InstanceKey key = each.instance().key();
      lines.computeIfAbsent(List.of(key.graph(), key.hops()), added -> new ArrayList<>()).add(each);
    }
    List<List<String>> rows = new ArrayList<>();
    String previous = "";
    for (List<Comparison> line : lines.values()) {
      PlannedInstance instance = line.get(0).instance();
      String graph =
          Escape.latex(instance.key().graph()) + (isGenerated(line.get(0)) ? "$^\\dagger$" : "");
      List<String> cells =
          new ArrayList<>(
              List.of(graph.equals(previous) ? "" : graph, Wording.hops(instance.key().hops())));
      previous = graph;
      for (Problem problem : problems) {
        cells.addAll(
            line.stream()
                .filter(each -> each.instance().key().problem() == problem)
                .findFirst()
                .map(each -> figures(each, models, withBounds))
                .orElse(Collections.nCopies(perProblem, "")));
      }
      rows.add(cells);
    }
    tex.add(
        "lr" + ("|" + "r".repeat(perProblem)).repeat(problems.size()),
        caption(variant),
        List.of(top, middle, bottom),
        rows);
  }

  private static List<String> figures(
      Comparison comparison, List<String> models, boolean withBounds) {
    List<String> cells = new ArrayList<>(List.of(InstanceTable.optimum(comparison)));
    for (String model : models) {
      if (withBounds) {
        cells.add(Wording.bound(comparison.lpBound(model)));
      }
      cells.add(Wording.percent(comparison.lpGap(model)).replace("%", ""));
    }
    return cells;
  }

  private String caption(String variant) {
    return "Optima, and the gaps of the LP bounds in percent of them"
        + variant
        + "."
        + (comparisons.stream().anyMatch(each -> InstanceTable.optimum(each).endsWith("*"))
            ? " A star marks a best known value."
            : "")
        + (comparisons.stream().anyMatch(GapTable::isGenerated)
            ? " $^\\dagger$A generated graph."
            : "");
  }

  private static boolean isGenerated(Comparison comparison) {
    return comparison.instance().source().equals("generated");
  }
}
