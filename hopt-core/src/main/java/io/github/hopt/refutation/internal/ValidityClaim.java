package io.github.hopt.refutation.internal;

import static java.util.stream.Collectors.joining;

import io.github.hopt.formulation.Formulation;
import io.github.hopt.formulation.Validity;
import io.github.hopt.problem.Graph;
import io.github.hopt.problem.Instance;
import io.github.hopt.problem.Tree;
import io.github.hopt.report.internal.picture.LpPicture;
import io.github.hopt.report.internal.text.Wording;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A formulation admits every feasible tree, and each of its whole-number solutions holds one. */
final class ValidityClaim extends ModelClaim {
  final Formulation formulation;

  private final int treesPerInstance;
  private int trees;

  ValidityClaim(Formulation formulation, int treesPerInstance) {
    this.formulation = formulation;
    this.treesPerInstance = treesPerInstance;
  }

  @Override
  Optional<Failure> test(Instance instance) {
    Validity validity = new Validity(formulation, instance, BRIEFLY);
    Graph graph = instance.graph();
    for (Tree tree : FeasibleTrees.of(instance, treesPerInstance)) {
      trees++;
      if (!validity.admits(tree)) {
        List<Integer> arcs =
            IntStream.range(0, graph.arcCount())
                .filter(arc -> tree.parent(graph.head(arc)) == graph.tail(arc))
                .boxed()
                .toList();
        return Optional.of(
            failure(
                instance,
                "it cuts off the feasible tree %s",
                "A feasible tree that is cut off",
                arcs));
      }
    }
    return validity
        .falseTree()
        .map(
            arcs ->
                failure(
                    instance,
                    "it has the whole-number solution %s, which holds no feasible tree of its value",
                    "A whole-number solution that is no feasible tree",
                    arcs));
  }

  private Failure failure(Instance instance, String finding, String title, List<Integer> arcs) {
    Graph graph = instance.graph();
    String listed =
        arcs.stream()
            .map(arc -> graph.name(graph.tail(arc)) + "->" + graph.name(graph.head(arc)))
            .collect(joining(" "));
    return new Failure(
        "The model "
            + formulation.name()
            + " is invalid: "
            + finding.formatted(arcs.isEmpty() ? "without arcs" : listed)
            + ".",
        List.of(
            new LpPicture.Panel(
                title, arcs.stream().collect(Collectors.toMap(arc -> arc, arc -> 1.0))),
            panel(formulation, relaxation(formulation, instance))));
  }

  @Override
  String summary() {
    return "%s was valid on %s: it admitted %s, and had no whole-number solution without one."
        .formatted(
            formulation.name(),
            Wording.count(tested, "instance"),
            Wording.count(trees, "feasible tree"));
  }
}
