package io.github.hopt.io.internal.streets;

import io.github.hopt.internal.collect.DisjointSets;
import io.github.hopt.internal.collect.Groups;
import io.github.hopt.io.internal.columns.LinkValues;
import io.github.hopt.io.internal.map.Ground;
import io.github.hopt.io.internal.network.DrawnLine;
import io.github.hopt.problem.Attribute;
import io.github.hopt.problem.Point;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/** Lines that are cut at their junctions. Where several run the same way, they are one street. */
final class Streets {
  /** A place where streets end or meet. */
  static final class Junction {
    final Point place;

    /** As the lines give it; empty if they do not. */
    String name = "";

    double height = Double.NaN;

    /** Set where the input says what meets here, so that nothing else is joined to it. */
    boolean isSettled;

    Junction(Point place) {
      this.place = place;
    }
  }

  /** What one line says about a street. It is reversed if it was drawn from the street's end. */
  record Listing(DrawnLine line, LinkValues values, boolean reversed) {
    boolean isBlocked() {
      return values.attributes().getOrDefault(Attribute.STATUS, 0.0) == BLOCKED;
    }
  }

  record Street(int from, int to, List<Point> course, List<Listing> listings) {
    boolean isBlocked() {
      return listings.stream().allMatch(Listing::isBlocked);
    }
  }

  private record Route(int from, int to, List<Point> course) {}

  private static final int BLOCKED = Attribute.STATUS.words().indexOf("blocked");
  private static final double ALWAYS_JOINED_METRES = 1e-3;

  // Without a known system, a small drawing has a smaller tolerance.
  private static final double SHARE_OF_EXTENT = 1e-6;

  final Ground ground;
  final boolean directed;

  /** Whether the format says which vertices are the same, so that only a loose end can be amiss. */
  final boolean hasIds;

  /** The diagonal around all lines, in units of the coordinates. */
  final double extent;

  /** Places that are nearer than this, in units of the coordinates, are the same. */
  final double tolerance;

  final List<Junction> junctions = new ArrayList<>();
  List<Street> all = new ArrayList<>();
  private final Map<Route, Street> byRoute = new HashMap<>();
  private @Nullable SegmentIndex index;

  Streets(List<DrawnLine> lines, Ground ground, boolean directed) {
    this.ground = ground;
    this.directed = directed;
    hasIds = lines.get(0).parts().get(0).ids().length > 0;
    Point first = lines.get(0).parts().get(0).points().get(0);
    Envelope box = new Envelope();
    lines.forEach(
        line ->
            line.parts()
                .forEach(
                    part ->
                        part.points()
                            .forEach(at -> box.expandToInclude(ground.east(first, at), at.y()))));
    extent = Math.hypot(box.getWidth() * ground.shrink(first), box.getHeight());
    double millimetre = ALWAYS_JOINED_METRES / ground.coordinateMetres();
    double rounding = Math.ulp(Math.abs(first.x()) + Math.abs(first.y()) + extent);
    tolerance =
        Math.max(
            rounding,
            ground.system().isPresent()
                ? millimetre
                : Math.min(millimetre, SHARE_OF_EXTENT * extent));
  }

  /** About so many metres, in units of the coordinates. */
  double metres(double metres) {
    return tolerance * metres / ALWAYS_JOINED_METRES;
  }

  int junction(Point place) {
    junctions.add(new Junction(place));
    return junctions.size() - 1;
  }

  /** Adds a piece of a line. It is dropped if another line has said the same about this street. */
  void add(int from, int to, List<Point> course, DrawnLine line, LinkValues values) {
    Street same = byRoute.get(new Route(from, to, course));
    Street street = same == null ? byRoute.get(new Route(to, from, reversed(course))) : same;
    Listing listing = new Listing(line, values, same == null && street != null);
    if (street == null) {
      street = new Street(from, to, course, new ArrayList<>(1));
      byRoute.put(new Route(from, to, course), street);
      all.add(street);
    }
    if (street.listings.stream().noneMatch(other -> saysTheSame(other, listing))) {
      street.listings.add(listing);
    }
  }

  private boolean saysTheSame(Listing first, Listing second) {
    return (!directed
            || (first.reversed == second.reversed && first.line.twoWay() == second.line.twoWay()))
        && isClose(first.values.cost(), second.values.cost())
        && isClose(first.values.reverseCost(), second.values.reverseCost())
        && first.values.attributes().keySet().equals(second.values.attributes().keySet())
        && first.values.attributes().entrySet().stream()
            .allMatch(
                each ->
                    isClose(
                        each.getValue(),
                        second.values.attributes().getOrDefault(each.getKey(), Double.NaN)));
  }

  /** The shares of a line differ by rounding with the direction in which it was drawn. */
  private static boolean isClose(double first, double second) {
    return Double.compare(first, second) == 0
        || Math.abs(first - second) <= 1e-12 * Math.min(first, second);
  }

  static List<Point> reversed(List<Point> course) {
    List<Point> reversed = new ArrayList<>(course);
    Collections.reverse(reversed);
    return reversed;
  }

  /** The values of a piece of something that is so long. */
  LinkValues share(LinkValues whole, List<Point> piece, double total) {
    return total > 0 ? whole.part(Math.min(1, ground.length(piece) / total)) : whole;
  }

  SegmentIndex index() {
    byRoute.clear();
    index = index == null ? new SegmentIndex(this, street -> true) : index;
    return index;
  }

  /** By junction, one that stands for all that open streets join to it. */
  DisjointSets pieces() {
    DisjointSets pieces = new DisjointSets(junctions.size());
    all.stream()
        .filter(street -> !street.isBlocked())
        .forEach(street -> pieces.unite(street.from, street.to));
    return pieces;
  }

  /** By junction, the ends that lie there: twice a street's number, plus one for its second end. */
  Groups ends() {
    return Groups.of(2 * all.size(), this::junctionAt, junctions.size());
  }

  int junctionAt(int end) {
    return end % 2 == 0 ? all.get(end / 2).from : all.get(end / 2).to;
  }

  /** The end of its street at which a foot lies, or -1. */
  int junctionAt(SegmentIndex.Foot foot) {
    Street street = all.get(foot.street());
    if (foot.start() == 0 && ground.gap(foot.place(), street.course.get(0)) <= tolerance) {
      return street.from;
    }
    return foot.start() == street.course.size() - 2
            && ground.gap(foot.place(), street.course.get(foot.start() + 1)) <= tolerance
        ? street.to
        : -1;
  }

  /** Cuts the streets at these feet, and returns the junction of each. */
  int[] split(List<SegmentIndex.Foot> feet) {
    int[] at = feet.stream().mapToInt(this::junctionAt).toArray();
    Map<Integer, List<Integer>> byStreet =
        IntStream.range(0, at.length)
            .filter(foot -> at[foot] < 0)
            .boxed()
            .sorted(
                Comparator.<Integer>comparingInt(foot -> feet.get(foot).start())
                    .thenComparingDouble(foot -> feet.get(foot).along()))
            .collect(Collectors.groupingBy(foot -> feet.get(foot).street()));
    if (!byStreet.isEmpty()) {
      List<Street> whole = all;
      replace(new ArrayList<>());
      for (int street = 0; street < whole.size(); street++) {
        if (byStreet.containsKey(street)) {
          split(whole.get(street), byStreet.get(street), feet, at);
        } else {
          all.add(whole.get(street));
        }
      }
    }
    return at;
  }

  private void split(Street street, List<Integer> inOrder, List<SegmentIndex.Foot> feet, int[] at) {
    double total = ground.length(street.course);
    int from = street.from;
    Point start = street.course.get(0);
    int next = 1;
    for (int step = 0; step <= inOrder.size(); step++) {
      SegmentIndex.Foot foot = step < inOrder.size() ? feet.get(inOrder.get(step)) : null;
      int end = foot == null ? street.course.size() - 1 : foot.start() + 1;
      List<Point> piece = new ArrayList<>(List.of(start));
      street.course.subList(next, end).forEach(vertex -> extend(piece, vertex));
      extend(piece, foot == null ? street.course.get(end) : foot.place());
      next = end;
      if (foot == null
          || piece.size() > 2
          || ground.gap(start, piece.get(piece.size() - 1)) > tolerance) {
        start = piece.get(piece.size() - 1);
        int to = foot == null ? street.to : junction(start);
        all.add(
            new Street(
                from,
                to,
                piece.size() > 1 ? piece : List.of(start, start),
                street.listings.stream()
                    .map(
                        each ->
                            new Listing(each.line, share(each.values, piece, total), each.reversed))
                    .toList()));
        from = to;
      }
      if (foot != null) {
        at[inOrder.get(step)] = from;
      }
    }
  }

  private static void extend(List<Point> course, Point vertex) {
    if (!course.get(course.size() - 1).equals(vertex)) {
      course.add(vertex);
    }
  }

  void replace(List<Street> others) {
    all = others;
    index = null;
  }
}
