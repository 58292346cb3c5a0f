package io.github.hopt.experiment;

import io.github.hopt.experiment.internal.figures.Amounts;
import io.github.hopt.experiment.internal.figures.Tolerance;
import io.github.hopt.problem.Status;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** One instance with all its rows, as in a line of the paper's table. */
@Deprecated
public record Comparison(PlannedInstance instance, List<Row> rows) {
  public Comparison {
    rows = List.copyOf(rows);
  }

  /** The method's row, if the run has it. */
  public Optional<Row> row(Method method) {
    for (Row row : rows) {
      if (row.method().equals(method)) {
        return Optional.of(row);
      }
    }
    return Optional.empty();
  }

  /** The model's LP bound, if it was solved to the end. */
  public OptionalDouble lpBound(String model) {
    return row(new Method(model, Stage.LP))
        .filter(row -> row.status() == Status.OPTIMAL)
        .map(Row::value)
        .orElse(OptionalDouble.empty());
  }

  /** The proven optimum: the one that hopt ships, else this run's, else a published one. */
  public OptionalDouble optimum() {
    if (instance.optimum().isPresent()) {
      return instance.optimum();
    }
    return Stream.concat(
            integerRows().filter(row -> row.status() == Status.OPTIMAL).map(Row::value),
            instance.published().values().stream().filter(Published::proven).map(Published::upper))
        .flatMapToDouble(OptionalDouble::stream)
        .findFirst();
  }

  /** The value of the best tree known: the optimum, else the best found here or published. */
  public OptionalDouble bestKnown() {
    OptionalDouble optimum = optimum();
    if (optimum.isPresent()) {
      return optimum;
    }
    DoubleStream values =
        Stream.concat(
                integerRows().map(Row::value),
                instance.published().values().stream()
                    .map(each -> maximizes() ? each.lower() : each.upper()))
            .flatMapToDouble(OptionalDouble::stream);
    return maximizes() ? values.max() : values.min();
  }

  /** How far the model's LP bound falls short of {@link #bestKnown}, as a fraction of that. */
  public OptionalDouble lpGap(String model) {
    OptionalDouble bound = lpBound(model);
    OptionalDouble best = bestKnown();
    if (bound.isEmpty() || best.isEmpty()) {
      return OptionalDouble.empty();
    }
    return Amounts.fraction(lead(best.getAsDouble(), bound.getAsDouble()), best.getAsDouble());
  }

  /** By how much the relation's first model is stronger; negative where it is weaker. */
  public OptionalDouble advantage(Relation relation) {
    OptionalDouble first = lpBound(relation.stronger());
    OptionalDouble second = lpBound(relation.weaker());
    return first.isEmpty() || second.isEmpty()
        ? OptionalDouble.empty()
        : OptionalDouble.of(lead(first.getAsDouble(), second.getAsDouble()));
  }

  /** How the relation's first model compares with its second. */
  public Strength strength(Relation relation) {
    OptionalDouble advantage = advantage(relation);
    if (advantage.isEmpty()) {
      return Strength.MISSING;
    }
    double tolerance =
        Tolerance.between(
            lpBound(relation.stronger()).orElseThrow(), lpBound(relation.weaker()).orElseThrow());
    if (Math.abs(advantage.getAsDouble()) <= tolerance) {
      return Strength.TIE;
    }
    return advantage.getAsDouble() > 0 ? Strength.STRONGER : Strength.WEAKER;
  }

  /** How much stronger the first figure is than the second, taken as bounds. */
  private double lead(double first, double second) {
    return maximizes() ? second - first : first - second;
  }

  private Stream<Row> integerRows() {
    return rows.stream().filter(row -> row.method().stage() == Stage.IP);
  }

  private boolean maximizes() {
    return instance.key().problem().maximizes();
  }
}
