package io.github.hopt.formulation;

import io.github.hopt.linear.Axis;
import io.github.hopt.linear.LinearModel;
import io.github.hopt.linear.Row;
import io.github.hopt.linear.Variable;
import io.github.hopt.linear.Variables;
import io.github.hopt.problem.Graph;
import io.github.hopt.problem.Instance;
import io.github.hopt.problem.InstanceBuilder;
import io.github.hopt.problem.Links;
import java.util.stream.IntStream;

/**
 * The model that a {@link Formulation} writes into. It starts with one binary variable x for each
 * arc of the graph, which is 1 where the arc leads from a parent to its child.
 */
public final class TreeModel {
  /** Writes the rows of one arc. */
  @FunctionalInterface
  public interface ArcRows {
    /** Writes the rows of the arc from {@code u} to {@code v}, whose variable is {@code x}. */
    void write(int u, int v, Variable x);
  }

  private final Instance asked;
  private final Instance instance;
  private final Graph graph;
  private final LinearModel linear;
  private final ModelCosts costs;
  private final Variables x;
  private final Variable[] inDegrees;

  private TreeModel(Instance asked, ModelUse use) {
    this.asked = asked;
    instance = withRequiredEnds(asked);
    graph = instance.graph();
    linear = new LinearModel(instance.problem().maximizes());
    int nodeCount = graph.nodeCount();
    // Counted without numbering the arcs, of which a graph of points can have billions.
    double arcCount = (graph.isDirected() ? 1.0 : 2.0) * graph.linkCount();
    linear.reserve(arcCount + nodeCount, nodeCount, arcCount + nodeCount);
    costs = ModelCosts.of(instance, use);
    x = linear.variables("x", 0, instance.hops() == 0 ? 0 : 1, true, arcs());
    inDegrees = new Variable[nodeCount];
    for (int v = 0; v < nodeCount; v++) {
      Row incoming = row("inDegree");
      for (int arc : graph.arcsInto(v)) {
        incoming.plus(x(arc));
      }
      inDegrees[v] = incoming.asSum();
    }
  }

  /** The formulation's model of an instance that it handles. */
  static TreeModel of(Formulation formulation, Instance instance, ModelUse use) {
    TreeModel model = new TreeModel(instance, use);
    if (use == ModelUse.FAST_LP) {
      StartingArcs.deferAllOthers(model);
    }
    ProblemRows.addTo(model);
    formulation.describe(model);
    model.linear.requireComplete();
    return model;
  }

  /** A formulation joins only terminals to the root, so the ends of required links become some. */
  static Instance withRequiredEnds(Instance instance) {
    if (!instance.hasRequiredLinks()) {
      return instance;
    }
    InstanceBuilder builder = instance.toBuilder();
    Links links = instance.graph().links();
    IntStream.range(0, links.count())
        .filter(links::isRequired)
        .forEach(link -> builder.terminal(links.first(link)).terminal(links.second(link)));
    return builder.build();
  }

  /**
   * The instance, for its terminals and revenues. The ends of required links are terminals here.
   * Take the hop limit from {@link #hops()}.
   */
  public Instance instance() {
    return instance;
  }

  /** The graph. Only its arcs have variables. */
  public Graph graph() {
    return graph;
  }

  /** The root r. A formulation that handles several roots asks {@link #isRoot}. */
  public int root() {
    return instance.root();
  }

  /** Whether the node is the root, or one of several. */
  public boolean isRoot(int v) {
    return instance.isRoot(v);
  }

  /** The nodes but the roots whose {@link Instance#maxHops} is below the hop limit. */
  public int[] nodesWithOwnLimit() {
    int limit = Math.min(hops(), instance.hops());
    return IntStream.range(0, graph.nodeCount())
        .filter(v -> !isRoot(v) && instance.maxHops(v) < limit)
        .toArray();
  }

  /**
   * The hop limit H, from 1 up. A limit past the number of nodes less one is cut to that, since no
   * tree is deeper. A limit of 0 appears as 1, with every x fixed at 0.
   */
  public int hops() {
    return Math.max(1, Math.min(instance.hops(), graph.nodeCount() - 1));
  }

  /** The variable x of an arc. */
  public Variable x(int arc) {
    return x.at(arc);
  }

  /**
   * The variable x of the arc from {@code u} to {@code v}.
   *
   * @throws IllegalArgumentException if no edge joins them
   */
  public Variable x(int u, int v) {
    int arc = graph.arc(u, v);
    if (arc < 0) {
      throw new IllegalArgumentException(
          "no edge joins '%s' and '%s'".formatted(graph.name(u), graph.name(v)));
    }
    return x.at(arc);
  }

  /** The sum of x over the arcs into {@code v}: 1 for a node of the tree other than the root. */
  public Variable inDegree(int v) {
    return inDegrees[v];
  }

  /** One subscript a node. */
  public Axis nodes() {
    return new Axis(graph.nodeCount(), graph::name);
  }

  /** One subscript an arc. */
  public Axis arcs() {
    return new Axis(
        graph.arcCount(), arc -> graph.name(graph.tail(arc)) + "_" + graph.name(graph.head(arc)));
  }

  /** The subscripts 0 to H. */
  public Axis depths() {
    return Axis.of(hops() + 1);
  }

  /** Adds variables that are 0 or 1 in the MIP, and between the two in the LP. */
  public Variables binary(String name, Axis... axes) {
    return integer(name, 0, 1, axes);
  }

  /** Adds variables between two finite bounds that are whole numbers in the MIP. */
  public Variables integer(String name, double lower, double upper, Axis... axes) {
    return linear.variables(name, lower, upper, true, axes);
  }

  /** Adds variables that take any value between two finite bounds. */
  public Variables continuous(String name, double lower, double upper, Axis... axes) {
    return linear.variables(name, lower, upper, false, axes);
  }

  /** Starts a row. The name is its family's, and appears in messages and exported files. */
  public Row row(String family) {
    return linear.row(family);
  }

  /**
   * Adds rows for each arc. A plain loop gives the same model, but this way the fast LP path need
   * not store the rows of arcs that it never uses. So {@code rows} may be called later, and more
   * than once an arc; it must write the same rows each time, and add no variable.
   */
  public void forEachArc(ArcRows rows) {
    linear.rowsOfEach(x, arc -> rows.write(graph.tail(arc), graph.head(arc), x.at(arc)));
  }

  /**
   * Announces about how much the formulation will add. This is optional: it refuses a model that is
   * too large at once, rather than when it has grown to the limit, and saves copying.
   */
  public void reserve(double variables, double rows, double coefficients) {
    linear.reserve(variables, rows, coefficients);
  }

  /** Adds the rows Σ<sub>u</sub> x<sub>u,r</sub> = 0 for each root r. */
  public void rootsHaveNoParent() {
    instance.roots().forEach(r -> row("rootHasNoParent").plus(inDegree(r)).equalTo(0));
  }

  /** Adds the rows Σ<sub>u</sub> x<sub>u,v</sub> ≤ 1 for each node v. */
  public void atMostOneParent() {
    for (int v = 0; v < graph.nodeCount(); v++) {
      row("atMostOneParent").plus(inDegree(v)).atMost(1);
    }
  }

  /**
   * Adds the rows Σ<sub>u≠w</sub> x<sub>u,v</sub> ≥ x<sub>v,w</sub> for each arc (v,w) with v ≠ r:
   * a node with a child has a parent, and it is not that child.
   */
  public void parentHasParent() {
    linear.rowsOfEach(
        x,
        arc -> {
          int v = graph.tail(arc);
          if (!isRoot(v)) {
            Row parents = row("parentHasParent").plus(inDegree(v));
            if (graph.reverse(arc) >= 0) {
              parents.minus(x(graph.reverse(arc)));
            }
            parents.minus(x(arc)).atLeast(0);
          }
        });
  }

  Instance asked() {
    return asked;
  }

  ModelCosts costs() {
    return costs;
  }

  LinearModel linear() {
    return linear;
  }
}
