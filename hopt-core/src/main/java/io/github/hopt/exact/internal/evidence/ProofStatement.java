package io.github.hopt.exact.internal.evidence;

import static io.github.hopt.problem.Tree.NONE;
import static java.util.stream.Collectors.joining;

import io.github.hopt.exact.internal.model.PathLimit;
import io.github.hopt.problem.Attribute;
import io.github.hopt.problem.Graph;
import io.github.hopt.problem.HoptException;
import io.github.hopt.problem.Instance;
import io.github.hopt.problem.Limit;
import io.github.hopt.problem.Message;
import io.github.hopt.problem.Remedy;
import io.github.hopt.problem.Tree;
import io.github.hopt.problem.Variant;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * An instance as a proof states it. Nodes are numbered in the order of their names, so that the
 * order of a file's rows does not matter. Of parallel links, those that another beats are left out,
 * and all but the cheapest get a node in their middle.
 */
public final class ProofStatement {
  private static final int MOST_ARCS = 3_000_000;
  private static final int MOST_NODES = 1_000_000;
  private static final int LONGEST_NAME = 200;
  private static final Set<Variant> COVERED =
      Set.of(Variant.DIRECTED, Variant.PRIZES, Variant.TERMINALS);
  private static final Set<Limit> COVERED_LIMITS =
      Set.of(Limit.HOPS, Limit.MAX_LENGTH, Limit.BUDGET);

  // hopt lets sums of longer decimals pass a limit by rounding, and so must the stated limit.
  private static final int EXACT_DIGITS = 12;
  private static final BigDecimal LENGTH_ALLOWANCE = new BigDecimal("1.000000000002");
  private static final BigDecimal BUDGET_ALLOWANCE = new BigDecimal("1.0000000000002");

  /** A link, or in a directed graph an arc. */
  record Line(int first, int second, double cost, int hops, double length) {
    double weight(PathLimit.Kind kind) {
      return kind == PathLimit.Kind.HOPS ? hops : length;
    }
  }

  final Instance instance;
  final int root;
  final List<Line> lines = new ArrayList<>();
  final Map<PathLimit.Kind, BigDecimal> limits = new EnumMap<>(PathLimit.Kind.class);
  final Optional<BigDecimal> budget;
  int nodeCount;

  private final Graph graph;
  private final int[] byName;
  private final int[] numbers;
  // By the numbers of two ends, the lines to the middles of their further links.
  private final Map<List<Integer>, List<Line>> detours = new HashMap<>();

  /**
   * States the instance.
   *
   * @throws HoptException if proofs do not cover it
   */
  public ProofStatement(Instance instance) {
    requireCovered(instance);
    this.instance = instance;
    graph = instance.graph();
    nodeCount = graph.nodeCount();
    Comparator<String> order = Comparator.comparingInt(String::length).thenComparing(name -> name);
    byName =
        graph.names().stream()
            .sorted(order)
            .mapToInt(name -> graph.find(name).orElseThrow())
            .toArray();
    numbers = new int[nodeCount];
    IntStream.range(0, nodeCount).forEach(number -> numbers[byName[number]] = number);
    root = numbers[instance.root()];
    for (int first = 0; first < byName.length; first++) {
      int[] others =
          graph.metric().isPresent()
              ? IntStream.range(0, byName.length).toArray()
              : Arrays.stream(graph.listedNeighbours(byName[first]))
                  .map(node -> numbers[node])
                  .sorted()
                  .toArray();
      for (int second : others) {
        if (graph.isDirected() ? first != second : first < second) {
          addLines(first, second);
        }
      }
    }
    if (instance.isLimited(Limit.HOPS)) {
      limits.put(PathLimit.Kind.HOPS, BigDecimal.valueOf(instance.hops()));
    }
    if (instance.isLimited(Limit.MAX_LENGTH)) {
      limits.put(
          PathLimit.Kind.LENGTH,
          stated(instance.limit(Limit.MAX_LENGTH), Line::length, LENGTH_ALLOWANCE));
    }
    budget =
        instance.problem().maximizes()
            ? Optional.of(stated(instance.budget(), Line::cost, BUDGET_ALLOWANCE))
            : Optional.empty();
  }

  /** Refuses what proofs do not cover. */
  public static void requireCovered(Instance instance) {
    Optional<String> obstacle = obstacle(instance);
    if (obstacle.isPresent()) {
      throw new HoptException(
          Message.of("%s Solve without %s.", obstacle.get(), Remedy.of("proof")));
    }
  }

  /** Names all that proofs do not cover of the instance. A new limit or variant is among that. */
  static Optional<String> obstacle(Instance instance) {
    List<String> others = new ArrayList<>();
    instance.variants().stream()
        .filter(variant -> !COVERED.contains(variant))
        .forEach(variant -> others.add("the variant " + variant.label()));
    instance.limits().stream()
        .filter(limit -> !COVERED_LIMITS.contains(limit))
        .forEach(limit -> others.add("the " + limit.label()));
    if (instance.has(Attribute.MAX_LENGTH)) {
      others.add("the nodes' own length limits");
    }
    if (instance.hasRequiredLinks()) {
      others.add("required or kept links");
    }
    if (!others.isEmpty()) {
      return Optional.of(
          "Proofs do not cover %s. They cover one given root, limits on hops and length, prizes, a budget and one-way links."
              .formatted(String.join(", or ", others)));
    }
    Graph graph = instance.graph();
    long arcs = graph.linkCount() * (graph.isDirected() ? 1 : 2);
    if (arcs <= MOST_ARCS && graph.nodeCount() <= MOST_NODES) {
      return Optional.empty();
    }
    return Optional.of(
        String.format(
            Locale.ROOT,
            "A proof lists the whole network, which may have %,d nodes and %,d arcs, two for a link. This one has %,d and %,d.",
            MOST_NODES,
            MOST_ARCS,
            graph.nodeCount(),
            arcs));
  }

  private void addLines(int first, int second) {
    int[] listed = graph.linksBetween(byName[first], byName[second]);
    List<Line> parallel =
        Arrays.stream(listed.length > 0 ? listed : new int[] {NONE})
            .mapToObj(link -> line(first, second, link))
            .filter(line -> Double.isFinite(line.cost))
            .sorted(Comparator.comparingDouble(Line::cost).thenComparingDouble(Line::length))
            .toList();
    double shortest = Double.POSITIVE_INFINITY;
    for (Line line : parallel) {
      if (Double.isInfinite(shortest)) {
        lines.add(line);
      } else if (line.length < shortest) {
        Line toMiddle = new Line(first, nodeCount, line.cost, 1, line.length);
        lines.add(toMiddle);
        lines.add(new Line(nodeCount++, second, 0, 0, 0));
        detours.computeIfAbsent(List.of(first, second), ends -> new ArrayList<>()).add(toMiddle);
      }
      shortest = Math.min(shortest, line.length);
    }
  }

  private Line line(int first, int second, int link) {
    double cost = graph.value(Attribute.LINK_COST, byName[first], byName[second], link);
    boolean counts = instance.isLimited(Limit.MAX_LENGTH) && Double.isFinite(cost);
    return new Line(
        first,
        second,
        cost,
        1,
        counts ? graph.value(Attribute.LENGTH, byName[first], byName[second], link) : 0);
  }

  private BigDecimal stated(double limit, ToDoubleFunction<Line> amount, BigDecimal allowance) {
    BigDecimal given = decimal(limit);
    int decimals = EXACT_DIGITS - (given.precision() - given.scale());
    boolean exact =
        DoubleStream.concat(DoubleStream.of(limit), lines.stream().mapToDouble(amount))
            .allMatch(each -> decimal(each).scale() <= Math.max(0, decimals));
    return exact ? given : given.multiply(allowance).stripTrailingZeros();
  }

  boolean isTerminal(int node) {
    return node < byName.length && instance.isTerminal(byName[node]);
  }

  /** The prize or the revenue. */
  double prize(int node) {
    return node < byName.length ? instance.value(Attribute.PRIZE, byName[node]) : 0;
  }

  /** A tree's parents in the stated problem. A link that is left out gives way to a better one. */
  int[] parentsOf(Tree tree) {
    int[] parents = new int[nodeCount];
    Arrays.fill(parents, NONE);
    for (int node = 0; node < byName.length; node++) {
      int parent = tree.parent(byName[node]);
      if (parent != NONE) {
        int above = numbers[parent];
        parents[node] = above;
        double cost = line(above, node, tree.design().parentLink(byName[node])).cost;
        List<Integer> ends =
            graph.isDirected() || above < node ? List.of(above, node) : List.of(node, above);
        for (Line detour : detours.getOrDefault(ends, List.of())) {
          parents[node] = detour.cost <= cost ? detour.second : parents[node];
        }
        if (parents[node] != above) {
          parents[parents[node]] = above;
        }
      }
    }
    return parents;
  }

  /** The lines that state the problem, without comments. */
  public Stream<String> text() {
    List<String> head = new ArrayList<>(List.of("nodes " + nodeCount, "root " + (root + 1)));
    StringBuilder terminals = new StringBuilder("terminals");
    appendRanges(terminals, IntStream.range(0, nodeCount).filter(this::isTerminal).toArray());
    head.add(terminals.toString());
    IntStream.range(0, nodeCount)
        .filter(node -> prize(node) > 0)
        .forEach(node -> head.add("prize " + (node + 1) + " " + plain(prize(node))));
    limits.values().forEach(limit -> head.add("limit " + limit.toPlainString()));
    budget.ifPresent(amount -> head.add("budget " + amount.toPlainString()));
    return Stream.concat(head.stream(), lines.stream().map(this::text));
  }

  private String text(Line line) {
    StringBuilder text = new StringBuilder(graph.isDirected() ? "arc " : "link ");
    text.append(line.first + 1)
        .append(' ')
        .append(line.second + 1)
        .append(' ')
        .append(plain(line.cost));
    limits.keySet().forEach(kind -> text.append(' ').append(plain(line.weight(kind))));
    return text.toString();
  }

  /** What a reader needs to know beyond the {@link #text}. */
  Stream<String> comments() {
    String limited =
        limits.keySet().stream()
            .map(kind -> ", with a " + kind.sum.limit().label())
            .collect(joining());
    Stream<String> names =
        IntStream.range(0, byName.length)
            .filter(node -> !graph.name(byName[node]).equals("" + (node + 1)))
            .mapToObj(node -> "node " + (node + 1) + " is " + graph.name(byName[node]));
    Stream<String> middles =
        Stream.of("the nodes above " + byName.length + " are the middles of parallel links")
            .filter(line -> nodeCount > byName.length);
    return Stream.of(Stream.of(instance.problem() + limited), middles, names)
        .flatMap(each -> each)
        .map(line -> line.substring(0, Math.min(line.length(), LONGEST_NAME)))
        .map(line -> "# " + line.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " "));
  }

  /** Appends ascending numbers, counted from 1, with runs as ranges. */
  static void appendRanges(StringBuilder text, int[] ascending) {
    for (int from = 0, to = 0; from < ascending.length; from = ++to) {
      while (to + 1 < ascending.length && ascending[to + 1] == ascending[to] + 1) {
        to++;
      }
      text.append(' ').append(ascending[from] + 1);
      if (to > from) {
        text.append('-').append(ascending[to] + 1);
      }
    }
  }

  static BigDecimal decimal(double amount) {
    return amount == (long) amount
        ? BigDecimal.valueOf((long) amount)
        : BigDecimal.valueOf(amount).stripTrailingZeros();
  }

  private static String plain(double amount) {
    return decimal(amount).toPlainString();
  }
}
