package io.github.hopt.io.internal.network;

import io.github.hopt.io.internal.columns.ColumnChoices;
import io.github.hopt.io.internal.columns.Role;
import io.github.hopt.io.internal.map.Distance;
import io.github.hopt.io.internal.map.LengthUnit;
import io.github.hopt.problem.Attribute;
import io.github.hopt.problem.Point;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The values of {@code ReadOptions}. Only a copy that is being made is ever changed. */
public final class ReadSettings {
  /** Leaves everything to the file. */
  public static final ReadSettings NONE = new ReadSettings();

  public ColumnChoices columns = columns("");
  public ColumnChoices nodeColumns = nodeColumns("");

  /** Empty for the first with data. */
  public String sheet = "";

  public OptionalDouble range = OptionalDouble.empty();
  public OptionalDouble linkCost = OptionalDouble.empty();
  public Optional<Path> nodes = Optional.empty();
  public Optional<Path> links = Optional.empty();
  public Optional<Path> keep = Optional.empty();

  /** If empty, the format decides. */
  public Optional<Boolean> directed = Optional.empty();

  public Optional<Boolean> skipsUnreachable = Optional.empty();

  /** Of the input and of the sites; empty for the only one that fits. */
  public String layer = "";

  public String sitesLayer = "";
  public Optional<Path> sites = Optional.empty();

  /** The pairs of coordinates as the user gives them: the latitude first, or x. */
  public List<Point> rootPlaces = List.of();

  public Optional<Path> rootFile = Optional.empty();

  /** The names of the nodes that will be made roots. */
  public List<String> rootNames = List.of();

  public List<String> streets = List.of();
  public Optional<Distance> snap = Optional.empty();
  public Optional<LengthUnit> unit = Optional.empty();
  public OptionalDouble rate = OptionalDouble.empty();
  public OptionalDouble siteRate = OptionalDouble.empty();

  private ReadSettings() {}

  public boolean hasSites() {
    return sites.isPresent() || !sitesLayer.isEmpty();
  }

  public boolean hasRootPlaces() {
    return !rootPlaces.isEmpty() || rootFile.isPresent();
  }

  /** Whether some links cost a rate for their length. {@link #linkCost} is then paid on top. */
  public boolean hasRates() {
    return rate.isPresent()
        || siteRate.isPresent()
        || (columns.has("rate") && !columns.says("rate", "none"));
  }

  /** What every link costs, if that is all. */
  public OptionalDouble sameCost() {
    return hasRates() ? OptionalDouble.empty() : linkCost;
  }

  /** The cost of a length at this rate. */
  public double cost(double ownRate, double length) {
    return ownRate * length + linkCost.orElse(0);
  }

  public ReadSettings with(Consumer<ReadSettings> change) {
    ReadSettings copy = new ReadSettings();
    copy.columns = columns;
    copy.nodeColumns = nodeColumns;
    copy.sheet = sheet;
    copy.range = range;
    copy.linkCost = linkCost;
    copy.nodes = nodes;
    copy.links = links;
    copy.keep = keep;
    copy.directed = directed;
    copy.skipsUnreachable = skipsUnreachable;
    copy.layer = layer;
    copy.sitesLayer = sitesLayer;
    copy.sites = sites;
    copy.rootPlaces = rootPlaces;
    copy.rootFile = rootFile;
    copy.rootNames = rootNames;
    copy.streets = streets;
    copy.snap = snap;
    copy.unit = unit;
    copy.rate = rate;
    copy.siteRate = siteRate;
    change.accept(copy);
    return copy;
  }

  public static ColumnChoices columns(String text) {
    List<Role> roles =
        Stream.concat(Stream.of(Role.FROM, Role.TO, Role.COST), Role.OF_NODES.stream()).toList();
    // The cost is a role too, since its column is guessed.
    return ColumnChoices.parse(
        "columns",
        text,
        roles,
        Attribute.OF_LINKS.stream().filter(each -> !each.equals(Attribute.LINK_COST)).toList());
  }

  public static ColumnChoices nodeColumns(String text) {
    return ColumnChoices.parse("nodeColumns", text, Role.OF_NODES, Attribute.OF_NODES);
  }
}
