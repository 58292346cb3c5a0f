package io.github.hopt.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Runs the code of docs/python.md with the unzipped command. */
@Timeout(300)
class PythonRecipeIT {
  private static final Pattern BLOCK = Pattern.compile("(?s)```(python|text)\n(.*?)```");

  /** Tries every set of links, on graphs of other shapes than the page's. */
  private static final String CHECKS =
      """
      from itertools import combinations

      def cheapest(graph, root, hops):
          def fits(links):
              tree = (nx.DiGraph if graph.is_directed() else nx.Graph)([link[:2] for link in links])
              return root in tree and len(nx.single_source_shortest_path_length(tree, root, hops)) == len(graph)
          return min(sum(link[2] for link in links)
                     for links in combinations(graph.edges(data="weight", default=1), len(graph) - 1) if fits(links))

      one_way = nx.DiGraph()
      one_way.add_weighted_edges_from([("Łódź", 1, 9), (1, "Łódź", 1), ("Łódź", "1", 2), ("1", 1, 3)])
      parallel = nx.MultiGraph(nx.wheel_graph(5))
      parallel.add_weighted_edges_from([(1, 2, 0.25), (2, 3, 0.5), (2, 3, 0.125), (3, 4, 0.25)])
      for graph, root, hops in [(one_way, "Łódź", 2), (parallel, 1, 2)]:
          tree = hop_tree(graph, root, hops)
          assert nx.is_arborescence(tree) and set(tree) == set(graph) and tree.in_degree(root) == 0
          assert all(graph.has_edge(*link) for link in tree.edges) and nx.dag_longest_path_length(tree, weight=None) <= hops
          assert tree.size("weight") == tree.graph["cost"] == cheapest(graph, root, hops)

      assert list(hop_tree(nx.path_graph(5), 0, 4, terminals=[2]).edges) == [(0, 1), (1, 2)]
      parallel.add_node("alone")
      try:
          hop_tree(parallel, 1, 2)
      except RuntimeError as error:
          print(error)
      """;

  @TempDir private Path folder;

  @Test
  void theRecipePrintsWhatThePageSaysAndFindsTheCheapestTrees() throws Exception {
    Map<String, String> blocks =
        BLOCK
            .matcher(Files.readString(Path.of("../docs/python.md")))
            .results()
            .collect(
                Collectors.toMap(block -> block.group(1), block -> block.group(2), String::concat));
    Files.writeString(folder.resolve("recipe.py"), blocks.get("python") + CHECKS);

    Call call = UnzippedRelease.run(folder, pythonWithNetworkx() + " recipe.py").exitsWith(0);

    assertThat(call.out())
        .startsWith(blocks.get("text"))
        .contains("No path joins the terminal 'alone'");
    assertThat(folder.toFile().list()).containsExactly("recipe.py");
  }

  /** Debian's package serves only the system's Python, which another may hide on the PATH. */
  private String pythonWithNetworkx() throws Exception {
    for (String python : List.of("/usr/bin/python3", "python3")) {
      if (UnzippedRelease.run(folder, python + " -c 'import networkx'").exitCode() == 0) {
        return python;
      }
    }
    return abort("needs Python 3 with networkx");
  }
}
