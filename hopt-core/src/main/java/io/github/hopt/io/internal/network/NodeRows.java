package io.github.hopt.io.internal.network;

import io.github.hopt.io.internal.columns.AttributeColumns;
import io.github.hopt.io.internal.columns.ColumnChoices;
import io.github.hopt.io.internal.columns.Columns;
import io.github.hopt.io.internal.table.TableRow;
import io.github.hopt.io.internal.text.Names;
import io.github.hopt.io.internal.text.Numbers;
import io.github.hopt.problem.Attribute;
import io.github.hopt.problem.Graph;
import io.github.hopt.problem.Remedy;
import io.github.hopt.problem.internal.path.UnreachableSites;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** A table with one row a node, and which node each row is about. */
public final class NodeRows implements Iterable<NodeRows.Row> {
  /** A row with its node, or with {@link #UNKNOWN}. */
  public record Row(TableRow cells, int node) {
    public boolean isKnown() {
      return node != UNKNOWN;
    }
  }

  /** Stands for the node of a row whose key is not in the network. */
  public static final int UNKNOWN = -1;

  private static final int MOST_NAMED = 10;

  private final Columns columns;
  private final OptionalInt key;
  private final IntUnaryOperator nodeOfRow;

  /** The rows of data count from 0. A list of points may have no column of keys. */
  public NodeRows(Columns columns, OptionalInt key, IntUnaryOperator nodeOfRow) {
    this.columns = columns;
    this.key = key;
    this.nodeOfRow = nodeOfRow;
  }

  public Columns columns() {
    return columns;
  }

  @Override
  public Iterator<Row> iterator() {
    int[] next = {0};
    return columns.rows().map(cells -> new Row(cells, nodeOfRow.applyAsInt(next[0]++))).iterator();
  }

  /**
   * Gives the nodes their attributes, and notes the rows that are about no node. Only a table of
   * nodes is expected to give a role.
   */
  public void addTo(NetworkFacts facts, ColumnChoices choices, boolean isTable) {
    AttributeColumns attributes =
        new AttributeColumns(columns.choosing(choices), key.stream().boxed().toList());
    List<TableRow> unlinked = new ArrayList<>();
    List<TableRow> withRole = new ArrayList<>();
    for (Row row : this) {
      Map<Attribute, Double> values = attributes.read(row.cells());
      if (row.isKnown()) {
        values.forEach((attribute, value) -> facts.set(attribute, row.node(), value));
        continue;
      }
      unlinked.add(row.cells());
      if (values.entrySet().stream()
          .anyMatch(each -> attributes.isStated(each.getKey(), each.getValue()))) {
        withRole.add(row.cells());
      }
    }
    if (!withRole.isEmpty() && !facts.skipsUnreachable) {
      throw columns.error(
          withRole.get(0),
          "%s To leave such sites out, give %s",
          describe(withRole, "a role, but no link", facts.graph),
          UnreachableSites.SKIP);
    }
    if (!unlinked.isEmpty()) {
      columns.warn(
          unlinked.get(0), describe(unlinked, "no link, and so no place in any tree", facts.graph));
    }
    facts.unlinked = keys(unlinked);
    facts.warnings.addAll(columns.file().takeWarnings());
    String roles =
        attributes.found().keySet().stream().map(Attribute::name).collect(Collectors.joining(", "));
    facts.reading =
        facts.reading.map(
            reading ->
                !roles.isEmpty()
                    ? reading.and("Roles: " + roles + ".")
                    : isTable ? reading.and("No column gives a role.") : reading);
  }

  /** The nodes that are given a finite value of the attribute. */
  public List<Integer> having(Attribute attribute, ColumnChoices choices) {
    AttributeColumns attributes =
        new AttributeColumns(columns.choosing(choices), key.stream().boxed().toList());
    List<Integer> nodes = new ArrayList<>();
    for (Row row : attributes.found().containsKey(attribute) ? this : List.<Row>of()) {
      if (row.isKnown() && attributes.read(row.cells()).containsKey(attribute)) {
        nodes.add(row.node());
      }
    }
    return nodes;
  }

  private String describe(List<TableRow> rows, String what, Graph graph) {
    List<String> keys = keys(rows);
    // A number is always near another.
    Optional<String> meant =
        Numbers.isDigits(keys.get(0))
            ? Optional.empty()
            : Names.misspelt(keys.get(0), graph.names());
    String sites = keys.size() == 1 ? "1 site has " : keys.size() + " sites have ";
    return sites
        + what
        + ": "
        + Names.listed(keys, MOST_NAMED)
        + "."
        + meant.map(name -> " Did you mean " + Names.quote(name) + "?").orElse("");
  }

  private List<String> keys(List<TableRow> rows) {
    return rows.stream().map(row -> row.cell(key.orElseThrow())).distinct().toList();
  }

  /**
   * For the input's own rows where no table of nodes is given: warns of the attributes that go
   * unread.
   */
  public void mentionUnread(List<Attribute> attributes) {
    Predicate<String> givesRole =
        heading ->
            attributes.stream()
                .filter(Attribute::isReadByHeading)
                .anyMatch(each -> AttributeColumns.isNamedBy(each, heading));
    List<String> unread = columns.headings().cells().stream().filter(givesRole).toList();
    if (!unread.isEmpty()) {
      columns.warn(
          "Not read: %s. For roles, name this file in %s too.",
          Names.listed(unread, MOST_NAMED), Remedy.of("nodes"));
    }
  }
}
