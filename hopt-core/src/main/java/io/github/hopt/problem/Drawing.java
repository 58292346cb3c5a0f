package io.github.hopt.problem;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * How a graph is shown. None of it changes a cost.
 *
 * @param labels by node
 * @param positions by node
 * @param places longitude and latitude, by node
 * @param map if the graph was made of one
 */
record Drawing(
    Map<Integer, String> labels,
    Map<Integer, Point> positions,
    Map<Integer, Point> places,
    Optional<Graph.MapDetails> map) {
  /** Flattens places on the globe so that a picture of their region keeps its proportions. */
  static Map<Integer, Point> flatten(Map<Integer, Point> places) {
    double latitude = places.values().stream().mapToDouble(Point::y).average().orElse(0);
    double shrink = StrictMath.cos(Math.toRadians(latitude));
    boolean acrossDateLine = places.values().stream().allMatch(place -> Math.abs(place.x()) > 90);
    Map<Integer, Point> positions = new HashMap<>();
    places.forEach(
        (node, place) -> {
          double longitude = acrossDateLine && place.x() < 0 ? place.x() + 360 : place.x();
          positions.put(node, new Point(longitude * shrink, place.y()));
        });
    return positions;
  }
}
