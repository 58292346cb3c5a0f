package io.github.hopt.problem;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * An immutable undirected graph with named nodes and non-negative costs.
 *
 * <p>Nodes are numbered from 0. Each edge appears as two opposite arcs. The arcs that leave node
 * {@code v} are {@code firstArc(v)} up to {@code firstArc(v + 1)}, exclusive, ordered by head.
 */
public final class Graph {
  private final List<String> names;
  private final Map<String, Integer> nodesByName;
  private final Map<Integer, Point> positions;
  private final int[] firstArcs;
  private final int[] heads;
  private final int[] reverses;
  private final double[] costs;

  Graph(
      List<String> names,
      Map<String, Integer> nodesByName,
      Map<Integer, Point> positions,
      int[] firstArcs,
      int[] heads,
      double[] costs) {
    this.names = names;
    this.nodesByName = nodesByName;
    this.positions = positions;
    this.firstArcs = firstArcs;
    this.heads = heads;
    this.costs = costs;
    this.reverses = new int[heads.length];
    int[] nextArcs = firstArcs.clone();
    for (int arc = 0; arc < heads.length; arc++) {
      reverses[arc] = nextArcs[heads[arc]]++;
    }
  }

  /** Starts an empty graph. */
  public static GraphBuilder builder() {
    return new GraphBuilder();
  }

  /** The number of nodes. */
  public int nodeCount() {
    return names.size();
  }

  /** The number of edges. */
  public int edgeCount() {
    return heads.length / 2;
  }

  /** The number of arcs: two an edge. */
  public int arcCount() {
    return heads.length;
  }

  /** The node's name, as in the input. */
  public String name(int node) {
    return names.get(node);
  }

  /** All names, in the order of the nodes. */
  public List<String> names() {
    return names;
  }

  /** The node with exactly this name, if there is one. */
  public OptionalInt find(String name) {
    Integer node = nodesByName.get(name);
    return node == null ? OptionalInt.empty() : OptionalInt.of(node);
  }

  /** Where the node is drawn, if the input says. */
  public Optional<Point> position(int node) {
    return Optional.ofNullable(positions.get(node));
  }

  /** The first arc that leaves the node; {@code firstArc(nodeCount())} is {@code arcCount()}. */
  public int firstArc(int node) {
    return firstArcs[node];
  }

  /** The node that the arc leaves. */
  public int tail(int arc) {
    return heads[reverses[arc]];
  }

  /** The node that the arc enters. */
  public int head(int arc) {
    return heads[arc];
  }

  /** The opposite arc of the same edge. */
  public int reverse(int arc) {
    return reverses[arc];
  }

  /** The cost of the arc's edge. */
  public double cost(int arc) {
    return costs[arc];
  }

  /** The arc from {@code tail} to {@code head}, or -1 where no edge joins them. */
  public int arc(int tail, int head) {
    return Math.max(-1, Arrays.binarySearch(heads, firstArcs[tail], firstArcs[tail + 1], head));
  }

  /** Sixteen hex digits that identify the edges and their costs, whatever the nodes are called. */
  public String digest() {
    MessageDigest sha256;
    try {
      sha256 = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java platform has SHA-256", e);
    }
    ByteBuffer edge = ByteBuffer.allocate(16);
    sha256.update(edge.putInt(0, nodeCount()).array());
    for (int arc = 0; arc < arcCount(); arc++) {
      if (arc < reverses[arc]) {
        sha256.update(
            edge.putInt(0, tail(arc)).putInt(4, head(arc)).putDouble(8, cost(arc)).array());
      }
    }
    return HexFormat.of().formatHex(sha256.digest(), 0, 8);
  }
}
