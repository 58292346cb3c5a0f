package io.github.hopt.exact.internal.moves;

import static io.github.hopt.exact.internal.model.CoreProblem.NONE;

import io.github.hopt.exact.internal.model.CoreProblem;
import io.github.hopt.exact.internal.model.NearArcs;
import io.github.hopt.exact.internal.model.Trees;
import io.github.hopt.internal.collect.IntList;
import io.github.hopt.internal.collect.MinHeap;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Cuts the links around a node, and hangs the subtrees on again one by one. It keeps every limit.
 */
public final class RuinAndRecreate implements Moves {
  /** The most links that a trial cuts. */
  public int mostCuts = MoveTuning.MOST_CUTS;

  private final NearArcs arcs;
  private final CoreProblem problem;
  private final double[] worth;
  private final SplittableRandom random;
  private final TrialTree tree;
  private final PathState path;
  private final Rejoining rejoining;
  private final IntList region = new IntList();
  private final IntList cutParents = new IntList();
  private final IntList prospects = new IntList();
  private final MinHeap order = new MinHeap();
  private final long[] seenIn;
  // A node that this trial offers as a branching point, which no shortest path would choose.
  private int fork;
  private long trial;
  private double typicalCost;
  private double typicalWeight;

  /** Only nodes of finite worth may be outside the tree. */
  public RuinAndRecreate(NearArcs arcs, double[] worth, SplittableRandom random) {
    this.arcs = arcs;
    this.worth = worth;
    this.random = random;
    problem = arcs.problem;
    tree = new TrialTree(problem, worth);
    path = tree.paths[0];
    rejoining = new Rejoining(arcs, tree, random);
    seenIn = new long[problem.nodeCount()];
  }

  @Override
  public void load(int[] parents) {
    tree.load(parents);
    typicalCost = Trees.typicalCost(problem, tree.parent);
    typicalWeight =
        Math.max(
            1,
            IntStream.range(0, worth.length)
                .filter(node -> tree.parent[node] != NONE)
                .mapToDouble(node -> Math.min(path.limit.span, path.weight[node]))
                .average()
                .orElse(1));
    rejoining.grain = Math.floor(MoveTuning.ROOM_GRAIN * typicalWeight);
  }

  @Override
  public int[] parents() {
    return tree.parent;
  }

  @Override
  public long takeWork() {
    return tree.takeWork();
  }

  /** The name of the limit that has barred the most arcs. */
  public String obstacle() {
    long[] refusals = rejoining.refusals;
    return tree.limitNames.get(
        IntStream.range(0, refusals.length)
            .reduce((most, k) -> refusals[k] >= refusals[most] ? k : most)
            .orElse(0));
  }

  @Override
  public double tryAround(int centre, double temperature) {
    tree.work += 3;
    if (tree.parent[centre] == NONE && (worth[centre] == 0 || centre == problem.root())) {
      return 0;
    }
    trial++;
    double threshold = temperature * random.nextExponential();
    ruin(centre, (int) Math.exp(random.nextDouble() * Math.log(mostCuts + 1)));
    boolean straightens = problem.limitsPaths() && random.nextBoolean();
    rejoining.detourPrice =
        straightens
            ? MoveTuning.DETOUR_PRICE * typicalCost / typicalWeight * random.nextDouble()
            : 0;
    rejoining.liftPrice = MoveTuning.LIFT_PRICE * typicalCost * random.nextDouble();
    rejoining.noise = MoveTuning.NOISE * random.nextDouble();
    boolean whole = recreate(threshold, centre);
    double change = tree.change();
    if (whole && change <= threshold && tree.passesTests()) {
      tree.keep();
      return change;
    }
    tree.undo();
    return 0;
  }

  private void ruin(int centre, int size) {
    region.clear();
    cutParents.clear();
    prospects.clear();
    region.add(centre);
    seenIn[centre] = trial;
    int mostSeen = 50 * size + 200;
    for (int next = 0;
        next < region.size() && cutParents.size() + prospects.size() < size;
        next++) {
      int node = region.get(next);
      if (tree.parent[node] != NONE && tree.mayCut(node)) {
        cutParents.add(tree.parent[node]);
        rejoining.formerParent[node] = tree.parent[node];
        tree.cut(node);
      } else if (!tree.holds(node) && worth[node] > 0) {
        prospects.add(node);
      }
      int end = Math.min(arcs.first[node + 1], arcs.first[node] + MoveTuning.HOLE_NEIGHBOURS);
      for (int arc = arcs.first[node]; arc < end && region.size() < mostSeen; arc++) {
        if (seenIn[arcs.tail[arc]] != trial) {
          seenIn[arcs.tail[arc]] = trial;
          region.add(arcs.tail[arc]);
        }
      }
    }
    tree.work += 20 + 3L * region.size();
    for (int k = 0; k < cutParents.size(); k++) {
      tree.tidyAbove(cutParents.get(k));
      tree.tidyAbove(tree.floating.get(k));
    }
    for (int k = 0; k < cutParents.size(); k++) {
      if (tree.isTop(tree.floating.get(k))) {
        tree.trimTop(tree.floating.get(k));
      }
    }
    for (int k = 0; k < prospects.size(); k++) {
      tree.cut(prospects.get(k));
    }
    int drawn = region.get(random.nextInt(Math.min(region.size(), 4 * size + 4)));
    boolean forks =
        cutParents.size() > 1
            && !tree.holds(drawn)
            && arcs.first[drawn + 1] - arcs.first[drawn] > 2;
    fork = forks && random.nextDouble() < MoveTuning.FORKS ? drawn : NONE;
  }

  private boolean recreate(double threshold, int centre) {
    order.clear();
    int kind = random.nextInt(4);
    double blur = 1 + 6 * random.nextDouble();
    double optimism = 1 + 2 * random.nextDouble() * random.nextDouble();
    for (int k = 0; k < tree.floating.size(); k++) {
      int top = tree.floating.get(k);
      if (tree.isTop(top)) {
        double room = Math.min(path.room[top], path.limit.span);
        double rank =
            switch (kind) {
              case 0 ->
                  Double.isFinite(path.keptDepth[top]) ? path.keptDepth[top] : Float.MAX_VALUE;
              case 1 -> room;
              case 2 -> room - path.shallowest[top];
              default -> 0;
            };
        order.push(rank / typicalWeight + blur * random.nextDouble(), top);
      }
    }
    if (fork != NONE) {
      tree.cut(fork);
      if (!rejoining.rejoin(fork, threshold - tree.change(), false)) {
        return false;
      }
    }
    while (!order.isEmpty()) {
      int top = order.pop();
      if (tree.isTop(top)) {
        top = tree.trimTop(top);
        double lost = worthOfSubtree(top);
        double left = threshold - tree.change();
        boolean isMissed =
            top == centre && problem.isRequired(top) && Double.isInfinite(path.keptDepth[top]);
        if (!rejoining.rejoin(top, Math.min(left, optimism * lost), isMissed)) {
          if (lost > left) {
            return false;
          }
          for (int k = 0; k < region.size(); k++) {
            tree.remove(region.get(k));
          }
        }
      }
    }
    tree.tidyAbove(fork);
    return true;
  }

  /** What dropping the subtree would lose. If that is finite, the region holds its nodes. */
  private double worthOfSubtree(int top) {
    region.clear();
    region.add(top);
    double sum = 0;
    for (int next = 0; next < region.size(); next++) {
      int node = region.get(next);
      if (Double.isInfinite(worth[node]) || region.size() > MoveTuning.LARGEST_DROPPED) {
        return Double.POSITIVE_INFINITY;
      }
      sum += worth[node] - tree.linkCost[node];
      LinkedTree links = tree.links;
      for (int child = links.firstChild[node]; child != NONE; child = links.nextSibling[child]) {
        region.add(child);
      }
    }
    return sum;
  }
}
