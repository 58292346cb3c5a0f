package io.github.hopt.exact.internal.model;

import io.github.hopt.exact.internal.limit.BudgetLimit;
import io.github.hopt.testing.Amounts;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Seeded small core problems that mix everything, and their optima by brute force. */
public final class RandomCores {
  private RandomCores() {}

  /** Directed or not, with or without own depth limits, prizes and a budget. */
  public static CoreProblem of(long seed, int maxNodes, Amounts costs) {
    SplittableRandom random = new SplittableRandom(seed);
    int nodes = Math.max(random.nextInt(1, maxNodes + 1), random.nextInt(1, maxNodes + 1));
    int root = random.nextInt(nodes);
    int hops = random.nextInt(3) == 0 ? nodes : random.nextInt(1, 6);
    CoreBuilder builder = CoreProblem.builder(nodes, root).limit(PathLimit.Kind.HOPS);
    double required = random.nextInt(4) / 3.0;
    boolean prized = required == 0 || random.nextBoolean();
    boolean limited = random.nextInt(3) == 0;
    boolean entryCosts = random.nextInt(4) == 0;
    double[] entry = new double[nodes];
    for (int node = 0; node < nodes; node++) {
      double prize = prized && random.nextInt(4) > 0 ? costs.draw(random) : 0;
      builder.set(
          NodeValue.PRIZE,
          node,
          random.nextDouble() < required * required ? Double.POSITIVE_INFINITY : prize);
      builder.set(
          NodeValue.MAX_HOPS,
          node,
          limited && random.nextInt(3) == 0 ? random.nextInt(1, 5) : hops);
      entry[node] = entryCosts ? costs.draw(random) : 0;
    }
    boolean symmetric = random.nextBoolean();

    double density = random.nextBoolean() ? 1 : random.nextDouble(0.3, 0.8);
    for (int u = 0; u < nodes; u++) {

      for (int v = 0; v < nodes; v++) {
        if ((!symmetric || u < v) && random.nextDouble() < density) {

          // Dear arcs at the root make deep trees attractive, so that the limits bind.
          double cost = costs.draw(random) * (u == root || v == root ? 2 : 1);
          builder.arc(u, v, cost + entry[v]);
          builder.arc(v, u, symmetric ? cost + entry[u] : Double.POSITIVE_INFINITY);
        }
      }
    }
    if (prized && random.nextInt(3) == 0) {
      builder
          .limit(new BudgetLimit())
          .budget(
              (1 + 1e-13)
                  * IntStream.range(0, random.nextInt(nodes + 1))
                      .mapToDouble(link -> costs.draw(random))
                      .sum());
    }
    return builder.build();
  }

  /**
   * The least objective, infinite if there is no tree, by trying every set of nodes at every depth.
   */
  public static double optimum(CoreProblem problem) {
    int nodes = problem.nodeCount();
    double[] cheapest = new double[1 << nodes];
    Arrays.fill(cheapest, Double.POSITIVE_INFINITY);
    int rootOnly = 1 << problem.root();
    cheapest[rootOnly] = 0;
    // A set's cost allows each of its nodes to be shallower than the level that added it.
    for (int depth = 1;
        depth <= (problem.limitsPaths() ? problem.pathLimit().span : nodes);
        depth++) {
      double[] deeper = cheapest.clone();
      for (int set = 0; set < cheapest.length; set++) {
        if (cheapest[set] < Double.POSITIVE_INFINITY) {
          addLevel(problem, set, depth, cheapest[set], deeper);
        }
      }
      cheapest = deeper;
    }
    double best = Double.POSITIVE_INFINITY;
    for (int set = 0; set < cheapest.length; set++) {
      double objective = problem.isBudgeted() ? 0 : cheapest[set];
      for (int node = 0; node < nodes; node++) {
        if ((set >> node & 1) == 0) {
          objective += problem.isRequired(node) ? Double.POSITIVE_INFINITY : problem.prize(node);
        }
      }
      best = cheapest[set] <= problem.budget() ? Math.min(best, objective) : best;
    }
    return best;
  }

  private static void addLevel(
      CoreProblem problem, int set, int depth, double cost, double[] deeper) {

    double[] hang = new double[problem.nodeCount()];
    Arrays.fill(hang, Double.POSITIVE_INFINITY);
    for (int head = 0; head < hang.length; head++) {
      for (int tail = 0; tail < hang.length && depth <= problem.pathLimit().deepest(head); tail++) {
        if ((set >> tail & 1) == 1) {
          hang[head] = Math.min(hang[head], problem.cost(tail, head));
        }
      }
    }
    int rest = (deeper.length - 1) & ~set;
    for (int level = rest; level != 0; level = (level - 1) & rest) {
      double total = cost;
      for (int left = level; left != 0; left &= left - 1) {
        total += hang[Integer.numberOfTrailingZeros(left)];
      }
      deeper[set | level] = Math.min(deeper[set | level], total);
    }
  }
}
