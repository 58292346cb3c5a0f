package io.github.hopt.report.internal.findings;

import io.github.hopt.experiment.Comparison;
import io.github.hopt.report.internal.text.Wording;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Instances that may be averaged together: those on one kind of graph, with the STPRBH apart from
 * the problems that minimise.
 */
public record InstanceGroup(String source, List<Comparison> comparisons) {
  private static final List<String> SOURCES = List.of("original", "generated", "file");

  /** Originals first. */
  public static List<InstanceGroup> of(Collection<Comparison> all) {
    Map<Comparison, InstanceGroup> groups =
        new TreeMap<>(
            Comparator.<Comparison, Boolean>comparing(
                    each -> each.instance().key().problem().maximizes())
                .thenComparingInt(each -> SOURCES.indexOf(each.instance().source()))
                .thenComparing(each -> each.instance().source()));
    for (Comparison each : all) {
      InstanceGroup empty = new InstanceGroup(each.instance().source(), new ArrayList<>());
      groups.computeIfAbsent(each, first -> empty).comparisons().add(each);
    }
    return List.copyOf(groups.values());
  }

  public static SortedMap<Integer, List<Comparison>> byHops(List<Comparison> comparisons) {
    SortedMap<Integer, List<Comparison>> groups = new TreeMap<>();
    for (Comparison each : comparisons) {
      groups.computeIfAbsent(each.instance().key().hops(), hops -> new ArrayList<>()).add(each);
    }
    return groups;
  }

  /** Such as "HMSTP and HSTP". */
  public String problems() {
    return Wording.list(
        comparisons.stream()
            .map(each -> each.instance().key().problem())
            .distinct()
            .sorted()
            .map(Enum::name)
            .toList());
  }

  /** Such as "HMSTP and HSTP on 7 original graphs". */
  public String caption() {
    long graphs = comparisons.stream().map(each -> each.instance().key().name()).distinct().count();
    return problems() + " on " + Wording.count(graphs, source + " graph");
  }
}
