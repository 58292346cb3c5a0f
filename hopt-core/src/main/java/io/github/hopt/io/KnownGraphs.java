package io.github.hopt.io;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The graphs that are recognised by the digest of their costs: {@code instances/graphs.csv}. */
final class KnownGraphs {
  /**
   * One graph.
   *
   * @param name its name in the paper, else in OR-Library
   * @param cutFrom the OR-Library graph whose first nodes and root it has; empty if generated
   */
  record Entry(String name, Source source, int nodeCount, String digest, String cutFrom) {}

  static final List<Entry> ALL =
      Bundled.rows("graphs.csv").stream()
          .map(
              row ->
                  new Entry(
                      row.get("graph"),
                      Source.valueOf(row.get("source").toUpperCase(Locale.ROOT)),
                      Integer.parseInt(row.get("nodes")),
                      row.get("digest"),
                      row.get("or_library")))
          .toList();

  private KnownGraphs() {}

  /**
   * Sets the draft's source, and its name in the paper, if its costs are those of a known graph.
   */
  static void recognise(Draft draft) {
    if (ALL.stream().noneMatch(known -> known.nodeCount() == draft.graph.nodeCount())) {
      return;
    }
    String digest = draft.graph.digest();
    for (Entry known : ALL) {
      if (known.digest().equals(digest)) {
        draft.source = known.source();
        if (known.source() == Source.ORIGINAL && Catalogue.PAPER_GRAPHS.contains(known.name())) {
          draft.paperName = Optional.of(known.name());
        }
      }
    }
  }

  /** The original of this name, if its digest is known. */
  static Optional<Entry> original(String name) {
    return ALL.stream()
        .filter(known -> known.source() == Source.ORIGINAL && known.name().equalsIgnoreCase(name))
        .findAny();
  }
}
