package io.github.hopt.report;

import io.github.hopt.experiment.Comparison;
import io.github.hopt.experiment.Relation;
import io.github.hopt.experiment.Strength;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** How often one model's LP bound is strictly stronger than another's, by hop limit. */
final class StrengthSection {
  private static final int MAX_COLUMNS = 11;

  private final Relation relation;
  private final List<Comparison> compared;
  private final List<Slice> slices;

  private StrengthSection(Findings findings, Relation relation) {
    this.relation = relation;
    compared =
        findings.comparisons().stream()
            .filter(each -> each.strength(relation) != Strength.MISSING)
            .toList();
    slices = Slice.of(compared);
  }

  /** One for each pair of models that has both bounds on some instance. */
  static List<StrengthSection> all(Findings findings) {
    return findings.relations().stream()
        .map(relation -> new StrengthSection(findings, relation))
        .filter(strength -> !strength.compared.isEmpty())
        .toList();
  }

  Section section() {
    // Beside a lone chart there is height to spare, but no width.
    Table table = slices.size() == 1 ? columnPerLimit().transposed() : table();
    return new Section(
        "Strength of " + relation.stronger() + " against " + relation.weaker(),
        List.of(sentence()),
        slices.stream().map(this::chart).flatMap(Optional::stream).toList(),
        List.of(table));
  }

  String sentence() {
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
  Table table() {
    Table table = columnPerLimit();
    return table.header().size() <= MAX_COLUMNS ? table : table.transposed();
  }

  private Table columnPerLimit() {
    List<Integer> limits = List.copyOf(Slice.byHops(compared).keySet());
    boolean severalProblems = slices.stream().map(Slice::problems).distinct().count() > 1;
    List<String> header = new ArrayList<>(List.of("Strictly stronger"));
    limits.forEach(hops -> header.add("H=" + hops));
    List<List<String>> rows = new ArrayList<>();
    for (Slice slice : slices) {
      String name = slice.source() + " graphs" + (severalProblems ? ", " + slice.problems() : "");
      rows.add(row(name, slice.comparisons(), limits));
    }
    if (slices.size() > 1) {
      rows.add(row("all graphs", compared, limits));
    }
    return new Table(header, rows);
  }

  private List<String> row(String name, List<Comparison> comparisons, List<Integer> limits) {
    Map<Integer, List<Comparison>> byHops = Slice.byHops(comparisons);
    List<String> cells = new ArrayList<>(List.of(name));
    for (int hops : limits) {
      List<Comparison> group = byHops.get(hops);
      cells.add(group == null ? "" : share(group));
    }
    return cells;
  }

  private Optional<String> chart(Slice slice) {
    List<Axis.Tick> ticks = new ArrayList<>();
    List<Chart.Bar> bars = new ArrayList<>();
    Slice.byHops(slice.comparisons())
        .forEach(
            (hops, group) -> {
              int stronger = count(group, Strength.STRONGER);
              String tooltip = "H=" + hops + ": " + share(group);
              ticks.add(new Axis.Tick(ticks.size(), hops.toString()));
              bars.add(new Chart.Bar(bars.size(), stronger, group.size(), tooltip));
            });
    if (bars.stream().allMatch(bar -> bar.part() == 0)) {
      return Optional.empty();
    }
    return Optional.of(
        Chart.bars(
            "Instances where " + relation.stronger() + " is strictly stronger",
            slice.caption() + "; grey is the rest",
            Axis.places("hop limit H", ticks.size(), ticks, List.of()),
            Axis.counting("instances", bars.stream().mapToInt(Chart.Bar::whole).max().orElse(0)),
            bars));
  }

  private String share(List<Comparison> group) {
    return count(group, Strength.STRONGER) + " of " + group.size();
  }

  private int count(List<Comparison> group, Strength strength) {
    return (int) group.stream().filter(each -> each.strength(relation) == strength).count();
  }
}
