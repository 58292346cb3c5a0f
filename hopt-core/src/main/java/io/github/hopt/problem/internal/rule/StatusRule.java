package io.github.hopt.problem.internal.rule;

import static io.github.hopt.problem.internal.rule.TreeRule.quoted;

import io.github.hopt.internal.collect.DisjointSets;
import io.github.hopt.problem.Attribute;
import io.github.hopt.problem.Breach;
import io.github.hopt.problem.Design;
import io.github.hopt.problem.Instance;
import io.github.hopt.problem.Links;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Every required link is in the tree, and no blocked one. */
final class StatusRule implements TreeRule {
  @Override
  public void check(Design design, Consumer<Breach> breaches) {
    Instance instance = design.instance();
    Links links = instance.graph().links();
    for (int link = 0; instance.has(Attribute.STATUS) && link < links.count(); link++) {
      int first = links.first(link);
      int second = links.second(link);
      boolean used = design.parentLink(first) == link || design.parentLink(second) == link;
      if (used ? links.isBlocked(link) : links.isRequired(link)) {
        String message =
            used ? "the link %s - %s is blocked" : "the required link %s - %s is missing";
        breaches.accept(
            new Breach(
                "status",
                List.of(first, second),
                message.formatted(quoted(instance, first), quoted(instance, second))));
      }
    }
  }

  @Override
  public Optional<Obstacle> obstacle(Instance instance) {
    if (!instance.hasRequiredLinks()) {
      return Optional.empty();
    }
    Links links = instance.graph().links();
    DisjointSets pieces = new DisjointSets(instance.graph().nodeCount());
    IntStream.range(0, links.count())
        .filter(links::isRequired)
        .forEach(link -> pieces.unite(links.first(link), links.second(link)));
    Map<Integer, Integer> rootOfPiece = new HashMap<>();
    for (int root : instance.roots()) {
      Integer other = rootOfPiece.put(pieces.find(root), root);
      if (other != null) {
        return Obstacle.of(
            List.of(other, root),
            "Required links join the roots %s and %s, but each root has a tree of its own. Make one of those links optional."
                .formatted(quoted(instance, other), quoted(instance, root)));
      }
    }
    return Optional.empty();
  }
}
