package io.github.hopt.io.internal.format.maps;

import io.github.hopt.io.internal.columns.ColumnChoices;
import io.github.hopt.io.internal.columns.ColumnNames;
import io.github.hopt.io.internal.format.tables.TableReader;
import io.github.hopt.io.internal.map.CoordinateSystem;
import io.github.hopt.io.internal.map.Ground;
import io.github.hopt.io.internal.map.Layer;
import io.github.hopt.io.internal.map.LayerRequest;
import io.github.hopt.io.internal.map.MapModule;
import io.github.hopt.io.internal.network.NamedNetwork;
import io.github.hopt.io.internal.network.NetworkFacts;
import io.github.hopt.io.internal.network.NodeRows;
import io.github.hopt.io.internal.network.ReadSettings;
import io.github.hopt.io.internal.schema.PointNames;
import io.github.hopt.io.internal.streets.LengthColumn;
import io.github.hopt.io.internal.streets.StreetNetwork;
import io.github.hopt.io.internal.table.Coordinates;
import io.github.hopt.io.internal.table.TableRow;
import io.github.hopt.io.internal.text.InputFile;
import io.github.hopt.io.internal.text.Names;
import io.github.hopt.io.internal.text.NodeFinder;
import io.github.hopt.io.internal.text.Numbers;
import io.github.hopt.problem.Attribute;
import io.github.hopt.problem.HoptException;
import io.github.hopt.problem.Point;
import io.github.hopt.problem.Remedy;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Puts a network's lines, its sites and its roots together. One serves one input. */
public final class MapAssembly {
  /** The files beside the input. */
  public interface OtherFiles {
    /** The points of this file, or else of the input. */
    Sites sites(Optional<Path> file, LayerRequest request, ColumnChoices choices);

    boolean isInput(Path file);

    /** Whether a separate table of nodes lets some become roots at a price. */
    boolean pricesRoots();
  }

  private final ReadSettings settings;
  private final OtherFiles files;

  // What is said about the columns of the sites and the roots, unless it is about a table of nodes.
  private final ColumnChoices siteChoices;
  private final List<NodeRows> withRoles = new ArrayList<>();
  private final List<Integer> sites = new ArrayList<>();
  private final List<Integer> roots = new ArrayList<>();
  private Optional<Sites> ownSites = Optional.empty();
  private Optional<StreetNetwork> streets = Optional.empty();
  private String ownFormat = "";

  // GeoJSON and tables give roles only on request, and name their junctions by their coordinates.
  private boolean isPlain = true;

  public MapAssembly(ReadSettings settings, OtherFiles files) {
    this.settings = settings;
    this.files = files;
    siteChoices =
        (settings.nodes.isPresent() ? ReadSettings.nodeColumns("") : settings.nodeColumns)
            .inheriting(settings.columns, role -> false);
  }

  /** The network of a layer: its points, all joined, or its lines, which are still to be. */
  public NamedNetwork read(Layer layer, ColumnChoices choices) {
    ownFormat = layer.format;
    isPlain = layer.isGeoJson;
    layer.mentionMissingGeometries();
    dropUnwantedSites(layer);
    if (layer.sites.isEmpty() && layer.lines.isEmpty()) {
      throw layer.file.error("The file holds neither points nor lines. Export the layer again.");
    }
    Ground ground = LayerGround.locate(layer, choices);
    String format =
        layer.format
            + (layer.lines.isEmpty()
                ? " points"
                : layer.isTagged ? "" : layer.sites.isEmpty() ? " lines" : " lines and points");
    ownSites =
        Optional.of(layer)
            .filter(own -> !own.sites.isEmpty())
            .map(own -> Sites.of(own, ground, choices));
    NamedNetwork network =
        layer.lines.isEmpty()
            ? TableReader.points(ownSites.orElseThrow().schema(), format)
            : new NamedNetwork(layer.file, format);
    network.map();
    if (!layer.name.isEmpty()) {
      network.served("Layer: " + Names.quote(layer.name) + ".");
    }
    if (!layer.lines.isEmpty() || !(choices.namesPlane() || choices.namesGlobe())) {
      network.liesOn(ground);
    }
    if (ground.system().isEmpty()) {
      network.served(
          "The coordinates have no known system."
              + (layer.statedSystem.isEmpty() || MapModule.find().isPresent()
                  ? ""
                  : " " + MapModule.ADD));
    }
    ground
        .system()
        .filter(system -> system.epsg() != CoordinateSystem.WGS84.epsg())
        .ifPresent(
            system ->
                network.served(
                    "System: "
                        + system.name()
                        + (ground.isDistorted()
                            ? ", which is not true to scale here, so lengths are measured on the ground."
                            : ".")));
    if (layer.lines.isEmpty()) {
      IntStream.range(0, network.nodeCount())
          .forEach(
              node ->
                  network.map().ofNodes.put(node, ownSites.orElseThrow().properties().apply(node)));
      network.ownRows().filter(rows -> readsOwnRoles()).ifPresent(withRoles::add);
      ownSites = Optional.empty();
    } else {
      LayerLines.add(network, layer, choices, settings.rate.isPresent());
      if (network.lines.isEmpty()) {
        throw layer.file.error("No line has a cost. Give some one.");
      }
    }
    return network;
  }

  private void dropUnwantedSites(Layer layer) {
    if (settings.hasSites() && !layer.lines.isEmpty()) {
      if (!layer.isTagged
          && !layer.sites.isEmpty()
          && settings.sites.filter(file -> !files.isInput(file)).isPresent()) {
        layer.file.warn(
            "The file's own points are ignored, since %s names the sites.", Remedy.of("sites"));
      }
      layer.sites.clear();
      return;
    }
    List<Layer.Site> areas = layer.sites.stream().filter(Layer.Site::isArea).toList();
    if (layer.isGeoJson
        && !areas.isEmpty()
        && areas.size() < layer.sites.size() + layer.lines.size()) {
      layer.file.warn(
          areas.get(0).line(),
          "Polygons are ignored: %s, from this line on. To connect them, name this file in %s too.",
          areas.size(),
          Remedy.of("sites"));
      layer.sites.removeIf(Layer.Site::isArea);
    }
    if (layer.sites.isEmpty()
        && !layer.siteLayers.isEmpty()
        && !layer.siteLayers.contains(layer.name)) {
      layer.file.warn(
          "There are no sites, so the tree reaches every junction. To connect one of the layers %s, name it as in %s",
          Names.listed(layer.siteLayers, 10), new Remedy("sitesLayer", layer.siteLayers.get(0)));
    }
  }

  private boolean readsOwnRoles() {
    return settings.nodes.isEmpty() && (!isPlain || !settings.nodeColumns.isEmpty());
  }

  /** Whether some points have been read as a table of nodes. */
  public boolean readsRoles() {
    return !withRoles.isEmpty();
  }

  /** Adds the sites and the roots, and makes links of the lines. */
  public void complete(NamedNetwork network) {
    InputFile file = network.file();
    boolean asked = settings.hasSites() || settings.hasRootPlaces();
    if (asked
        && network.lines.isEmpty()
        && (!network.locatesAll() || !(network.joinsAll() || network.listsItsLinks()))) {
      throw file.error(
          "%s needs a map, but not every node of this network has a position. Give them in %s.",
          Remedy.of(settings.hasSites() ? "sites" : "rootAt"), Remedy.of("nodes"));
    }
    if (settings.hasSites() && !network.joinsAll() && network.lines.isEmpty()) {
      network.redraw();
    }
    mentionIgnored(network);
    Optional<Sites> given =
        settings.hasSites()
            ? Optional.of(
                files.sites(
                    settings.sites,
                    new LayerRequest("sitesLayer", settings.sitesLayer, false, List.of()),
                    siteChoices))
            : ownSites;
    if (!network.lines.isEmpty()) {
      LengthColumn.convert(network, settings, asked || given.isPresent());
      streets =
          Optional.of(
              new StreetNetwork(
                  network, settings, isPlain && !asked && !network.ground().isDistorted()));
      network.map();
    }
    given.ifPresent(found -> addSites(network, found));
    addRoots(network);
    streets.ifPresent(lines -> connect(network, lines));
    network.states(
        facts -> {
          facts.askedRoots = roots.isEmpty() ? facts.askedRoots : List.copyOf(roots);
          facts.terminals =
              streets.isEmpty()
                  ? facts.terminals
                  : Stream.concat(facts.terminals.stream(), sites.stream()).toList();
        });
  }

  private void mentionIgnored(NamedNetwork network) {
    Map<String, Boolean> ignored =
        new TreeMap<>(
            Map.of(
                "layer", !settings.layer.isEmpty() && (isPlain || ownFormat.equals(Layer.OSM)),
                "streets", !settings.streets.isEmpty() && !ownFormat.equals(Layer.OSM),
                "snap", settings.snap.isPresent() && network.lines.isEmpty(),
                "siteRate",
                    settings.siteRate.isPresent()
                        && (network.lines.isEmpty()
                            || !(settings.hasSites()
                                || settings.hasRootPlaces()
                                || ownSites.isPresent())),
                "unit",
                    settings.unit.isPresent() && !network.isLocated() && network.lines.isEmpty()));
    ignored.forEach(
        (setting, unused) -> {
          if (unused) {
            network
                .file()
                .warn(
                    "Nothing in this input is subject to %s, so that is ignored.",
                    Remedy.of(setting));
          }
        });
    if (settings.unit.isPresent()
        && network.ground().system().isEmpty()
        && (network.isLocated() || !network.lines.isEmpty())) {
      network
          .file()
          .warn(
              "The coordinates have no known system, so they are taken to be in %s.",
              settings.unit.get().name());
    }
  }

  private void addSites(NamedNetwork network, Sites given) {
    List<TableRow> rows = given.rows();
    PointNames names = PointNames.of(given.columns(), rows, given.schema().name());
    List<Point> places = given.places(rows, network.ground());
    for (int site = 0; site < rows.size(); site++) {
      sites.add(add(network, names.names().get(site), "site ", places.get(site)));
      network.label(sites.get(site), names.labels().get(site));
      network.map().ofNodes.put(sites.get(site), given.properties().apply(site));
    }
    NodeRows nodeRows = new NodeRows(given.columns(), names.column(), sites::get);
    if (!settings.hasSites()) {
      network.ownRows(nodeRows);
    }
    if (settings.hasSites() || readsOwnRoles()) {
      withRoles.add(nodeRows);
    }
    network.served(
        "Points",
        given.schema().name().stream()
            .filter(column -> !ownFormat.equals(Layer.OSM) || settings.hasSites())
            .mapToObj(column -> "name " + given.columns().heading(column))
            .toList());
    if (settings.hasSites() || readsOwnRoles()) {
      network.served("Sites: " + sites.size() + ".");
    } else {
      network.served(
          sites.size() == 1
              ? "The point is the only terminal."
              : "The " + sites.size() + " points are the terminals.");
    }
  }

  private int add(NamedNetwork network, String wanted, String prefix, Point place) {
    String name = wanted;
    while (network.find(name).isPresent()
        || (streets.isPresent() && !streets.get().allows(name, place))) {
      name = prefix + name;
    }
    int node = network.node(name);
    network.position(node, place);
    return node;
  }

  private void addRoots(NamedNetwork network) {
    Ground ground = network.ground();
    for (Point given : settings.rootPlaces) {
      Point place =
          ground.system().isEmpty() ? given : ground.fromWgs84(new Point(given.y(), given.x()));
      boolean fits =
          ground.system().isEmpty()
              || (Coordinates.fitGlobe(new Point(given.y(), given.x()))
                  && Coordinates.isFinite(place));
      if (!fits || isElsewhere(network, place)) {
        throw misplaced(network, given);
      }
      addRoot(
          network, place, settings.rootPlaces.size() == 1 ? "root" : "root " + (roots.size() + 1));
    }
    if (settings.rootFile.isPresent()) {
      Sites given =
          files.sites(
              settings.rootFile,
              new LayerRequest("", "", false, List.of()),
              siteChoices.only(role -> false));
      List<TableRow> rows = given.rows();
      PointNames names = PointNames.of(given.columns(), rows, given.schema().name());
      List<Point> places = given.places(rows, ground);
      for (int row = 0; row < rows.size(); row++) {
        if (isElsewhere(network, places.get(row))) {
          throw given
              .columns()
              .error(
                  rows.get(row),
                  "This root lies far from the network. Check its coordinates, and the systems of both files.");
        }
        addRoot(
            network,
            places.get(row),
            names.column().isPresent()
                ? names.names().get(row)
                : rows.size() == 1 ? "root" : "root " + (row + 1));
        if (streets.isPresent() || network.joinsAll()) {
          network.map().ofNodes.putIfAbsent(roots.get(row), given.properties().apply(row));
        }
      }
      withRoles.add(new NodeRows(given.columns(), names.column(), roots::get));
    }
  }

  private boolean isElsewhere(NamedNetwork network, Point place) {
    if (streets.isPresent()) {
      return streets.get().isElsewhere(place);
    }
    return network.isInDegrees()
        && network
                    .ground()
                    .length(List.of(place, network.position(nearest(network, place)).orElseThrow()))
                * network.ground().metres()
            > 1e6;
  }

  private HoptException misplaced(NamedNetwork network, Point given) {
    Ground ground = network.ground();
    Point inside =
        network.lines.isEmpty()
            ? network.position(0).orElseThrow()
            : network.lines.get(0).parts().get(0).points().get(0);
    boolean known = ground.system().isPresent();
    // The coordinates may have been swapped, or be the input's own.
    Point meant =
        Stream.of(
                known && Coordinates.fitGlobe(given)
                    ? ground.fromWgs84(given)
                    : new Point(given.y(), given.x()),
                ground.fromInput(given))
            .filter(place -> Coordinates.isFinite(place) && !isElsewhere(network, place))
            .findFirst()
            .orElse(inside);
    Point shown = known ? ground.toWgs84(meant) : new Point(meant.y(), meant.x());
    return network
        .file()
        .error(
            "The root at %s lies far from the network. Give it as %s, as in %s",
            Coordinates.name(given).replace(' ', ','),
            known
                ? "latitude and longitude, in this order"
                : "x and y, since the map has no known system",
            new Remedy(
                "rootAt",
                Numbers.plain(Math.rint(shown.y() * 1e6) / 1e6)
                    + ","
                    + Numbers.plain(Math.rint(shown.x() * 1e6) / 1e6)));
  }

  /**
   * A root is a node of its own, unless a point lies there. Among links that are no lines, it is
   * the nearest node.
   */
  private void addRoot(NamedNetwork network, Point place, String name) {
    OptionalInt there;
    if (streets.isPresent()) {
      there =
          Stream.concat(sites.stream(), roots.stream())
              .mapToInt(Integer::intValue)
              .filter(
                  node ->
                      streets.orElseThrow().coincide(place, network.position(node).orElseThrow()))
              .findFirst();
    } else {
      Ground ground = network.ground();
      there =
          IntStream.of(nearest(network, place))
              .filter(
                  node ->
                      !network.joinsAll()
                          || ground.gap(place, network.position(node).orElseThrow())
                                  * ground.coordinateMetres()
                              < 1e-3)
              .findFirst();
    }
    roots.add(there.orElseGet(() -> add(network, name, "root ", place)));
  }

  private static int nearest(NamedNetwork network, Point place) {
    Ground ground = network.ground();
    return IntStream.range(0, network.nodeCount())
        .boxed()
        .min(
            Comparator.comparingDouble(
                node -> ground.length(List.of(place, network.position(node).orElseThrow()))))
        .orElseThrow();
  }

  private void connect(NamedNetwork network, StreetNetwork lines) {
    roots.forEach(lines::addRoot);
    NodeFinder finder = network.finder();
    for (String name : sites.isEmpty() ? List.<String>of() : settings.rootNames) {
      finder.find(name).ifPresentOrElse(lines::addRoot, () -> lines.addRoot(name));
    }
    for (NodeRows rows :
        settings.nodes.filter(files::isInput).isPresent()
            ? network.ownRows().stream().toList()
            : withRoles) {
      rows.having(
              Attribute.ROOT_COST,
              settings.nodes.isPresent() ? settings.nodeColumns : choices(rows))
          .forEach(lines::addRoot);
    }
    if (!sites.isEmpty() && files.pricesRoots()) {
      lines.addRootsAnywhere();
    }
    Set<Integer> ends = Set.copyOf(roots);
    boolean leaves = settings.hasSites() || !isPlain;
    lines.finish(sites, node -> leaves && !ends.contains(node));
  }

  /** A column that only the sites have, or only the roots, is not missed in the other file. */
  private ColumnChoices choices(NodeRows rows) {
    BiPredicate<NodeRows, String> has =
        (some, heading) -> ColumnNames.find(some.columns().headings(), heading) >= 0;
    return siteChoices
        .only(role -> false)
        .onlyAttributes(
            heading ->
                has.test(rows, heading)
                    || withRoles.stream().noneMatch(other -> has.test(other, heading)));
  }

  /**
   * Gives the sites and roots the roles in their attributes. A site with a prize need not be
   * reached.
   */
  public void addRoles(NetworkFacts facts) {
    withRoles.forEach(rows -> rows.addTo(facts, choices(rows), false));
    if (readsRoles() && !sites.isEmpty()) {
      facts.terminals =
          facts.terminals.stream()
              .filter(node -> !facts.given(Attribute.PRIZE).containsKey(node))
              .toList();
    }
  }
}
