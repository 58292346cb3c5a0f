package io.github.hopt.io.internal.format.maps;

import io.github.hopt.io.internal.columns.ColumnChoices;
import io.github.hopt.io.internal.columns.ColumnNames;
import io.github.hopt.io.internal.format.tables.TableReader;
import io.github.hopt.io.internal.map.Ground;
import io.github.hopt.io.internal.map.Layer;
import io.github.hopt.io.internal.map.LayerRequest;
import io.github.hopt.io.internal.network.NamedNetwork;
import io.github.hopt.io.internal.network.NetworkFacts;
import io.github.hopt.io.internal.network.NodeRows;
import io.github.hopt.io.internal.network.ReadSettings;
import io.github.hopt.io.internal.streets.LengthColumn;
import io.github.hopt.io.internal.streets.StreetNetwork;
import io.github.hopt.io.internal.text.InputFile;
import io.github.hopt.io.internal.text.Names;
import io.github.hopt.io.internal.text.NodeFinder;
import io.github.hopt.problem.Attribute;
import io.github.hopt.problem.Remedy;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
  private List<Integer> sites = List.of();
  private Optional<Sites> ownSites = Optional.empty();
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
            .map(own -> Sites.of(own, ground, choices, settings.nodeColumns.headings()));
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
    LayerGround.describe(layer, ground).ifPresent(network::served);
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
    Optional<StreetNetwork> streets = Optional.empty();
    if (!network.lines.isEmpty()) {
      LengthColumn.convert(network, settings, asked || given.isPresent());
      streets =
          Optional.of(
              new StreetNetwork(
                  network, settings, isPlain && !asked && !network.ground().isDistorted()));
      network.map();
    }
    PlacedNodes placed = new PlacedNodes(network, streets);
    given.ifPresent(
        found -> noteSites(network, found, placed.addSites(found), placed.sites.size()));
    sites = placed.sites;
    List<Integer> roots = placed.roots;
    placed.addRoots(settings.rootPlaces);
    if (settings.rootFile.isPresent()) {
      withRoles.add(
          placed.addRoots(
              files.sites(
                  settings.rootFile,
                  new LayerRequest("", "", false, List.of()),
                  siteChoices.only(role -> false))));
    }
    if (streets.isPresent()) {
      connect(network, streets.get(), roots);
      network.states(
          facts ->
              facts.terminals = Stream.concat(facts.terminals.stream(), sites.stream()).toList());
    }
    if (!roots.isEmpty()) {
      network.states(facts -> facts.askedRoots = List.copyOf(roots));
    }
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

  private void noteSites(NamedNetwork network, Sites given, NodeRows nodeRows, int count) {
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
      network.served("Sites: " + count + ".");
    } else {
      network.served(
          count == 1
              ? "The point is the only terminal."
              : "The " + count + " points are the terminals.");
    }
  }

  private void connect(NamedNetwork network, StreetNetwork lines, List<Integer> roots) {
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
