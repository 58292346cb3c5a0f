package io.github.hopt.io;

import io.github.hopt.io.internal.map.Distance;
import io.github.hopt.io.internal.map.LengthUnit;
import io.github.hopt.io.internal.network.ReadSettings;
import io.github.hopt.io.internal.table.Coordinates;
import io.github.hopt.io.internal.text.Folders;
import io.github.hopt.io.internal.text.Names;
import io.github.hopt.io.internal.text.Numbers;
import io.github.hopt.problem.Attribute;
import io.github.hopt.problem.HoptException;
import io.github.hopt.problem.Message;
import io.github.hopt.problem.Point;
import io.github.hopt.problem.Remedy;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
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

  /** Links points only up to this distance, by default in kilometres for degrees. */
  public ReadOptions range(double distance) {
    return with(copy -> copy.range = amount("range", distance));
  }

  /** Lets every link cost this, whatever the file says. With a rate, it is paid on top. */
  public ReadOptions linkCost(double cost) {
    return with(copy -> copy.linkCost = amount("linkCost", cost));
  }

  /** Reads this layer of a map file that has several. */
  public ReadOptions layer(String name) {
    return with(copy -> copy.layer = name.strip());
  }

  /**
   * Connects the points or polygons of this map file, or the points of this table, to the lines.
   */
  public ReadOptions sites(Path file) {
    return with(copy -> copy.sites = Optional.of(file));
  }

  /** Takes the sites from this layer of their file, or else of the input. */
  public ReadOptions sitesLayer(String name) {
    return with(copy -> copy.sitesLayer = name.strip());
  }

  /**
   * Puts a root at this place, beside those so far. Without a known system, the two are x and y.
   */
  public ReadOptions rootAt(double latitude, double longitude) {
    Point place = new Point(latitude, longitude);
    if (!Coordinates.isFinite(place)) {
      throw new HoptException(
          Message.of(
              "%s is %s,%s. Give two numbers of at most 10^15.",
              Remedy.of("rootAt"), latitude, longitude));
    }
    return with(
        copy -> {
          copy.rootPlaces = Stream.concat(copy.rootPlaces.stream(), Stream.of(place)).toList();
          copy.rootFile = Optional.empty();
        });
  }

  /** Puts a root at each point of this file. */
  public ReadOptions rootAt(Path points) {
    return with(
        copy -> {
          copy.rootFile = Optional.of(points);
          copy.rootPlaces = List.of();
        });
  }

  /**
   * Says which nodes {@link Network#withRoots} will name, so that the sites of a map are joined to
   * lines that those reach. By default, that is the first site.
   */
  public ReadOptions reachedFrom(Collection<String> roots) {
    return with(copy -> copy.rootNames = List.copyOf(roots));
  }

  /** Uses the streets of OpenStreetMap with these values of {@code highway}. */
  public ReadOptions streets(String... kinds) {
    return with(copy -> copy.streets = Stream.of(kinds).map(String::strip).toList());
  }

  /** Joins an end to another end or line within a distance, such as {@code 0.5m}. */
  public ReadOptions snap(String distance) {
    return with(copy -> copy.snap = Optional.of(Distance.parse("snap", distance)));
  }

  /** Measures all lengths on a map in {@code m}, {@code km}, {@code ft} or {@code mi}. */
  public ReadOptions unit(String name) {
    LengthUnit unit =
        LengthUnit.named(name)
            .orElseThrow(
                () ->
                    new HoptException(
                        Message.of(
                            "%s is %s. Choose from m, km, ft, mi.",
                            Remedy.of("unit"), Names.quote(name))));
    return with(copy -> copy.unit = Optional.of(unit));
  }

  /** Lets one unit of a link's length cost this, unless the link has a rate of its own. */
  public ReadOptions rate(double cost) {
    return with(copy -> copy.rate = amount("rate", cost));
  }

  /** The same for the connection from a line to a site, which by default has the {@link #rate}. */
  public ReadOptions siteRate(double cost) {
    return with(copy -> copy.siteRate = amount("siteRate", cost));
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
            && !settings.hasSites()
            && !settings.hasRootPlaces()
            && !settings.hasRates()
            && settings.unit.isEmpty()
            && settings.directed.isEmpty();
    Network read = changesNothing ? network : network.reread(settings);
    return settings
        .skipsUnreachable
        .map(skips -> read.changed(copy -> copy.skipsUnreachable = skips))
        .orElse(read);
  }

  boolean namesAsTable(Path file) {
    return Stream.of(
            settings.nodes, settings.links, settings.keep, settings.sites, settings.rootFile)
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
