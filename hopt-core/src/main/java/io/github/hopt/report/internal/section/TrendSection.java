package io.github.hopt.report.internal.section;

import io.github.hopt.report.internal.chart.Chart;
import io.github.hopt.report.internal.chart.ChartAxis;
import io.github.hopt.report.internal.chart.ChartFigure;
import io.github.hopt.report.internal.chart.Series;
import io.github.hopt.report.internal.chart.Series.Dot;
import io.github.hopt.report.internal.findings.History;
import io.github.hopt.report.internal.findings.History.Entry;
import io.github.hopt.report.internal.text.TextTable;
import io.github.hopt.report.internal.text.Wording;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** How run times have moved over the latest runs of the history. */
final class TrendSection {
  private static final int MAX_RUNS = 120;

  private final List<String> runs;
  private final List<Entry> entries;
  private final List<String> warnings;

  TrendSection(History history) {
    List<String> all = history.entries().stream().map(Entry::started).distinct().toList();
    runs = all.subList(Math.max(0, all.size() - MAX_RUNS), all.size());
    entries = history.entries().stream().filter(entry -> runs.contains(entry.started())).toList();
    warnings = history.warnings();
  }

  /** Empty until some method has been run twice. */
  Section section() {
    Section section = new Section("Trend");
    section.paragraphs().addAll(warnings);
    TextTable table =
        new TextTable(
            "Graphs", "Problems", "Model", "Runs", "First s", "Best s", "Latest s", "Solved");
    for (List<Entry> group : grouped(entries, Entry::subject).values()) {
      List<List<Entry>> lines = List.copyOf(grouped(group, Entry::method).values());
      if (lines.stream().anyMatch(line -> line.size() > 1)) {
        section.figures().add(chart(group.get(0).subject(), lines));
        lines.forEach(line -> addRow(table, line));
      }
    }
    if (!table.rows().isEmpty()) {
      section.say(
          "Shifted geometric means over the latest %s runs, since %s.",
          runs.size(), day(runs.get(0)));
    }
    return section.list(table);
  }

  private static void addRow(TextTable table, List<Entry> line) {
    Entry latest = line.get(line.size() - 1);
    table.add(
        latest.source(),
        latest.problems(),
        latest.method(),
        line.size(),
        Wording.seconds(line.get(0).meanSeconds()),
        Wording.seconds(line.stream().mapToDouble(Entry::meanSeconds).min().orElseThrow()),
        Wording.seconds(latest.meanSeconds()),
        latest.solved() + " of " + latest.rows());
  }

  private ChartFigure chart(String subject, List<List<Entry>> lines) {
    List<Series> series = new ArrayList<>();
    for (List<Entry> line : lines) {
      series.add(new Series(line.get(0).method(), series.size(), segments(line)));
    }
    List<ChartAxis.Tick> ticks =
        IntStream.range(0, runs.size())
            .mapToObj(run -> new ChartAxis.Tick(run, day(runs.get(run))))
            .toList();
    return Chart.lines(
        "Run time from run to run",
        subject + "; above 100% is slower than usual",
        ChartAxis.places("day of the run (UTC)", runs.size(), ticks, List.of()),
        ChartAxis.linear("% of the line's median", Series.range(series, Dot::y)),
        series,
        false);
  }

  /** A line breaks where the number of instances changes, as the means are then not comparable. */
  private List<List<Dot>> segments(List<Entry> line) {
    List<List<Dot>> segments = new ArrayList<>();
    int start = 0;
    for (int end = 1; end <= line.size(); end++) {
      if (end == line.size() || line.get(end).rows() != line.get(start).rows()) {
        segments.add(dots(line.subList(start, end)));
        start = end;
      }
    }
    return segments;
  }

  /** Relative to the median, so that a slowdown shows alike for milliseconds and for hours. */
  private List<Dot> dots(List<Entry> stretch) {
    double[] sorted = stretch.stream().mapToDouble(Entry::meanSeconds).sorted().toArray();
    double median = Math.max(TimeSection.QUICKEST, sorted[(sorted.length - 1) / 2]);
    List<Dot> dots = new ArrayList<>();
    for (Entry entry : stretch) {
      double seconds = Math.max(TimeSection.QUICKEST, entry.meanSeconds());
      String tooltip =
          "%s: %s s, solved %s of %s"
              .formatted(entry.started(), Wording.seconds(seconds), entry.solved(), entry.rows());
      dots.add(new Dot(runs.indexOf(entry.started()), 100 * seconds / median, tooltip));
    }
    return dots;
  }

  private static String day(String started) {
    return started.isEmpty() ? "an unknown day" : started.split("T", -1)[0];
  }

  private static Map<String, List<Entry>> grouped(List<Entry> all, Function<Entry, String> key) {
    return all.stream()
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
  }
}
