package io.github.hopt.report.internal.picture;

import io.github.hopt.report.internal.text.Label;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * Finds a place for a name beside its node: never on another name or node, and on as little of the
 * links as may be. It keeps what is taken on a grid, so the work does not grow with the crowd.
 */
final class LabelPlacer {
  static final double LARGEST_SIDE = 8000;
  private static final double CELL = 2;
  // Names reach past the map's edges by less than this many cells.
  private static final int BORDER = 256;
  private static final int COLUMNS = (int) (LARGEST_SIDE / CELL) + 2 * BORDER;
  // Where a name may stand, the best first: right, left, above, below, then the corners.
  private static final int[][] SIDES = {
    {1, 0}, {-1, 0}, {0, -1}, {0, 1}, {1, -1}, {1, 1}, {-1, -1}, {-1, 1}
  };

  private final BitSet blocked = new BitSet();
  private final BitSet crossed = new BitSet();

  void block(Box box) {
    for (int row = cell(box.top()); row <= cell(box.bottom()); row++) {
      blocked.set(row * COLUMNS + cell(box.left()), row * COLUMNS + cell(box.right()) + 1);
    }
  }

  void avoidLine(double x1, double y1, double x2, double y2) {
    int steps = (int) (Math.hypot(x2 - x1, y2 - y1) / CELL) + 1;
    for (int step = 0; step <= steps; step++) {
      double share = (double) step / steps;
      crossed.set(cell(y1 + share * (y2 - y1)) * COLUMNS + cell(x1 + share * (x2 - x1)));
    }
  }

  /** Takes the best free place beside the point, if there is one. */
  Optional<Box> place(double x, double y, double width) {
    Box best = null;
    int fewestCrossed = Integer.MAX_VALUE;
    for (Box box : candidates(x, y, width)) {
      int crossings = count(crossed, box);
      if (crossings < fewestCrossed && count(blocked, box) == 0) {
        best = box;
        fewestCrossed = crossings;
      }
    }
    if (best != null) {
      block(best);
    }
    return Optional.ofNullable(best);
  }

  private static List<Box> candidates(double x, double y, double width) {
    List<Box> boxes = new ArrayList<>();
    double clear = Marker.RADIUS + CELL;
    for (int[] side : SIDES) {
      double left = x + side[0] * ((side[1] == 0 ? clear : 1) + width / 2) - width / 2;
      double top = y + side[1] * (clear + Label.HEIGHT / 2) - Label.HEIGHT / 2;
      boxes.add(new Box(left, top, left + width, top + Label.HEIGHT));
    }
    return boxes;
  }

  private static int count(BitSet cells, Box box) {
    int count = 0;
    for (int row = cell(box.top()); row <= cell(box.bottom()); row++) {
      for (int column = cell(box.left()); column <= cell(box.right()); column++) {
        count += cells.get(row * COLUMNS + column) ? 1 : 0;
      }
    }
    return count;
  }

  private static int cell(double coordinate) {
    return (int) Math.floor(coordinate / CELL) + BORDER;
  }
}
