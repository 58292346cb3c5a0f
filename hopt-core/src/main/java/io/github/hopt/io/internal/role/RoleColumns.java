package io.github.hopt.io.internal.role;

import io.github.hopt.io.internal.columns.Columns;
import io.github.hopt.io.internal.table.CellTable;
import io.github.hopt.io.internal.table.Placeholders;
import io.github.hopt.io.internal.table.TableNumbers;
import io.github.hopt.io.internal.table.TableRow;
import io.github.hopt.io.internal.text.Names;
import io.github.hopt.io.internal.text.Numbers;
import io.github.hopt.problem.Graph;
import io.github.hopt.problem.HoptException;
import io.github.hopt.problem.internal.path.UnreachableSites;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads the role columns of a node table, a row at a time. */
public final class RoleColumns {
  private static final Set<String> YES = Set.of("yes", "y", "true", "x");
  private static final Set<String> NO = Set.of("no", "n", "false");
  private static final Set<String> UNLIMITED = Set.of("inf", "+inf", "infinity", "∞");

  private final CellTable table;
  private final int keyColumn;
  private final Graph graph;
  private final Map<RoleHeading, Integer> columns;
  private final TableNumbers numbers;
  // The columns in which x stands beside empty cells, so that an empty one says no.
  private final Set<RoleHeading> ticked = EnumSet.noneOf(RoleHeading.class);
  private final NodeRoles roles = new NodeRoles();
  private final List<TableRow> strangers = new ArrayList<>();
  private final List<TableRow> strangersWithRole = new ArrayList<>();

  /** The key column is -1 if the rows are the nodes themselves. */
  public RoleColumns(Columns rows, int keyColumn, Graph graph) {
    this.table = rows.table();
    this.keyColumn = keyColumn;
    this.graph = graph;
    columns = RoleHeading.find(rows, keyColumn);
    numbers =
        rows.numbers(
            columns.entrySet().stream()
                .filter(column -> !column.getKey().isYesOrNo())
                .map(Map.Entry::getValue)
                .toList());
    columns.forEach(
        (role, column) -> {
          if (role.isYesOrNo()
              && rows.anyRow(row -> row.cell(column).equalsIgnoreCase("x"))
              && !rows.anyRow(row -> saysNo(row.cell(column)))) {
            ticked.add(role);
          }
        });
  }

  /** Takes a row, whose node is -1 if the network has none of that name. */
  public void add(TableRow row, int node) {
    // Yes is 1, no is 0, and an empty cell has no entry.
    Map<RoleHeading, Double> values = new EnumMap<>(RoleHeading.class);
    columns.forEach((role, column) -> read(row, role, column, values::put));
    if (node < 0) {
      if (hasRole(values)) {
        strangersWithRole.add(row);
      }
      strangers.add(row);
      return;
    }
    values.forEach((role, value) -> assign(node, role, value));
  }

  /** Which columns give roles, as a sentence for the user. */
  public String served() {
    return columns.isEmpty()
        ? "No column gives a role."
        : columns.keySet().stream()
            .map(RoleHeading::heading)
            .collect(Collectors.joining(", ", "Roles: ", "."));
  }

  /** The headings that would give roles if these rows were named as the table of nodes. */
  public static List<String> headingsIn(Columns rows) {
    return rows.headings().cells().stream()
        .filter(
            heading -> Stream.of(RoleHeading.values()).anyMatch(role -> role.isNamedBy(heading)))
        .toList();
  }

  public NodeRoles roles() {
    return roles;
  }

  /**
   * The keys that name no node, with a warning. One with a role is an error, unless it may be
   * skipped.
   */
  public List<String> unlinked(boolean skips) {
    if (!strangersWithRole.isEmpty() && !skips) {
      throw table
          .file()
          .needsSetting(
              strangersWithRole.get(0).line(),
              describe(strangersWithRole, "a role, but no link"),
              "To leave such sites out, give " + UnreachableSites.SKIP);
    }
    if (!strangers.isEmpty()) {
      table.warn(strangers.get(0), describe(strangers, "no link, and so no place in any tree"));
    }
    return keys(strangers);
  }

  private String describe(List<TableRow> rows, String what) {
    List<String> keys = keys(rows);
    // A number is always near another.
    Optional<String> meant =
        Optional.of(keys.get(0))
            .filter(key -> !Numbers.isDigits(key))
            .flatMap(key -> Names.misspelt(key, graph.names()));
    return "%s %s: %s.%s"
        .formatted(
            keys.size() == 1 ? "1 site has" : keys.size() + " sites have",
            what,
            Names.listed(keys, 10),
            meant.map(name -> " Did you mean " + Names.quote(name) + "?").orElse(""));
  }

  private List<String> keys(List<TableRow> rows) {
    return rows.stream().map(row -> row.cell(keyColumn)).distinct().toList();
  }

  private void read(
      TableRow row, RoleHeading role, int column, BiConsumer<RoleHeading, Double> out) {
    String cell = Names.lowerCase(row.cell(column));
    if (role.isYesOrNo() && (YES.contains(cell) || TableNumbers.ungrouped(cell) == 1)) {
      out.accept(role, 1.0);
    } else if (role.isYesOrNo()
        && (saysNo(cell) || (ticked.contains(role) && Placeholders.isBlank(cell)))) {
      out.accept(role, 0.0);
    } else if (UNLIMITED.contains(cell) ? role.mayBeUnlimited() : Placeholders.isBlank(cell)) {
      return;
    } else if (role.isYesOrNo()) {
      throw wrong(row, role, column, "Write yes or no, or leave it empty.");
    } else if (role == RoleHeading.MAX_HOPS) {
      double hops = numbers.value(row, column);
      if (!(hops >= 0) || hops != Math.rint(hops)) {
        throw wrong(row, role, column, "Give a whole number from 0 up, or leave it empty.");
      }
      out.accept(role, hops);
    } else {
      out.accept(role, numbers.amount(row, column, role.heading()));
    }
  }

  private static boolean saysNo(String cell) {
    return NO.contains(Names.lowerCase(cell)) || TableNumbers.ungrouped(cell) == 0;
  }

  /** Whether a cell says what would not hold without it. */
  private boolean hasRole(Map<RoleHeading, Double> values) {
    return values.entrySet().stream()
        .anyMatch(
            value ->
                switch (value.getKey()) {
                  case TERMINAL, COST, PRIZE -> value.getValue() > 0;
                  case RELAY -> value.getValue() == 0 && !ticked.contains(RoleHeading.RELAY);
                  case MAX_HOPS, ROOT_COST -> true;
                });
  }

  private void assign(int node, RoleHeading role, double value) {
    switch (role) {
      case TERMINAL -> roles.terminals.put(node, value > 0);
      case RELAY -> roles.relays.put(node, value > 0);
      case COST -> roles.costs.put(node, value);
      case PRIZE -> roles.prizes.put(node, value);
      case ROOT_COST -> roles.rootCosts.put(node, value);
      case MAX_HOPS -> roles.maxHops.put(node, (int) value);
    }
  }

  private HoptException wrong(TableRow row, RoleHeading role, int column, String advice) {
    return table.error(
        row,
        "The cell under '%s' is %s. %s"
            .formatted(role.heading(), Names.quote(row.cell(column)), advice));
  }
}
