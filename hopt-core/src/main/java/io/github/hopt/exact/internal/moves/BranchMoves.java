package io.github.hopt.exact.internal.moves;

import static io.github.hopt.exact.internal.model.CoreProblem.NONE;

import io.github.hopt.exact.internal.model.CoreProblem;
import io.github.hopt.exact.internal.model.NearArcs;
import io.github.hopt.exact.internal.model.NodeValue;
import io.github.hopt.internal.collect.IntList;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Moves for small branches under a limit on load. Two or three of the roots' branches exchange
 * nodes or subtrees, and each is spanned anew by Prim's method.
 */
public final class BranchMoves implements Moves {
  private static final int WAYS = 3;

  private final NearArcs arcs;
  private final CoreProblem problem;
  private final SplittableRandom random;
  private final TrialTree tree;
  private final int nodeCount;
  private final double[] costs;
  // By node: the cheapest link from a root, and that root.
  private final double[] gateCost;
  private final int[] gate;
  private final boolean[] isRoot;
  private final IntList[] branches =
      Stream.generate(IntList::new).limit(WAYS).toArray(IntList[]::new);
  private final IntList[] given = Stream.generate(IntList::new).limit(WAYS).toArray(IntList[]::new);
  private final int[] tops = new int[WAYS];
  private final boolean[] leaves;
  private final int[] open;
  private final int[] openParent;
  private final double[] openCost;
  private final IntList spanned = new IntList();

  /** Keeps the cost of every pair, so the network must be small. */
  public BranchMoves(NearArcs arcs, double[] worth, SplittableRandom random) {
    this.arcs = arcs;
    this.random = random;
    problem = arcs.problem;
    nodeCount = problem.nodeCount();
    tree = new TrialTree(problem, worth);
    costs = new double[nodeCount * nodeCount];
    Arrays.setAll(costs, pair -> problem.cost(pair / nodeCount, pair % nodeCount));
    gateCost = new double[nodeCount];
    gate = new int[nodeCount];
    isRoot = new boolean[nodeCount];
    leaves = new boolean[nodeCount];
    open = new int[nodeCount];
    openParent = new int[nodeCount];
    openCost = new double[nodeCount];
  }

  /** Whether a problem is small, and has a capacity that keeps its branches small too. */
  public static boolean suit(CoreProblem problem) {
    IntStream wanted = IntStream.range(0, problem.nodeCount()).filter(problem::isWanted);
    double share =
        wanted
            .mapToDouble(
                node ->
                    problem.value(NodeValue.DEMAND, node)
                        / Math.max(1, problem.value(NodeValue.CAPACITY, node)))
            .average()
            .orElse(0);
    return problem.nodeCount() <= MoveTuning.MOST_NODES_FOR_BRANCHES
        && share * MoveTuning.LARGEST_BRANCH >= 1;
  }

  @Override
  public void load(int[] parents) {
    tree.load(parents);
    Arrays.fill(gateCost, Double.POSITIVE_INFINITY);
    for (int root = 0; root < nodeCount; root++) {
      isRoot[root] =
          root == problem.root()
              || (tree.parent[root] != NONE && !problem.isLink(tree.parent[root], root));
      for (int node = 0; node < nodeCount && isRoot[root]; node++) {
        if (costs[root * nodeCount + node] < gateCost[node] && problem.isLink(root, node)) {
          gateCost[node] = costs[root * nodeCount + node];
          gate[node] = root;
        }
      }
    }
  }

  @Override
  public int[] parents() {
    return tree.parent;
  }

  @Override
  public long takeWork() {
    return tree.takeWork();
  }

  /**
   * Each branch gives a part to the next, at a node near that one. The last may give to the first.
   */
  @Override
  public double tryAround(int start, double temperature) {
    tree.work += 10;
    int count = random.nextInt(4) == 0 ? WAYS : 2;
    double before = 0;
    for (int way = 0, node = start; way < count; way++) {
      tops[way] = topOf(node);
      if (tops[way] == NONE
          || (way > 0 && tops[way] == tops[0])
          || (way > 1 && tops[way] == tops[1])) {
        return 0;
      }
      collect(tops[way], branches[way]);
      for (int k = 0; k < branches[way].size(); k++) {
        before += tree.linkCost[branches[way].get(k)];
      }
      int part = way == 0 ? node : branches[way].get(random.nextInt(branches[way].size()));
      choosePart(way, part, way == count - 1);
      int degree =
          Math.min(
              arcs.first[part + 1] - arcs.first[part],
              random.nextBoolean() ? MoveTuning.SWAP_NEIGHBOURS : MoveTuning.BRANCH_NEIGHBOURS);
      node = degree == 0 ? problem.root() : arcs.tail[arcs.first[part] + random.nextInt(degree)];
    }
    for (int way = 0; way < count; way++) {
      double load =
          demand(branches[way]) - demand(given[way]) + demand(given[(way + count - 1) % count]);
      if (load > problem.value(NodeValue.CAPACITY, tops[way])) {
        return 0;
      }
    }
    double threshold = temperature * random.nextExponential();
    double left = before + threshold;
    spanned.clear();
    for (int way = 0; way < count && left >= 0; way++) {
      left -= span(branches[way], given[way], given[(way + count - 1) % count]);
    }
    return left >= 0 ? apply() : 0;
  }

  private int topOf(int start) {
    int node = start;
    while (tree.parent[node] != NONE && !isRoot[tree.parent[node]]) {
      node = tree.parent[node];
    }
    return tree.parent[node] == NONE || isRoot[node] ? NONE : node;
  }

  private void collect(int top, IntList nodes) {
    nodes.clear();
    nodes.add(top);
    for (int next = 0; next < nodes.size(); next++) {
      for (int child = tree.links.firstChild[nodes.get(next)];
          child != NONE;
          child = tree.links.nextSibling[child]) {
        nodes.add(child);
      }
    }
    tree.work += 4L * nodes.size();
  }

  /** The node alone or with its subtree. The last branch may give nothing, or what makes room. */
  private void choosePart(int way, int node, boolean isLast) {
    IntList part = given[way];
    part.clear();
    double excess =
        way == 0
            ? 0
            : demand(branches[way])
                + demand(given[way - 1])
                - problem.value(NodeValue.CAPACITY, tops[way]);
    if (isLast && excess <= 0 && random.nextBoolean()) {
      return;
    }
    if (random.nextInt(3) == 0) {
      collect(node, part);
    } else {
      part.add(node);
    }
    // The part grows along the tree until the branch can take what it is given.
    for (int next = 0; next < part.size() && demand(part) < excess; next++) {
      int above = tree.parent[part.get(next)];
      int child = tree.links.firstChild[part.get(next)];
      for (; child != NONE && demand(part) < excess; child = tree.links.nextSibling[child]) {
        addOnce(part, child);
      }
      if (!isRoot[above] && demand(part) < excess) {
        addOnce(part, above);
      }
    }
  }

  private static void addOnce(IntList nodes, int node) {
    for (int k = 0; k < nodes.size(); k++) {
      if (nodes.get(k) == node) {
        return;
      }
    }
    nodes.add(node);
  }

  private double demand(IntList nodes) {
    double sum = 0;
    for (int k = 0; k < nodes.size(); k++) {
      sum += problem.value(NodeValue.DEMAND, nodes.get(k));
    }
    tree.work += nodes.size();
    return sum;
  }

  /** Lists the nodes of a changed branch with their new parents, top down, and returns its cost. */
  private double span(IntList branch, IntList out, IntList in) {
    for (int k = 0; k < out.size(); k++) {
      leaves[out.get(k)] = true;
    }
    int count = 0;
    for (int k = 0; k < branch.size() + in.size(); k++) {
      int node = k < branch.size() ? branch.get(k) : in.get(k - branch.size());
      open[count] = node;
      openParent[count] = gate[node];
      openCost[count] = gateCost[node];
      count += leaves[node] ? 0 : 1;
      leaves[node] = false;
    }
    tree.work += (long) count * count;
    double sum = 0;
    for (int joined = NONE; count > 0; ) {
      int nearest = 0;
      for (int k = 0; k < count; k++) {
        if (joined != NONE && costs[joined * nodeCount + open[k]] < openCost[k]) {
          openCost[k] = costs[joined * nodeCount + open[k]];
          openParent[k] = joined;
        }
        nearest = openCost[k] < openCost[nearest] ? k : nearest;
      }
      joined = open[nearest];
      sum += openCost[nearest];
      spanned.add(joined);
      spanned.add(openParent[nearest]);
      count--;
      open[nearest] = open[count];
      openParent[nearest] = openParent[count];
      openCost[nearest] = openCost[count];
    }
    return sum;
  }

  /** Prim's method knows no limit but the load, so the others have their say now. */
  private double apply() {
    boolean fits = true;
    for (int k = 0; k < spanned.size(); k += 2) {
      int node = spanned.get(k);
      int parent = spanned.get(k + 1);
      if (tree.parent[node] != parent) {
        tree.link(node, parent, costs[parent * nodeCount + node]);
      }
    }
    for (PathState path : tree.paths) {
      for (int k = 0; k < spanned.size() && problem.limitsPaths(); k += 2) {
        fits &= path.depth(spanned.get(k)) <= path.limit.deepest(spanned.get(k));
      }
    }
    double change = tree.change();
    if (fits && tree.passesTests()) {
      tree.keep();
      return change;
    }
    tree.undo();
    return 0;
  }
}
