package io.github.hopt.io.internal.streets;

import io.github.hopt.internal.collect.IntList;
import io.github.hopt.io.internal.columns.LinkValues;
import io.github.hopt.io.internal.map.Ground;
import io.github.hopt.io.internal.map.Polyline;
import io.github.hopt.io.internal.network.DrawnLine;
import io.github.hopt.io.internal.text.InputFile;
import io.github.hopt.problem.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Joins lines where they share a vertex, unless one passes over the other there. */
final class SharedVertices {
  // Less than a bridge's clearance is a survey's error. More than any is a height that is missing.
  private static final double LEAST_CLEARANCE = 2.5;
  private static final double MOST_CLEARANCE = 100;
  private static final int TOLERANCES_A_CELL = 100;
  private static final int NONE = -1;

  /**
   * A part of a line, with the number of each vertex. The line's length is 0 if it has one part.
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Part(
      DrawnLine line, Polyline polyline, int level, int[] vertices, double lineLength) {}

  private record Passage(Part part, int index) {
    double height() {
      return part.polyline.height(index);
    }
  }

  private final Streets streets;
  private final Ground ground;
  private final List<Part> parts = new ArrayList<>();
  private final List<Point> places = new ArrayList<>();
  private final BitSet settled = new BitSet();

  // The vertices in each cell of a grid, as a chain from the latest.
  private final Map<Long, Integer> latestInCell = new HashMap<>();
  private final IntList earlierInCell = new IntList();

  // For a format that numbers its vertices itself.
  private final IntList byId = new IntList();

  private SharedVertices(Streets streets) {
    this.streets = streets;
    this.ground = streets.ground;
  }

  static void join(List<DrawnLine> lines, Streets streets, InputFile file) {
    SharedVertices joining = new SharedVertices(streets);
    lines.forEach(joining::add);
    if (!streets.hasIds) {
      joining.separateLevels(file);
    }
    joining.cut();
  }

  /** Whether one height lies above the other as a bridge does. */
  static boolean clears(double upper, double lower) {
    return upper - lower > LEAST_CLEARANCE && upper - lower < MOST_CLEARANCE;
  }

  private void add(DrawnLine line) {
    double length = line.parts().size() == 1 ? 0 : line.length(ground);
    for (Polyline part : line.parts()) {
      int[] vertices = new int[part.points().size()];
      Arrays.setAll(
          vertices,
          index ->
              part.ids().length > 0
                  ? vertex(part.ids()[index], part.points().get(index))
                  : vertex(part.points().get(index)));
      parts.add(new Part(line, part, line.level(), vertices, length));
    }
  }

  private int vertex(int id, Point place) {
    while (byId.size() <= id) {
      byId.add(NONE);
    }
    if (byId.get(id) == NONE) {
      byId.set(id, newVertex(place));
    }
    return byId.get(id);
  }

  private int vertex(Point place) {
    double side = TOLERANCES_A_CELL * streets.tolerance;
    double across = Math.min(side, streets.tolerance / ground.shrink(place));
    // RFC 7946 cuts a line at the date line, so that one place has two longitudes.
    double wrapped = ground.degrees() ? Math.IEEEremainder(place.x(), 360) : place.x();
    double x = ground.degrees() && wrapped < across - 180 ? wrapped + 360 : wrapped;
    for (long column = Math.round((x - across) / side);
        column <= Math.round((x + across) / side);
        column++) {
      for (long row = Math.round((place.y() - streets.tolerance) / side);
          row <= Math.round((place.y() + streets.tolerance) / side);
          row++) {
        for (int vertex = latestInCell.getOrDefault(cell(column, row), NONE);
            vertex != NONE;
            vertex = earlierInCell.get(vertex)) {
          if (ground.gap(place, places.get(vertex)) < streets.tolerance) {
            return vertex;
          }
        }
      }
    }
    earlierInCell.add(
        Objects.requireNonNullElse(
            latestInCell.put(
                cell(Math.round(x / side), Math.round(place.y() / side)), places.size()),
            NONE));
    return newVertex(place);
  }

  private static long cell(long column, long row) {
    return column * 0x9E3779B97F4A7C15L + row;
  }

  private int newVertex(Point place) {
    // In a name, 0.0 and -0.0 would differ.
    places.add(
        place.x() == 0 || place.y() == 0 ? new Point(place.x() + 0.0, place.y() + 0.0) : place);
    return places.size() - 1;
  }

  private void separateLevels(InputFile file) {
    if (parts.stream().allMatch(part -> part.level == 0 && part.polyline.heights().length == 0)) {
      return;
    }
    Passage[] first = new Passage[places.size()];
    Map<Integer, List<Passage>> shared = new LinkedHashMap<>();
    for (Part part : parts) {
      for (int index = 0; index < part.vertices.length; index++) {
        int vertex = part.vertices[index];
        if (first[vertex] == null) {
          first[vertex] = new Passage(part, index);
        } else {
          shared
              .computeIfAbsent(vertex, any -> new ArrayList<>(List.of(first[vertex])))
              .add(new Passage(part, index));
        }
      }
    }
    List<Passage> crossings = new ArrayList<>();
    shared.forEach(
        (vertex, passages) -> {
          if (separate(vertex, passages)) {
            crossings.add(passages.get(passages.size() - 1));
          }
        });
    if (!crossings.isEmpty()) {
      file.warn(
          crossings.get(0).part.line.values().line(),
          "Lines that cross at different levels are not joined there: %s, from this one on. A bridge or a tunnel is told by its heights, or by the attributes 'layer', 'bridge' and 'tunnel'.",
          crossings.size() == 1 ? "1 place" : crossings.size() + " places");
    }
  }

  /**
   * Each level that passes through gets a vertex of its own. A line that only ends joins the
   * nearest.
   */
  private boolean separate(int vertex, List<Passage> passages) {
    NavigableMap<Double, List<Passage>> levels = byHeight(passages);
    if (levels.size() < 2) {
      levels =
          passages.stream()
              .collect(
                  Collectors.groupingBy(
                      each -> (double) each.part.level, TreeMap::new, Collectors.toList()));
    }
    Map<Double, Integer> through = new TreeMap<>();
    levels.forEach(
        (level, alike) -> {
          if (neighbours(vertex, alike) > 1) {
            through.put(level, vertex);
          }
        });
    if (through.size() < 2) {
      return false;
    }
    through.replaceAll((level, old) -> newVertex(places.get(vertex)));
    through.values().forEach(settled::set);
    levels.forEach(
        (level, alike) -> {
          int own =
              Collections.min(
                      through.entrySet(),
                      Comparator.comparingDouble(each -> Math.abs(each.getKey() - level)))
                  .getValue();
          alike.forEach(each -> each.part.vertices[each.index] = own);
        });
    return true;
  }

  private static NavigableMap<Double, List<Passage>> byHeight(List<Passage> passages) {
    NavigableMap<Double, List<Passage>> levels = new TreeMap<>();
    if (passages.stream().noneMatch(each -> Double.isNaN(each.height()))) {
      for (Passage each :
          passages.stream().sorted(Comparator.comparingDouble(Passage::height)).toList()) {
        if (levels.isEmpty() || clears(each.height(), levels.lastKey())) {
          levels.put(each.height(), new ArrayList<>());
        }
        levels.lastEntry().getValue().add(each);
      }
    }
    return levels;
  }

  private static long neighbours(int vertex, List<Passage> passages) {
    return passages.stream()
        .flatMapToInt(
            each ->
                Arrays.stream(
                    each.part.vertices,
                    Math.max(0, each.index - 1),
                    Math.min(each.part.vertices.length, each.index + 2)))
        .filter(other -> other != vertex)
        .distinct()
        .count();
  }

  /** The ends of lines, and the vertices from which other than two ways lead on. */
  private BitSet junctions() {
    BitSet junctions = new BitSet();
    int[] neighbours = new int[2 * places.size()];
    Arrays.fill(neighbours, NONE);
    for (Part part : parts) {
      int[] vertices = part.vertices;
      for (int step = 2; step < 2 * vertices.length; step++) {
        int vertex = vertices[step / 2 - step % 2];
        int other = vertices[step / 2 - 1 + step % 2];
        if (other != vertex
            && other != neighbours[2 * vertex]
            && other != neighbours[2 * vertex + 1]) {
          if (neighbours[2 * vertex + 1] != NONE) {
            junctions.set(vertex);
          }
          neighbours[neighbours[2 * vertex] == NONE ? 2 * vertex : 2 * vertex + 1] = other;
        }
      }
      junctions.set(vertices[0]);
      junctions.set(vertices[vertices.length - 1]);
    }
    IntStream.range(0, places.size())
        .filter(vertex -> neighbours[2 * vertex + 1] == NONE)
        .forEach(junctions::set);
    return junctions;
  }

  private void cut() {
    BitSet cuts = junctions();
    int[] junctions = new int[places.size()];
    Arrays.fill(junctions, NONE);
    for (Part part : parts) {
      int[] vertices = part.vertices;
      double total = part.lineLength > 0 ? part.lineLength : ground.length(part.polyline.points());
      List<Point> piece = new ArrayList<>(List.of(places.get(vertices[0])));
      for (int start = 0, end = 1; end < vertices.length; end++) {
        if (vertices[end] != vertices[end - 1]) {
          piece.add(places.get(vertices[end]));
          if (cuts.get(vertices[end])) {
            LinkValues values =
                part.lineLength == 0 && start == 0 && end == vertices.length - 1
                    ? part.line.values()
                    : streets.share(part.line.values(), piece, total);
            streets.add(
                junction(part, start, junctions),
                junction(part, end, junctions),
                List.copyOf(piece),
                part.line,
                values);
            piece.subList(0, piece.size() - 1).clear();
            start = end;
          }
        }
      }
    }
  }

  private int junction(Part part, int index, int[] junctions) {
    int vertex = part.vertices[index];
    if (junctions[vertex] == NONE) {
      junctions[vertex] = streets.junction(places.get(vertex));
      streets.junctions.get(junctions[vertex]).height = part.polyline.height(index);
      streets.junctions.get(junctions[vertex]).isSettled = settled.get(vertex);
    }
    return junctions[vertex];
  }
}
