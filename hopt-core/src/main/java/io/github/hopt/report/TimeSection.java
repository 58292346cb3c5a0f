package io.github.hopt.report;

import io.github.hopt.experiment.Figures;
import io.github.hopt.experiment.Method;
import io.github.hopt.experiment.Published;
import io.github.hopt.experiment.ShiftedMean;
import io.github.hopt.experiment.Stage;
import io.github.hopt.report.Series.Dot;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;

/** How many rows each method solved, and how quickly. */
final class TimeSection {
  /** Logarithmic axes show anything quicker as this many seconds. */
  static final double QUICKEST = 1e-4;

  private static final int MAX_STEPS = 200;

  private final Findings findings;

  TimeSection(Findings findings) {
    this.findings = findings;
  }

  Optional<Section> section() {
    if (findings.verdict().run().rows().isEmpty()) {
      return Optional.empty();
    }
    // Charts of a single instance would say less than the table.
    List<Slice> slices =
        findings.slices().stream().filter(slice -> slice.comparisons().size() > 1).toList();
    List<String> figures = new ArrayList<>();
    for (Stage stage : List.of(Stage.IP, Stage.LP)) {
      slices.forEach(slice -> unsolved(slice, stage).ifPresent(figures::add));
      slices.forEach(slice -> meanTimes(slice, stage).ifPresent(figures::add));
      slices.forEach(slice -> cactus(slice, stage).ifPresent(figures::add));
    }
    String explanation =
        "The geometric mean is shifted by "
            + Figures.exact(ShiftedMean.SHIFT)
            + " s. "
            + chargeForUnsolved();
    return Optional.of(new Section("Run times", List.of(explanation), figures, List.of(table())));
  }

  /** Why a mean can exceed the longest time. */
  String chargeForUnsolved() {
    return "In every mean, an unsolved row counts "
        + findings
            .timeLimit()
            .map(limit -> "as at least the time limit of " + limit + ".")
            .orElse("with the time that it took.");
  }

  Table table() {
    List<List<String>> rows = new ArrayList<>();
    for (Slice slice : findings.slices()) {
      for (Method method : findings.plan().methods()) {
        Times times = Times.of(findings, method, slice.comparisons());
        rows.add(
            List.of(
                slice.source(),
                slice.problems(),
                method.toString(),
                times.solved() + " of " + times.planned(),
                solvedInPaper(slice, method),
                Wording.seconds(times.total()),
                Wording.seconds(times.mean()),
                Wording.seconds(times.shiftedMean()),
                Wording.seconds(times.longest())));
      }
    }
    List<String> header =
        List.of(
            "Graphs",
            "Problems",
            "Model",
            "Solved",
            "In the paper",
            "Total s",
            "Mean s",
            "Geom. mean s",
            "Longest s");
    return new Table(header, rows).withoutEmptyColumns();
  }

  private static String solvedInPaper(Slice slice, Method method) {
    List<Published> published =
        slice.comparisons().stream()
            .map(each -> each.instance().published().get(method.model()))
            .filter(Objects::nonNull)
            .toList();
    return method.stage() == Stage.LP || published.isEmpty()
        ? ""
        : published.stream().filter(Published::proven).count() + " of " + published.size();
  }

  private Optional<String> unsolved(Slice slice, Stage stage) {
    SizeAndHops places = new SizeAndHops(slice.comparisons());
    List<Series> series =
        places.series(
            findings,
            findings.methods(stage),
            (method, group) -> OptionalDouble.of(Times.of(findings, method, group).unsolved()));
    double most = Series.range(series, Dot::y).getMax();
    if (most <= 0) {
      return Optional.empty();
    }
    Axis up = Axis.counting("unsolved instances", most);
    return Optional.of(
        Chart.lines("Unsolved " + subject(stage), slice.caption(), places.axis(), up, series));
  }

  private Optional<String> meanTimes(Slice slice, Stage stage) {
    SizeAndHops places = new SizeAndHops(slice.comparisons());
    List<Series> series =
        places.series(
            findings,
            findings.methods(stage),
            (method, group) -> {
              Times times = Times.of(findings, method, group);
              return times.rows().isEmpty()
                  ? OptionalDouble.empty()
                  : OptionalDouble.of(Math.max(QUICKEST, times.mean()));
            });
    if (series.isEmpty()) {
      return Optional.empty();
    }
    Axis up = Axis.logarithmic("mean seconds", Series.range(series, Dot::y));
    return Optional.of(
        Chart.lines("Mean time of " + subject(stage), slice.caption(), places.axis(), up, series));
  }

  /** The axis runs to the number of instances, so that failures stay in sight. */
  private Optional<String> cactus(Slice slice, Stage stage) {
    int planned = slice.comparisons().size();
    List<Series> series = new ArrayList<>();
    for (Method method : findings.methods(stage)) {
      double[] seconds = Times.of(findings, method, slice.comparisons()).solvedSeconds();
      String name = method.model() + " (" + seconds.length + " of " + planned + ")";
      int style = findings.models().indexOf(method.model());
      series.add(
          new Series(name, style, seconds.length == 0 ? List.of() : List.of(steps(seconds))));
    }
    if (Series.range(series, Dot::x).getCount() == 0) {
      return Optional.empty();
    }
    return Optional.of(
        Chart.steps(
            "Cactus plot of " + subject(stage),
            slice.caption() + "; higher and further left is better",
            Axis.logarithmic("seconds an instance", Series.range(series, Dot::x)),
            Axis.counting("instances solved", planned),
            series));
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
