package io.github.hopt.report.internal.section;

import io.github.hopt.experiment.Comparison;
import io.github.hopt.experiment.Method;
import io.github.hopt.report.internal.chart.Chart;
import io.github.hopt.report.internal.chart.ChartAxis;
import io.github.hopt.report.internal.chart.ChartFigure;
import io.github.hopt.report.internal.chart.Series;
import io.github.hopt.report.internal.chart.Series.Dot;
import io.github.hopt.report.internal.findings.Findings;
import io.github.hopt.report.internal.findings.InstanceGroup;
import io.github.hopt.report.internal.text.Wording;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.function.BiFunction;

/**
 * A chart on the paper's horizontal axis: a group for each size of graph, and in it a place for
 * each H.
 */
final class SizeAndHops {
  private static final int MAX_GROUPS = 5;

  private record Place(int index, String name, InstanceGroup members) {}

  private final List<List<Place>> groups = new ArrayList<>();
  private final List<ChartAxis.Tick> ticks = new ArrayList<>();
  private final List<ChartAxis.Group> sizes = new ArrayList<>();
  private final List<Series> lines = new ArrayList<>();
  private final InstanceGroup instances;
  private final String limitName;
  private int nextIndex;

  /**
   * A line for each method that has a figure somewhere. Of many sizes, neighbours share a group.
   */
  SizeAndHops(
      Findings findings,
      InstanceGroup instances,
      List<Method> methods,
      BiFunction<Method, InstanceGroup, OptionalDouble> measure) {
    this.instances = instances;
    List<Comparison> comparisons = instances.comparisons();
    limitName = findings.limitName(comparisons);
    int[] distinct =
        comparisons.stream()
            .mapToInt(each -> each.instance().nodes())
            .distinct()
            .sorted()
            .toArray();
    int perGroup = (distinct.length + MAX_GROUPS - 1) / MAX_GROUPS;
    for (int first = 0; first < distinct.length; first += perGroup) {
      int last = Math.min(first + perGroup, distinct.length) - 1;
      addGroup(comparisons, distinct[first], distinct[last]);
    }
    for (Method method : methods) {
      List<List<Dot>> segments =
          groups.stream()
              .map(group -> dots(group, method, measure))
              .filter(dots -> !dots.isEmpty())
              .toList();
      if (!segments.isEmpty()) {
        lines.add(new Series(method.model(), findings.models().indexOf(method.model()), segments));
      }
    }
  }

  DoubleSummaryStatistics range() {
    return Series.range(lines, Dot::y);
  }

  ChartFigure draw(String title, ChartAxis up) {
    String limit = limitName.equals("D") ? "diameter D" : "hop limit " + limitName;
    ChartAxis across =
        ChartAxis.places(limit + ", by number of nodes", nextIndex - 1, ticks, sizes);
    return Chart.lines(title, instances.caption(), across, up, lines, false);
  }

  private static List<Dot> dots(
      List<Place> group, Method method, BiFunction<Method, InstanceGroup, OptionalDouble> measure) {
    List<Dot> dots = new ArrayList<>();
    for (Place place : group) {
      OptionalDouble figure = measure.apply(method, place.members());
      String tooltip = method.model() + ", " + place.name() + ": " + Wording.amount(figure);
      figure.ifPresent(value -> dots.add(new Dot(place.index(), value, tooltip)));
    }
    return dots;
  }

  private void addGroup(List<Comparison> comparisons, int smallest, int largest) {
    SortedMap<Integer, List<Comparison>> byHops =
        InstanceGroup.byHops(
            comparisons.stream()
                .filter(each -> each.instance().nodes() >= smallest)
                .filter(each -> each.instance().nodes() <= largest)
                .toList());
    String range = smallest == largest ? Integer.toString(largest) : smallest + "–" + largest;
    String size = largest == 0 ? "size unknown" : range + " nodes";
    List<Place> group = new ArrayList<>();
    sizes.add(new ChartAxis.Group(nextIndex, nextIndex + byHops.size() - 1, size));
    byHops.forEach(
        (hops, members) -> {
          ticks.add(new ChartAxis.Tick(nextIndex, hops.toString()));
          String name = size + ", " + limitName + "=" + hops;
          group.add(new Place(nextIndex++, name, new InstanceGroup(instances.source(), members)));
        });
    groups.add(group);
    // An empty place sets the groups apart.
    nextIndex++;
  }
}
