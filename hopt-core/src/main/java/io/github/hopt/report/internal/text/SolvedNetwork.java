package io.github.hopt.report.internal.text;

import io.github.hopt.experiment.Row;
import io.github.hopt.problem.DesignCheck;
import io.github.hopt.problem.Instance;
import io.github.hopt.problem.LeftOutSite;
import io.github.hopt.problem.Limit;
import io.github.hopt.problem.Tree;
import io.github.hopt.problem.Variant;
import io.github.hopt.problem.internal.rule.LimitWords;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One problem on one network, with its answer at each limit.
 *
 * @param answers one a limit, the tightest first
 * @param costUnit empty if it is not known, and so is {@code lengthUnit}
 */
public record SolvedNetwork(List<Answer> answers, String costUnit, String lengthUnit) {
  /**
   * One row with what it stands for.
   *
   * @param leftOut the sites that it does without
   * @param start the design that its search started from
   * @param files those that were written of its tree
   */
  public record Answer(
      Row row,
      Instance instance,
      Optional<Tree> tree,
      List<LeftOutSite> leftOut,
      Optional<DesignCheck> start,
      List<Path> files) {
    /** By how much the tree is better than the start; not a number without both. */
    public double saving() {
      return tree.flatMap(found -> start.map(design -> design.saving(found.value())))
          .orElse(Double.NaN);
    }
  }

  /** The name of the one network, or else their number. */
  public static String title(List<SolvedNetwork> networks) {
    return networks.size() == 1 ? networks.get(0).name() : networks.size() + " networks";
  }

  public String name() {
    return loosest().row.instance().name();
  }

  /** The problem, at the loosest limit. */
  public Instance instance() {
    return loosest().instance;
  }

  /** The problem as it was asked. An HMSTP that leaves out sites is solved as an HSTP. */
  public String problem() {
    return TreeFacts.problem(loosest().row.instance().problem(), instance());
  }

  /** The question in plain words, such as "Cheapest tree to all nodes, degree limit 4". */
  public String question() {
    Instance instance = instance();
    String aim =
        instance.problem().maximizes()
            ? "Most revenue from a "
            : instance.variants().contains(Variant.PRIZES) ? "Best " : "Cheapest ";
    return aim
        + TreeFacts.subject(loosest().row.instance().problem(), instance, costUnit)
        + LimitPhrases.appended(instance.with(swept(), swept().none()), lengthUnit);
  }

  /** The unit of the trees' values. Nothing tells that of a revenue. */
  public String valueUnit() {
    return instance().problem().maximizes() ? "" : costUnit;
  }

  public List<Tree> trees() {
    return answers.stream().flatMap(answer -> answer.tree.stream()).toList();
  }

  public Answer loosest() {
    return answers.get(answers.size() - 1);
  }

  /** The limit in which the answers differ. For a single one, the first limit that it has. */
  public Limit swept() {
    Instance tightest = answers.get(0).instance;
    return Stream.concat(
            LimitWords.SWEEPABLE.stream()
                .filter(limit -> tightest.limit(limit) != instance().limit(limit)),
            LimitWords.SWEEPABLE.stream().filter(limit -> tightest.limit(limit) != limit.none()))
        .findFirst()
        .orElse(Limit.HOPS);
  }

  /** Such as "H" or "max_length". */
  public String sweptName() {
    return LimitWords.symbol(swept(), instance().limitsDiameter());
  }

  /** The answer's value of the swept limit. */
  public String sweptValue(Answer answer) {
    String value = LimitWords.value(swept(), answer.instance.limit(swept()));
    return value.isEmpty() ? "none" : value;
  }

  /** The answer's swept limit in plain words, such as "hop limit 3". */
  public String sweptPhrase(Answer answer) {
    return LimitPhrases.of(swept(), answer.instance, lengthUnit);
  }

  /** Such as ", with max_degree=4"; empty without a limit besides the swept one. */
  public String otherLimits() {
    String limits = TreeFacts.limit(instance().with(swept(), swept().none()));
    return limits.isEmpty() ? "" : ", with " + limits;
  }
}
