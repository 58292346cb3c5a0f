package io.github.hopt.exact.internal.limit;

import static io.github.hopt.exact.internal.model.CoreProblem.NONE;

import io.github.hopt.exact.internal.model.CoreProblem;
import io.github.hopt.exact.internal.model.MoveTest;
import io.github.hopt.exact.internal.model.NodeValue;
import io.github.hopt.exact.internal.model.SideLimit;
import io.github.hopt.exact.internal.model.SideRow;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Only one arc enters each {@link NodeValue#COMPONENT}. Its nodes are required, and its only inner
 * arcs are its required links, so the tree then holds them all.
 */
public record RequiredLinkLimit() implements SideLimit {
  @Override
  public String label() {
    return "required links";
  }

  @Override
  public boolean holds(CoreProblem problem, int[] parents) {
    Entries entries = new Entries(problem, parents);
    IntStream.range(0, parents.length)
        .filter(node -> parents[node] != NONE)
        .forEach(node -> entries.linked(node, 1));
    return entries.holds();
  }

  @Override
  public Optional<MoveTest> moveTest(CoreProblem problem, int[] parents) {
    return Optional.of(new Entries(problem, parents));
  }

  @Override
  public boolean allowsShortcut(CoreProblem problem, int rootArc) {
    return component(problem, problem.head(rootArc)) == 0;
  }

  @Override
  public void separate(CoreProblem problem, double[] flow, double least, Consumer<SideRow> rows) {
    Map<Integer, Double> entering = new TreeMap<>();
    for (int arc = 0; arc < flow.length; arc++) {
      if (flow[arc] > 0 && enters(problem, problem.tail(arc), problem.head(arc))) {
        entering.merge(component(problem, problem.head(arc)), flow[arc], Double::sum);
      }
    }
    entering.forEach(
        (number, sum) -> {
          if (sum > 1 + least) {
            rows.accept(
                new OneEntry(
                    new NodeSet(
                        IntStream.range(0, problem.nodeCount())
                            .filter(node -> component(problem, node) == number)
                            .toArray())));
          }
        });
  }

  private static int component(CoreProblem problem, int node) {
    return (int) problem.value(NodeValue.COMPONENT, node);
  }

  private static boolean enters(CoreProblem problem, int tail, int head) {
    return component(problem, head) > 0 && component(problem, head) != component(problem, tail);
  }

  private record OneEntry(NodeSet set) implements SideRow {
    @Override
    public int[] nodes() {
      return set.nodes;
    }

    @Override
    public double rightHandSide() {
      return -1;
    }

    @Override
    public double coefficient(CoreProblem problem, int arc, boolean fromInside, boolean toInside) {
      return fromInside ? 0 : -1;
    }
  }

  private static final class Entries implements MoveTest {
    private final CoreProblem problem;
    private final int[] parents;
    private final int[] entries;
    private int surplus;

    Entries(CoreProblem problem, int[] parents) {
      this.problem = problem;
      this.parents = parents;
      entries =
          new int
              [1
                  + IntStream.range(0, parents.length)
                      .map(node -> component(problem, node))
                      .max()
                      .orElse(0)];
    }

    @Override
    public void clear() {
      Arrays.fill(entries, 0);
      surplus = 0;
    }

    @Override
    public void linked(int node, int sign) {
      if (enters(problem, parents[node], node)) {
        int number = component(problem, node);
        surplus -= entries[number] > 1 ? 1 : 0;
        entries[number] += sign;
        surplus += entries[number] > 1 ? 1 : 0;
      }
    }

    @Override
    public boolean holds() {
      return surplus == 0;
    }

    @Override
    public boolean mayCut(int node) {
      return component(problem, node) == 0
          || parents[node] == NONE
          || enters(problem, parents[node], node);
    }

    @Override
    public boolean allows(int tail, int head, boolean first, double load) {
      return !enters(problem, tail, head)
          || (parents[head] == NONE
              ? entries[component(problem, head)] == 0
              : first || mayCut(head));
    }
  }
}
