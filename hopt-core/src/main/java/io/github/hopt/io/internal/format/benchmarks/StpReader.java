package io.github.hopt.io.internal.format.benchmarks;

import io.github.hopt.io.internal.columns.LinkValues;
import io.github.hopt.io.internal.network.NamedNetwork;
import io.github.hopt.io.internal.network.NetworkFacts;
import io.github.hopt.io.internal.text.Limits;
import io.github.hopt.io.internal.text.Names;
import io.github.hopt.io.internal.text.Numbers;
import io.github.hopt.io.internal.text.TextFile;
import io.github.hopt.io.internal.text.Words;
import io.github.hopt.problem.Attribute;
import io.github.hopt.problem.HoptException;
import io.github.hopt.problem.Point;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/**
 * SteinLib's STP format, with arcs, node weights, degree limits and prizes, and the dialects of
 * PACE and of the DIMACS files for the STPRBH.
 */
public final class StpReader {
  private static final Pattern MARK =
      Pattern.compile("(?i)33D32945.*|section\\s+(comments?|graph)");
  // The line is free text, so only the full name of another problem counts.
  private static final Pattern OTHER_PROBLEM =
      Pattern.compile("(?i)problem\\W++(rooted )?(maximum.(node.)?weight.connected|hcdst\\b)");

  private final TextFile file;
  private final Words words;
  private final NamedNetwork network;
  private final StpRoles roles;
  private final List<Integer> terminals = new ArrayList<>();
  private final Map<Integer, Double> revenues = new HashMap<>();
  private final Map<String, Integer> announced = new HashMap<>();
  private final BitSet edgeLinks = new BitSet();
  private int edgeCount;
  private boolean hasArcs;
  private boolean hasRevenues;
  private double fixedCost;
  private boolean describesOriginal;
  private OptionalInt root = OptionalInt.empty();
  private OptionalInt hopLimit = OptionalInt.empty();
  private OptionalDouble budget = OptionalDouble.empty();

  private StpReader(TextFile file) {
    this.file = file;
    this.words = new Words(file);
    this.roles = new StpRoles(words);
    this.network = new NamedNetwork(file, "a SteinLib file");
    network.drawnOnly();
  }

  public static boolean recognises(TextFile file) {
    return Words.startsWithin(file, MARK);
  }

  public static NamedNetwork read(TextFile file) {
    return new StpReader(file).read();
  }

  private NamedNetwork read() {
    boolean ended = false;
    while (!ended && words.nextLine()) {
      String keyword = Names.lowerCase(words.word());
      ended = keyword.equals("eof");
      if (keyword.equals("section")) {
        section(Names.lowerCase(words.word()));
      } else if (!ended && network.nodeCount() > 0) {
        throw words.expected("SECTION or EOF", words.line());
      }
    }
    if (network.nodeCount() == 0) {
      throw file.error("There is no 'SECTION Graph' with a line 'Nodes' and at least one node.");
    }
    if (!ended && terminals.isEmpty() && !hasRevenues && roles.prizeCount() == 0) {
      throw words.error("The file has no terminals and no EOF. It may be truncated.");
    }
    if (hasArcs) {
      edgeLinks.stream().forEach(network::twoWay);
    }
    if (hasArcs && hopLimit.isPresent()) {
      file.warn(
          "HopLimit is taken for the depth of the tree. In the directed files of the 11th DIMACS"
              + " challenge it limits the number of arcs, which hopt does not do.");
    }
    network.states(this::state);
    return network;
  }

  private void state(NetworkFacts facts) {
    facts.fixedCost = fixedCost;
    facts.root = root;
    facts.terminals = terminals.stream().distinct().toList();
    facts.budget = budget;
    facts.hopLimit = hopLimit;
    roles.state(facts);
    if (hasRevenues) {
      double[] byNode = new double[network.nodeCount()];
      revenues.forEach((node, revenue) -> byNode[node] = revenue);
      facts.revenues = Optional.of(byNode);
    }
  }

  private void section(String name) {
    if (describesOriginal) {
      eachLine(keyword -> {});
      return;
    }
    switch (name) {
      case "comment", "comments" -> eachLine(this::commentLine);
      case "graph" -> {
        eachLine(this::graphLine);
        // Some files announce their arcs as edges, and some hold both kinds.
        if (announced.containsKey("arcs")) {
          String what = announced.containsKey("edges") ? "edges and arcs" : "arcs";
          words.requireCount(
              what,
              announced.getOrDefault("edges", 0) + announced.getOrDefault("arcs", 0),
              edgeCount);
        } else {
          requireCount("edges", edgeCount);
        }
      }
      case "terminals" -> {
        eachLine(this::terminalLine);
        int listed = terminals.size() + roles.prizeCount();
        // Prize-collecting files differ in whether they count their root.
        boolean rootCounts =
            roles.prizeCount() > 0
                && root.isPresent()
                && announced.getOrDefault("terminals", listed) == listed + 1;
        requireCount("terminals", rootCounts ? listed + 1 : listed);
      }
      case "profitablevertices" -> {
        hasRevenues = true;
        eachLine(this::revenueLine);
        requireCount("profitable vertices", revenues.size());
      }
      case "coordinates" -> eachLine(this::coordinateLine);
      case "presolve" -> eachLine(this::presolveLine);
      case "maximumdegrees" -> eachNode("MD", Attribute.MAX_DEGREE, "degree limit");
      case "nodeweights" -> eachNode("NW", Attribute.NODE_COST, "node weight");
      case "obstacles" -> throw otherProblem("an obstacle-avoiding Steiner problem");
      default -> {
        if (!name.equals("tree")) {
          file.warn(words.lineNumber(), Names.quote(words.line()) + " is ignored.");
        }
        eachLine(keyword -> {});
      }
    }
  }

  private void eachNode(String expected, Attribute attribute, String what) {
    StpRoles.NodeSection section =
        roles.new NodeSection(expected, attribute, what, network.nodeCount());
    eachLine(section::line);
    section.end();
  }

  private void eachLine(Consumer<String> reader) {
    String heading = words.line();
    while (words.nextLine()) {
      String keyword = Names.lowerCase(words.word());
      if (keyword.equals("end")) {
        return;
      }
      if (keyword.equals("section")) {
        throw words.expected("the END of " + Names.quote(heading), words.line());
      }
      reader.accept(keyword);
    }
    throw words.error(Names.quote(heading) + " has no END. The file may be truncated.");
  }

  private void commentLine(String keyword) {
    if (keyword.equals("problem") && OTHER_PROBLEM.matcher(words.line()).find()) {
      String title = words.line().substring(keyword.length()).replace('"', ' ');
      throw otherProblem("of the type " + Names.quote(title.strip()));
    }
  }

  /** From OrgNodes on, the file describes the graph as it was before presolving. */
  private void presolveLine(String keyword) {
    if (keyword.equals("fixed")) {
      fixedCost = words.amount("fixed cost");
      words.endLine();
      network.served(
          "Presolving has fixed a cost of %s, which every tree includes."
              .formatted(Numbers.plain(fixedCost)));
    }
    describesOriginal |= keyword.equals("orgnodes");
  }

  private void graphLine(String keyword) {
    switch (keyword) {
      case "e" -> {
        edgeCount++;
        edgeLinks.set(network.link(node(), node(), cost()));
      }
      case "nodes" -> {
        if (network.nodeCount() > 0) {
          throw words.error("This is a second graph. Give each graph a file of its own.");
        }
        network.numberedNodes(1, words.count("number of nodes", Limits.NODES));
      }
      case "edges" -> announced.put("edges", words.count("number of edges", Limits.EDGES));
      case "arcs" -> announced.put("arcs", words.count("number of arcs", Limits.EDGES));
      case "a", "aa" -> arc();
      case "obstacles" -> throw otherProblem("an obstacle-avoiding Steiner problem");
      default -> setting(keyword, "Nodes, Edges, E, Arcs, A");
    }
    words.endLine();
  }

  /** A second cost is that of the opposite arc. */
  private void arc() {
    edgeCount++;
    hasArcs = true;
    network.direction(NamedNetwork.Direction.ONE_WAY);
    int tail = node();
    int head = node();
    network.link(tail, head, cost());
    if (words.remaining() > 0) {
      network.link(head, tail, cost());
    }
  }

  private void terminalLine(String keyword) {
    switch (keyword) {
      case "t" -> terminals.add(node());
      case "terminals" ->
          announced.put("terminals", words.count("number of terminals", Limits.NODES));
      case "tp" -> roles.prize(node());
      case "rootp" -> root = OptionalInt.of(node());
      case "g", "groups" -> throw otherProblem("a group Steiner problem");
      default -> setting(keyword, "Terminals, T, TP, RootP");
    }
    words.endLine();
  }

  private void revenueLine(String keyword) {
    switch (keyword) {
      case "pv" -> {
        if (revenues.put(node(), words.amount("revenue")) != null) {
          throw words.error("This node has a revenue already. Keep one of the two lines.");
        }
      }
      case "profitablevertices" ->
          announced.put("profitable vertices", words.count("number of vertices", Limits.NODES));
      default -> setting(keyword, "ProfitableVertices, PV");
    }
    words.endLine();
  }

  private void setting(String keyword, String sectionKeywords) {
    switch (keyword) {
      case "root" -> root = OptionalInt.of(node());
      case "budget" -> budget = OptionalDouble.of(words.amount("budget"));
      case "hoplimit" -> hopLimit = OptionalInt.of(words.count("hop limit", Integer.MAX_VALUE));
      default ->
          throw words.expected(sectionKeywords + ", Root, Budget, HopLimit or END", words.line());
    }
  }

  /** Of more than two dimensions, the first two are drawn. */
  private void coordinateLine(String keyword) {
    if (keyword.startsWith("dd")) {
      network.position(node(), new Point(words.coordinate(), words.coordinate()));
    }
  }

  private LinkValues cost() {
    return new LinkValues(words.lineNumber(), words.amount("cost"));
  }

  private int node() {
    if (network.nodeCount() == 0) {
      throw words.error("No node is announced yet. Start 'SECTION Graph' with a line 'Nodes'.");
    }
    return words.node(network.nodeCount());
  }

  private void requireCount(String what, int found) {
    words.requireCount(what, announced.getOrDefault(what, found), found);
  }

  private HoptException otherProblem(String type) {
    return words.error(
        "This file is %s, which hopt does not solve. It solves HMSTP, HSTP and STPRBH."
            .formatted(type));
  }
}
