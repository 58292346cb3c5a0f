package io.github.hopt.report.internal.text;

import io.github.hopt.problem.Attribute;
import io.github.hopt.problem.Design;
import io.github.hopt.problem.Graph;
import io.github.hopt.problem.Tree;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * A line of a bill of materials: the links of one kind and status below one root.
 *
 * @param root the name to show
 * @param status "new" for what is to be built by choice
 */
public record Material(
    String root, String kind, String status, int count, double length, double cost) {
  private static final List<String> KINDS = List.of("street", "connection", "link");

  /** The bill of a tree; empty unless it lies on a map. */
  public static List<Material> of(Tree tree) {
    Graph graph = tree.instance().graph();
    if (graph.map().isEmpty()) {
      return List.of();
    }
    Design design = tree.design();
    int[] roots = design.rootOfEach();
    Map<int[], Material> lines = new TreeMap<>(Arrays::compare);
    for (int node :
        IntStream.of(design.nodes()).filter(each -> design.parent(each) != Tree.NONE).toArray()) {
      String kind = graph.map().get().kind(design.parentLink(node));
      int status = (int) design.linkValue(Attribute.STATUS, node);
      lines.merge(
          new int[] {roots[node], KINDS.indexOf(kind), status},
          new Material(
              graph.label(roots[node]),
              kind,
              status == 0 ? "new" : Attribute.STATUS.words().get(status),
              1,
              design.linkValue(Attribute.LENGTH, node),
              design.linkValue(Attribute.LINK_COST, node)),
          Material::plus);
    }
    return List.copyOf(lines.values());
  }

  public Material plus(Material other) {
    return new Material(
        root, kind, status, count + other.count, length + other.length, cost + other.cost);
  }
}
