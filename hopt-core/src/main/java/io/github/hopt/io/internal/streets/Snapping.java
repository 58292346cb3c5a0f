package io.github.hopt.io.internal.streets;

import io.github.hopt.internal.collect.DisjointSets;
import io.github.hopt.internal.collect.Groups;
import io.github.hopt.io.internal.network.DrawnLine;
import io.github.hopt.io.internal.text.InputFile;
import io.github.hopt.problem.Point;
import io.github.hopt.problem.Remedy;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Joins the ends of streets to the ends and streets that they nearly touch. */
final class Snapping {
  // The distances that are offered, in metres. Beyond one, only a gap between pieces is a near
  // miss.
  private static final double[] OFFERS = {0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1, 2, 5};
  private static final int MOST_NEIGHBOURS = 50;

  private record Miss(int junction, SegmentIndex.Foot foot) {}

  private final Streets streets;
  private final Groups ends;

  Snapping(Streets streets) {
    this.streets = streets;
    this.ends = streets.ends();
  }

  /** Moves each end onto what it misses by at most this distance, and returns how many did. */
  int join(double distance) {
    List<Miss> misses = misses(distance, junction -> !streets.hasIds || isLoose(junction));
    if (misses.isEmpty()) {
      return 0;
    }
    int[] targets = misses.stream().mapToInt(miss -> nearEnd(miss, distance)).toArray();
    int[] inner = IntStream.range(0, targets.length).filter(miss -> targets[miss] < 0).toArray();
    int[] cuts =
        streets.split(IntStream.of(inner).mapToObj(miss -> misses.get(miss).foot).toList());
    IntStream.range(0, inner.length).forEach(cut -> targets[inner[cut]] = cuts[cut]);
    DisjointSets merged = new DisjointSets(streets.junctions.size());
    int joined = 0;
    for (int miss = 0; miss < targets.length; miss++) {
      int origin = misses.get(miss).junction;
      joined += merged.unite(origin, targets[miss]) ? 1 : 0;
    }
    streets.replace(
        streets.all.stream()
            .map(street -> moved(street, merged.find(street.from()), merged.find(street.to())))
            .toList());
    return joined;
  }

  private Streets.Street moved(Streets.Street street, int from, int to) {
    if (from == street.from() && to == street.to()) {
      return street;
    }
    List<Point> course = new ArrayList<>(street.course());
    course.set(0, streets.junctions.get(from).place);
    course.set(course.size() - 1, streets.junctions.get(to).place);
    return new Streets.Street(from, to, course, street.listings());
  }

  /** An end of the missed street that is near enough too, or -1. */
  private int nearEnd(Miss miss, double distance) {
    Streets.Street street = streets.all.get(miss.foot.street());
    int nearer =
        gap(miss.junction, street.from()) <= gap(miss.junction, street.to())
            ? street.from()
            : street.to();
    return gap(miss.junction, nearer) <= distance ? nearer : -1;
  }

  private double gap(int first, int second) {
    return streets.ground.gap(
        streets.junctions.get(first).place, streets.junctions.get(second).place);
  }

  /** Counts the loose ends that nearly touch something, and offers a distance. */
  void mention(InputFile file) {
    DisjointSets pieces = streets.pieces();
    List<Miss> misses =
        misses(streets.metres(OFFERS[OFFERS.length - 1]), this::isLoose).stream()
            .filter(
                miss ->
                    pieces.find(miss.junction)
                            != pieces.find(streets.all.get(miss.foot.street()).from())
                        || (!streets.hasIds && miss.foot.distance() <= streets.metres(1)))
            .toList();
    if (misses.isEmpty()) {
      return;
    }
    double widest = misses.stream().mapToDouble(miss -> miss.foot.distance()).max().orElseThrow();
    double offer =
        DoubleStream.of(OFFERS)
            .map(streets::metres)
            .filter(each -> each >= widest)
            .findFirst()
            .orElse(widest);
    file.warn(
        street(ends.first()[misses.get(0).junction]).listings().get(0).line().values().line(),
        "%s another line by at most %s, and %s not joined to it. To join such ends, give %s",
        misses.size() == 1 ? "1 end misses" : misses.size() + " ends miss",
        streets.ground.describe(widest),
        misses.size() == 1 ? "is" : "are",
        new Remedy("snap", streets.ground.describe(offer).replace(" ", "")));
  }

  private boolean isLoose(int junction) {
    return ends.first()[junction + 1] - ends.first()[junction] == 1;
  }

  private Streets.Street street(int slot) {
    return streets.all.get(ends.members()[slot] / 2);
  }

  private List<Miss> misses(double distance, IntPredicate wanted) {
    List<Miss> misses = new ArrayList<>();
    for (int each = 0; each < streets.junctions.size(); each++) {
      int junction = each;
      Streets.Junction end = streets.junctions.get(junction);
      int degree = ends.first()[junction + 1] - ends.first()[junction];
      if (!end.isSettled && degree > 0 && wanted.test(junction)) {
        // Where three streets meet, nothing is amiss but by rounding.
        double reach = degree > 2 ? Math.min(distance, streets.tolerance) : distance;
        Set<Integer> joined = neighbours(junction, 2 * reach);
        streets
            .index()
            .nearest(end.place, reach, street -> mayJoin(junction, joined, streets.all.get(street)))
            .ifPresent(foot -> misses.add(new Miss(junction, foot)));
      }
    }
    return misses;
  }

  /** The junction, and those to which short streets join it already. */
  private Set<Integer> neighbours(int junction, double within) {
    Set<Integer> found = new HashSet<>(Set.of(junction));
    for (Deque<Integer> open = new ArrayDeque<>(found);
        !open.isEmpty() && found.size() < MOST_NEIGHBOURS; ) {
      int from = open.remove();
      for (int slot = ends.first()[from]; slot < ends.first()[from + 1]; slot++) {
        int other = streets.junctionAt(ends.members()[slot] ^ 1);
        if (gap(junction, other) <= within && found.add(other)) {
          open.add(other);
        }
      }
    }
    return found;
  }

  /** A bridge may end on a street, but no street ends on the bridge that passes over it. */
  private boolean mayJoin(int junction, Set<Integer> joined, Streets.Street target) {
    if (joined.contains(target.from()) || joined.contains(target.to())) {
      return false;
    }
    Streets.Junction end = streets.junctions.get(junction);
    DrawnLine line = target.listings().get(0).line();
    DoubleSummaryStatistics heights =
        line.parts().stream()
            .flatMapToDouble(part -> DoubleStream.of(part.heights()))
            .summaryStatistics();
    if (SharedVertices.clears(end.height, heights.getMax())
        || SharedVertices.clears(heights.getMin(), end.height)) {
      return false;
    }
    int level = line.level();
    boolean sameLevel =
        IntStream.range(ends.first()[junction], ends.first()[junction + 1])
            .anyMatch(slot -> street(slot).listings().get(0).line().level() == level);
    boolean atLooseEnd =
        IntStream.of(target.from(), target.to())
            .anyMatch(
                other ->
                    isLoose(other)
                        && gap(junction, other) <= streets.metres(OFFERS[OFFERS.length - 1]));
    return sameLevel || atLooseEnd || (level == 0 && isLoose(junction));
  }
}
