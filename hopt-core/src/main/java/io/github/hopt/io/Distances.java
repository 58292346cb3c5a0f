package io.github.hopt.io;

import io.github.hopt.problem.Point;

/** Distances between points, the same on every platform. */
final class Distances {
  private Distances() {}

  static double euclidean(Point first, Point second) {
    double across = first.x() - second.x();
    double up = first.y() - second.y();
    return Math.sqrt(across * across + up * up);
  }
}
