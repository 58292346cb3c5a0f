package io.github.hopt.io.internal.streets;

import io.github.hopt.io.internal.map.Ground;
import io.github.hopt.io.internal.map.Layer;
import io.github.hopt.io.internal.map.Polyline;
import io.github.hopt.io.internal.network.DrawnLine;
import io.github.hopt.io.internal.network.NamedNetwork;
import io.github.hopt.problem.Point;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.linemerge.LineMerger;

/** Joins lines by the names of their ends. A line may be drawn against the order of its names. */
final class NamedEnds {
  private static final double MOSTLY = 0.8;

  // Enough to tell at which end of a line the others meet it.
  private static final int MOST_COMPARED = 8;

  private final List<DrawnLine> lines;
  private final Streets streets;
  private final Ground ground;
  private final List<List<Point>> courses;
  private final Map<String, Point> places = new HashMap<>();
  private final Set<String> sharedNames = new HashSet<>();

  NamedEnds(List<DrawnLine> lines, Streets streets, NamedNetwork network) {
    this.lines = lines;
    this.streets = streets;
    this.ground = streets.ground;
    courses = new ArrayList<>(lines.stream().map(NamedEnds::course).toList());
    Map<String, List<Integer>> linesByName = new HashMap<>();
    for (int line = 0; line < lines.size(); line++) {
      for (String name : lines.get(line).ends()) {
        linesByName.computeIfAbsent(name, first -> new ArrayList<>(2)).add(line);
      }
    }
    linesByName.remove("");
    linesByName.forEach(
        (name, meeting) -> {
          if (meeting.size() > 1) {
            sharedNames.add(name);
          }
          OptionalInt node = network.find(name);
          (node.isPresent() ? network.position(node.getAsInt()) : meetingPlace(meeting))
              .ifPresent(place -> places.put(name, place));
        });
    for (int line = 0; line < lines.size(); line++) {
      List<String> ends = lines.get(line).ends();
      if (miss(ends.get(0), end(line, 1)) + miss(ends.get(1), end(line, 0))
          < miss(ends.get(0), end(line, 0)) + miss(ends.get(1), end(line, 1))) {
        courses.set(line, Streets.reversed(courses.get(line)));
      }
      places.putIfAbsent(ends.get(0), end(line, 0));
      places.putIfAbsent(ends.get(1), end(line, 1));
      places.remove("");
    }
  }

  /** The parts of a line may be listed in any order. */
  private static List<Point> course(DrawnLine line) {
    if (line.parts().size() > 1) {
      LineMerger merger = new LineMerger();
      line.parts()
          .forEach(
              part ->
                  merger.add(
                      Layer.line(
                          part.points().stream()
                              .map(at -> new Coordinate(at.x(), at.y()))
                              .toList())));
      Collection<?> merged = merger.getMergedLineStrings();
      if (merged.size() == 1) {
        return Polyline.of(((Geometry) merged.iterator().next()).getCoordinates()).points();
      }
    }
    List<Point> course = line.parts().stream().flatMap(part -> part.points().stream()).toList();
    return course.size() > 1 ? course : List.of(course.get(0), course.get(0));
  }

  private Point end(int line, int end) {
    return courses.get(line).get(end * (courses.get(line).size() - 1));
  }

  private double miss(String name, Point at) {
    return places.containsKey(name) ? ground.gap(places.get(name), at) : 0;
  }

  /** The end of the first line that is nearer to the others, if one is. */
  private Optional<Point> meetingPlace(List<Integer> meeting) {
    double[] misses = new double[2];
    for (int end = 0; end < 2; end++) {
      Point place = end(meeting.get(0), end);
      misses[end] =
          meeting.stream()
              .limit(MOST_COMPARED)
              .mapToDouble(
                  line ->
                      Math.min(ground.gap(place, end(line, 0)), ground.gap(place, end(line, 1))))
              .sum();
    }
    return Math.abs(misses[0] - misses[1]) <= streets.tolerance
        ? Optional.empty()
        : Optional.of(end(meeting.get(0), misses[0] < misses[1] ? 0 : 1));
  }

  /** Whether the names are those of places, and not house numbers or the streets that cross. */
  boolean fitTheMap() {
    int fitting = 0;
    int agreement = 0;
    Map<Point, String> namesByPlace = new HashMap<>();
    for (int line = 0; line < lines.size(); line++) {
      double slack = streets.tolerance + ground.gap(end(line, 0), end(line, 1)) / 2;
      for (int end = 0; end < 2; end++) {
        String name = lines.get(line).ends().get(end);
        fitting += !name.isEmpty() && miss(name, end(line, end)) <= slack ? 1 : 0;
        String other = name.isEmpty() ? null : namesByPlace.putIfAbsent(end(line, end), name);
        // Two junctions may lie at one place, as on and under a bridge. A name of its own is
        // suspect.
        if (other != null) {
          agreement +=
              other.equals(name) ? 1 : sharedNames.containsAll(List.of(name, other)) ? 0 : -2;
        }
      }
    }
    return (!sharedNames.isEmpty() || lines.size() == 1)
        && agreement >= 0
        && fitting >= MOSTLY * 2 * lines.size();
  }

  /** An end without a name is a junction of its own, until it is snapped. */
  void join() {
    Map<String, Integer> junctions = new HashMap<>();
    for (int line = 0; line < lines.size(); line++) {
      int[] ends = new int[2];
      for (int end = 0; end < 2; end++) {
        String name = lines.get(line).ends().get(end);
        ends[end] =
            name.isEmpty()
                ? streets.junction(end(line, end))
                : junctions.computeIfAbsent(name, this::junction);
      }
      streets.add(ends[0], ends[1], courses.get(line), lines.get(line), lines.get(line).values());
    }
  }

  private int junction(String name) {
    int number = streets.junction(Objects.requireNonNull(places.get(name)));
    streets.junctions.get(number).name = name;
    streets.junctions.get(number).isSettled = true;
    return number;
  }
}
