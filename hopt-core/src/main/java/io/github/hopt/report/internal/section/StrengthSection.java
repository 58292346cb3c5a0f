package io.github.hopt.report.internal.section;

import io.github.hopt.experiment.Comparison;
import io.github.hopt.experiment.Relation;
import io.github.hopt.experiment.Strength;
import io.github.hopt.internal.output.TableLayout;
import io.github.hopt.report.internal.chart.Chart;
import io.github.hopt.report.internal.chart.ChartAxis;
import io.github.hopt.report.internal.chart.ChartFigure;
import io.github.hopt.report.internal.findings.Findings;
import io.github.hopt.report.internal.findings.InstanceGroup;
import io.github.hopt.report.internal.text.TextTable;
import io.github.hopt.report.internal.text.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** How often one model's LP bound is strictly stronger than another's, by hop limit. */
public final class StrengthSection {
  private static final int MAX_COLUMNS = 11;

  private final Relation relation;
  private final List<Comparison> compared;
  private final List<InstanceGroup> instanceGroups;

  private StrengthSection(Findings findings, Relation relation) {
    this.relation = relation;
    compared =
        findings.comparisons().stream()
            .filter(each -> each.strength(relation) != Strength.MISSING)
            .toList();
    instanceGroups = InstanceGroup.of(compared);
  }

  /** One for each pair of models that has both bounds on some instance. */
  public static List<StrengthSection> all(Findings findings) {
    return findings.relations().stream()
        .map(relation -> new StrengthSection(findings, relation))
        .filter(strength -> !strength.compared.isEmpty())
        .toList();
  }

  public Section section() {
    // Beside a lone chart there is height to spare, but no width.
    TextTable table = instanceGroups.size() == 1 ? columnPerLimit().transposed() : table();
    Section section =
        new Section("Strength of " + relation.stronger() + " against " + relation.weaker());
    instanceGroups.forEach(group -> chart(group).ifPresent(section.figures()::add));
    return section.say("%s", sentence()).list(table);
  }

  public String sentence() {
    return ("The LP bound of %s is strictly stronger than that of %s on %s of %s,"
            + " equal on %s and weaker on %s.")
        .formatted(
            relation.stronger(),
            relation.weaker(),
            count(compared, Strength.STRONGER),
            Wording.count(compared.size(), "instance"),
            count(compared, Strength.TIE),
            count(compared, Strength.WEAKER));
  }

  /** A column a hop limit where they fit side by side, else a row. */
  public TextTable table() {
    TextTable table = columnPerLimit();
    return table.header().size() <= MAX_COLUMNS ? table : table.transposed();
  }

  private TextTable columnPerLimit() {
    boolean severalProblems =
        instanceGroups.stream().map(InstanceGroup::problems).distinct().count() > 1;
    List<InstanceGroup> rows = new ArrayList<>(instanceGroups);
    InstanceGroup all = new InstanceGroup("all", compared);
    if (rows.size() > 1) {
      rows.add(all);
    }
    TableLayout<InstanceGroup> layout = new TableLayout<>();
    layout.add(
        "Strictly stronger",
        group ->
            group.source()
                + " graphs"
                + (severalProblems && !group.equals(all) ? ", " + group.problems() : ""));
    for (int hops : InstanceGroup.byHops(compared).keySet()) {
      layout.add(
          "H=" + hops,
          group ->
              share(
                  group.comparisons().stream()
                      .filter(each -> each.instance().key().hops() == hops)
                      .toList()));
    }
    return TextTable.of(layout, rows);
  }

  private Optional<ChartFigure> chart(InstanceGroup group) {
    List<ChartAxis.Tick> ticks = new ArrayList<>();
    List<Chart.Bar> bars = new ArrayList<>();
    InstanceGroup.byHops(group.comparisons())
        .forEach(
            (hops, members) -> {
              int stronger = count(members, Strength.STRONGER);
              String tooltip = "H=" + hops + ": " + share(members);
              ticks.add(new ChartAxis.Tick(ticks.size(), hops.toString()));
              bars.add(new Chart.Bar(bars.size(), stronger, members.size(), tooltip));
            });
    if (bars.stream().allMatch(bar -> bar.part() == 0)) {
      return Optional.empty();
    }
    return Optional.of(
        Chart.bars(
            "Instances where " + relation.stronger() + " is strictly stronger",
            "than " + relation.weaker() + ", " + group.caption() + "; grey is the rest",
            ChartAxis.places("hop limit H", ticks.size(), ticks, List.of()),
            ChartAxis.counting(
                "instances", bars.stream().mapToInt(Chart.Bar::whole).max().orElse(0)),
            bars));
  }

  private String share(List<Comparison> group) {
    return group.isEmpty() ? "" : count(group, Strength.STRONGER) + " of " + group.size();
  }

  private int count(List<Comparison> group, Strength strength) {
    return (int) group.stream().filter(each -> each.strength(relation) == strength).count();
  }
}
