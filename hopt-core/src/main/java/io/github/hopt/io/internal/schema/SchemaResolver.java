package io.github.hopt.io.internal.schema;

import io.github.hopt.io.internal.columns.Columns;
import io.github.hopt.io.internal.columns.Headers;
import io.github.hopt.io.internal.table.TableRow;
import io.github.hopt.problem.Message;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Chooses the schema with the strongest evidence, or reports that several have the same. */
public final class SchemaResolver {
  /** What speaks for a schema, the strongest first, with the detectors that look for it. */
  @SuppressWarnings("ImmutableEnumChecker") // The detectors have no state.
  private enum Evidence {
    /** The user names columns. */
    SETTING(List.of(LinkDetector::chosen, PointDetector::chosen, RectangleDetector::chosen)),
    /** A line that is too short for data counts the nodes and links below it. */
    SHORT_LINE_OF_COUNTS(List.of(CountedLinks::afterShortLine)),
    /** The header names the nodes that the rows are about. */
    NODES_AS_HEADINGS(List.of(MatrixDetector::byNames)),
    /** The header names both ends of a link. */
    ENDS_AS_HEADINGS(List.of(LinkDetector::byHeader)),
    /** The header names coordinates. */
    COORDINATES_AS_HEADINGS(List.of(PointDetector::byHeader)),
    /** A diagonal holds one filler. */
    DIAGONAL(List.of(MatrixDetector::byDiagonal)),
    /** Named rows of numbers stand below headings that mean nothing. */
    NAMED_ROWS(List.of(RectangleDetector::byContent)),
    /** A line that could be a link counts the nodes and links below it. */
    LINE_OF_COUNTS(List.of(CountedLinks::find)),
    /** Nothing but where the names and the numbers stand. */
    CELLS(UnheadedDetector::propose);

    private final Function<Columns, List<Proposal>> search;

    Evidence(List<Function<Columns, Optional<Proposal>>> detectors) {
      this(
          table -> detectors.stream().flatMap(detector -> detector.apply(table).stream()).toList());
    }

    Evidence(Function<Columns, List<Proposal>> search) {
      this.search = search;
    }
  }

  private SchemaResolver() {}

  /**
   * Weaker evidence is looked for only where there is no stronger, since that may take a pass over
   * the file.
   */
  public static Proposal resolve(Columns whole) {
    Columns table = TreeTable.restored(Headers.restored(whole));
    for (Evidence evidence : Evidence.values()) {
      List<Proposal> proposals = evidence.search.apply(table);
      if (proposals.size() == 1) {
        return proposals.get(0);
      }
      if (proposals.size() > 1) {
        TableRow row = UnheadedRows.find(table).sample().get(0);
        Message choices =
            proposals.stream()
                .map(Proposal::advice)
                .reduce((one, other) -> one.and("or %s", other))
                .orElseThrow();
        throw table.error(
            row,
            "The row %s is ambiguous: it may be an edge, a point or part of a matrix. Say which: %s",
            row.quoted(),
            choices);
      }
    }
    throw UnheadedRows.unrecognised(table);
  }
}
