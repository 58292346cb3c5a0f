package io.github.hopt.problem.internal.rule;

import static io.github.hopt.problem.internal.rule.TreeRule.quoted;

import io.github.hopt.problem.Breach;
import io.github.hopt.problem.Design;
import io.github.hopt.problem.Instance;
import io.github.hopt.problem.Links;
import io.github.hopt.problem.Tree;
import java.util.List;
import java.util.function.Consumer;

/** The links form trees under allowed roots, hold every terminal, and pass only through relays. */
final class ForestRule implements TreeRule {
  @Override
  public void check(Design design, Consumer<Breach> breaches) {
    Instance instance = design.instance();
    List<Integer> roots = design.roots();
    if ((instance.hasAnyRoot() || instance.limitsDiameter()) && roots.size() > 1) {
      breaches.accept(
          new Breach("root", roots, "it has " + roots.size() + " roots instead of one"));
    }
    for (int root : roots) {
      if (!instance.mayBeRoot(root)) {
        breaches.accept(
            new Breach("root", List.of(root), quoted(instance, root) + " cannot be a root"));
      }
      if (design.parent(root) != Tree.NONE) {
        breaches.accept(
            new Breach(
                "root", List.of(root), "the root has a parent at " + quoted(instance, root)));
      }
    }
    int[] degrees = design.degrees();
    for (int node = 0; node < degrees.length; node++) {
      int parent = design.parent(node);
      if (parent != Tree.NONE && !isAllowed(design, node)) {
        String message =
            design.isLinked(node)
                ? "%s cannot hang on %s, as the link leads the other way"
                : "no edge joins %s to its parent %s";
        breaches.accept(
            new Breach(
                "link",
                List.of(parent, node),
                message.formatted(quoted(instance, node), quoted(instance, parent))));
      }
      if (design.depth(node) == Tree.NONE && (parent != Tree.NONE || instance.isTerminal(node))) {

        breaches.accept(
            new Breach(
                "reach", List.of(node), quoted(instance, node) + " is not joined to the root"));
      }
      if (degrees[node] > 1
          && !instance.isRelay(node)
          && (design.depth(node) > 0 || instance.limitsDiameter())) {
        breaches.accept(new Breach("relay", List.of(node), quoted(instance, node) + " relays"));
      }
    }
  }

  private static boolean isAllowed(Design design, int node) {
    Links links = design.instance().graph().links();
    int link = design.parentLink(node);
    return design.isLinked(node)
        && (link < 0 || !links.isOneWay(link) || links.second(link) == node);
  }
}
