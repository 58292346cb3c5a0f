package io.github.hopt.io;

import io.github.hopt.io.internal.amendment.LinkList;
import io.github.hopt.io.internal.catalogue.Fingerprint;
import io.github.hopt.io.internal.format.Formats;
import io.github.hopt.io.internal.format.SideFiles;
import io.github.hopt.io.internal.format.tables.NodeTableReader;
import io.github.hopt.io.internal.network.InstanceFactory;
import io.github.hopt.io.internal.network.NetworkFacts;
import io.github.hopt.io.internal.network.NetworkFacts.Layout;
import io.github.hopt.io.internal.network.ReadSettings;
import io.github.hopt.io.internal.table.CellTable;
import io.github.hopt.io.internal.text.Names;
import io.github.hopt.io.internal.text.NodeFinder;
import io.github.hopt.io.internal.text.Numbers;
import io.github.hopt.problem.Attribute;
import io.github.hopt.problem.DesignCheck;
import io.github.hopt.problem.Graph;
import io.github.hopt.problem.HoptException;
import io.github.hopt.problem.Instance;
import io.github.hopt.problem.InstanceBuilder;
import io.github.hopt.problem.LeftOutSite;
import io.github.hopt.problem.Limit;
import io.github.hopt.problem.Message;
import io.github.hopt.problem.Problem;
import io.github.hopt.problem.internal.path.UnreachableSites;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * A graph with what its file says about it: root, terminals, revenues, budget and hop limit.
 * Immutable. Nodes are given by name; letter case matters only where it tells two nodes apart.
 */
public final class Network {
  private final NetworkFacts facts;
  private final InstanceFactory instances;

  Network(NetworkFacts copy) {
    this.facts = copy.copy();
    this.instances = new InstanceFactory(facts);
  }

  /** A network without terminals, rooted at the graph's first node. */
  public static Network of(String name, Graph graph) {
    NetworkFacts copy = new NetworkFacts(graph, Layout.EDGES);
    copy.name = name;
    return new Network(copy);
  }

  /** The name in the catalogue, or the file's name without its extension. */
  public String name() {
    return facts.name;
  }

  /** Whether this is an original graph, a generated one or any other. */
  public Source source() {
    return facts.source;
  }

  /** Its file or its name in the catalogue: tells a repeated entry from a namesake. */
  String location() {
    return facts.location;
  }

  /** The nodes and edges. */
  public Graph graph() {
    return facts.graph;
  }

  /**
   * What was read, in two lines: the format, nodes, links and pieces, then the columns that served
   * and the unit. Empty for a network that comes from no file.
   */
  public List<String> description() {
    return facts.reading.map(reading -> reading.describe(name(), graph())).orElse(List.of());
  }

  /** What was assumed while reading, for the user to check. */
  public List<String> warnings() {
    return warningMessages().stream().map(Message::toString).toList();
  }

  /** The {@link #warnings}, with the settings that they name as data. */
  public List<Message> warningMessages() {
    return Stream.concat(facts.warnings.stream(), instances.warnings().stream()).toList();
  }

  /**
   * The line of the file, or the row of the sheet, that gives one of the graph's {@link
   * Graph#links}.
   */
  public OptionalInt lineOf(int link) {
    return link < facts.linkLines.size() && facts.linkLines.get(link) > 0
        ? OptionalInt.of(facts.linkLines.get(link))
        : OptionalInt.empty();
  }

  /**
   * The given root, else the first terminal, else a matrix's last node or a list's first. Where
   * roots are several or chosen, see {@link Instance#roots}.
   */
  public int root() {
    return instances.root();
  }

  /** Why {@link #root} is the root, such as "the first terminal". */
  public String rootReason() {
    return instances.rootReason();
  }

  /** The terminals that were given, in their order; empty if none were. */
  public List<Integer> terminals() {
    return instances.terminals();
  }

  /** The budget, if one was given. */
  public OptionalDouble budget() {
    return facts.budget;
  }

  /** The value of a limit besides hops and budget; {@link Limit#none} if it has none. */
  public double limit(Limit limit) {
    return facts.limits.getOrDefault(limit, limit.none());
  }

  /** Where the links' lengths come from: a column, the map or the costs. */
  public Message lengthSource() {
    return facts.lengthSource;
  }

  /** The unit of the costs, such as "EUR" or "km"; empty if the file does not tell. */
  public String costUnit() {
    return facts.costUnit;
  }

  /** The unit of the links' lengths; empty if the file does not tell. */
  public String lengthUnit() {
    return facts.lengthUnit;
  }

  /** The hop limit that was given, else the file's, if it has one. */
  public OptionalInt hopLimit() {
    return facts.hopLimit;
  }

  /**
   * The STPRBH with a budget or revenues, else the HSTP with terminals or prizes, else the HMSTP.
   */
  public Problem problem() {
    return instances.problem();
  }

  /** The problems that a benchmark runs on this network unless it is told others. */
  public List<Problem> defaultProblems() {
    if (problem() == Problem.STPRBH || !facts.given(Attribute.PRIZE).isEmpty()) {
      return List.of(problem());
    }
    return instances.lacksTerminals()
        ? List.of(Problem.HMSTP)
        : List.of(Problem.HMSTP, Problem.HSTP);
  }

  /**
   * One question about this network. In a matrix or a list of points without terminals, the HSTP
   * takes the first half of the nodes, as in the paper.
   *
   * @throws HoptException if the problem needs terminals, revenues or a budget that are not given,
   *     or if the settings make no sense together
   */
  public Instance instance(Problem problem, int hops) {
    Instance asked = instances.instance(problem, hops);
    return facts.skipsUnreachable ? UnreachableSites.leftOutOf(asked) : asked;
  }

  /**
   * The sites that {@link #instance} does without: those in the table of nodes that have no link
   * and, if {@link ReadOptions#unreachable} says so, the terminals that no path reaches within this
   * limit.
   */
  public List<LeftOutSite> leftOut(Problem problem, int hops) {
    List<LeftOutSite> sites = new ArrayList<>();
    facts.unlinked.forEach(name -> sites.add(new LeftOutSite(name, UnreachableSites.NO_LINK)));
    if (facts.skipsUnreachable) {
      sites.addAll(UnreachableSites.of(instances.instance(problem, hops)));
    }
    return List.copyOf(sites);
  }

  /**
   * Sixteen hex digits that identify costs, root, terminals, revenues, budget and variants, as far
   * as the problem uses them. With the paper's root and terminals this is {@link Graph#digest}.
   */
  public String fingerprint(Problem problem) {
    return Fingerprint.of(instances.instance(problem, 0));
  }

  /** The name under which {@link PublishedResults} lists this very question, if it does. */
  public Optional<String> publishedAs(Problem problem) {
    if (problem == Problem.STPRBH) {
      return PublishedResults.dimacsName(fingerprint(problem));
    }
    return facts.paperName.filter(name -> fingerprint(problem).equals(graph().digest()));
  }

  /** The same network under another name. */
  public Network named(String otherName) {
    return changed(copy -> copy.name = otherName);
  }

  /** The same network with another root. */
  public Network withRoot(String node) {
    return withRoots(List.of(node));
  }

  /** The same network with these roots, all at depth 0, so that its trees are forests. */
  public Network withRoots(Collection<String> nodes) {
    List<Integer> roots = findAll("root", nodes);
    return changed(copy -> copy.askedRoots = roots);
  }

  /**
   * The same network, with one tree whose root the solver chooses, or without that. It is the
   * default for a prize-collecting file that names no root.
   */
  public Network withAnyRoot(boolean chosen) {
    return changed(copy -> copy.anyRoot = Optional.of(chosen));
  }

  /** The same network without a root. The limit of its instances holds for every path in a tree. */
  public Network withDiameter() {
    return changed(copy -> copy.diameter = true);
  }

  /** The same network with a value of one limit; {@link Limit#none} lifts it. */
  public Network withLimit(Limit limit, double value) {
    if (limit.equals(Limit.BUDGET)) {
      return withBudget(value);
    }
    // The builder refuses a value that the limit cannot have.
    InstanceBuilder builder = Instance.builder(graph());
    (facts.diameter ? builder.diameter() : builder).limit(limit, value);
    if (limit.equals(Limit.HOPS)) {
      return changed(copy -> copy.hopLimit = OptionalInt.of((int) value));
    }
    Map<Limit, Double> limits = new HashMap<>(facts.limits);
    limits.compute(limit, (same, earlier) -> value == limit.none() ? null : value);
    return changed(copy -> copy.limits = limits);
  }

  /** The same network with a design of the user's: a tree's file, or any table of links. */
  public Network withDesign(Path tree) {
    LinkList list = new LinkList(SideFiles.table(tree, ""), graph(), facts.columns);
    return changed(
        copy -> {
          copy.design = Optional.of(list.design());
          copy.warnings.addAll(list.takeWarnings());
        });
  }

  /** The {@linkplain #withDesign design}, if there is one, under an instance of this network. */
  public Optional<DesignCheck> checkDesign(Instance instance) {
    return facts.design.map(links -> links.check(instance));
  }

  /** The same network with other terminals, which makes its problem the HSTP. */
  public Network withTerminals(Collection<String> nodes) {
    List<Integer> terminals = findAll("terminal", nodes);
    return changed(
        copy -> {
          copy.terminals = terminals;
          copy.prefersTerminals = true;
          copy.askedTerminals = true;
        });
  }

  /** The same network with other revenues. Nodes that are not named earn nothing. */
  public Network withRevenues(Map<String, ? extends Number> revenuesByNode) {
    NodeFinder names = new NodeFinder(graph());
    double[] revenues = new double[graph().nodeCount()];
    revenuesByNode.forEach(
        (node, revenue) ->
            revenues[find(names, "name", node)] =
                amount("revenue of " + Names.quote(node), revenue.doubleValue()));
    return withRevenues(revenues, List.of());
  }

  /**
   * The same network with a role of these nodes, as if a table of nodes gave it.
   *
   * @param role one that a table of nodes may give
   */
  public Network withNodeValues(Attribute role, Map<String, ? extends Number> byNode) {
    if (!Attribute.OF_NODES.contains(role)) {
      throw new HoptException("The role " + role + " cannot be given by a node's name.");
    }
    NodeFinder names = new NodeFinder(graph());
    NetworkFacts copy = facts.copy();
    for (Map.Entry<String, ? extends Number> given : byNode.entrySet()) {
      if (!role.accepts(given.getValue().doubleValue())) {
        throw new HoptException(
            "%s: The %s of %s is %s. Give %s."
                .formatted(
                    name(), role, Names.quote(given.getKey()), given.getValue(), role.range()));
      }
      copy.set(role, find(names, "name", given.getKey()), given.getValue().doubleValue());
    }
    return new Network(copy);
  }

  /** The same network with the revenues in a table of node and revenue. */
  public Network withRevenues(Path table) {
    return withRevenues(SideFiles.table(table, ""));
  }

  Network withRevenues(CellTable table) {
    double[] revenues = NodeTableReader.revenues(graph(), table);
    return withRevenues(revenues, table.file().takeWarnings());
  }

  private Network withRevenues(double[] revenues, List<Message> warnings) {
    return changed(
        copy -> {
          copy.revenues = Optional.of(revenues);
          copy.prefersTerminals = false;
          copy.warnings.addAll(warnings);
        });
  }

  /** The same network with another budget, which makes its problem the STPRBH. */
  public Network withBudget(double budget) {
    return changed(
        copy -> {
          copy.budget = OptionalDouble.of(amount("budget", budget));
          copy.prefersTerminals = false;
        });
  }

  Network reread(ReadSettings settings) {
    NetworkFacts changed = Formats.apply(facts, settings);
    // With other costs it is no longer the graph that was published or generated.
    if (!changed.graph.digest().equals(graph().digest())
        || changed.graph.links().has(Attribute.STATUS)) {
      changed.source = Source.FILE;
      changed.paperName = Optional.empty();
    }
    return new Network(changed);
  }

  Network changed(Consumer<NetworkFacts> change) {
    NetworkFacts copy = facts.copy();
    change.accept(copy);
    return new Network(copy);
  }

  private List<Integer> findAll(String role, Collection<String> nodes) {
    if (nodes.isEmpty()) {
      throw new HoptException(
          "%s: The list of %ss is empty. Name at least one node.".formatted(name(), role));
    }
    NodeFinder names = new NodeFinder(graph());
    return nodes.stream().map(node -> find(names, role, node)).distinct().toList();
  }

  private int find(NodeFinder names, String role, String node) {
    return names
        .find(node)
        .orElseThrow(() -> new HoptException(name() + ": " + names.unknown(role, node)));
  }

  private double amount(String what, double value) {
    if (!Numbers.isAmount(value)) {
      throw new HoptException(name() + ": " + Numbers.notAnAmount(what, "" + value, value));
    }
    return value;
  }
}
