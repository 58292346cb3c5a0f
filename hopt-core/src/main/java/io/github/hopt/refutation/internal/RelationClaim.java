package io.github.hopt.refutation.internal;

import io.github.hopt.experiment.Relation;
import io.github.hopt.experiment.internal.figures.Amounts;
import io.github.hopt.experiment.internal.figures.Tolerance;
import io.github.hopt.formulation.Formulation;
import io.github.hopt.formulation.Formulations;
import io.github.hopt.formulation.LpSolution;
import io.github.hopt.problem.HoptException;
import io.github.hopt.problem.Instance;
import io.github.hopt.problem.Result;
import io.github.hopt.problem.Status;
import io.github.hopt.report.internal.text.Wording;
import java.util.List;
import java.util.Optional;

/** One LP bound is at least as strong as another, by the gate's tolerance. */
final class RelationClaim extends ModelClaim {
  final Relation relation;

  /** The instances on which the first bound was the stronger. */
  int stronger;

  private final Formulation first;
  private final Formulation second;

  RelationClaim(Relation relation, Formulations formulations) {
    this.relation = relation;
    first = formulations.named(relation.stronger());
    second = formulations.named(relation.weaker());
  }

  @Override
  Optional<Failure> test(Instance instance) {
    LpSolution own = relaxation(first, instance);
    LpSolution other = relaxation(second, instance);
    double ownBound = bound(own.result());
    double otherBound = bound(other.result());
    double lead = (instance.problem().maximizes() ? -1 : 1) * (ownBound - otherBound);
    double tolerance = Tolerance.between(ownBound, otherBound);
    stronger += lead > tolerance ? 1 : 0;
    return lead >= -tolerance
        ? Optional.empty()
        : Optional.of(
            new Failure(
                "%s fails: the %s bound is %s, and the %s bound is %s."
                    .formatted(
                        relation,
                        first.name(),
                        Amounts.brief(ownBound),
                        second.name(),
                        Amounts.brief(otherBound)),
                List.of(panel(first, own), panel(second, other))));
  }

  private static double bound(Result result) {
    if (result.status() != Status.OPTIMAL) {
      throw new HoptException(
          result.message().isEmpty() ? "An LP ran out of time." : result.message());
    }
    return result.value().orElseThrow();
  }

  @Override
  String summary() {
    return "%s held on %s, and %s was stronger on %s of them."
        .formatted(
            new Relation(relation.stronger(), relation.weaker()),
            Wording.count(tested, "instance"),
            relation.stronger(),
            stronger);
  }
}
