package io.github.hopt.job.internal.progress;

import io.github.hopt.experiment.Figures;
import io.github.hopt.experiment.RowKey;
import io.github.hopt.problem.Result;
import io.github.hopt.problem.Tree;
import io.github.hopt.report.internal.text.TreeFacts;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;

/** Words a row's cost, bound and gap. */
final class RowFigures {
  private static final int DIGITS = 12;

  private RowFigures() {}

  static String of(RowKey row, Result result) {
    OptionalDouble bound = row.instance().problem().maximizes() ? result.upper() : result.lower();
    return of(result.tree(), bound, result.gap());
  }

  static String of(Optional<Tree> tree, OptionalDouble bound, OptionalDouble gap) {
    boolean earns = tree.filter(found -> found.instance().problem().maximizes()).isPresent();
    List<String> parts = new ArrayList<>();
    tree.ifPresent(
        found ->
            parts.add(
                TreeFacts.valueName(found.instance()).toLowerCase(Locale.ROOT)
                    + " "
                    + figure(found.value())));
    bound.ifPresent(value -> parts.add("bound " + figure(value)));
    gap.ifPresent(fraction -> parts.add("gap " + Figures.fixed(100 * fraction, 2) + "%"));
    tree.filter(found -> earns).ifPresent(found -> parts.add("spent " + figure(found.cost())));
    return String.join(", ", parts);
  }

  private static String figure(double number) {
    return Figures.significant(number, DIGITS);
  }
}
