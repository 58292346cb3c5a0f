package io.github.hopt.exact.internal.evidence;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A case of a proof with every way that was tried to settle it. Which ways the file needs is known
 * only at the end, when the claim is.
 */
final class ProofCase {
  /** A step, and the cases that it leaves. One that leaves none closes the case with its bound. */
  private record Way(List<String> text, double closingBound, List<ProofCase> cases) {
    double bound() {
      return cases.stream().mapToDouble(ProofCase::bound).min().orElse(closingBound);
    }
  }

  private final @Nullable ProofCase parent;
  private final List<Way> ways = new ArrayList<>();
  private double bound = Double.NEGATIVE_INFINITY;

  ProofCase(@Nullable ProofCase parent) {
    this.parent = parent;
  }

  /** The best bound that some way proves, times the scale. */
  double bound() {
    return bound;
  }

  /** Notes that these multipliers close the case for any claim up to their bound. */
  void close(String multipliers, double proven) {
    if (proven > bound) {
      ways.removeIf(way -> way.cases.isEmpty());
      ways.add(0, new Way(List.of(multipliers, "close\n"), proven, List.of()));
      for (ProofCase above = this; above != null; above = above.parent) {
        above.bound = above.ways.stream().mapToDouble(Way::bound).max().orElseThrow();
      }
    }
  }

  /** The cases that follow a step. */
  List<ProofCase> after(int count, String... text) {
    List<ProofCase> cases = Stream.generate(() -> new ProofCase(this)).limit(count).toList();
    ways.add(new Way(List.of(text), Double.NEGATIVE_INFINITY, cases));
    return cases;
  }

  /** Writes, for each case, the first way that proves this much. It must be at most the bound. */
  void write(double needed, Writer out) throws IOException {
    Deque<ProofCase> open = new ArrayDeque<>(List.of(this));
    while (!open.isEmpty()) {
      Way way =
          open.pop().ways.stream().filter(each -> each.bound() >= needed).findFirst().orElseThrow();
      for (String part : way.text) {
        out.write(part);
      }
      for (int k = way.cases.size() - 1; k >= 0; k--) {
        open.push(way.cases.get(k));
      }
    }
  }
}
