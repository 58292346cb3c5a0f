package io.github.hopt.io.internal.format;

import io.github.hopt.io.internal.columns.ColumnChoices;
import io.github.hopt.io.internal.columns.Columns;
import io.github.hopt.io.internal.columns.LinkEnds;
import io.github.hopt.io.internal.columns.Role;
import io.github.hopt.io.internal.network.ReadSettings;
import io.github.hopt.io.internal.table.CellTable;
import java.util.function.Predicate;

/**
 * What the user says about the input, and about the table of nodes. Without a setting of its own,
 * that table takes the roles of nodes from the input's setting.
 */
record TableChoices(ColumnChoices ofInput, ColumnChoices ofNodes) {
  /** {@code oneTable} says that the input's own rows are the table of nodes. */
  static TableChoices of(ReadSettings settings, boolean oneTable) {
    if (!oneTable && settings.nodes.isPresent()) {
      return parted(settings, Role.OF_NODES::contains);
    }
    ColumnChoices both =
        ofInput(settings)
            .inheriting(
                settings.nodeColumns, role -> !settings.hasSites() && Role.OF_NODES.contains(role));
    return new TableChoices(
        oneTable ? both.expectingPoints() : both,
        settings.nodeColumns.inheriting(settings.columns, role -> false));
  }

  /**
   * For an input that is a table. If its header has the columns that the user names, they are those
   * of its points.
   */
  static TableChoices beside(ReadSettings settings, CellTable input) {
    Columns table = Columns.of(input, settings.columns.only(role -> role != Role.KEY));
    boolean points =
        !settings.columns.namesLinks()
            && LinkEnds.header(table).isEmpty()
            && table.headedAsChosen().isPresent();
    return parted(settings, role -> points ? role == Role.KEY : Role.OF_NODES.contains(role));
  }

  /** A role that both settings give alike is the table's: a setting to paste has repeated it. */
  private static TableChoices parted(ReadSettings settings, Predicate<Role> shared) {
    ColumnChoices own = settings.nodeColumns;
    Predicate<Role> ofTable =
        shared.and(role -> own.isEmpty() || own.value(role).equals(settings.columns.value(role)));
    return new TableChoices(
        ofInput(settings).only(ofTable.negate()), own.inheriting(settings.columns, ofTable));
  }

  private static ColumnChoices ofInput(ReadSettings settings) {
    ColumnChoices choices =
        settings.range.isPresent() ? settings.columns.expectingPoints() : settings.columns;
    return settings.sameCost().isPresent() ? choices.withSameCost() : choices;
  }
}
