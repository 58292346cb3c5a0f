package io.github.hopt.io;

import io.github.hopt.io.internal.network.ReadSettings;
import io.github.hopt.io.internal.text.Folders;
import io.github.hopt.io.internal.text.Names;
import io.github.hopt.io.internal.text.Numbers;
import io.github.hopt.problem.Attribute;
import io.github.hopt.problem.HoptException;
import io.github.hopt.problem.Message;
import io.github.hopt.problem.Remedy;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * How to read a file, where its content leaves a choice. Immutable, so each setting returns a new
 * one.
 *
 * <pre>{@code
 * NetworkReader.read(links, ReadOptions.NONE.columns("cost=time").nodes(stations));
 * }</pre>
 */
public final class ReadOptions {
  /** Leaves everything to the file. */
  public static final ReadOptions NONE = new ReadOptions(ReadSettings.NONE);

  private final ReadSettings settings;

  private ReadOptions(ReadSettings settings) {
    this.settings = settings;
  }

  /**
   * Overrules the guesses about columns, as in {@code from=A,to=B,cost=time}. The roles are {@code
   * from}, {@code to}, {@code cost}, {@code name}, {@code x}, {@code y}, {@code lat}, {@code lon}
   * and {@code key}, and the {@linkplain Attribute#OF_LINKS attributes of links}. A value is a
   * heading, an attribute, or a position from 1.
   *
   * <p>Four entries name no column: {@code cost=none}, {@code decimal=point} or {@code comma},
   * {@code ids=exact} or {@code loose}, and {@code missing=} with the cell that stands for no node
   * or link.
   */
  public ReadOptions columns(String roles) {
    return with(copy -> copy.columns = ReadSettings.columns(roles));
  }

  /**
   * Names the columns of the {@linkplain #nodes table of nodes}, as in {@code key=id,prize=income}.
   * The roles are {@code key}, {@code name}, the coordinates and the {@linkplain Attribute#OF_NODES
   * attributes of nodes}, for which {@code none} reads no column. Without this, the table takes its
   * key, name and coordinates from {@link #columns}.
   */
  public ReadOptions nodeColumns(String roles) {
    return with(copy -> copy.nodeColumns = ReadSettings.nodeColumns(roles));
  }

  /** Reads this sheet of a workbook, given by name or position from 1, not the first with data. */
  public ReadOptions sheet(String sheet) {
    return with(copy -> copy.sheet = sheet.strip());
  }

  /** Links points only up to this distance, which is in kilometres for degrees. */
  public ReadOptions range(double distance) {
    return with(copy -> copy.range = amount("range", distance));
  }

  /** Lets every link cost this, whatever the file says. */
  public ReadOptions linkCost(double cost) {
    return with(copy -> copy.linkCost = amount("linkCost", cost));
  }

  /** Takes names, positions and roles from a table with one row a node. It may be the input. */
  public ReadOptions nodes(Path table) {
    return with(copy -> copy.nodes = Optional.of(table));
  }

  /**
   * Adds links or amends them, from a table with the headings {@code from}, {@code to} and any
   * roles.
   */
  public ReadOptions links(Path table) {
    return with(copy -> copy.links = Optional.of(table));
  }

  /**
   * Requires the links of an earlier tree, or of any table of links, and lets them cost nothing.
   */
  public ReadOptions keep(Path tree) {
    return with(copy -> copy.keep = Optional.of(tree));
  }

  /**
   * Says whether a link leads only from its first node to its second. By default links are two-way,
   * except in a SteinLib file with arcs.
   */
  public ReadOptions directed(boolean oneWay) {
    return with(copy -> copy.directed = Optional.of(oneWay));
  }

  /**
   * Says what becomes of the terminals that no path reaches within the limits. With {@code fail},
   * the default, there is no tree. With {@code skip} they are {@linkplain Network#leftOut left
   * out}.
   */
  public ReadOptions unreachable(String choice) {
    if (!choice.matches("(?i)skip|fail")) {
      throw new HoptException(
          Message.of(
              "%s is %s. Choose from fail, skip.", Remedy.of("unreachable"), Names.quote(choice)));
    }
    return with(copy -> copy.skipsUnreachable = Optional.of(choice.equalsIgnoreCase("skip")));
  }

  /**
   * Applies these options to a network that comes from no file, such as a generated one. Its
   * two-way links stay so.
   */
  public Network applyTo(Network network) {
    boolean changesNothing =
        settings.range.isEmpty()
            && settings.linkCost.isEmpty()
            && settings.nodes.isEmpty()
            && settings.links.isEmpty()
            && settings.keep.isEmpty()
            && settings.nodeColumns.isEmpty()
            && settings.directed.isEmpty();
    Network read = changesNothing ? network : network.reread(settings);
    return settings
        .skipsUnreachable
        .map(skips -> read.changed(copy -> copy.skipsUnreachable = skips))
        .orElse(read);
  }

  boolean namesAsTable(Path file) {
    return Stream.of(settings.nodes, settings.links, settings.keep)
        .flatMap(Optional::stream)
        .anyMatch(table -> Folders.isSameFile(file, table));
  }

  ReadSettings settings() {
    return settings;
  }

  private ReadOptions with(Consumer<ReadSettings> change) {
    return new ReadOptions(settings.with(change));
  }

  private static OptionalDouble amount(String setting, double value) {
    if (!Numbers.isAmount(value)) {
      throw new HoptException(Numbers.notAnAmount(Remedy.of(setting), "" + value, value));
    }
    return OptionalDouble.of(value);
  }
}
