package io.github.hopt.report.internal.section;

import io.github.hopt.experiment.Comparison;
import io.github.hopt.experiment.Figures;
import io.github.hopt.experiment.Method;
import io.github.hopt.experiment.Published;
import io.github.hopt.experiment.Stage;
import io.github.hopt.experiment.internal.figures.Amounts;
import io.github.hopt.report.internal.chart.ChartAxis;
import io.github.hopt.report.internal.chart.ChartFigure;
import io.github.hopt.report.internal.findings.Findings;
import io.github.hopt.report.internal.findings.InstanceGroup;
import io.github.hopt.report.internal.text.TextTable;
import io.github.hopt.report.internal.text.Wording;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** How far the LP bounds are from the optimum, and from the published bounds. */
public final class GapSection {
  private GapSection() {}

  /** Empty unless some instance has both an LP bound and a known tree. */
  static Section of(Findings findings) {
    // Means are comparable only over the same instances. A model without any bound takes no part.
    List<Method> methods =
        findings.methods(Stage.LP).stream()
            .filter(method -> gaps(method, findings.comparisons()).findAny().isPresent())
            .toList();
    List<Comparison> measured =
        findings.comparisons().stream()
            .filter(each -> methods.stream().allMatch(lp -> each.lpGap(lp.model()).isPresent()))
            .toList();
    Section section = new Section("LP gaps");
    if (methods.isEmpty() || measured.isEmpty()) {
      return section;
    }
    TextTable table =
        new TextTable("Graphs", "Problems", "Model", "Instances", "Mean gap", "Largest gap");
    for (InstanceGroup group : InstanceGroup.of(measured)) {
      section.figures().add(chart(findings, methods, group));
      List<Comparison> members = group.comparisons();
      for (Method method : methods) {
        String mean = Wording.percent(gaps(method, members).average());
        String largest = Wording.percent(gaps(method, members).max());
        table.add(group.source(), group.problems(), method.model(), members.size(), mean, largest);
      }
    }
    return section.say("%s", explanation(findings, measured)).list(table);
  }

  /** A sentence on how the LP bounds agree with the published ones, if any are published. */
  public static Optional<String> agreement(Findings findings) {
    DoubleSummaryStatistics differences = new DoubleSummaryStatistics();
    for (Comparison comparison : findings.comparisons()) {
      for (Map.Entry<String, Published> paper : comparison.instance().published().entrySet()) {
        double ours = comparison.lpBound(paper.getKey()).orElse(Double.NaN);
        Amounts.finite(Math.abs(ours - paper.getValue().lpBound().orElse(Double.NaN)))
            .ifPresent(differences);
      }
    }
    return differences.getCount() == 0
        ? Optional.empty()
        : Optional.of(
            "On original graphs, the largest difference from the paper over %s is %s."
                .formatted(
                    Wording.count(differences.getCount(), "LP bound"),
                    Figures.fixed(differences.getMax(), 4)));
  }

  private static String explanation(Findings findings, List<Comparison> measured) {
    StringBuilder text =
        new StringBuilder("The gap is the LP bound's distance from the optimum, as a share of it.");
    long unproven = measured.stream().filter(each -> each.optimum().isEmpty()).count();
    if (unproven > 0) {
      text.append(" The best known tree stands in for the optimum on ");
      text.append(Wording.count(unproven, "instance")).append('.');
    }
    int leftOut = findings.comparisons().size() - measured.size();
    if (leftOut > 0) {
      text.append(" Left out, for lack of a tree or a bound: ");
      text.append(Wording.count(leftOut, "instance")).append('.');
    }
    return text.toString();
  }

  private static ChartFigure chart(Findings findings, List<Method> methods, InstanceGroup group) {
    SizeAndHops chart =
        new SizeAndHops(
            findings,
            group,
            methods,
            (method, members) ->
                gaps(method, members.comparisons()).map(gap -> 100 * gap).average());
    return chart.draw("Mean LP gap", ChartAxis.linear("mean gap (%)", chart.range()));
  }

  private static DoubleStream gaps(Method method, List<Comparison> comparisons) {
    return comparisons.stream().flatMapToDouble(each -> each.lpGap(method.model()).stream());
  }
}
