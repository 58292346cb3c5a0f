package io.github.hopt.report.internal.section;

import io.github.hopt.experiment.Figures;
import io.github.hopt.experiment.Method;
import io.github.hopt.experiment.Published;
import io.github.hopt.experiment.ShiftedMean;
import io.github.hopt.experiment.Stage;
import io.github.hopt.internal.output.TableLayout;
import io.github.hopt.report.internal.chart.Chart;
import io.github.hopt.report.internal.chart.ChartAxis;
import io.github.hopt.report.internal.chart.ChartFigure;
import io.github.hopt.report.internal.chart.Series;
import io.github.hopt.report.internal.chart.Series.Dot;
import io.github.hopt.report.internal.findings.Findings;
import io.github.hopt.report.internal.findings.InstanceGroup;
import io.github.hopt.report.internal.findings.Times;
import io.github.hopt.report.internal.text.TextTable;
import io.github.hopt.report.internal.text.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;

/** How many rows each method solved, and how quickly. */
public record TimeSection(Findings findings) {
  /** Logarithmic axes show anything quicker as this many seconds. */
  static final double QUICKEST = 1e-4;

  private static final int MAX_STEPS = 200;

  Section section() {
    Section section = new Section("Run times");
    if (findings.verdict().run().rows().isEmpty()) {
      return section;
    }
    // Charts of a single instance would say less than the table.
    List<InstanceGroup> instanceGroups =
        findings.instanceGroups().stream().filter(group -> group.comparisons().size() > 1).toList();
    List<ChartFigure> figures = section.figures();
    for (Stage stage : List.of(Stage.IP, Stage.LP)) {
      instanceGroups.forEach(group -> unsolved(group, stage).ifPresent(figures::add));
      instanceGroups.forEach(group -> meanTimes(group, stage).ifPresent(figures::add));
      instanceGroups.forEach(group -> cactus(group, stage).ifPresent(figures::add));
    }
    String shift = Figures.exact(ShiftedMean.SHIFT);
    section.say("The geometric mean is shifted by %s s. %s", shift, chargeForUnsolved());
    return section.list(table());
  }

  /** Why a mean can exceed the longest time. */
  public String chargeForUnsolved() {
    return "In every mean, an unsolved row counts "
        + findings
            .timeLimit()
            .map(limit -> "as at least the time limit of " + limit + ".")
            .orElse("with the time that it took.");
  }

  public TextTable table() {
    TableLayout<Times> layout =
        new TableLayout<Times>()
            .add("Graphs", times -> times.group().source())
            .add("Problems", times -> times.group().problems())
            .add("Model", times -> times.method().toString())
            .add("Solved", times -> times.solved() + " of " + times.planned())
            .add("In the paper", times -> solvedInPaper(times.group(), times.method()))
            .add("Total s", times -> Wording.seconds(times.total()))
            .add("Mean s", times -> Wording.seconds(times.mean()))
            .add("Geom. mean s", times -> Wording.seconds(times.shiftedMean()))
            .add("Longest s", times -> Wording.seconds(times.longest()));
    return TextTable.of(layout, Times.all(findings)).withoutEmptyColumns();
  }

  private static String solvedInPaper(InstanceGroup group, Method method) {
    List<Published> published =
        group.comparisons().stream()
            .map(each -> each.instance().published().get(method.model()))
            .filter(Objects::nonNull)
            .toList();
    return method.stage() == Stage.LP || published.isEmpty()
        ? ""
        : published.stream().filter(Published::proven).count() + " of " + published.size();
  }

  private Optional<ChartFigure> unsolved(InstanceGroup group, Stage stage) {
    SizeAndHops chart =
        new SizeAndHops(
            findings,
            group,
            findings.methods(stage),
            (method, members) -> OptionalDouble.of(Times.of(findings, method, members).unsolved()));
    double most = chart.range().getMax();
    return most <= 0
        ? Optional.empty()
        : Optional.of(
            chart.draw(
                "Unsolved " + subject(stage), ChartAxis.counting("unsolved instances", most)));
  }

  private Optional<ChartFigure> meanTimes(InstanceGroup group, Stage stage) {
    SizeAndHops chart = new SizeAndHops(findings, group, findings.methods(stage), this::meanTime);
    return chart.range().getCount() == 0
        ? Optional.empty()
        : Optional.of(
            chart.draw(
                "Mean time of " + subject(stage),
                ChartAxis.logarithmic("mean seconds", chart.range())));
  }

  private OptionalDouble meanTime(Method method, InstanceGroup group) {
    Times times = Times.of(findings, method, group);
    return times.rows().isEmpty()
        ? OptionalDouble.empty()
        : OptionalDouble.of(Math.max(QUICKEST, times.mean()));
  }

  /** The axis runs to the number of instances, so that failures stay in sight. */
  private Optional<ChartFigure> cactus(InstanceGroup group, Stage stage) {
    int planned = group.comparisons().size();
    List<Series> series = new ArrayList<>();
    for (Method method : findings.methods(stage)) {
      double[] seconds = Times.of(findings, method, group).solvedSeconds();
      String name = method.model() + " (" + seconds.length + " of " + planned + ")";
      int style = findings.models().indexOf(method.model());
      series.add(
          new Series(name, style, seconds.length == 0 ? List.of() : List.of(steps(seconds))));
    }
    if (Series.range(series, Dot::x).getCount() == 0) {
      return Optional.empty();
    }
    return Optional.of(
        Chart.lines(
            "Cactus plot of " + subject(stage),
            group.caption() + "; higher and further left is better",
            ChartAxis.logarithmic("seconds an instance", Series.range(series, Dot::x)),
            ChartAxis.counting("instances solved", planned),
            series,
            true));
  }

  private static List<Dot> steps(double[] seconds) {
    int stride = 1 + seconds.length / MAX_STEPS;
    List<Dot> dots = new ArrayList<>();
    for (int index = (seconds.length - 1) % stride; index < seconds.length; index += stride) {
      String tooltip =
          (index + 1) + " solved within " + Wording.seconds(seconds[index]) + " s each";
      dots.add(new Dot(Math.max(QUICKEST, seconds[index]), index + 1, tooltip));
    }
    return dots;
  }

  private static String subject(Stage stage) {
    return stage == Stage.LP ? "LP relaxations" : "integer problems";
  }
}
