package io.github.hopt.report.internal.findings;

import io.github.hopt.experiment.Method;
import io.github.hopt.experiment.Row;
import io.github.hopt.experiment.ShiftedMean;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * One method's run times over some instances. In the means, a row that is unsolved or missing
 * counts as at least the time limit, so that failing early gains nothing.
 *
 * @param group at least one instance
 * @param rows the rows that exist
 */
public record Times(InstanceGroup group, Method method, List<Row> rows, double timeLimit) {
  public static Times of(Findings findings, Method method, InstanceGroup group) {
    List<Row> rows =
        group.comparisons().stream().flatMap(each -> each.row(method).stream()).toList();
    return new Times(group, method, rows, findings.plan().settings().timeLimit());
  }

  /** Of each method on each group of instances. */
  public static List<Times> all(Findings findings) {
    return findings.instanceGroups().stream()
        .flatMap(
            group -> findings.plan().methods().stream().map(method -> of(findings, method, group)))
        .toList();
  }

  public int planned() {
    return group.comparisons().size();
  }

  /** The seconds of the solved rows, the quickest first. */
  public double[] solvedSeconds() {
    return rows.stream().filter(Row::solved).mapToDouble(Row::seconds).sorted().toArray();
  }

  public int solved() {
    return (int) rows.stream().filter(Row::solved).count();
  }

  public int unsolved() {
    return planned() - solved();
  }

  /** The seconds that were really spent. */
  public double total() {
    return rows.stream().mapToDouble(Row::seconds).sum();
  }

  public double mean() {
    return charged().average().orElseThrow();
  }

  public double shiftedMean() {
    return ShiftedMean.of(charged()).orElseThrow();
  }

  public double longest() {
    return rows.stream().mapToDouble(Row::seconds).max().orElse(Double.NaN);
  }

  private DoubleStream charged() {
    return DoubleStream.concat(
        rows.stream()
            .mapToDouble(row -> row.solved() ? row.seconds() : Math.max(row.seconds(), timeLimit)),
        DoubleStream.generate(() -> timeLimit).limit(planned() - rows.size()));
  }
}
