package io.github.hopt.io.internal.streets;

import io.github.hopt.internal.collect.DisjointSets;
import io.github.hopt.internal.collect.Groups;
import io.github.hopt.internal.collect.IntList;
import io.github.hopt.io.internal.text.InputFile;
import io.github.hopt.io.internal.text.Names;
import io.github.hopt.problem.Point;
import io.github.hopt.problem.Remedy;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Finds the streets that the roots reach, and the place where each site and root meets them. */
final class RootReach {
  // A piece with less than this share of the longest one's length is a stray one.
  private static final double STRAY_SHARE = 0.1;
  private static final double DETOUR_METRES = 100;

  private final Streets streets;
  private final InputFile file;
  private final DisjointSets pieces;
  private final double[] lengths;
  private final int longest;
  private final IntList starts = new IntList();
  private final BitSet reached = new BitSet();

  RootReach(Streets streets, InputFile file) {
    this.streets = streets;
    this.file = file;
    pieces = streets.pieces();
    lengths = new double[streets.junctions.size()];
    streets.all.stream()
        .filter(street -> !street.isBlocked())
        .forEach(
            street ->
                lengths[pieces.find(street.from())] += streets.ground.length(street.course()));
    longest =
        IntStream.range(0, lengths.length)
            .reduce((best, piece) -> lengths[piece] > lengths[best] ? piece : best)
            .orElseThrow();
  }

  /**
   * Adds a root, and returns its foot. It passes over a stray line if the main streets are near.
   */
  SegmentIndex.Foot addRoot(Point place, String name) {
    SegmentIndex.Foot foot =
        streets
            .index()
            .nearest(
                place, Double.POSITIVE_INFINITY, street -> !streets.all.get(street).isBlocked())
            .orElseThrow(() -> file.error("Every line is blocked. Open some."));
    if (lengths[piece(foot.street())] < STRAY_SHARE * lengths[longest]
        && foot.distance() > streets.tolerance) {
      Optional<SegmentIndex.Foot> main =
          streets
              .index()
              .nearest(
                  place,
                  foot.distance() + streets.metres(DETOUR_METRES),
                  street -> piece(street) == longest && !streets.all.get(street).isBlocked());
      if (main.isPresent()) {
        file.warn(
            "The line nearest to %s is cut off from most others, so it is joined to those, %s away.",
            Names.quote(name), streets.ground.describe(main.get().distance()));
        foot = main.get();
      }
    }
    int junction = streets.junctionAt(foot);
    if (junction >= 0) {
      starts.add(junction);
    } else {
      enter(foot.street(), true, true);
    }
    return foot;
  }

  void addRoot(int junction) {
    starts.add(junction);
  }

  void addAll() {
    IntStream.range(0, streets.junctions.size()).forEach(starts::add);
  }

  boolean hasRoot() {
    return !starts.isEmpty();
  }

  private int piece(int street) {
    return pieces.find(streets.all.get(street).from());
  }

  /** Takes a street in these directions, as far as it allows them. */
  private void enter(int number, boolean forwards, boolean backwards) {
    Streets.Street street = streets.all.get(number);
    for (Streets.Listing listing : street.listings()) {
      boolean along =
          !streets.directed
              || listing.line().twoWay()
              || !Double.isInfinite(listing.values().cost());
      boolean against =
          !streets.directed
              || listing.line().twoWay()
              || !Double.isInfinite(listing.values().reverseCost());
      if (!listing.isBlocked() && forwards && (listing.reversed() ? against : along)) {
        reached.set(number);
        starts.add(street.to());
      }
      if (!listing.isBlocked() && backwards && (listing.reversed() ? along : against)) {
        reached.set(number);
        starts.add(street.from());
      }
    }
  }

  /**
   * Finds the nearest foot that a root reaches; if one-way streets lead nowhere, the nearest of
   * all.
   */
  Function<Point, SegmentIndex.Foot> feet() {
    Groups ends = streets.ends();
    BitSet visited = new BitSet();
    while (!starts.isEmpty()) {
      int junction = starts.removeLast();
      for (int slot = ends.first()[junction];
          !visited.get(junction) && slot < ends.first()[junction + 1];
          slot++) {
        int end = ends.members()[slot];
        enter(end / 2, end % 2 == 0, end % 2 == 1);
      }
      visited.set(junction);
    }
    if (reached.isEmpty()) {
      reached.set(0, streets.all.size());
    }
    boolean few = 2 * reached.cardinality() < streets.all.size();
    if (reached.cardinality() < STRAY_SHARE * streets.all.size()) {
      file.warn(
          "The root reaches only %s of the %s streets, and every site is joined to those. Check where the root lies, or join near misses with %s.",
          reached.cardinality(), streets.all.size(), Remedy.of("snap"));
    }
    SegmentIndex index = few ? new SegmentIndex(streets, reached::get) : streets.index();
    return place -> index.nearest(place, Double.POSITIVE_INFINITY, reached::get).orElseThrow();
  }
}
