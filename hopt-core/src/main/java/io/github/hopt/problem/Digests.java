package io.github.hopt.problem;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;

/** Computes the digests. Stored results hold them, so their bytes must never change. */
final class Digests {
  /** Up to here, points have the digest of the same costs in a matrix. */
  private static final int MAX_POINTS_DIGESTED_BY_PAIRS = 5_000;

  private static final int BLOCK_BYTES = 16;

  private final MessageDigest sha256;
  private final ByteBuffer pending = ByteBuffer.allocate(1024 * BLOCK_BYTES);

  private Digests() {
    try {
      sha256 = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java platform has SHA-256", e);
    }
  }

  static String ofGraph(int nodeCount, Arcs arcs) {
    Digests digest = new Digests();
    digest.nextBlock().putInt(nodeCount).putInt(arcs.isDirected() ? 1 : 0).putLong(0);
    if (!(arcs instanceof PointArcs points)) {
      digest.addStored(nodeCount, arcs);
    } else if (nodeCount <= MAX_POINTS_DIGESTED_BY_PAIRS) {
      digest.addPairs(nodeCount, points);
    } else {
      digest.addPoints(points);
      digest.addStored(nodeCount, points.listed());
    }
    return digest.finish();
  }

  /** See {@link Instance#networkDigest}. */
  static String ofInstance(Instance instance) {
    Graph graph = instance.graph();
    Links links = graph.links();
    List<Limit> limits =
        instance.limits().stream().filter(limit -> !Limit.OF_THE_PAPER.contains(limit)).toList();
    List<Attribute> ofLinks = new ArrayList<>();
    limits.forEach(limit -> limit.linkAttribute().ifPresent(ofLinks::add));
    if (limits.isEmpty() && !instance.hasRequiredLinks()) {
      return graph.digest();
    }
    Digests digest = new Digests();
    digest.addText(graph.digest() + limits + graph.tariff());
    for (Attribute attribute : Attribute.OF_NODES) {
      if (!attribute.isReadByHeading() && instance.has(attribute)) {
        digest.addText(attribute.name());
        for (int node = 0; node < graph.nodeCount(); node++) {
          digest.nextBlock().putLong(node).putDouble(instance.value(attribute, node));
        }
      }
    }
    ofLinks.addAll(List.of(Attribute.LINK_COST, Attribute.STATUS));
    for (int link = 0; link < links.count(); link++) {
      for (Attribute attribute : ofLinks) {
        ByteBuffer block = digest.nextBlock().putInt(links.first(link)).putInt(links.second(link));
        block.putDouble(links.value(attribute, link));
      }
    }
    return digest.finish();
  }

  private String finish() {
    flush();
    return HexFormat.of().formatHex(sha256.digest(), 0, 8);
  }

  private void addText(String text) {
    flush();
    sha256.update(text.getBytes(StandardCharsets.US_ASCII));
  }

  private void addStored(int nodeCount, Arcs arcs) {
    for (int tail = 0; tail < nodeCount; tail++) {
      for (int arc = arcs.first(tail), end = arcs.first(tail + 1); arc < end; arc++) {
        if (tail < arcs.head(arc) || arcs.isDirected()) {
          nextBlock().putInt(tail).putInt(arcs.head(arc)).putDouble(arcs.cost(arc));
        }
      }
    }
  }

  /** The same bytes as {@link #addStored}, without the divisions that number an arc. */
  private void addPairs(int nodeCount, PointArcs points) {
    for (int tail = 0; tail < nodeCount; tail++) {
      for (int head = tail + 1; head < nodeCount; head++) {
        nextBlock().putInt(tail).putInt(head).putDouble(points.cost(tail, head));
      }
    }
  }

  private void addPoints(PointArcs points) {
    addText(
        points.metric().name() + (points.tariff().equals(Tariff.LENGTH) ? "" : points.tariff()));
    for (Point point : points.points()) {
      nextBlock().putDouble(point.x() + 0.0).putDouble(point.y() + 0.0);
    }
  }

  private ByteBuffer nextBlock() {
    if (!pending.hasRemaining()) {
      flush();
    }
    return pending;
  }

  private void flush() {
    sha256.update(pending.flip());
    pending.clear();
  }
}
