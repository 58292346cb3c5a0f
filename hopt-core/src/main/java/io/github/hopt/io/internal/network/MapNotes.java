package io.github.hopt.io.internal.network;

import io.github.hopt.internal.collect.IntList;
import io.github.hopt.io.internal.map.CoordinateSystem;
import io.github.hopt.io.internal.map.Ground;
import io.github.hopt.io.internal.map.LengthUnit;
import io.github.hopt.problem.Graph;
import io.github.hopt.problem.Graph.MapDetails;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The details of a map, which are noted while it is read. */
public final class MapNotes implements MapDetails {
  public final BitSet junctions = new BitSet();
  public final Map<Integer, Map<String, ?>> ofNodes = new HashMap<>();

  // By the link as it is listed, which may be two of the graph's.
  final BitSet connections = new BitSet();
  final List<Map<String, ?>> ofLinks = new ArrayList<>();
  final IntList listed = new IntList();
  Ground ground = new Ground(false, Optional.empty(), Optional.empty());

  /** The system of the graph's map, if it has one and that is known. */
  public static Optional<CoordinateSystem> system(Graph graph) {
    return graph
        .map()
        .filter(map -> map instanceof MapNotes && graph.isGeographic())
        .flatMap(map -> ((MapNotes) map).ground.system());
  }

  /** Notes the next of the listed links. */
  public void addLink(boolean isConnection, Map<String, ?> properties) {
    connections.set(ofLinks.size(), isConnection);
    ofLinks.add(properties);
  }

  @Override
  public String unit() {
    return ground.lengthUnit().map(LengthUnit::name).orElse("");
  }

  @Override
  public boolean hasStreets() {
    return !ofLinks.isEmpty();
  }

  @Override
  public String kind(int link) {
    return !isDrawn(link) ? "link" : connections.get(listed.get(link)) ? "connection" : "street";
  }

  @Override
  public boolean isJunction(int node) {
    return junctions.get(node);
  }

  @Override
  public Map<String, ?> linkProperties(int link) {
    return isDrawn(link) ? Collections.unmodifiableMap(ofLinks.get(listed.get(link))) : Map.of();
  }

  @Override
  public Map<String, ?> nodeProperties(int node) {
    return Collections.unmodifiableMap(ofNodes.getOrDefault(node, Map.of()));
  }

  private boolean isDrawn(int link) {
    return link >= 0 && link < listed.size() && listed.get(link) < ofLinks.size();
  }
}
