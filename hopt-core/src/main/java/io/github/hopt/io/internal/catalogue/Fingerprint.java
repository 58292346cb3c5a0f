package io.github.hopt.io.internal.catalogue;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.github.hopt.problem.Instance;
import io.github.hopt.problem.Problem;
import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.UUID;
import java.util.stream.IntStream;

/** The key of an instance in the tables of known values: everything but problem and hop limit. */
public final class Fingerprint {
  private Fingerprint() {}

  public static String of(Instance instance) {
    String digest = instance.networkDigest();
    if (followsPaper(instance)) {
      return digest;
    }
    int nodeCount = instance.graph().nodeCount();
    int variantBytes = instance.variants().isEmpty() ? 0 : 10 + 30 * nodeCount;
    ByteBuffer facts = ByteBuffer.allocate(digest.length() + 12 + 9 * nodeCount + variantBytes);
    // Several roots are the same in any order.
    int root = instance.roots().stream().min(Integer::compare).orElse(-1);
    facts.put(digest.getBytes(US_ASCII)).putInt(root).putDouble(instance.budget());
    for (int node = 0; node < nodeCount; node++) {
      facts.put(flag(instance.isTerminal(node))).putDouble(instance.revenue(node));
    }
    if (!instance.variants().isEmpty()) {
      putVariants(facts, instance.withHops(Integer.MAX_VALUE));
    }
    long hash = UUID.nameUUIDFromBytes(facts.array()).getMostSignificantBits();
    return HexFormat.of().toHexDigits(hash);
  }

  private static void putVariants(ByteBuffer facts, Instance unlimited) {
    facts.put(flag(unlimited.hasAnyRoot())).put(flag(unlimited.limitsDiameter()));
    facts.putDouble(unlimited.fixedCost());
    for (int node = 0; node < unlimited.graph().nodeCount(); node++) {
      facts.put(flag(unlimited.isRoot(node))).put(flag(unlimited.isRelay(node)));
      facts.putDouble(unlimited.nodeCost(node)).putDouble(unlimited.prize(node));
      facts.putDouble(unlimited.rootCost(node)).putInt(unlimited.maxHops(node));
    }
  }

  private static byte flag(boolean holds) {
    return (byte) (holds ? 1 : 0);
  }

  /** Whether the root is the last node and, in the HSTP, the first half are the terminals. */
  public static boolean followsPaper(Instance instance) {
    int nodeCount = instance.graph().nodeCount();
    return instance.variants().isEmpty()
        && instance.root() == nodeCount - 1
        && instance.problem() != Problem.STPRBH
        && (instance.problem() == Problem.HMSTP
            || IntStream.range(0, nodeCount - 1)
                .allMatch(node -> instance.isTerminal(node) == (node < nodeCount / 2)));
  }
}
