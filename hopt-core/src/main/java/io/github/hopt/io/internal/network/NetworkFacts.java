package io.github.hopt.io.internal.network;

import io.github.hopt.internal.collect.IntList;
import io.github.hopt.io.Source;
import io.github.hopt.io.internal.columns.ColumnChoices;
import io.github.hopt.problem.Attribute;
import io.github.hopt.problem.Graph;
import io.github.hopt.problem.Limit;
import io.github.hopt.problem.Message;
import io.github.hopt.problem.internal.design.DrawnUpLinks;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;

/** A network while it is being read or changed. */
public final class NetworkFacts {
  /** How the input gives its costs, which decides the default root and terminals. */
  public enum Layout {
    EDGES,
    POINTS,
    MATRIX
  }

  public final Graph graph;
  public final Layout layout;
  public final List<Message> warnings = new ArrayList<>();
  public String name = "";
  public String location = "";
  public Source source = Source.FILE;
  public Optional<String> paperName = Optional.empty();
  public OptionalInt root = OptionalInt.empty();
  public List<Integer> terminals = List.of();
  public Optional<double[]> revenues = Optional.empty();
  public OptionalDouble budget = OptionalDouble.empty();
  public OptionalInt hopLimit = OptionalInt.empty();

  /** The values of the limits besides hops and budget. */
  public Map<Limit, Double> limits = Map.of();

  /** The design that is to be checked, or started from. */
  public Optional<DrawnUpLinks> design = Optional.empty();

  /** What the user says about the input's columns, which a table of its links may share. */
  public ColumnChoices columns = ColumnChoices.NONE;

  /** The attributes of links for which a column was read. */
  public Set<Attribute> linkRoles = Set.of();

  /** Where the links' lengths come from, as a sentence. */
  public Message lengthSource = Message.of("A link without a length is as long as it costs.");

  /** Such as "EUR"; empty if it is not known. */
  public String costUnit = "";

  /** Such as "km"; empty if it is not known. */
  public String lengthUnit = "";

  /** How the file was understood; empty for a network that comes from none. */
  public Optional<Reading> reading = Optional.empty();

  /** Set when terminals were asked for, so that they count for more than the file's budget. */
  public boolean prefersTerminals;

  /** Set when the terminals are the user's, and not the file's. */
  public boolean askedTerminals;

  /** What the user names as roots, in place of the file's. */
  public List<Integer> askedRoots = List.of();

  /** Whether the root is to be chosen, if the user says. */
  public Optional<Boolean> anyRoot = Optional.empty();

  /** Set when the file's problem has no root, so that one is chosen unless the user names one. */
  public boolean unrooted;

  public boolean diameter;
  public boolean skipsUnreachable;

  /** The sites in the table of nodes that are no nodes of the graph. */
  public List<String> unlinked = List.of();

  /** Set for a matrix of any kind, whose last node is the root by default. */
  public boolean lastIsRoot;

  public double fixedCost;

  /** By link, its line in the file or 0; empty for links that stand in no list. */
  public IntList linkLines = new IntList();

  // By node in the order of the input, since the first terminal is the default root. What is not
  // said has no entry.
  private final Map<Attribute, Map<Integer, Double>> nodeValues = new HashMap<>();

  public NetworkFacts(Graph graph, Layout layout) {
    this.graph = graph;
    this.layout = layout;
    this.lastIsRoot = layout == Layout.MATRIX;
  }

  public NetworkFacts copy() {
    return copyWith(graph);
  }

  /** The same facts about another graph of the same nodes. */
  public NetworkFacts copyWith(Graph other) {
    NetworkFacts copy = new NetworkFacts(other, layout);
    copy.reading = reading;
    copy.warnings.addAll(warnings);
    copy.name = name;
    copy.location = location;
    copy.source = source;
    copy.paperName = paperName;
    copy.root = root;
    copy.terminals = List.copyOf(terminals);
    copy.revenues = revenues;
    copy.budget = budget;
    copy.hopLimit = hopLimit;
    copy.limits = limits;
    copy.design = design;
    copy.columns = columns;
    copy.linkRoles = linkRoles;
    copy.lengthSource = lengthSource;
    copy.costUnit = costUnit;
    copy.lengthUnit = lengthUnit;
    copy.prefersTerminals = prefersTerminals;
    copy.askedTerminals = askedTerminals;
    copy.askedRoots = askedRoots;
    copy.anyRoot = anyRoot;
    copy.unrooted = unrooted;
    copy.diameter = diameter;
    copy.skipsUnreachable = skipsUnreachable;
    copy.unlinked = unlinked;
    copy.lastIsRoot = lastIsRoot;
    copy.fixedCost = fixedCost;
    copy.linkLines = linkLines;
    nodeValues.forEach(
        (attribute, values) -> copy.nodeValues.put(attribute, new LinkedHashMap<>(values)));
    return copy;
  }

  /** The nodes that are given the attribute, with their values. */
  public Map<Integer, Double> given(Attribute attribute) {
    return nodeValues.getOrDefault(attribute, Map.of());
  }

  /** Gives a node an attribute, which counts for more than the file's terminals and revenues. */
  public void set(Attribute attribute, int node, double value) {
    nodeValues.computeIfAbsent(attribute, first -> new LinkedHashMap<>()).put(node, value);
    revenues = attribute.equals(Attribute.PRIZE) ? Optional.empty() : revenues;
  }
}
